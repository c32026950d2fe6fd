use smp_artefacts::catalogue::{Member, MemberKind, TypeKind, TypeModel};

use super::at;
use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A property or operation of an interface is static.
    ///
    /// A component could not implement it.
    ///
    /// Example: an operation of an interface has the attribute `Static` set to true.
    ///
    /// Fix: remove the attribute.
    "static-interface-member", Error, ["smp-l1 5.4.1.2.7.f", "smp-l1 5.4.1.2.10.b"]
}

pub(super) fn check<'a>(model: &TypeModel<'a>, member: &Member<'a>, findings: &mut Findings) {
    let clause = match (model[member.owner].kind, member.kind) {
        (TypeKind::Interface, MemberKind::Property) => "smp-l1 5.4.1.2.7.f",
        (TypeKind::Interface, MemberKind::Operation) => "smp-l1 5.4.1.2.10.b",
        _ => return,
    };
    if let Some(attribute) = model.switch(member.node, "Static") {
        let message = format!("`{}` belongs to an interface, and cannot be static", member.name);
        findings.add(&RULE, at(attribute, "Name"), message).clause(clause);
    }
}
