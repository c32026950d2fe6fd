//! The tests, and how a worker process runs one of them.
#![forbid(unsafe_code)]

mod artefact;
mod catalogue;
mod ecoa;
mod edition;
mod feature_file;
mod global_events;
mod language;
#[cfg(test)]
mod level_2_audit;
pub mod package;
mod runner;
mod session;
#[cfg(test)]
mod smp2_audit;
mod steps;
mod stop;
pub mod transcript;
#[cfg(test)]
mod vocabulary;

use std::path::PathBuf;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::outcome::Verdict;

pub use catalogue::{CatalogueError, FEATURES, catalogue};
pub use runner::run;

/// The names of the standards. A feature file that is in no folder of these belongs to the first.
pub const STANDARDS: [&str; 4] = ["smp-l1", "smp-l2", "smp2", "ecoa"];

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum TestKind {
    Scenario,
    StateMachine,
}

/// One test, with all that a worker needs to run it.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Test {
    /// Unique and stable, such as `smp-l1/remove-running-event`.
    pub id: String,
    /// What the test requires, as a sentence.
    pub name: String,
    pub kind: TestKind,
    pub standard: String,
    /// Never empty. A deviation is charged to the first.
    pub clauses: Vec<String>,
    /// A Gherkin feature that holds this one scenario, with an outline's values filled in. Empty
    /// for a state machine.
    pub gherkin: String,
    /// Not empty for a test of a package: the scopes of the things that it is run for.
    pub each: Vec<String>,
    /// The one such thing that this test is about.
    pub subject: Option<Box<package::Subject>>,
}

impl Test {
    /// The scenario's title and steps.
    pub fn scenario(&self) -> Option<&str> {
        self.gherkin.split_once('\n').map(|(_feature, scenario)| scenario)
    }
}

/// Whether `id` is `name`, or one of the runs or findings of the test of that name. A standard's name
/// alone stands for no test.
pub fn is_under_test(id: &str, name: &str) -> bool {
    let rest = id.strip_prefix(name).filter(|_| name.contains('/'));
    rest.is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
}

/// What a test is doing, so that a crash or a hang can be placed.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct Activity {
    pub step: String,
    /// Counts that step too.
    pub steps_begun: usize,
    /// The step is a `Given`.
    pub setting_up: bool,
    /// The innermost ABI call in progress, such as `scheduler.remove_event`.
    pub call: Option<String>,
    /// The target was told to terminate, so it may end the process.
    pub may_end: bool,
    /// The test has raced the wall clock; see `Verdict::raced_the_clock`.
    pub raced_the_clock: bool,
}

/// A test's line to its supervisor. It is used from any thread.
pub trait Reporter: Send + Sync {
    /// Called twice for each ABI call, so it must be cheap and must not pile up.
    fn report(&self, activity: &Activity);
    /// Ends the test and the process at once, even from inside a callback.
    fn conclude(&self, verdict: Verdict) -> !;
}

/// What a worker gives a test besides its target.
pub struct Surroundings {
    /// An empty folder of the test's own.
    pub scratch: PathBuf,
    /// Leave wide margins in waits on the wall clock.
    pub slow_pace: bool,
    pub reporter: Arc<dyn Reporter>,
    pub subject: Option<Box<package::Subject>>,
}
