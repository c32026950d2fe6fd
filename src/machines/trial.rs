//! Tries lines on the reference, and then on the target.

use std::time::Duration;

use super::script::{Line, Script};
use crate::outcome::Outcome;
use crate::suite::Test;
use crate::suite::transcript::{Question, Transcript};
use crate::supervisor::{Finding, SupervisorError};

/// Runs things in processes of their own.
pub trait Workers {
    /// Asks the built-in reference.
    fn transcribe(
        &mut self,
        questions: Vec<Question>,
        standard: &str,
    ) -> Result<Transcript, SupervisorError>;

    fn run(&mut self, scenario: &Test, care: Care) -> Result<Finding, SupervisorError>;
}

#[derive(Debug, Clone, Copy)]
pub enum Care {
    /// As for any scenario. Only this may accuse a target.
    Full,
    /// One attempt, with the normal deadline or this shorter one.
    Hasty(Option<Duration>),
}

pub struct Bench<'a> {
    pub machine: &'a Test,
    pub workers: &'a mut dyn Workers,
}

pub struct Trial {
    pub script: Script,
    pub finding: Finding,
}

impl Bench<'_> {
    /// The inner error says why the reference could not follow the lines.
    pub fn answer(&mut self, lines: &[Line]) -> Result<Result<Script, String>, SupervisorError> {
        let questions = lines.iter().map(|line| line.step.question.clone()).collect();
        let transcript = self.workers.transcribe(questions, &self.machine.standard)?;
        Ok(transcript.map(|replies| Script::new(lines, &replies)))
    }

    pub fn run(&mut self, script: Script, care: Care) -> Result<Trial, SupervisorError> {
        let gherkin = format!("Feature: One test\n  Scenario: One case\n{}", script.steps());
        let finding = self.workers.run(&Test { gherkin, ..self.machine.clone() }, care)?;
        Ok(Trial { script, finding })
    }
}

/// What two failures share if they are taken for the same defect.
#[derive(Debug, Clone, PartialEq)]
pub struct Symptom {
    pub outcome: Outcome,
    pub clause: &'static str,
    call: Option<String>,
}

impl Trial {
    /// The index of the line at which the target stopped.
    pub fn last_line(&self) -> Option<usize> {
        self.finding.verdict.steps_begun.checked_sub(1)
    }

    /// The index of the transition that failed, and how. `None` also if the set-up failed.
    pub fn failure(&self) -> Option<(usize, Symptom)> {
        let Finding { verdict, call, internal_error, .. } = &self.finding;
        let (transition, clause) = self.script.lines.get(self.last_line()?)?.origin?;
        let symptom = Symptom { outcome: verdict.outcome, clause, call: call.clone() };
        (!verdict.conforms() && !internal_error).then_some((transition, symptom))
    }
}
