//! The state of one ECOA test, from the start of its model to its verdict.
//!
//! Visits reach a stage from any thread and to any depth, so no lock is ever held across a call to
//! the target.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::path::PathBuf;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use super::fields::Fields;
use super::language::{Script, Thread};
use super::models::Model;
use super::orders::{Job, Reaction};
use super::record::Entry;
use super::waiting::Wait;
use crate::outcome::{Outcome, Verdict};
use crate::suite::Surroundings;
use crate::suite::session::ActivityLog;
use crate::suite::stop::{StepResult, Stop};
use crate::target::{Platform, PlatformFault, Target};

/// Part 4 says nothing of ending an application, so a slow `stop` changes no verdict.
const STOP_DEADLINE: Duration = Duration::from_secs(3);

pub struct Stage {
    pub options: &'static [String],
    pub platform: Platform,
    pub activity: &'static ActivityLog,
    pub slow_pace: bool,
    pub began: Instant,
    /// Signalled when a visit has changed the state.
    pub changed: Condvar,
    scratch: PathBuf,
    state: Mutex<State>,
}

#[derive(Default)]
pub struct State {
    pub probes: BTreeMap<String, Probe>,
    pub entries: Vec<Entry>,
    /// How many of `entries` came before the record started again.
    pub forgotten: usize,
    pub reactions: Vec<Reaction>,
    pub job: Option<Job>,
    pub variables: HashMap<String, Fields>,
    /// The variables that some step so far is to set.
    pub promised: HashSet<String>,
    pub readings: Vec<String>,
    /// The first thing that went wrong inside a reaction.
    pub trouble: Option<Stop>,
    /// Table 5: after a fatal error, the platform may shut the application down.
    pub may_end: bool,
    /// Visits are to return at once.
    pub is_closing: bool,
}

#[derive(Default)]
pub struct Probe {
    pub has_started: bool,
    pub has_woken: bool,
    /// As far as its entries show, it would answer a wake.
    pub is_awake: bool,
    /// How many visits of its external routine have begun.
    pub routines: usize,
    /// The number of the latest such visit, while that is open and not told to return.
    pub open_routine: Option<usize>,
}

