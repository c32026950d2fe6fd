use smp_artefacts::catalogue::{Member, MemberKind, Type, TypeKind};

use super::restriction;
use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A field of a structure, or a property or operation of an interface, is not public.
    ///
    /// Real catalogues omit the visibility of these, so only an explicit other value is reported. A
    /// class may hide its fields.
    ///
    /// Example: `<Operation Visibility="private" ...>` in an interface.
    ///
    /// Fix: make it public.
    "member-not-public", Error, [
        "smp-l1 5.4.1.2.9.d", "smp-l1 5.4.1.2.7.e", "smp-l1 5.4.1.2.10.a",
    ]
}

pub(super) fn check(owner: &Type, member: &Member, findings: &mut Findings) {
    let (clause, what) = match (owner.kind, member.kind) {
        (TypeKind::Structure, MemberKind::Field) => {
            ("smp-l1 5.4.1.2.9.d", "a field of a structure")
        }
        (TypeKind::Interface, MemberKind::Property) => {
            ("smp-l1 5.4.1.2.7.e", "a property of an interface")
        }
        (TypeKind::Interface, MemberKind::Operation) => {
            ("smp-l1 5.4.1.2.10.a", "an operation of an interface")
        }
        _ => return,
    };
    if let Some(visibility) = restriction(member.node) {
        let message =
            format!("`{}` is {}, but {what} must be public", member.name, visibility.value);
        findings.add(&RULE, visibility.span, message).clause(clause);
    }
}
