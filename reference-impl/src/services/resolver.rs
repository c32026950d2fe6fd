//! Path strings (5.1.3) and the resolver (5.3.5).

use crate::tree::{Interface, ObjectId, Tree};

/// No name holds more.
const MOST_BRACKETS: usize = 32;

/// Follows a path from `start`, or from the simulator if it is absolute (5.1.3.b).
pub(crate) fn resolve(tree: &mut Tree, start: ObjectId, path: &str) -> Option<ObjectId> {
    let start = if path.starts_with('/') { ObjectId::SIMULATOR } else { start };
    without_trailing_delimiters(path).split('/').try_fold(start, |current, step| match step {
        "" | "." => Some(current),    // 5.1.3.g
        ".." => tree[current].parent, // 5.1.3.f
        _ => descend(tree, current, step),
    })
}

/// 5.1.3.e. A last dot is a delimiter only if it follows a name or an index.
fn without_trailing_delimiters(path: &str) -> &str {
    let path = path.trim_end_matches('/');
    path.strip_suffix('.').filter(|rest| !rest.ends_with(['.', '/'])).unwrap_or(path)
}

/// Follows what stands between two slashes: `Unit`, `Unit.field[2].x`, or `.field`.
fn descend(tree: &mut Tree, mut current: ObjectId, step: &str) -> Option<ObjectId> {
    for (position, part) in step.split('.').enumerate() {
        let after_dot = position > 0;
        if part.is_empty() && !after_dot {
            continue; // 5.1.3.g note
        }
        if let Some(operation) = part.strip_suffix("()") {
            current = tree.operation_named(current, operation)?; // 5.1.3.d note
            continue;
        }
        // In SMP2, a name can hold brackets too.
        let ends = part.match_indices('[').map(|(end, _)| end).take(MOST_BRACKETS);
        let ends: Vec<usize> = ends.chain([part.len()]).collect();
        let mut splits = ends.into_iter().rev().map(|end| part.split_at(end));
        let mut indices;
        (current, indices) =
            splits.find_map(|(name, rest)| Some((tree.child(current, name)?, rest)))?;
        if after_dot && tree.offers(current, Interface::Component) {
            return None; // 5.1.3.c
        }
        // 5.1.3.h
        while !indices.is_empty() {
            let (digits, rest) = indices.strip_prefix('[')?.split_once(']')?;
            current = tree.item(current, index(digits)?)?;
            indices = rest;
        }
    }
    Some(current)
}

/// An index as it stands in an item's name: no sign, no space, no leading zero.
fn index(digits: &str) -> Option<usize> {
    digits.parse().ok().filter(|index: &usize| index.to_string() == digits)
}
