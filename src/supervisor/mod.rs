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

use std::io;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;
use std::time::{Duration, Instant};

use crate::suite::Test;
use crate::suite::package::{Subject, Survey, control_for, weigh};
use crate::target::TargetSource;
use crate::worker::{Answer, Description, Job, Task};

use interrupt::Interrupt;
pub use judge::Finding;
use keeper::Order;
use link::Link;
pub use stream::Stream;

/// How much longer the deadline is when a test is repeated at a slow pace.
const SLOW_PACE_FACTOR: u32 = 3;

#[derive(Debug, thiserror::Error)]
pub enum SupervisorError {
    #[error("{cause}")]
    Unloadable { cause: String, output: String },
    #[error("interrupted")]
    Interrupted { signal: i32 },
    #[error("cannot run a test process: {0}")]
    System(#[from] io::Error),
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

    /// Gives a finding for each test, in the order of `tests`.
    pub fn run(
        &self,
        tests: &[Test],
        jobs: NonZeroUsize,
        on_finding: impl Fn(&Finding) + Sync,
    ) -> Result<Vec<Finding>, SupervisorError> {
        let next = AtomicUsize::new(0);
        let take_tests = || {
            let mut link = self.link()?;
            let mut findings = Vec::new();
            loop {
                let index = next.fetch_add(1, Ordering::Relaxed);
                let Some(test) = tests.get(index) else { return Ok(findings) };
                let finding = self.run_test(&mut link, test)?;
                on_finding(&finding);
                findings.push((index, finding));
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
        self.interrupt.check()?;
        findings.sort_by_key(|(index, _)| *index);
        Ok(findings.into_iter().map(|(_, finding)| finding).collect())
    }

    fn run_test(&self, link: &mut Link, test: &Test) -> Result<Finding, SupervisorError> {
        let mut attempt = |test: &Test, slow_pace, timeout| {
            let order = self.order(Task::Run { test: test.clone(), slow_pace }, timeout);
            let start = Instant::now();
            link.carry_out(&order).map(|remains| judge::finding(remains, start.elapsed()))
        };
        let first = attempt(test, false, self.timeout)?;
        if first.verdict.raced_the_clock && !first.verdict.conforms() {
            return attempt(test, true, self.timeout * SLOW_PACE_FACTOR);
        }
        let Some(control) = control_for(test, &first.verdict) else { return Ok(first) };
        let control = attempt(&control, false, self.timeout)?.verdict;
        Ok(Finding { verdict: weigh(first.verdict, &control), ..first })
    }

    fn order(&self, task: Task, timeout: Duration) -> Order {
        Order { job: Job { target: self.target.clone(), task }, timeout }
    }
}
