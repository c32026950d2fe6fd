//! Counts how much of a standard, or of a section, is checked.

use serde::Serialize;

use super::index::{Index, Requirement};

/// `checked`, `with_reason` and `untested` add up to `requirements`.
#[derive(Debug, Default, PartialEq, Eq, Serialize)]
pub struct Totals {
    pub requirements: usize,
    pub with_tests: usize,
    pub with_rules: usize,
    /// With a test, a rule or both.
    pub checked: usize,
    pub with_reason: usize,
    pub untested: usize,
    pub behaviours: usize,
    pub behaviours_checked: usize,
}

impl Totals {
    pub fn of<'a>(index: &Index, requirements: impl IntoIterator<Item = &'a Requirement>) -> Self {
        let mut totals = Self::default();
        for Requirement { clause, checks, behaviours, .. } in requirements {
            totals.requirements += 1;
            totals.with_tests += usize::from(!checks.tests.is_empty());
            totals.with_rules += usize::from(!checks.rules.is_empty());
            match index.reason(clause, checks) {
                Some(_) => totals.with_reason += 1,
                None if checks.is_empty() => totals.untested += 1,
                None => totals.checked += 1,
            }
            totals.behaviours += behaviours.len();
            totals.behaviours_checked +=
                behaviours.iter().filter(|behaviour| !behaviour.checks.is_empty()).count();
        }
        totals
    }
}
