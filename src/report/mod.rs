//! The record of a run, which is the JSON report, and the other formats written from it.
#![forbid(unsafe_code)]

mod file;
pub mod junit;
mod printable;
pub mod text;

use serde::{Deserialize, Serialize};

use crate::outcome::Outcome;
use crate::suite::TestKind;

pub use file::{ReportFile, ReportFileError};
pub use printable::{printable_line, printable_lines};

/// Changes only if a field is removed or changes its meaning.
pub const FORMAT: u32 = 1;

/// Text in it is as the target gave it: each format makes it safe in its own way.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Run {
    pub format: u32,
    pub suite_version: String,
    pub target: TargetRecord,
    /// What was judged, if the target was only its host.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub package: Option<PackageRecord>,
    pub selection: Selection,
    pub timeout_seconds: f64,
    /// `None` if the tests to choose from had no state machine.
    pub seed: Option<u64>,
    pub cases: Option<u32>,
    /// Every test that ran conforms.
    pub conforms: bool,
    /// The tests that ran are not the whole suite for the standards that the target claims.
    pub partial: bool,
    pub results: Vec<TestResult>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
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

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct TestResult {
    pub id: String,
    pub name: String,
    pub kind: TestKind,
    pub standard: String,
    pub clauses: Vec<String>,
    pub outcome: Outcome,
    pub message: String,
    pub expected: Option<String>,
    pub observed: Option<String>,
    pub step: Option<String>,
    pub interpretation: Option<String>,
    pub optional: bool,
    pub signal: Option<String>,
    pub call: Option<String>,
    pub internal_error: bool,
    /// Empty for a pass.
    pub output: String,
    /// Of a state machine's finding: a feature file that shows it.
    pub scenario: Option<String>,
    /// What the state machine did without after this finding.
    pub left_out: Option<String>,
    pub rerun: String,
    pub seconds: f64,
}

impl Run {
    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).expect("a run has only strings as keys") + "\n"
    }

    pub fn has_internal_error(&self) -> bool {
        self.results.iter().any(|result| result.internal_error)
    }
}

impl TestResult {
    pub fn conforms(&self) -> bool {
        self.outcome == Outcome::Passed || (self.outcome == Outcome::Unsupported && self.optional)
    }

    /// The clause that a deviation is charged to.
    pub fn clause(&self) -> &str {
        self.clauses.first().map_or("", String::as_str)
    }

    /// What a reader needs to understand and repeat a deviation, under labels.
    fn details(&self) -> Vec<(&'static str, &str)> {
        // With a comparison, the message would only repeat it.
        let cause = match (self.outcome, self.expected.is_some() && self.observed.is_some()) {
            (Outcome::Failed, true) => None,
            (Outcome::Blocked, true) => Some("something that the test leans on broke"),
            _ => Some(self.message.as_str()),
        };
        let details = [
            ("step", self.step.as_deref()),
            ("cause", cause),
            ("expected", self.expected.as_deref()),
            ("observed", self.observed.as_deref()),
            ("left out", self.left_out.as_deref()),
            ("rerun", Some(self.rerun.as_str())),
        ];
        details.into_iter().filter_map(|(label, text)| Some((label, text?))).collect()
    }

    /// The lines that follow the details of a state machine's finding.
    fn scenario_lines(&self) -> Vec<String> {
        let Some(scenario) = &self.scenario else { return Vec::new() };
        let heading = "scenario  to run it, save it as DIR/found.feature and give --features DIR";
        let lines = printable_lines(scenario).into_iter().map(|line| format!("  {line}"));
        [heading.to_owned()].into_iter().chain(lines).collect()
    }
}

fn outcome_name(outcome: Outcome) -> &'static str {
    match outcome {
        Outcome::Passed => "passed",
        Outcome::Failed => "failed",
        Outcome::Crashed => "crashed",
        Outcome::TimedOut => "timed-out",
        Outcome::Blocked => "blocked",
        Outcome::Unsupported => "unsupported",
    }
}

/// Groups results by `key`, in the order in which the keys first appear.
fn grouped<'a, K: PartialEq>(
    results: impl IntoIterator<Item = &'a TestResult>,
    key: impl Fn(&'a TestResult) -> K,
) -> Vec<(K, Vec<&'a TestResult>)> {
    let mut groups: Vec<(K, Vec<&TestResult>)> = Vec::new();
    for result in results {
        let key = key(result);
        match groups.iter_mut().rfind(|(other, _)| *other == key) {
            Some((_, group)) => group.push(result),
            None => groups.push((key, vec![result])),
        }
    }
    groups
}

#[cfg(test)]
mod tests {
    use super::*;

    const STORED: &str = include_str!("../../fixtures/bad-targets/report.json");

    #[test]
    fn a_stored_report_is_read_back_whole_and_gives_the_other_formats() {
        let run: Run = serde_json::from_str(STORED).unwrap();
        assert_eq!(run.to_json(), STORED);
        assert!(text::render(&run).contains("DOES NOT CONFORM to smp-l1"));
        assert!(junit::render(&run).contains(r#"type="crashed""#));
    }

    #[test]
    fn our_own_fault_gives_no_verdict() {
        let mut run: Run = serde_json::from_str(STORED).unwrap();
        run.results[0].internal_error = true;
        let text = text::render(&run);
        assert!(text.contains("NO VERDICT") && !text.contains("CONFORM"), "{text}");
    }

    #[test]
    fn each_standard_has_its_own_verdict() {
        let mut run: Run = serde_json::from_str(STORED).unwrap();
        run.partial = false;
        run.results[0].standard = "smp2".into();
        run.target.standards.extend(["smp2".into(), "ecoa".into()]);
        let text = text::render(&run);
        for line in ["CONFORMS to smp2", "DOES NOT CONFORM to smp-l1", "but not tested: ecoa\n"] {
            assert!(text.contains(line), "{text}");
        }
    }
}
