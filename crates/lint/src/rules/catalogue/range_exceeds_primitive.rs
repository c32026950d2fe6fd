use smp_artefacts::catalogue::{Shape, Type};

use super::at;
use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A limit of an integer type is beyond what its primitive type can hold.
    ///
    /// No clause forbids it, but the generated code cannot represent the limit. With no
    /// `PrimitiveType`, an integer is an `Int32`.
    ///
    /// Example: `Maximum="300"` on a `UInt8`.
    ///
    /// Fix: choose a wider primitive type, or mend the limit.
    "range-exceeds-primitive", Warning, []
}

pub(super) fn check(ty: &Type, findings: &mut Findings) {
    let Shape::Integer { primitive: Some(primitive), minimum, maximum } = ty.shape else { return };
    let Some((least, greatest)) = primitive.integer_range() else { return };
    for (name, limit) in [("Minimum", minimum), ("Maximum", maximum)] {
        if let Some(limit) = limit.filter(|limit| !(least..=greatest).contains(limit)) {
            findings.add(
                &RULE,
                at(ty.node, name),
                format!("{} cannot hold the {name} {limit}", primitive.name()),
            );
        }
    }
}
