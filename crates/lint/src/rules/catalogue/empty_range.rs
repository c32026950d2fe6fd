use std::cmp::Ordering;

use smp_artefacts::catalogue::{Shape, Type};

use super::at;
use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// The limits of an integer or float type leave no value between them.
    ///
    /// The minimum may equal the maximum only if both are inclusive.
    ///
    /// Example: `Minimum="5" Maximum="1"`.
    ///
    /// Fix: swap or mend the limits.
    "empty-range", Error, [
        "smp-l1 5.4.1.2.2.h", "smp-l1 5.4.1.2.2.c", "smp-l1 5.4.1.2.2.d",
    ]
}

pub(super) fn check(ty: &Type, findings: &mut Findings) {
    let (clause, relation) = match ty.shape {
        Shape::Integer { minimum: Some(low), maximum: Some(high), .. } if low > high => {
            ("smp-l1 5.4.1.2.2.h", "at most")
        }
        Shape::Float {
            minimum: Some(low),
            maximum: Some(high),
            min_inclusive,
            max_inclusive,
            ..
        } => match (min_inclusive && max_inclusive, low.partial_cmp(&high)) {
            (_, Some(Ordering::Less)) | (true, Some(Ordering::Equal)) => return,
            (true, _) => ("smp-l1 5.4.1.2.2.d", "at most"),
            (false, _) => ("smp-l1 5.4.1.2.2.c", "below"),
        },
        _ => return,
    };
    let written = |name| ty.node.attribute(name).map_or("", |limit| limit.value.trim());
    let message = format!(
        "the Minimum of `{}`, {}, must be {relation} its Maximum, {}",
        ty.name,
        written("Minimum"),
        written("Maximum")
    );
    findings.add(&RULE, at(ty.node, "Minimum"), message).clause(clause);
}
