use smp_artefacts::catalogue::{Direction, Member, TypeModel};

use super::at_type;
use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A parameter or result of an operation has no value type.
    ///
    /// The standard asks for value types, but its own catalogue passes interfaces and native types.
    ///
    /// Example: a parameter whose type is `Smp::IComponent`.
    ///
    /// Fix: use a value type, if the operation is to be called dynamically.
    "parameter-type-kind", Pedantic, ["smp-l1 5.4.1.2.10.c", "smp-l1 5.4.1.2.9.e"]
}

pub(super) fn check(model: &TypeModel, member: &Member, findings: &mut Findings) {
    for parameter in &member.parameters {
        if let Some(ty) = parameter.ty.map(|id| &model[id]).filter(|ty| !ty.kind.is_value()) {
            let is_result = parameter.direction == Some(Direction::Return);
            let message = format!(
                "`{}` has the {} `{}`, which is no value type",
                parameter.name,
                ty.kind.name(),
                ty.name
            );
            findings.add(&RULE, at_type(parameter.node), message).clause(if is_result {
                "smp-l1 5.4.1.2.9.e"
            } else {
                "smp-l1 5.4.1.2.10.c"
            });
        }
    }
}
