//! Runs one test after another through one keeper.

use std::time::{Duration, Instant};

use super::keeper::Order;
use super::link::Link;
use super::{Finding, Supervisor, SupervisorError, judge};
use crate::machines::{self, Care, Sampling, Workers};
use crate::suite::Test;
use crate::suite::package::{control_for, weigh};
use crate::suite::transcript::{Question, Transcript};
use crate::target::TargetSource;
use crate::worker::{Answer, Job, Task};

/// How much longer the deadline is when a test is repeated at a slow pace.
const SLOW_PACE_FACTOR: u32 = 3;
/// The user's deadline is for the target, and may be too short for the oracle.
const ORACLE_DEADLINE: Duration = Duration::from_secs(60);

pub(super) struct Lane<'a> {
    pub supervisor: &'a Supervisor,
    pub link: Link<'a>,
}

impl Lane<'_> {
    pub fn run_test(
        &mut self,
        test: &Test,
        sampling: Sampling,
    ) -> Result<Vec<Finding>, SupervisorError> {
        machines::run(test, sampling, self).unwrap_or_else(|| Ok(vec![self.run_scenario(test)?]))
    }

    fn run_scenario(&mut self, test: &Test) -> Result<Finding, SupervisorError> {
        let timeout = self.supervisor.timeout;
        let first = self.attempt(test, false, timeout)?;
        if first.verdict.raced_the_clock && !first.verdict.conforms() {
            let mut second = self.attempt(test, true, timeout * SLOW_PACE_FACTOR)?;
            second.verdict.first_attempt = Some(first.verdict.message);
            return Ok(second);
        }
        let Some(control) = control_for(test, &first.verdict) else { return Ok(first) };
        let control = self.attempt(&control, false, timeout)?.verdict;
        Ok(Finding { verdict: weigh(first.verdict, &control), ..first })
    }

    fn attempt(
        &mut self,
        test: &Test,
        slow_pace: bool,
        timeout: Duration,
    ) -> Result<Finding, SupervisorError> {
        let order = self.supervisor.order(Task::Run { test: test.clone(), slow_pace }, timeout);
        let start = Instant::now();
        self.link.carry_out(&order).map(|remains| judge::finding(remains, start.elapsed()))
    }
}

impl Workers for Lane<'_> {
    fn transcribe(
        &mut self,
        questions: Vec<Question>,
        standard: &str,
    ) -> Result<Transcript, SupervisorError> {
        let task = Task::Transcribe { questions, standard: standard.to_owned() };
        let job = Job { target: TargetSource::Reference, task };
        let remains = self.link.carry_out(&Order { job, timeout: ORACLE_DEADLINE })?;
        Ok(match remains.answer {
            Some(Answer::Transcribed(transcript)) => transcript,
            _ => Err(judge::finding(remains, Duration::ZERO).verdict.message),
        })
    }

    fn run(&mut self, scenario: &Test, care: Care) -> Result<Finding, SupervisorError> {
        let normal = self.supervisor.timeout;
        match care {
            Care::Full => self.run_scenario(scenario),
            Care::Hasty(short) => {
                self.attempt(scenario, false, short.unwrap_or(normal).min(normal))
            }
        }
    }
}
