use smp_artefacts::catalogue::{Member, MemberKind, TypeKind, TypeModel};

use super::at_type;
use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A property or association has a kind of type that the standard does not list for it.
    ///
    /// A property should have a value type, and an association a value type, model or interface.
    /// The schemas allow more, such as native types, so this is a warning.
    ///
    /// Example: a property whose type is an interface.
    ///
    /// Fix: use a value type, or a reference in place of the property.
    "member-type-kind", Warning, ["smp-l1 5.4.1.2.7.c", "smp-l1 5.4.1.2.4.d"]
}

pub(super) fn check(model: &TypeModel, member: &Member, findings: &mut Findings) {
    let Some(ty) = member.ty.map(|id| &model[id]).filter(|ty| !ty.kind.is_value()) else { return };
    let (clause, wanted) = match member.kind {
        MemberKind::Property => ("smp-l1 5.4.1.2.7.c", "a value type"),
        MemberKind::Association if !matches!(ty.kind, TypeKind::Model | TypeKind::Interface) => {
            ("smp-l1 5.4.1.2.4.d", "a value type, model or interface")
        }
        _ => return,
    };
    let message =
        format!("`{}` should have {wanted}, not the {} `{}`", member.name, ty.kind.name(), ty.name);
    findings.add(&RULE, at_type(member.node), message).clause(clause);
}
