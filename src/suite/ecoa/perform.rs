//! Carries out a step.

use std::time::Duration;

use super::fields::{show, to_text};
use super::interface::Level;
use super::judge::Scope;
use super::language::{Call, Condition, Expression, Script, Step, Thread};
use super::stage::Stage;
use super::waiting::Wait;
use crate::outcome::Outcome;
use crate::suite::stop::{StepResult, Stop};
use crate::target::PlatformFault;

impl Stage {
    pub fn run(&'static self, step: &Step) -> StepResult {
        let result = self.perform(step);
        self.take_trouble().and(result)
    }

    pub fn scope(&self) -> Scope<'_> {
        Scope { stage: self, entry: None }
    }

    fn perform(&'static self, step: &Step) -> StepResult {
        match step {
            Step::Start { model, awaits_probes } => {
                self.start(model)?;
                if *awaits_probes { self.await_probes() } else { Ok(()) }
            }
            Step::NeedOption(option) => self.need_option(option),
            Step::NeedVirtualClock if self.platform.has_virtual_clock() => Ok(()),
            Step::NeedVirtualClock => Err(Stop::unsupported("the platform's clock is real", true)),
            Step::Calls { probe, thread, script } => self.have_calls_made(probe, *thread, script),
            Step::Reaction { probe, script, occasion, entry } => {
                if self.platform.is_running() {
                    self.require_probe(probe)?;
                }
                self.arm(probe, script, *occasion, entry);
                Ok(())
            }
            Step::ExternalThread { probe, is_running } => self.judge_thread(probe, *is_running),
            Step::ExternalRoutineReturns(probe) => self.end_routine(probe),
            Step::SendExternal(event) => self.send_external(event),
            Step::Enters { probe, entry } => self.await_entry(probe, entry),
            Step::Entered { probe, only, order, entries } => {
                self.judge_entries(probe, only, *order, entries)
            }
            Step::RestartRecord => self.settle().map(|()| self.forget_entries()),
            Step::Settle => self.settle(),
            Step::Pass(span) => {
                let nanoseconds = self.scope().span(span)?.clamp(0, u64::MAX.into());
                self.let_pass(Duration::from_nanos(nanoseconds as u64))
            }
            Step::Compare(comparisons) => comparisons
                .iter()
                .try_for_each(|(text, value, condition)| self.compare(text, value, condition)),
            Step::Log { text, is_there } => self.judge_log(text, *is_there),
            Step::Readings(readings) => self.choose_reading(readings),
            Step::Observation(step) => self.observe(step),
        }
    }

    fn compare(&self, text: &str, value: &Expression, condition: &Condition) -> StepResult {
        let value = self.scope().value_if_any(value)?;
        let judgement = self.scope().judge(value.as_ref(), condition)?;
        if judgement.is_met {
            return Ok(());
        }
        let observed = value.as_ref().map_or("absent".to_owned(), show);
        Err(Stop::deviation(
            format!("{text} is {}", judgement.expected),
            format!("it is {observed}"),
        ))
    }

    fn judge_thread(&self, probe: &str, should_run: bool) -> StepResult {
        self.require_probe(probe)?;
        let thread = format!("the external thread of {probe}");
        if should_run {
            let runs = self.offer(probe, Thread::External, &Script::default(), || false)?;
            return runs
                .then_some(())
                .ok_or_else(|| Stop::deviation(thread + " runs", "it does not"));
        }
        // A thread that has only just been started has yet to show.
        self.be_quiet();
        let has_stopped = || Ok(self.state().probes[probe].open_routine.is_none());
        let stopped = self.wait_until(Wait::Thread, has_stopped)?;
        stopped.then_some(()).ok_or_else(|| Stop::deviation(thread + " stops", "it still runs"))
    }

    fn end_routine(&self, probe: &str) -> StepResult {
        self.have_calls_made(probe, Thread::External, &Script::default())?;
        self.change(|state| state.probes.get_mut(probe).map(|it| it.open_routine.take()));
        // The end of the thread itself cannot be seen from here.
        self.activity.note_race();
        self.be_quiet();
        self.run_what_is_due()
    }

    fn send_external(&self, event: &Call) -> StepResult {
        self.run_what_is_due()?;
        let mut message = self.scope().message(event)?;
        message.subject = std::mem::replace(&mut message.name, "Event_Send".to_owned());
        match self.platform.send_external(&message) {
            Ok(()) => self.run_what_is_due(),
            Err(fault @ PlatformFault::Unsupported(_)) => Err(Stop::unsupported(
                format!("the external interface: {fault}"),
                self.is_optional(Level::With("EXTERNAL_INTERFACE")),
            )),
            Err(fault) => Err(self.broken(&format!("sending {}", event.text), fault)),
        }
    }

    fn judge_log(&self, text: &Expression, should_be_there: bool) -> StepResult {
        self.run_what_is_due()?;
        let wanted = self.scope().value(text)?;
        let is_there = || match self.platform.read_log() {
            Ok(log) => Ok(log.contains(&to_text(&wanted))),
            Err(PlatformFault::Unsupported(_)) => {
                Err(Stop::unsupported("the adapter cannot read the platform's log", true))
            }
            Err(fault) => Err(self.broken("reading the log", fault)),
        };
        let (is_met, expected, observed) = if should_be_there {
            (self.wait_until(Wait::Due, is_there)?, "contains", "it does not")
        } else {
            self.settle()?;
            (!is_there()?, "does not contain", "it does")
        };
        let deviation =
            || Stop::deviation(format!("the log {expected} {}", show(&wanted)), observed);
        is_met.then_some(()).ok_or_else(deviation)
    }

    fn choose_reading(&'static self, readings: &[(String, Step)]) -> StepResult {
        let (mut expected, mut observed) = (Vec::new(), Vec::new());
        for (reading, step) in readings {
            match self.perform(step) {
                Ok(()) => {
                    self.note_reading(reading);
                    return Ok(());
                }
                Err(Stop(verdict)) if verdict.outcome == Outcome::Failed => {
                    expected.extend(verdict.expected);
                    observed.extend(verdict.observed);
                }
                other => return other,
            }
        }
        observed.dedup();
        Err(Stop::deviation(expected.join(", or "), observed.join("; ")))
    }

    fn observe(&'static self, step: &Step) -> StepResult {
        let Err(Stop(verdict)) = self.perform(step) else { return Ok(()) };
        if verdict.internal_error || verdict.outcome == Outcome::Crashed {
            return Err(Stop(verdict));
        }
        let kind = if verdict.outcome == Outcome::Failed { "differs" } else { "was not made" };
        self.note_reading(&format!("an observation beyond Part 4 {kind}: {}", verdict.message));
        Ok(())
    }
}
