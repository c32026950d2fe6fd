//! One standard's requirements, and what checks each of them.

use std::collections::{BTreeMap, BTreeSet};

use super::number::is_under;
use crate::suite::Test;

pub struct Index {
    pub standard: &'static str,
    pub(super) document: String,
    pub(super) sections: Vec<Section>,
    pub(super) requirements: Vec<Requirement>,
    /// By requirement, behaviour or section.
    pub(super) reasons: BTreeMap<String, String>,
    /// Each test or rule that names a clause which is not here, with that clause.
    pub(super) strays: Vec<(String, String)>,
}

/// A part of the standard that has totals of its own.
pub(super) struct Section {
    pub number: String,
    pub title: String,
}

pub(super) struct Requirement {
    pub clause: String,
    pub summary: String,
    pub behaviours: Vec<Behaviour>,
    /// Numbered items that a tag may name, but that need no test of their own.
    pub arguments: Vec<String>,
    /// Includes those of its behaviours.
    pub checks: Checks,
}

pub(super) struct Behaviour {
    pub clause: String,
    pub checks: Checks,
}

/// Ids of tests and of lint rules.
#[derive(Default)]
pub(super) struct Checks {
    pub tests: BTreeSet<String>,
    pub rules: BTreeSet<String>,
}

impl Checks {
    pub fn is_empty(&self) -> bool {
        self.tests.is_empty() && self.rules.is_empty()
    }
}

impl Requirement {
    /// Whether `number` is this requirement, or a numbered item in it.
    pub fn has(&self, number: &str) -> bool {
        let behaviours = self.behaviours.iter().map(|behaviour| &behaviour.clause);
        let mut items = behaviours.chain(&self.arguments).chain([&self.clause]);
        is_under(number, &self.clause) && items.any(|item| is_under(item, number))
    }
}

impl Index {
    /// Of the requirement that a clause is, or is a part of.
    pub fn summary(&self, clause: &str) -> Option<&str> {
        Some(&self.requirements[self.position(clause)?].summary)
    }

    pub(super) fn trace_test(&mut self, test: &Test) {
        if test.standard == self.standard {
            for clause in &test.clauses {
                self.trace(&test.id, clause, |checks| &mut checks.tests);
            }
        }
    }

    /// Each of `clauses` is a standard and a clause, with a space between them.
    pub(super) fn trace_rule(&mut self, id: &str, clauses: &[&str]) {
        for (standard, clause) in clauses.iter().filter_map(|named| named.split_once(' ')) {
            if standard == self.standard {
                self.trace(id, clause, |checks| &mut checks.rules);
            }
        }
    }

    /// A check of a whole requirement is not credited to the behaviours under it.
    fn trace(&mut self, id: &str, clause: &str, list: fn(&mut Checks) -> &mut BTreeSet<String>) {
        let Some(requirement) = self.requirements.iter_mut().find(|one| one.has(clause)) else {
            return self.strays.push((id.to_owned(), clause.to_owned()));
        };
        list(&mut requirement.checks).insert(id.to_owned());
        for behaviour in requirement.behaviours.iter_mut().filter(|one| one.clause == clause) {
            list(&mut behaviour.checks).insert(id.to_owned());
        }
    }

    /// Why `clause` has no checks: its own reason, or else the nearest one above it.
    pub(super) fn reason(&self, clause: &str, checks: &Checks) -> Option<&str> {
        let nearest = self.reasons.iter().rfind(|(number, _)| is_under(clause, number));
        nearest.filter(|_| checks.is_empty()).map(|(_, reason)| reason.as_str())
    }

    pub(super) fn under(&self, section: &str) -> impl Iterator<Item = &Requirement> {
        self.requirements.iter().filter(move |one| is_under(&one.clause, section))
    }
}
