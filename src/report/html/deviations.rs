//! Puts a run's deviations in the order of the page, and numbers them.

use std::cmp::Reverse;
use std::collections::HashMap;

use super::{Mark, rank};
use crate::clauses::order;
use crate::outcome::Outcome;
use crate::report::{Run, TestResult, grouped};

pub(super) struct Deviations<'a> {
    /// Those that have any deviation.
    pub parts: Vec<Part<'a>>,
    numbers: HashMap<&'a str, usize>,
}

pub(super) struct Part<'a> {
    pub title: &'static str,
    pub total: usize,
    pub groups: Vec<Group<'a>>,
}

pub(super) struct Group<'a> {
    /// What kept these tests from being judged. `None` for those that were judged.
    pub cause: Option<(Outcome, &'a str)>,
    pub results: Vec<&'a TestResult>,
}

/// More tests of one cause than this start folded, so that they do not bury the next cause.
pub(super) const MOST_LISTED: usize = 20;

const PARTS: [(Mark, &str); 3] = [
    (Mark::Deviates, "Failed, crashed or timed out"),
    (Mark::Stopped, "Blocked or unsupported"),
    (Mark::Waived, "Waived"),
];

impl<'a> Group<'a> {
    /// All but the first, which stands for them.
    pub fn rest(&self) -> &[&'a TestResult] {
        &self.results[1..]
    }
}

impl<'a> Deviations<'a> {
    pub fn of(run: &'a Run) -> Self {
        let parts = PARTS.into_iter().map(|(mark, title)| {
            let mut results: Vec<_> =
                run.results.iter().filter(|it| Mark::of(it) == mark).collect();
            results.sort_by_cached_key(|it| (rank(&it.standard), order(it.clause())));
            let total = results.len();
            let mut groups = grouped(results, cause);
            groups.sort_by_key(|(cause, results)| (cause.is_some(), Reverse(results.len())));
            let groups = groups.into_iter().map(|(cause, results)| Group { cause, results });
            Part { title, total, groups: groups.collect() }
        });
        let parts: Vec<_> = parts.filter(|part| part.total > 0).collect();
        let in_order = parts.iter().flat_map(|part| &part.groups).flat_map(|it| &it.results);
        let numbers = in_order.map(|result| result.id.as_str()).zip(1..).collect();
        Self { parts, numbers }
    }

    /// Of the result with this id, if it deviates. They count from 1.
    pub fn number(&self, id: &str) -> Option<usize> {
        self.numbers.get(id).copied()
    }

    pub fn total(&self) -> usize {
        self.numbers.len()
    }
}

/// A function that the target lacks is one cause, whichever step needed it.
fn cause(result: &TestResult) -> Option<(Outcome, &str)> {
    let message = result.message.as_str();
    let lack = message.strip_suffix(", which the target lacks").and_then(|it| it.rfind(" needs "));
    let cause = lack.map_or(message, |start| message[start..].trim_start());
    result.is_unjudged().then_some((result.own_outcome(), cause))
}
