//! What follows from a run's results. Every format shows this, and none decides for itself.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::{Run, TestResult, count, grouped, rank};
use crate::outcome::Outcome;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum PartialReason {
    Filtered,
    OtherFeatures,
    Sharded,
    MissingShards,
    Interrupted,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Conclusion {
    Conforms,
    ConformsWithWaivers,
    /// Nothing counts against the target, but not every test ran.
    Partial,
    DoesNotConform,
    NotTested,
    /// smp-conform itself failed in a test.
    NoVerdict,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct StandardVerdict {
    pub standard: String,
    pub verdict: Conclusion,
    /// How many results have each outcome.
    pub outcomes: BTreeMap<Outcome, usize>,
}

impl PartialReason {
    /// As in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Filtered => "filtered",
            Self::OtherFeatures => "other-features",
            Self::Sharded => "sharded",
            Self::MissingShards => "missing-shards",
            Self::Interrupted => "interrupted",
        }
    }
}

impl Conclusion {
    /// As in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Conforms => "conforms",
            Self::ConformsWithWaivers => "conforms-with-waivers",
            Self::Partial => "partial",
            Self::DoesNotConform => "does-not-conform",
            Self::NotTested => "not-tested",
            Self::NoVerdict => "no-verdict",
        }
    }
}

impl StandardVerdict {
    /// Such as "13 tests, 12 passed, 1 failed".
    pub fn totals(&self) -> String {
        format!("{}, {}", count(self.outcomes.values().sum(), "test"), tally(&self.outcomes))
    }
}

pub(super) fn outcomes(results: &[&TestResult]) -> BTreeMap<Outcome, usize> {
    let mut counts = BTreeMap::new();
    for result in results {
        *counts.entry(result.outcome).or_default() += 1;
    }
    counts
}

/// Such as "12 passed, 1 failed".
pub(super) fn tally(outcomes: &BTreeMap<Outcome, usize>) -> String {
    let parts = outcomes.iter().map(|(outcome, number)| format!("{number} {}", outcome.name()));
    parts.collect::<Vec<_>>().join(", ")
}

impl Run {
    /// Sets `conforms`, `partial`, `partial_reasons` and `verdicts` from the rest.
    pub fn conclude(&mut self) {
        use PartialReason::*;
        let divided = self.shards.as_ref().filter(|shards| !shards.is_whole());
        let reasons = [
            (Filtered, self.plan.selected < self.plan.available),
            (OtherFeatures, self.selection.features.is_some()),
            (Sharded, divided.is_some_and(|shards| !shards.merged)),
            (MissingShards, divided.is_some_and(|shards| shards.merged)),
            (Interrupted, self.tests_run() < self.tests_due()),
        ];
        self.partial_reasons = reasons.into_iter().filter(|it| it.1).map(|it| it.0).collect();
        self.partial = !self.partial_reasons.is_empty();
        self.conforms = self.shortfalls().next().is_none()
            && !self.results.iter().any(|it| it.counts_against() || it.internal_error);

        let mut standards = grouped(&self.results, |result| &result.standard);
        // A package's host is not judged, so what it claims does not matter.
        for claim in self.target.standards.iter().filter(|_| self.package.is_none()) {
            if standards.iter().all(|(standard, _)| *standard != claim) {
                standards.push((claim, Vec::new()));
            }
        }
        standards.sort_by_key(|(standard, _)| rank(standard));
        let verdicts = standards.into_iter().map(|(standard, results)| StandardVerdict {
            standard: standard.clone(),
            verdict: self.conclusion(&results),
            outcomes: outcomes(&results),
        });
        self.verdicts = verdicts.collect();
    }

    /// The reasons for which the run lacks tests that the user asked for.
    pub fn shortfalls(&self) -> impl Iterator<Item = PartialReason> {
        let reasons = self.partial_reasons.iter().copied();
        reasons.filter(|it| matches!(it, PartialReason::MissingShards | PartialReason::Interrupted))
    }

    /// A reason in words, with its figures.
    pub fn explain(&self, reason: PartialReason) -> String {
        let (included, all) = match &self.shards {
            Some(shards) => (shards.included.clone(), shards.count),
            None => (BTreeSet::from([1]), 1),
        };
        match reason {
            PartialReason::Filtered => {
                format!(
                    "only {} of {} tests were selected",
                    self.plan.selected, self.plan.available
                )
            }
            PartialReason::OtherFeatures => "other tests replaced the built-in ones".to_owned(),
            PartialReason::Sharded => {
                format!("it is shard {} of {all}", listed(included.into_iter()))
            }
            PartialReason::MissingShards => {
                let noun = if all - included.len() == 1 { "shard" } else { "shards" };
                let missing = (1..=all).filter(|shard| !included.contains(shard));
                format!("it lacks {noun} {} of {all}", listed(missing))
            }
            PartialReason::Interrupted => {
                format!(
                    "it was interrupted after {} of {} tests",
                    self.tests_run(),
                    self.tests_due()
                )
            }
        }
    }

    /// Why the run is partial, in one line.
    pub fn partial_because(&self) -> Option<String> {
        let reasons: Vec<_> = self.partial_reasons.iter().map(|&it| self.explain(it)).collect();
        self.partial.then(|| reasons.join("; "))
    }

    fn tests_run(&self) -> usize {
        self.results.iter().map(|result| result.number).collect::<BTreeSet<_>>().len()
    }

    fn tests_due(&self) -> usize {
        let selected = self.plan.selected;
        self.shards.as_ref().map_or(selected, |shards| shards.share_of(selected))
    }

    fn conclusion(&self, results: &[&TestResult]) -> Conclusion {
        if results.is_empty() {
            Conclusion::NotTested
        } else if self.has_internal_error() {
            Conclusion::NoVerdict
        } else if results.iter().any(|result| result.counts_against()) {
            Conclusion::DoesNotConform
        } else if self.partial {
            Conclusion::Partial
        } else if results.iter().any(|result| result.deviates()) {
            Conclusion::ConformsWithWaivers
        } else {
            Conclusion::Conforms
        }
    }
}

fn listed(mut shards: impl Iterator<Item = usize>) -> String {
    const MOST: usize = 20;
    let first: Vec<_> = shards.by_ref().take(MOST).map(|shard| shard.to_string()).collect();
    first.join(", ") + if shards.next().is_some() { " and more" } else { "" }
}
