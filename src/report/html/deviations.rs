//! Puts a run's deviations in the order of the page, and numbers them.

use std::collections::HashMap;

use super::{Mark, rank};
use crate::clauses::order;
use crate::report::{Run, TestResult, grouped};

pub(super) struct Deviations<'a> {
    /// Those that have any deviation.
    pub parts: Vec<Part<'a>>,
    numbers: HashMap<&'a str, usize>,
}

pub(super) struct Part<'a> {
    pub title: &'static str,
    pub total: usize,
    /// Tests that one cause kept from being judged stand together; any other stands alone.
    pub groups: Vec<Vec<&'a TestResult>>,
}

const PARTS: [(Mark, &str); 3] = [
    (Mark::Deviates, "Failed, crashed or timed out"),
    (Mark::Stopped, "Blocked or unsupported"),
    (Mark::Waived, "Waived"),
];

impl<'a> Deviations<'a> {
    pub fn of(run: &'a Run) -> Self {
        let parts = PARTS.into_iter().map(|(mark, title)| {
            let mut results: Vec<_> = run.results.iter().filter(|it| Mark::of(it) == mark).collect();
            results.sort_by_cached_key(|it| (rank(run, &it.standard), order(it.clause())));
            let total = results.len();
            let groups = grouped(results, |it| {
                (it.own_outcome(), if it.is_unjudged() { &it.message } else { &it.id })
            });
            Part { title, total, groups: groups.into_iter().map(|(_, group)| group).collect() }
        });
        let parts: Vec<_> = parts.filter(|part| part.total > 0).collect();
        let in_order = parts.iter().flat_map(|part| &part.groups).flatten();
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
