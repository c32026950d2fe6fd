use smp_artefacts::catalogue::{Member, MemberKind, number};

use super::at;
use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// The bounds of a container or reference allow no number of components.
    ///
    /// `Lower` is at least 0, and `Upper` is at least `Lower`, or -1 for no limit. Each is 1 if it
    /// is omitted.
    ///
    /// Example: `<Container Lower="2" ...>`, with no `Upper`.
    ///
    /// Fix: mend the bounds.
    "invalid-bounds", Error, [
        "smp-l1 5.4.1.2.4.a", "smp-l1 5.4.1.2.4.b", "smp-l1 5.4.1.2.4.c",
        "smp-l1 5.4.1.2.4.g", "smp-l1 5.4.1.2.8.a", "smp-l1 5.4.1.2.8.b", "smp-l1 5.4.1.2.8.c",
    ]
}

pub(super) fn check(member: &Member, findings: &mut Findings) {
    let clauses = match member.kind {
        MemberKind::Container => ["smp-l1 5.4.1.2.4.a", "smp-l1 5.4.1.2.4.c", "smp-l1 5.4.1.2.4.b"],
        MemberKind::Reference => ["smp-l1 5.4.1.2.8.a", "smp-l1 5.4.1.2.8.c", "smp-l1 5.4.1.2.8.b"],
        _ => return,
    };
    let node = member.node;
    let bound = |name| node.attribute(name).map_or(Some(1_i64), |_| number(node, name));
    let (Some(lower), Some(upper)) = (bound("Lower"), bound("Upper")) else { return };
    let (attribute, clause, fault) = if lower < 0 {
        ("Lower", clauses[0], format!("the lower bound {lower}, which is negative"))
    } else if upper < -1 {
        ("Upper", clauses[1], format!("the upper bound {upper}; only -1 means no limit"))
    } else if upper != -1 && upper < lower {
        let attribute = if node.attribute("Lower").is_some() { "Lower" } else { "Upper" };
        (attribute, clauses[2], format!("the lower bound {lower}, above its upper bound {upper}"))
    } else {
        return;
    };
    findings
        .add(&RULE, at(node, attribute), format!("`{}` has {fault}", member.name))
        .clause(clause);
}