impl Stage {
    /// The stage is never freed, because a faulty target may visit until the process ends.
    pub fn new(target: &'static Target, surroundings: Surroundings) -> &'static Self {
        let activity = &*Box::leak(Box::new(ActivityLog::new(surroundings.reporter)));
        Box::leak(Box::new(Self {
            options: &target.ecoa_options,
            platform: Platform::new(target, activity),
            activity,
            slow_pace: surroundings.slow_pace,
            began: Instant::now(),
            changed: Condvar::new(),
            scratch: surroundings.scratch,
            state: Mutex::default(),
        }))
    }

    pub fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn change<T>(&self, change: impl FnOnce(&mut State) -> T) -> T {
        let result = change(&mut self.state());
        self.changed.notify_all();
        result
    }

    pub fn has_option(&self, option: &str) -> bool {
        self.options.iter().any(|declared| declared == option)
    }

    pub fn need_option(&self, option: &str) -> StepResult {
        let lacking = || Stop::unsupported(format!("the platform lacks the option {option}"), true);
        if self.has_option(option) { Ok(()) } else { Err(lacking()) }
    }

    pub fn start(&'static self, name: &str) -> StepResult {
        if self.platform.is_running() {
            return Err(Stop::faulty_scenario("it starts a second model"));
        }
        let model = Model::named(name).map_err(Stop::faulty_scenario)?;
        model.options.iter().try_for_each(|option| self.need_option(option))?;
        let workspace = model
            .copy_into(&self.scratch)
            .map_err(|error| Stop::own_fault(format!("cannot write the model {name}: {error}")))?;
        self.state().probes = model.probes.into_iter().map(|it| (it, Probe::default())).collect();
        let watched: Vec<_> = self.state().reactions.iter().map(|it| it.probe.clone()).collect();
        watched.iter().try_for_each(|probe| self.require_probe(probe))?;
        if !self.platform.has_virtual_clock() {
            self.activity.note_race();
        }
        let visitor = |visit: &_, probe: &_, entry| self.visit(visit, probe, &entry);
        match self.platform.start(name, &workspace.to_string_lossy(), visitor) {
            Ok(()) => self.run_what_is_due(),
            Err(PlatformFault::UnknownModel) => {
                Err(Stop::unsupported(format!("the adapter does not know the model {name}"), true))
            }
            Err(PlatformFault::Unsupported(reason)) if model.is_optional => {
                Err(Stop::unsupported(reason, true))
            }
            Err(fault) => Err(self.broken(&format!("starting the model {name}"), fault)),
        }
    }

    pub fn await_probes(&self) -> StepResult {
        let probes: Vec<String> = self.state().probes.keys().cloned().collect();
        // An operation for a probe that has yet to start may be lost.
        probes.iter().try_for_each(|probe| self.await_start(probe))?;
        for probe in &probes {
            self.have_calls_made(probe, Thread::Component, &Script::default())?;
        }
        self.forget_entries();
        Ok(())
    }

    pub fn require_probe(&self, probe: &str) -> StepResult {
        match &self.state().probes {
            probes if probes.contains_key(probe) => Ok(()),
            probes if probes.is_empty() => Err(Stop::faulty_scenario("no model was started")),
            _ => Err(Stop::faulty_scenario(format!("the model has no probe \"{probe}\""))),
        }
    }

    /// `attempt` is no part of Part 4, so the tested section is not to blame.
    pub fn broken(&self, attempt: &str, fault: PlatformFault) -> Stop {
        match fault {
            PlatformFault::ApplicationEnded(_) if self.state().may_end => Stop::unsupported(
                "the application ends after a fatal error, as the standard allows, \
                 so what follows cannot be observed",
                true,
            ),
            PlatformFault::ApplicationEnded(_) => {
                Stop(Box::new(Verdict::new(Outcome::Crashed, format!("{attempt}: {fault}"))))
            }
            PlatformFault::Unsupported(_) => {
                Stop::unsupported(format!("{attempt}: {fault}"), false)
            }
            _ => Stop::blocked(format!("{attempt}: {fault}")),
        }
    }

    /// Waits for one that a visit has yet to set.
    pub fn variable(&self, name: &str, is_in_visit: bool) -> StepResult<Fields> {
        if !self.state().promised.contains(name) {
            return Err(Stop::faulty_scenario(format!("no earlier step sets `{name}`")));
        }
        let wait = if is_in_visit { Wait::InVisit } else { Wait::Due };
        self.wait_until(wait, || Ok(self.state().variables.contains_key(name)))?;
        let unset = || Stop::blocked(format!("what was to set `{name}` never happened"));
        self.state().variables.get(name).cloned().ok_or_else(unset)
    }

    pub fn keep(&self, variable: Option<&String>, fields: &Fields) {
        if let Some(name) = variable {
            self.change(|state| {
                state.promised.insert(name.clone());
                state.variables.insert(name.clone(), fields.clone());
            });
        }
    }

    pub fn note_reading(&self, reading: &str) {
        let readings = &mut self.state().readings;
        if !reading.is_empty() && !readings.iter().any(|known| known == reading) {
            readings.push(reading.to_owned());
        }
    }

    /// What went wrong in a reaction is the likelier cause of whatever followed it.
    pub fn take_trouble(&self) -> StepResult {
        self.state().trouble.take().map_or(Ok(()), Err)
    }

    /// Stops the application, whatever the steps gave.
    pub fn finish(&'static self, steps: StepResult) -> Verdict {
        let result = steps.and_then(|()| self.await_reactions());
        // A dead application, or a broken adapter, explains whatever did not happen.
        let probe = self.state().probes.keys().next().cloned();
        let probe = probe.filter(|_| result.is_err() && !self.platform.has_virtual_clock());
        self.change(|state| state.is_closing = true);
        let died = probe.and_then(|probe| self.platform.wake(&probe).err());
        let died = died.filter(|fault| matches!(fault, PlatformFault::ApplicationEnded(_)));
        let verdict = self.verdict(result, died);
        if !self.platform.is_running() {
            return verdict;
        }
        let fallback = verdict.clone();
        // If the thread cannot be had, the deadline of the process still holds.
        let _ = thread::Builder::new().spawn(move || {
            thread::sleep(STOP_DEADLINE);
            self.activity.conclude(fallback);
        });
        match self.platform.stop().err() {
            None | Some(PlatformFault::Unsupported(_)) => verdict,
            died if verdict.outcome == Outcome::Passed => self.verdict(Ok(()), died),
            died => self.verdict(Err(Stop(Box::new(verdict))), died),
        }
    }

    fn verdict(&self, result: StepResult, death: Option<PlatformFault>) -> Verdict {
        let stands = match &result {
            Ok(()) => self.state().may_end,
            Err(Stop(verdict)) => {
                verdict.internal_error
                    || !matches!(verdict.outcome, Outcome::Failed | Outcome::Blocked)
            }
        };
        let result = match death {
            Some(fault) if !stands => Err(self.broken("during the test", fault)),
            _ => result,
        };
        let readings = self.state().readings.clone();
        self.activity.verdict(result, &readings)
    }
}
