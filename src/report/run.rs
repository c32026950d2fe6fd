//! A run, as `reports/run.schema.json` describes it.

use std::collections::BTreeSet;

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::{Baseline, PartialReason, StandardVerdict, TestResult, WaiverFile};

/// Changes only if a field is removed or changes its meaning.
pub const FORMAT: u32 = 1;

/// Text in it is as the target gave it: each format makes it safe in its own way.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Run {
    pub format: u32,
    pub suite_version: String,
    pub started: Timestamp,
    pub target: TargetRecord,
    /// What was judged, if the target was only its host.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub package: Option<PackageRecord>,
    pub selection: Selection,
    pub plan: Plan,
    pub shards: Option<Shards>,
    pub timeout_seconds: f64,
    /// `None` if the tests to choose from had no state machine.
    pub seed: Option<u64>,
    pub cases: Option<u32>,
    /// This and the next three follow from the rest; see [`Run::conclude`].
    pub conforms: bool,
    pub partial: bool,
    pub partial_reasons: Vec<PartialReason>,
    pub verdicts: Vec<StandardVerdict>,
    pub waivers: Option<WaiverFile>,
    pub baseline: Option<Baseline>,
    pub results: Vec<TestResult>,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct TargetRecord {
    pub name: String,
    pub version: String,
    /// As the user gave it.
    pub path: String,
    /// `None` for the built-in reference.
    pub sha256: Option<String>,
    /// The standards that it claims.
    pub standards: Vec<String>,
    /// The options that it declares as an ECOA platform.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub ecoa_options: Vec<String>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct PackageRecord {
    /// As the user gave it.
    pub path: String,
    pub sha256: String,
    pub catalogues: Vec<FileRecord>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct FileRecord {
    pub path: String,
    pub sha256: String,
}

/// What the user asked for. An empty list does not narrow the run.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Selection {
    pub standards: Vec<String>,
    pub clauses: Vec<String>,
    pub tests: Vec<String>,
    /// The folder whose tests replaced the built-in ones.
    pub features: Option<String>,
}

/// The tests that were to run, in all shards together.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Plan {
    /// Of the standards that the target claims.
    pub available: usize,
    pub selected: usize,
    /// Of the selected tests' ids and texts.
    pub sha256: String,
}

/// Which parts of a divided run a report holds. They count from 1.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Shards {
    pub count: usize,
    pub included: BTreeSet<usize>,
    /// The report was to hold them all.
    pub merged: bool,
}

impl Shards {
    /// Tests are dealt out in turn, by their number, so that each shard gets some of each kind.
    pub fn includes(&self, test_number: usize) -> bool {
        self.included.contains(&((test_number - 1) % self.count + 1))
    }

    /// How many of so many tests fall to the included shards.
    pub(super) fn share_of(&self, tests: usize) -> usize {
        let share = |shard: &usize| tests / self.count + usize::from(*shard <= tests % self.count);
        self.included.iter().map(share).sum()
    }

    pub(super) fn is_whole(&self) -> bool {
        self.included.len() == self.count
    }
}

impl TargetRecord {
    /// Its name and version.
    pub fn identity(&self) -> String {
        let identity = format!("{} {}", self.name, self.version);
        if identity.trim().is_empty() { "an unnamed target" } else { identity.trim() }.to_owned()
    }
}

impl Run {
    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).expect("a run has only strings as keys") + "\n"
    }

    pub fn has_internal_error(&self) -> bool {
        self.results.iter().any(|result| result.internal_error)
    }
}
