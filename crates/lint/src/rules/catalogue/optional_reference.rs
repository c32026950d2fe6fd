use smp_artefacts::catalogue::{Member, MemberKind, number};

use super::at;
use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A reference has the lower bound 0.
    ///
    /// The standard asks for a lower bound above zero, but most real catalogues have optional
    /// references.
    ///
    /// Example: `<Reference Lower="0" ...>`.
    ///
    /// Fix: raise the bound, if the model cannot work without the reference.
    "optional-reference", Pedantic, ["smp-l1 5.4.1.2.8.a"]
}

pub(super) fn check(member: &Member, findings: &mut Findings) {
    if member.kind == MemberKind::Reference && number(member.node, "Lower") == Some(0_i64) {
        findings.add(
            &RULE,
            at(member.node, "Lower"),
            format!("the reference `{}` may be left empty", member.name),
        );
    }
}
