//! Keeps the supervisor told of the step and the ABI call in progress.

use std::sync::{Arc, Mutex};
use std::thread::{self, ThreadId};

use super::lock;
use crate::outcome::{Outcome, Verdict};
use crate::suite::stop::StepResult;
use crate::suite::{Activity, Reporter};
use crate::target::CallWatcher;

pub struct ActivityLog {
    reporter: Arc<dyn Reporter>,
    state: Mutex<State>,
}

#[derive(Default)]
struct State {
    activity: Activity,
    /// The calls in progress, the latest last.
    calls: Vec<(ThreadId, &'static str)>,
}

impl ActivityLog {
    pub fn new(reporter: Arc<dyn Reporter>) -> Self {
        Self { reporter, state: Mutex::default() }
    }

    fn change(&self, change: impl FnOnce(&mut State)) {
        let mut state = lock(&self.state);
        change(&mut state);
        state.activity.call = state.calls.last().map(|(_, call)| (*call).to_owned());
        self.reporter.report(&state.activity);
    }

    pub fn current(&self) -> Activity {
        lock(&self.state).activity.clone()
    }

    pub fn begin_step(&self, step: String, setting_up: bool) {
        self.change(|state| {
            (state.activity.step, state.activity.setting_up) = (step, setting_up);
            state.activity.steps_begun += 1;
        });
    }

    pub fn note_race(&self) {
        self.change(|state| state.activity.raced_the_clock = true);
    }

    pub fn allow_process_to_end(&self) {
        self.change(|state| state.activity.may_end = true);
    }

    /// `result` is that of the step in progress, and `readings` are those that the test has noted.
    pub fn verdict(&self, result: StepResult, readings: &[String]) -> Verdict {
        let activity = self.current();
        let mut verdict = match result {
            Ok(()) => Verdict::default(),
            Err(stop) if activity.setting_up => *stop.in_passing().0,
            Err(stop) => *stop.0,
        };
        if verdict.outcome == Outcome::Passed {
            verdict.interpretation = Some(readings.join("; ")).filter(|all| !all.is_empty());
        } else {
            verdict.step = Some(activity.step);
        }
        verdict.steps_begun = activity.steps_begun;
        Verdict { raced_the_clock: activity.raced_the_clock, ..verdict }
    }

    pub fn conclude(&self, verdict: Verdict) -> ! {
        self.reporter.conclude(verdict)
    }
}

impl CallWatcher for ActivityLog {
    fn entering(&self, call: &'static str) {
        self.change(|state| state.calls.push((thread::current().id(), call)));
    }

    fn left(&self) {
        self.change(|state| {
            let this_thread = thread::current().id();
            if let Some(index) = state.calls.iter().rposition(|(by, _)| *by == this_thread) {
                state.calls.remove(index);
            }
        });
    }
}
