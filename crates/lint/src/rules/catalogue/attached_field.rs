use smp_artefacts::catalogue::{Member, TypeModel, name_of};

use super::{at, is_foreign};
use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A property is attached to a field of another owner, or of another type.
    ///
    /// The field must belong to the property's own type or to a base, and have the type of the
    /// property or one derived from it.
    ///
    /// Example: a `Float64` property is attached to an `Int32` field.
    ///
    /// Fix: give both the same type, or attach another field.
    "attached-field", Error, [
        "smp-l1 5.4.1.2.7.b", "smp-l1 5.4.1.2.7.a", "smp-l1 5.4.1.2.7.d",
    ]
}

pub(super) fn check<'a>(model: &TypeModel<'a>, member: &Member<'a>, findings: &mut Findings) {
    let Some(link) = member.node.child("AttachedField") else { return };
    let (Some(href), Some(field)) = (link.href(), model.target(link)) else { return };
    let name = name_of(field);
    if is_foreign(model, member, field) {
        findings.add(
            &RULE,
            href.span,
            format!("`{name}` is no field of `{}` or of a base", model[member.owner].name),
        );
    } else if let Some((has, wanted)) =
        field.child("Type").and_then(|link| model.linked(link)).zip(member.ty)
        && model.derives_from(has, wanted) == Some(false)
    {
        let message = format!(
            "the field `{name}` has the type `{}`, but the property has `{}`",
            model[has].qualified_name, model[wanted].qualified_name
        );
        findings
            .add(&RULE, href.span, message)
            .clause("smp-l1 5.4.1.2.7.a")
            .related(at(field, "Name"), "declared here");
    }
}
