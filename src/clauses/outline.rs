//! The index as a report needs it: the requirements in order, each with what checks it.

use std::collections::BTreeSet;

use super::index::{Index, Requirement};
use super::number::is_under;

pub struct Entry<'a> {
    pub clause: &'a str,
    pub summary: &'a str,
    /// The number and title of the section that it is in.
    pub section: (&'a str, &'a str),
    pub tests: &'a BTreeSet<String>,
    pub rules: &'a BTreeSet<String>,
    /// Why it has neither a test nor a rule.
    pub reason: Option<&'a str>,
    /// Its numbered behaviours that have neither, each with the reason.
    pub unchecked_behaviours: Vec<(&'a str, Option<&'a str>)>,
}

impl Index {
    pub fn document(&self) -> &str {
        &self.document
    }

    pub fn entries(&self) -> impl Iterator<Item = Entry<'_>> {
        self.requirements.iter().map(|requirement| self.entry(requirement))
    }

    /// Where among the entries the requirement is that a clause is, or is a part of.
    pub fn position(&self, clause: &str) -> Option<usize> {
        self.requirements.iter().position(|one| one.has(clause))
    }

    fn entry<'a>(&'a self, requirement: &'a Requirement) -> Entry<'a> {
        let Requirement { clause, summary, checks, behaviours, .. } = requirement;
        let section = self.sections.iter().find(|section| is_under(clause, &section.number));
        let unchecked = behaviours.iter().filter(|one| one.checks.is_empty() && !checks.is_empty());
        Entry {
            clause,
            summary,
            section: section.map_or(("", ""), |section| (&section.number, &section.title)),
            tests: &checks.tests,
            rules: &checks.rules,
            reason: self.reason(clause, checks),
            unchecked_behaviours: unchecked
                .map(|one| (one.clause.as_str(), self.reason(&one.clause, &one.checks)))
                .collect(),
        }
    }
}
