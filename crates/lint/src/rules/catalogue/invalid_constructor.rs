use smp_artefacts::catalogue::{Direction, Member, MemberKind, TypeModel};

use super::at;
use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A constructor returns a value, or is const, virtual or static.
    ///
    /// C++ allows none of these.
    ///
    /// Example: an operation has both the attributes `Constructor` and `Virtual`.
    ///
    /// Fix: remove the return parameter or the attribute.
    "invalid-constructor", Error, ["smp-l1 5.4.1.2.11.a", "smp-l1 5.4.1.2.11.b"]
}

pub(super) fn check<'a>(model: &TypeModel<'a>, member: &Member<'a>, findings: &mut Findings) {
    if member.kind != MemberKind::Operation || model.switch(member.node, "Constructor").is_none() {
        return;
    }
    if let Some(result) =
        member.parameters.iter().find(|parameter| parameter.direction == Some(Direction::Return))
    {
        findings.add(
            &RULE,
            at(result.node, "Direction"),
            format!("the constructor `{}` cannot return a value", member.name),
        );
    }
    for name in ["Const", "Virtual", "Static"] {
        if let Some(attribute) = model.switch(member.node, name) {
            let message = format!("the constructor `{}` cannot be `{name}`", member.name);
            findings.add(&RULE, at(attribute, "Name"), message).clause("smp-l1 5.4.1.2.11.b");
        }
    }
}
