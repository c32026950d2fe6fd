//! What a report says of one test, or of one finding of a state machine.

use serde::{Deserialize, Serialize};

use super::{Waived, printable_lines};
use crate::outcome::Outcome;
use crate::suite::TestKind;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct TestResult {
    pub id: String,
    /// The test's place among the selected ones, from 1. A machine's findings share it.
    pub number: usize,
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
    /// What the test showed before it was repeated at a slower pace.
    pub first_attempt: Option<String>,
    pub optional: bool,
    pub signal: Option<String>,
    pub call: Option<String>,
    pub internal_error: bool,
    /// Empty for a pass.
    pub output: String,
    /// Of a deviation: the clause index's summary of what it is charged to.
    pub requirement: Option<String>,
    /// Of a scenario's deviation: all its steps.
    pub steps: Option<String>,
    /// Of a state machine's finding: a feature file that shows it.
    pub scenario: Option<String>,
    /// What the state machine did without after this finding.
    pub left_out: Option<String>,
    pub waiver: Option<Waived>,
    pub rerun: String,
    pub seconds: f64,
}

impl TestResult {
    /// What the test gave, whether or not that is waived.
    pub fn own_outcome(&self) -> Outcome {
        self.waiver.as_ref().map_or(self.outcome, |waiver| waiver.outcome)
    }

    /// Whether or not that is waived.
    pub fn deviates(&self) -> bool {
        !self.own_outcome().conforms(self.optional)
    }

    /// It deviates, and no waiver covers that.
    pub fn counts_against(&self) -> bool {
        self.deviates() && self.waiver.is_none()
    }

    /// The test did not get as far as judging its clause.
    pub fn is_unjudged(&self) -> bool {
        matches!(self.own_outcome(), Outcome::Blocked | Outcome::Unsupported)
    }

    /// The clause that a deviation is charged to.
    pub fn clause(&self) -> &str {
        self.clauses.first().map_or("", String::as_str)
    }

    /// The id that `--test` takes: without the number of a machine's later finding.
    pub fn test_id(&self) -> &str {
        match (self.kind, self.id.rsplit_once('/')) {
            (TestKind::StateMachine, Some((machine, nth))) if nth.parse::<u32>().is_ok() => machine,
            _ => &self.id,
        }
    }

    /// If the test was skipped at no cost.
    pub(super) fn why_optional(&self) -> Option<&str> {
        (self.outcome == Outcome::Unsupported && self.optional).then_some(&self.message)
    }

    /// If the test passed only when it was repeated.
    pub(super) fn failure_before_pass(&self) -> Option<&str> {
        self.first_attempt.as_deref().filter(|_| self.outcome == Outcome::Passed)
    }

    /// What a reader needs to understand and repeat a deviation, under labels.
    pub(super) fn details(&self) -> Vec<(&'static str, &str)> {
        // With a comparison, the message would only repeat it.
        let cause = match (self.own_outcome(), self.expected.is_some() && self.observed.is_some()) {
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
    pub(super) fn scenario_lines(&self) -> Vec<String> {
        let Some(scenario) = &self.scenario else { return Vec::new() };
        let heading = "scenario  to run it, save it as DIR/found.feature and give --features DIR";
        let lines = printable_lines(scenario).into_iter().map(|line| format!("  {line}"));
        [heading.to_owned()].into_iter().chain(lines).collect()
    }
}
