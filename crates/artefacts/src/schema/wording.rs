//! The pieces that messages are made of.

use super::definitions::XS;
use super::lexical::Lexical;
use super::model::{Name, Simple};
use crate::xml::Node;

/// In backticks, and cut short if it is long.
pub(super) fn quote(text: &str) -> String {
    match text.char_indices().nth(80) {
        Some((end, _)) => format!("`{}…`", &text[..end]),
        None => format!("`{text}`"),
    }
}

pub(super) fn one_of<S: AsRef<str>>(names: impl IntoIterator<Item = S>) -> String {
    const SHOWN: usize = 12;
    let mut names: Vec<String> = names.into_iter().map(|name| quote(name.as_ref())).collect();
    if names.len() > SHOWN + 1 {
        let others = names.drain(SHOWN..).count();
        names.push(format!("{others} others"));
    }
    match names.split_last() {
        None => "none".to_owned(),
        Some((only, [])) => only.clone(),
        Some((last, rest)) => format!("{} or {last}", rest.join(", ")),
    }
}

/// The candidate that `written` is most likely a misspelling of.
pub(super) fn nearest<'c>(
    written: &str,
    candidates: impl IntoIterator<Item = &'c str>,
) -> Option<&'c str> {
    let tolerance = (written.len() / 3).clamp(1, 4);
    let alike = candidates.into_iter().filter(|c| c.len().abs_diff(written.len()) <= tolerance);
    let distance = |c: &str| strsim::osa_distance(&written.to_lowercase(), &c.to_lowercase());
    let best = alike.map(|c| (distance(c), c)).min_by_key(|(distance, _)| *distance);
    best.filter(|(distance, _)| *distance <= tolerance && *distance < written.len()).map(|(_, c)| c)
}

/// A name as it would be written at `node`.
pub(super) fn spell(name: &Name, node: Node) -> String {
    match name.namespace.as_deref().and_then(|namespace| node.prefix_of(namespace)) {
        Some(prefix) => format!("{prefix}:{}", name.local),
        None => name.local.clone(),
    }
}

pub(super) fn wrong_namespace(name: &Name, found: Option<&str>) -> String {
    let describe = |namespace: Option<&str>| {
        namespace.map_or("no namespace".to_owned(), |uri| format!("the namespace {}", quote(uri)))
    };
    let (found, expected) = (describe(found), describe(name.namespace.as_deref()));
    format!("`{}` is in {found} here; expected {expected}", name.local)
}

/// What a value of this type looks like.
pub(super) fn expectation(name: &Name, simple: &Simple) -> String {
    if let Some(description) = &simple.description {
        return description.clone();
    }
    if !simple.choices.is_empty() {
        return one_of(&simple.choices);
    }
    if let Some((pattern, _)) = simple.patterns.last() {
        return format!("a value of type `{}`, which matches `{pattern}`", name.local);
    }
    let form = match simple.lexical {
        Lexical::Signed(min, max) => &format!("an integer from {min} to {max}"),
        Lexical::Unsigned(max) => &format!("an integer from 0 to {max}, with no sign"),
        Lexical::Boolean => "`true`, `false`, `1` or `0`",
        Lexical::Decimal => "a number such as `-1.5`, with no exponent",
        Lexical::Float => "a number such as `-1.5e3`, or `INF`, `-INF` or `NaN`",
        Lexical::Duration => "a duration such as `PT1.5S` or `P1DT2H`",
        Lexical::DateTime => "a date and time such as `2025-01-31T12:00:00Z`",
        Lexical::NcName => "a letter or `_`, then letters, digits, `_`, `-` and `.`",
        Lexical::Uri => "a URI, with `%`, `[`, `]` and any second `#` percent-encoded",
        _ if name.namespace.as_deref() == Some(XS) => &format!("an `xsd:{}`", name.local),
        _ => &format!("a value of type `{}`", name.local),
    };
    match simple.min_length {
        0 => form.to_owned(),
        length => format!("{form}, of length {length} or more"),
    }
}
