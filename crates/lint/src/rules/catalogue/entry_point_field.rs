use smp_artefacts::catalogue::{Member, TypeModel, flag, name_of};

use super::{at, is_foreign};
use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// An entry point lists a field that is not an input or output of its component.
    ///
    /// Its `Input` links need input fields and its `Output` links output fields, of the same
    /// component or of a base.
    ///
    /// Example: `<Output>` links to a field with no `Output="true"`.
    ///
    /// Fix: mark the field, or link to another.
    "entry-point-field", Error, [
        "smp-l1 5.4.1.2.6.c", "smp-l1 5.4.1.2.6.a", "smp-l1 5.4.1.2.6.b",
    ]
}

pub(super) fn check<'a>(model: &TypeModel<'a>, member: &Member<'a>, findings: &mut Findings) {
    for (direction, clause) in [("Input", "smp-l1 5.4.1.2.6.b"), ("Output", "smp-l1 5.4.1.2.6.a")] {
        for link in member.node.children_named(direction) {
            let (Some(href), Some(field)) = (link.href(), model.target(link)) else { continue };
            let name = name_of(field);
            if is_foreign(model, member, field) {
                let message =
                    format!("`{name}` is no field of `{}` or of a base", model[member.owner].name);
                findings.add(&RULE, href.span, message);
            } else if flag(field, direction, false) == Some(false) {
                let message = format!("`{name}` is not an {} field", direction.to_lowercase());
                findings
                    .add(&RULE, href.span, message)
                    .clause(clause)
                    .related(at(field, "Name"), "declared here");
            }
        }
    }
}
