use std::collections::HashMap;

use smp_artefacts::catalogue::{Shape, Type};

use super::at;
use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// Two literals of an enumeration have the same value.
    ///
    /// A simulator refuses the second when the type is registered.
    ///
    /// Example: `Off` and `Idle` both have `Value="0"`.
    ///
    /// Fix: give each literal its own value.
    "duplicate-literal-value", Error, ["smp-l1 5.4.1.2.5.b"]
}

pub(super) fn check(ty: &Type, findings: &mut Findings) {
    let Shape::Enumeration(literals) = &ty.shape else { return };
    let mut seen = HashMap::new();
    for literal in literals {
        let Some(value) = literal.value else { continue };
        let first = *seen.entry(value).or_insert(literal);
        if first.node != literal.node {
            let message =
                format!("`{}` has the value {value}, as `{}` does", literal.name, first.name);
            findings
                .add(&RULE, at(literal.node, "Value"), message)
                .related(at(first.node, "Value"), "first used here");
        }
    }
}
