use smp_artefacts::catalogue::{Direction, Member};

use super::at;
use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// An operation has more than one return parameter.
    ///
    /// A C++ function has one result.
    ///
    /// Example: two parameters have `Direction="return"`.
    ///
    /// Fix: make the others `out` parameters.
    "several-return-parameters", Error, ["smp-l1 5.4.1.2.10.f"]
}

pub(super) fn check(member: &Member, findings: &mut Findings) {
    let results =
        member.parameters.iter().filter(|parameter| parameter.direction == Some(Direction::Return));
    for extra in results.skip(1) {
        findings.add(
            &RULE,
            at(extra.node, "Direction"),
            format!("`{}` already has a return parameter", member.name),
        );
    }
}
