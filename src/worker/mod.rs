//! The process that loads a target and does one job with it.
#![forbid(unsafe_code)]

mod mailbox;

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Once};

use rustix::process::{Pid, Signal, getppid, set_parent_process_death_signal};
use serde::{Deserialize, Serialize};

use crate::outcome::Verdict;
use crate::simulate::{self, Plan};
use crate::suite::package::{self, Subject, Survey};
use crate::suite::transcript::{Question, Transcript, transcribe};
use crate::suite::{self, Activity, Surroundings, Test};
use crate::target::{Target, TargetSource};

use mailbox::Outbox;
pub use mailbox::{Address, Mailbox};

/// The hidden subcommand that makes this program a worker.
pub const SUBCOMMAND: &str = "__worker";

#[derive(Debug, Serialize, Deserialize)]
pub struct Job {
    pub target: TargetSource,
    pub task: Task,
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Task {
    Describe,
    Survey(Box<Subject>),
    Run { test: Test, slow_pace: bool },
    Transcribe { questions: Vec<Question>, standard: String },
    Simulate { plan: Plan, pipe: PathBuf },
}

/// What a target says of itself.
#[derive(Debug, Serialize, Deserialize)]
pub struct Description {
    pub name: String,
    pub version: String,
    pub standards: Vec<String>,
    pub ecoa_options: Vec<String>,
}

/// A worker's last word.
#[derive(Debug, Serialize, Deserialize)]
pub enum Answer {
    Described(Description),
    Surveyed(Survey),
    Judged(Verdict),
    Transcribed(Transcript),
    Unloadable(String),
    /// Our own code broke, which says nothing about the target.
    Fault(String),
}

/// Does the job in the mailbox and ends the process. Returns only if it cannot start.
pub fn serve(
    scratch: &Path,
    keeper: i32,
    mailbox: &Address,
) -> io::Result<std::convert::Infallible> {
    set_parent_process_death_signal(Some(Signal::KILL))?;
    if getppid() != Pid::from_raw(keeper) {
        return Err(io::Error::other("the keeper has gone"));
    }
    let job = mailbox.job()?;
    let outbox = Arc::new(mailbox.outbox()?);
    answer_panics(&outbox);

    // From here on, a death is the target's doing.
    outbox.note(&Activity { step: "loading the target".into(), ..Activity::default() });
    let target = match Target::load(&job.target) {
        Ok(target) => target,
        Err(error) => outbox.answer(&Answer::Unloadable(error.to_string())),
    };
    let surroundings = |slow_pace, subject| {
        let reporter = Arc::new(Line { outbox: outbox.clone(), first_step: Once::new() });
        Surroundings { scratch: scratch.to_owned(), slow_pace, reporter, subject }
    };
    outbox.answer(&match job.task {
        Task::Survey(subject) => {
            Answer::Surveyed(package::survey(target, surroundings(false, Some(subject))))
        }
        Task::Describe => Answer::Described(Description {
            name: target.name.clone(),
            version: target.version.clone(),
            standards: target.standards.clone(),
            ecoa_options: target.ecoa_options.clone(),
        }),
        Task::Simulate { plan, pipe } => match File::options().write(true).open(pipe) {
            Ok(pipe) => simulate::run(&plan, target, scratch, pipe),
            Err(error) => Answer::Fault(error.to_string()),
        },
        Task::Transcribe { questions, standard } => {
            let surroundings = surroundings(false, None);
            Answer::Transcribed(transcribe(&questions, &standard, target, surroundings))
        }
        Task::Run { test, slow_pace } => {
            let surroundings = surroundings(slow_pace, test.subject.clone());
            Answer::Judged(suite::run(&test, target, surroundings))
        }
    })
}

/// A panic inside a callback would abort, and look like a crash of the target. A library has a
/// panic hook of its own, so only this program's panics arrive here.
fn answer_panics(outbox: &Arc<Outbox>) {
    let outbox = outbox.clone();
    std::panic::set_hook(Box::new(move |panic| {
        outbox.answer(&Answer::Fault(panic.to_string().replace('\n', " ")))
    }));
}

struct Line {
    outbox: Arc<Outbox>,
    first_step: Once,
}

impl suite::Reporter for Line {
    fn report(&self, activity: &Activity) {
        if !activity.step.is_empty() {
            // Cucumber has by now put a silent hook in the place of ours.
            self.first_step.call_once(|| answer_panics(&self.outbox));
        }
        self.outbox.note(activity);
    }

    fn conclude(&self, verdict: Verdict) -> ! {
        self.outbox.answer(&Answer::Judged(verdict))
    }
}

#[cfg(test)]
mod tests {
    use std::process::Command;
    use std::{env, panic};

    use clap::{Args, FromArgMatches};

    use super::*;
    use crate::suite::Reporter;

    /// Answering ends the process, so the test plays the worker in a copy of itself.
    #[test]
    fn a_panic_in_a_callback_is_answered_as_our_fault() {
        const ADDRESS: &str = "SMP_CONFORM_TEST_MAILBOX";
        extern "C" fn callback() {
            panic!("our mistake");
        }
        if let Some(paths) = env::var_os(ADDRESS) {
            let grammar = Address::augment_args(clap::Command::new("worker").no_binary_name(true));
            let address =
                Address::from_arg_matches(&grammar.get_matches_from(env::split_paths(&paths)));
            let outbox = Arc::new(address.unwrap().outbox().unwrap());
            panic::set_hook(Box::new(|_| {}));
            let line = Line { outbox, first_step: Once::new() };
            line.report(&Activity { step: "When it runs".into(), ..Activity::default() });
            return callback();
        }
        let job = Job { target: TargetSource::Reference, task: Task::Describe };
        let mailbox = Mailbox::holding(&job).unwrap();
        let paths = env::join_paths(mailbox.address()).unwrap();
        let mut copy = Command::new(env::current_exe().unwrap());
        copy.arg("a_panic_in_a_callback").env(ADDRESS, paths).output().unwrap();
        let answer = mailbox.answer();
        assert!(matches!(&answer, Some(Answer::Fault(cause)) if cause.contains("our mistake")));
    }
}
