//! Whether two types hold the same data.

use std::collections::HashSet;

use smp_artefacts::ecoa::{Shape, TypeId, Types};

/// Names and ranges do not count. A broken type is like any other.
pub(super) fn is_alike(types: &Types, left: TypeId, right: TypeId) -> bool {
    let (mut pending, mut seen) = (vec![(left, right)], HashSet::new());
    while let Some((left, right)) = pending.pop() {
        let Some((left, right)) = types[left].underlying.zip(types[right].underlying) else {
            continue;
        };
        if left == right || !seen.insert((left, right)) {
            continue;
        }
        let (left, right) = (&types[left].shape, &types[right].shape);
        let (left_parts, right_parts) = (left.parts(), right.parts());
        if !is_alike_outside(left, right) || left_parts.len() != right_parts.len() {
            return false;
        }
        pending.extend(
            left_parts
                .iter()
                .zip(right_parts)
                .filter_map(|(left, right)| left.target.zip(right.target)),
        );
    }
    true
}

fn is_alike_outside(left: &Shape, right: &Shape) -> bool {
    match (left, right) {
        (Shape::Basic(left), Shape::Basic(right)) => left == right,
        (Shape::Record { .. }, Shape::Record { .. }) => true,
        (Shape::Enum { labels: left, .. }, Shape::Enum { labels: right, .. }) => {
            left.iter().map(|label| label.value).eq(right.iter().map(|label| label.value))
        }
        (Shape::Variant { members: left, .. }, Shape::Variant { members: right, .. }) => left
            .iter()
            .map(|member| member.when.target)
            .eq(right.iter().map(|member| member.when.target)),
        (
            Shape::Array { max: left, is_fixed, .. },
            Shape::Array { max: right, is_fixed: also_fixed, .. },
        ) => {
            is_fixed == also_fixed
                && left.count().zip(right.count()).is_none_or(|(left, right)| left == right)
        }
        _ => false,
    }
}
