//! Finds what is there twice.

use std::collections::HashMap;

use smp_artefacts::ecoa::Word;

use crate::Rule;
use crate::finding::Findings;

/// Each item whose key came before, with the first that had it.
pub(super) fn repeats<K: Eq + std::hash::Hash, T: Copy>(
    items: impl IntoIterator<Item = (K, T)>,
) -> Vec<(T, T)> {
    let mut firsts = HashMap::new();
    let repeat = |(key, item)| {
        let known = firsts.len();
        let first = *firsts.entry(key).or_insert(item);
        (firsts.len() == known).then_some((item, first))
    };
    items.into_iter().filter_map(repeat).collect()
}

/// Says of each repeated name that `owner` already has such a `noun`.
pub(super) fn report_repeats<'a>(
    rule: &'static Rule,
    (owner, noun): (&str, &str),
    names: impl IntoIterator<Item = &'a Word>,
    findings: &mut Findings,
) {
    let named = names.into_iter().filter(|name| !name.text.is_empty());
    for (name, first) in repeats(named.map(|name| (&name.text, name))) {
        let message = format!("`{owner}` already has {noun} `{}`", name.text);
        findings.add(rule, name.span, message).related(first.span, "the first is here");
    }
}
