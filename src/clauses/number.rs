//! Clause numbers, such as `5.3.3.k.2.a`.

/// Whether `number` is `prefix` or lies under it, in whole parts.
pub fn is_under(number: &str, prefix: &str) -> bool {
    number.strip_prefix(prefix).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}

/// Sorts as a standard does: `9` before `10`, `z` before `aa`, a section's own requirements before
/// its subsections, and annexes last.
pub fn order(number: &str) -> Vec<(u8, usize, String)> {
    let rank = |part: &str| match part.chars().next() {
        Some('a'..='z') => 0,
        Some('0'..='9') => 1,
        _ => 2,
    };
    number.split('.').map(|part| (rank(part), part.len(), part.to_owned())).collect()
}
