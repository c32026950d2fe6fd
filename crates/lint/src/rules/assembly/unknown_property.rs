use smp_artefacts::catalogue::{Access, MemberKind};
use smp_artefacts::xml::Node;

use super::{read_only_property, values};
use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::assembly::site::Site;

rule! {
    /// A property value names a property of its instance.
    ///
    /// Inherited properties count. A value for any other name is left unresolved, which fails the
    /// load.
    ///
    /// Example: `Property="rat"`, where the model has `rate`.
    ///
    /// Fix: name a property of the model. If the model creates it at run time, allow this rule for
    /// the path.
    "unknown-property", Error,
    ["smp-l2 5.2.3.2.e", "smp-l2 5.2.3.2.a",
        "smp-l2 5.2.6.2.d"],
    ["AEK_PropertyDoesNotExist"]
}

pub(super) fn check<'a>(site: Site<'_, 'a>, invocation: Node<'a>, findings: &mut Findings) {
    let Some(name) = site.arguments.attribute(invocation, "Property") else { return };
    let Ok(property) = site.member(MemberKind::Property, &name, &RULE, findings) else { return };
    if property.access() == Some(Access::ReadOnly) {
        findings
            .add(
                &read_only_property::RULE,
                name.span,
                format!("the property `{}` is read-only", property.name),
            )
            .related(property.node.span(), "the property is defined here")
            .instance_path(site.path_below(property.name));
    } else if let Some(value) = invocation.child("Value") {
        values::check(site, value, property.ty, property.name, values::PROPERTY, findings);
    }
}
