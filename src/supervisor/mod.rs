//! Runs tests in processes of their own, and never runs a target's code itself.
//!
//! ```text
//! supervisor ─┬─ keeper ── worker ── whatever the target starts
//!             └─ keeper ── worker
//! ```
//!
//! There is a keeper for each parallel job and a worker for each test. A keeper has one worker
//! at a time, so every orphan that it inherits belongs to that test. It also outlives a killed
//! supervisor for long enough to clean up.
#![forbid(unsafe_code)]

mod capture;
mod descendants;
mod interrupt;
mod judge;
pub mod keeper;
mod link;
mod stream;
mod workers;

use std::io;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;
use std::time::Duration;

use crate::machines::Sampling;
use crate::suite::package::{Subject, Survey};
use crate::suite::{Test, TestKind};
use crate::target::TargetSource;
use crate::worker::{Answer, Description, Job, Task};

use interrupt::Interrupt;
pub use judge::Finding;
use keeper::Order;
use link::Link;
pub use stream::Stream;
use workers::Lane;

#[derive(Debug, thiserror::Error)]
pub enum SupervisorError {
    #[error("{cause}")]
    Unloadable { cause: String, output: String },
    #[error("interrupted")]
    Interrupted { signal: i32 },
    #[error("cannot run a test process: {0}")]
    System(#[from] io::Error),
}

/// How far a run came.
pub struct Progress {
    /// Each test that ended, by its index and in order. Only a machine has several findings.
    pub findings: Vec<(usize, Vec<Finding>)>,
    /// An error if the run was interrupted.
    pub ending: Result<(), SupervisorError>,
}

pub struct Supervisor {
    target: TargetSource,
    timeout: Duration,
    interrupt: Interrupt,
    search_first: Option<PathBuf>,
}

impl Supervisor {
    /// Until it is dropped, SIGINT and SIGTERM end its work in order, and not the process.
    pub fn new(target: TargetSource, timeout: Duration) -> Result<Self, SupervisorError> {
        Ok(Self { target, timeout, interrupt: Interrupt::watch()?, search_first: None })
    }

    /// Puts a folder at the front of the workers' library path.
    pub fn search_first(&mut self, folder: Option<&Path>) {
        self.search_first = folder.map(Path::to_owned);
    }

    /// `None` if the worker died of what it looked at.
    pub fn survey(&self, subject: &Subject) -> Result<Option<Survey>, SupervisorError> {
        let order = self.order(Task::Survey(Box::new(subject.clone())), self.timeout);
        match self.link()?.carry_out(&order)?.answer {
            Some(Answer::Surveyed(survey)) => Ok(Some(survey)),
            Some(Answer::Unloadable(cause)) => Ok(Some(Survey::Unloadable(cause))),
            Some(Answer::Fault(cause)) => Err(io::Error::other(cause).into()),
            _ => Ok(None),
        }
    }

    fn link(&self) -> io::Result<Link<'_>> {
        Link::start(&self.interrupt, self.search_first.as_deref())
    }

    pub fn describe_target(&self) -> Result<Description, SupervisorError> {
        let order = self.order(Task::Describe, self.timeout);
        judge::description(self.link()?.carry_out(&order)?)
    }

    pub fn run(
        &self,
        tests: &[&Test],
        jobs: NonZeroUsize,
        sampling: Sampling,
        on_findings: impl Fn(&[Finding]) + Sync,
    ) -> Result<Progress, SupervisorError> {
        // Machines take longest, so they start first.
        let mut queue: Vec<_> = tests.iter().enumerate().collect();
        queue.sort_by_key(|(_, test)| test.kind != TestKind::StateMachine);
        let next = AtomicUsize::new(0);
        let take_tests = || {
            let mut lane = Lane { supervisor: self, link: self.link()? };
            let mut findings = Vec::new();
            loop {
                let turn = next.fetch_add(1, Ordering::Relaxed);
                let Some(&(index, test)) = queue.get(turn) else { return Ok(findings) };
                let found = match lane.run_test(test, sampling) {
                    Err(SupervisorError::Interrupted { .. }) => return Ok(findings),
                    other => other?,
                };
                on_findings(&found);
                findings.push((index, found));
            }
        };
        let stop_the_others = |_: &SupervisorError| next.store(tests.len(), Ordering::Relaxed);

        let mut findings = thread::scope(|scope| {
            let mut threads = Vec::new();
            for _ in 0..jobs.get().min(tests.len()) {
                let thread = thread::Builder::new()
                    .spawn_scoped(scope, || take_tests().inspect_err(stop_the_others));
                threads.push(thread.map_err(SupervisorError::from).inspect_err(stop_the_others)?);
            }
            let mut findings = Vec::new();
            for thread in threads {
                findings.extend(thread.join().unwrap_or_else(|p| std::panic::resume_unwind(p))?);
            }
            Ok::<_, SupervisorError>(findings)
        })?;
        findings.sort_by_key(|(index, _)| *index);
        Ok(Progress { findings, ending: self.interrupt.check() })
    }

    fn order(&self, task: Task, timeout: Duration) -> Order {
        Order { job: Job { target: self.target.clone(), task }, timeout }
    }
}
