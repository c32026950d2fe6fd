//! How a step gets a probe to make calls: at once, or as a reaction to a later entry.

use std::time::{Duration, Instant};

use super::language::{Occasion, Pattern, Script, Thread};
use super::stage::Stage;
use super::waiting::Wait;
use crate::suite::stop::{StepResult, Stop};

/// A probe's first wake is sent again, since the driver may not have been ready.
const FIRST_WAKE_INTERVAL: Duration = Duration::from_millis(500);

/// Calls that a step is waiting for.
pub struct Job {
    pub probe: String,
    pub thread: Thread,
    /// `None` once a visit has taken it.
    pub script: Option<Script>,
    pub result: Option<StepResult>,
}

#[derive(Clone)]
pub struct Reaction {
    pub probe: String,
    pub entry: Pattern,
    pub script: Script,
    pub occasion: Occasion,
    /// How many entries have fitted.
    pub seen: usize,
    pub begun: usize,
    pub ended: usize,
}

impl Reaction {
    pub fn is_awaited(&self) -> bool {
        self.ended < self.begun || (self.ended == 0 && self.occasion != Occasion::Any)
    }
}

impl Stage {
    pub fn arm(&self, probe: &str, script: &Script, occasion: Occasion, entry: &Pattern) {
        self.promise(script);
        let (probe, script, entry) = (probe.to_owned(), script.clone(), entry.clone());
        let mut state = self.state();
        state.promised.extend(entry.variable.clone());
        let reaction = Reaction { probe, entry, script, occasion, seen: 0, begun: 0, ended: 0 };
        state.reactions.push(reaction);
    }

    fn promise(&self, script: &Script) {
        self.state().promised.extend(script.statements.iter().flat_map(|it| it.variable.clone()));
    }

    /// A reaction that never ran has judged nothing.
    pub fn await_reactions(&self) -> StepResult {
        let idle = || self.state().reactions.iter().find(|it| it.is_awaited()).cloned();
        self.wait_until(Wait::Due, || Ok(idle().is_none()))?;
        self.take_trouble()?;
        idle().filter(|it| it.ended == 0).map_or(Ok(()), |Reaction { probe, entry, .. }| {
            Err(Stop::blocked(format!("the reaction of {probe} on {} never ran", entry.name)))
        })
    }

    pub fn await_start(&self, probe: &str) -> StepResult {
        let has_started =
            self.wait_until(Wait::StartUp, || Ok(self.state().probes[probe].has_started))?;
        if has_started { Ok(()) } else { Err(Stop::blocked(format!("{probe} was never started"))) }
    }

    pub fn have_calls_made(&self, probe: &str, thread: Thread, script: &Script) -> StepResult {
        self.require_probe(probe)?;
        self.promise(script);
        let silence = match thread {
            Thread::Component => {
                self.await_start(probe)?;
                format!("{probe} does not receive the event that wakes it")
            }
            Thread::External => format!("the external thread of {probe} does not run"),
        };
        let answered = self.offer(probe, thread, script, || false)?;
        if answered { Ok(()) } else { Err(Stop::blocked(silence)) }
    }

    /// A wake queues behind what a probe has received so far.
    pub fn flush(&self) -> StepResult {
        let probes: Vec<String> = self.state().probes.keys().cloned().collect();
        for probe in &probes {
            let sleeps = || !self.state().probes[probe].is_awake;
            if !sleeps() && !self.offer(probe, Thread::Component, &Script::default(), sleeps)? {
                self.state().probes.entry(probe.clone()).and_modify(|it| it.is_awake = false);
            }
        }
        Ok(())
    }

    /// Whether a visit took the script. `is_hopeless` ends the wait for one early.
    pub fn offer(
        &self,
        probe: &str,
        thread: Thread,
        script: &Script,
        is_hopeless: impl Fn() -> bool,
    ) -> StepResult<bool> {
        let job =
            Job { probe: probe.to_owned(), thread, script: Some(script.clone()), result: None };
        self.change(|state| state.job = Some(job));
        let waited = self.await_taker(probe, thread, is_hopeless);
        if self.state().job.take_if(|job| job.script.is_some()).is_some() || waited.is_err() {
            return waited.map(|()| false);
        }
        let is_done = || self.state().job.as_ref().is_some_and(|job| job.result.is_some());
        if self.platform.has_virtual_clock() && thread == Thread::Component {
            self.wait_until(Wait::Timed, || Ok(is_done()))?;
        } else {
            // The deadline of the process ends a call that hangs, and names it.
            while !is_done() && self.state().trouble.is_none() {
                self.await_change();
            }
        }
        let result = self.state().job.take().and_then(|job| job.result);
        let unfinished = || Stop::deviation(format!("the calls of {probe} return"), "one does not");
        result.ok_or_else(unfinished)??;
        self.run_what_is_due().map(|()| true)
    }

    fn await_taker(
        &self,
        probe: &str,
        thread: Thread,
        is_hopeless: impl Fn() -> bool,
    ) -> StepResult {
        let is_taken = || self.state().job.as_ref().is_some_and(|job| job.script.is_none());
        if thread == Thread::External {
            return self.wait_until(Wait::Thread, || Ok(is_taken() || is_hopeless())).map(drop);
        }
        let wake = || {
            let sent = self.platform.wake(probe).map(|()| Instant::now());
            sent.map_err(|fault| self.broken(&format!("waking {probe}"), fault))
        };
        let is_first = !self.state().probes[probe].has_woken;
        let mut sent = wake()?;
        let waited = self.wait_until(if is_first { Wait::StartUp } else { Wait::Timed }, || {
            if is_first && !is_taken() && sent.elapsed() > FIRST_WAKE_INTERVAL {
                sent = wake()?;
            }
            Ok(is_taken() || is_hopeless())
        });
        waited.map(drop)
    }
}
