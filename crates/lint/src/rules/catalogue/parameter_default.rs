use smp_artefacts::catalogue::{Member, TypeModel};

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A parameter has a default, but no value type.
    ///
    /// Only a value type has values that a catalogue can write down.
    ///
    /// Example: a parameter whose type is an interface has a `Default`.
    ///
    /// Fix: remove the default.
    "parameter-default", Error, ["smp-l1 5.4.1.2.10.d"]
}

pub(super) fn check(model: &TypeModel, member: &Member, findings: &mut Findings) {
    for parameter in &member.parameters {
        if let Some((ty, default)) =
            parameter.ty.map(|id| &model[id]).zip(parameter.node.child("Default"))
            && !ty.kind.is_value()
        {
            let message = format!(
                "`{}` cannot have a default: `{}` is no value type",
                parameter.name, ty.name
            );
            findings.add(&RULE, default.span(), message);
        }
    }
}
