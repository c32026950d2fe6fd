//! The state of one test: its simulator, the objects that it has named, and what they saw.
//!
//! Callbacks reach a session from any thread and to any depth, so no lock is ever held across a
//! call to the target.

mod activity;
mod builtins;
mod cast;
mod dates;
mod evaluate;
mod factories;
mod journal;
mod judge;
mod libraries;
mod loading;
mod optional;
mod pace;
mod publication;
mod running;
mod standard_models;
mod type_calls;
mod value_calls;

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::Surroundings;
use super::edition::Edition;
use super::language::Column;
use super::stop::{StepResult, Stop};
use crate::outcome::Verdict;
use crate::target::{Fault, Simulator, Target};
use crate::value::Value;

pub use activity::ActivityLog;
pub(crate) use builtins::builtin_table;
pub use builtins::{Builtin, builtins};
use cast::Cast;
pub use evaluate::Answer;
pub use factories::uuid_of_label;
use journal::Journal;
pub use journal::{Execution, Trigger};
pub use judge::pair_off;
use pace::Pace;

pub struct Session {
    target: &'static Target,
    standard: String,
    pub edition: Edition,
    pub scratch: PathBuf,
    pub subject: Option<Box<super::package::Subject>>,
    /// What the scenario's assertions need to know of each execution.
    columns: Vec<Column>,
    pub activity: ActivityLog,
    pub pace: Pace,
    simulator: Mutex<Option<Simulator>>,
    cast: Mutex<Cast>,
    journal: Mutex<Journal>,
    notes: Mutex<Notes>,
}

#[derive(Default)]
pub struct Notes {
    pub variables: HashMap<String, Value>,
    /// The id of the event that was last scheduled with each entry point, by its label.
    scheduled: HashMap<String, i128>,
    /// How often `Hold` or `Abort` has been called.
    halts: usize,
    runs: usize,
    /// The test's own thread is inside `Run`.
    is_inside_run: bool,
    /// The test's thread has called `Run`, and has yet to wait for the end of that run.
    run_may_go_on: bool,
    readings: Vec<String>,
    /// The first thing that went wrong inside a callback.
    trouble: Option<Stop>,
    last_exception: Option<Fault>,
    pub last_attempt: Option<Attempt>,
}

/// A call whose result a later step judges.
#[derive(Clone)]
pub struct Attempt {
    pub call: String,
    pub answer: Answer,
    /// What the call visibly did, where the step watched for that.
    pub effects: Option<Vec<String>>,
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Session {
    /// The session is never freed, because the target may call back until the process ends.
    pub fn start(
        target: &'static Target,
        standard: &str,
        columns: Vec<Column>,
        surroundings: Surroundings,
    ) -> &'static Self {
        Box::leak(Box::new(Self {
            target,
            standard: standard.to_owned(),
            edition: Edition::of(standard),
            scratch: surroundings.scratch,
            subject: surroundings.subject,
            columns,
            activity: ActivityLog::new(surroundings.reporter),
            pace: Pace::new(surroundings.slow_pace),
            simulator: Mutex::default(),
            cast: Mutex::default(),
            journal: Mutex::default(),
            notes: Mutex::default(),
        }))
    }

    pub fn notes(&self) -> MutexGuard<'_, Notes> {
        lock(&self.notes)
    }

    fn simulator(&self) -> StepResult<Simulator> {
        lock(&self.simulator).ok_or_else(|| Stop::faulty_scenario("no step has made a simulator"))
    }

    /// A later simulator takes the place of the one before. Variables and reactions carry over.
    pub fn create_simulator(&'static self) -> StepResult {
        let is_first = lock(&self.simulator).is_none();
        let created = Simulator::create(self.target, &self.standard, &self.activity)
            .map_err(|fault| Stop::from_fault("making a simulator", fault));
        if is_first {
            *lock(&self.simulator) = Some(created?);
            return Ok(());
        }
        // The standard does not say that one process can hold two simulators.
        let lacking = || Stop::unsupported("the target makes no second simulator", true);
        *lock(&self.simulator) = Some(created.map_err(|_| lacking())?);
        lock(&self.cast).forget_objects();
        if self.is_in("Building")? { Ok(()) } else { Err(lacking()) }
    }

    /// Notes which of several allowed readings the target follows.
    pub fn note_reading(&self, reading: &str) {
        let readings = &mut self.notes().readings;
        if !reading.is_empty() && !readings.iter().any(|known| known == reading) {
            readings.push(reading.to_owned());
        }
    }

    /// What went wrong in a callback is the likelier cause of whatever followed it.
    pub fn take_trouble(&self) -> StepResult {
        self.notes().trouble.take().map_or(Ok(()), Err)
    }

    pub fn verdict(&self, result: StepResult) -> Verdict {
        let readings = self.notes().readings.clone();
        self.activity.verdict(result, &readings)
    }
}
