//! Time and waits, on a virtual clock and on a real one.

use std::sync::PoisonError;
use std::thread;
use std::time::{Duration, Instant};

use super::interface::EXTERNAL_ROUTINE;
use super::stage::Stage;
use crate::suite::stop::{StepResult, Stop};

const QUICK_BEAT: Duration = Duration::from_millis(10);
const SLOW_BEAT: Duration = Duration::from_millis(100);
/// On a real clock, at the quick pace and at the slow one.
const PATIENCE: [Duration; 2] = [Duration::from_secs(1), Duration::from_secs(5)];
const START_UP_PATIENCE: [Duration; 2] = [Duration::from_secs(5), Duration::from_secs(15)];
/// On a virtual clock: for a platform that takes time to deliver, and for what a timer brings.
const VIRTUAL_GRACE: Duration = Duration::from_millis(10);
const VIRTUAL_PATIENCE: Duration = Duration::from_secs(5);
const VIRTUAL_STEP: Duration = Duration::from_millis(1);
/// A change may slip in between a look at the state and the wait for the next.
const POLL_INTERVAL: Duration = Duration::from_millis(2);
const QUIET_BEATS: u32 = 2;

#[derive(Clone, Copy, PartialEq)]
pub enum Wait {
    /// For something that is on its way.
    Due,
    /// For something that may take a timer.
    Timed,
    StartUp,
    /// For an external thread, which runs in real time on either clock.
    Thread,
    /// Inside a visit, where a virtual clock cannot be moved.
    InVisit,
}

impl Stage {
    fn is_virtual(&self) -> bool {
        self.platform.has_virtual_clock()
    }

    fn real_beat(&self) -> Duration {
        if self.slow_pace { SLOW_BEAT } else { QUICK_BEAT }
    }

    pub fn beat_in_nanoseconds(&self) -> i128 {
        (if self.is_virtual() { QUICK_BEAT } else { self.real_beat() }).as_nanos() as i128
    }

    /// Part 4 bounds no delay, so only what no load explains is too late. In nanoseconds.
    pub fn allowed_lateness(&self, span: i128) -> i128 {
        let patience = PATIENCE[usize::from(self.slow_pace)];
        if self.is_virtual() { span / 4 } else { patience.as_nanos() as i128 }
    }

    /// In nanoseconds.
    pub fn now(&self) -> StepResult<i128> {
        if !self.is_virtual() {
            return Ok(self.began.elapsed().as_nanos() as i128);
        }
        self.platform.now().map(i128::from).map_err(|fault| self.broken("reading the clock", fault))
    }

    pub fn let_pass(&self, span: Duration) -> StepResult {
        if !self.platform.is_running() {
            return Err(Stop::faulty_scenario("no model was started"));
        }
        if !self.is_virtual() {
            thread::sleep(span);
            return Ok(());
        }
        let nanoseconds = u64::try_from(span.as_nanos()).unwrap_or(u64::MAX);
        self.platform.advance(nanoseconds).map_err(|fault| self.broken("moving the clock", fault))
    }

    pub fn run_what_is_due(&self) -> StepResult {
        self.let_pass(Duration::ZERO)
    }

    /// Whether `condition` came to hold before patience ran out, or a reaction went wrong.
    pub fn wait_until(
        &self,
        wait: Wait,
        mut condition: impl FnMut() -> StepResult<bool>,
    ) -> StepResult<bool> {
        if condition()? {
            return Ok(true);
        }
        if !self.is_virtual() {
            return self.wait_in_real_time(wait, condition);
        }
        let virtual_patience = match wait {
            Wait::InVisit => return Ok(false),
            Wait::Thread => return self.wait_in_real_time(wait, condition),
            Wait::Due => VIRTUAL_GRACE,
            Wait::Timed | Wait::StartUp => VIRTUAL_PATIENCE,
        };
        self.await_external_reactions()?;
        let (mut passed, mut step) = (Duration::ZERO, Duration::ZERO);
        while passed <= virtual_patience && self.state().trouble.is_none() {
            self.let_pass(step)?;
            if condition()? {
                return Ok(true);
            }
            passed += step;
            step = if passed < Duration::from_secs(1) { VIRTUAL_STEP } else { VIRTUAL_STEP * 10 };
        }
        Ok(false)
    }

    fn wait_in_real_time(
        &self,
        wait: Wait,
        mut condition: impl FnMut() -> StepResult<bool>,
    ) -> StepResult<bool> {
        self.activity.note_race();
        let patience = if wait == Wait::StartUp { START_UP_PATIENCE } else { PATIENCE };
        let deadline = Instant::now() + patience[usize::from(self.slow_pace)];
        loop {
            let is_last_look = Instant::now() > deadline || self.state().trouble.is_some();
            if wait == Wait::Thread {
                self.run_what_is_due()?;
            }
            if condition()? {
                return Ok(true);
            }
            if is_last_look {
                return Ok(false);
            }
            self.await_change();
        }
    }

    pub fn await_change(&self) {
        let waited = self.changed.wait_timeout(self.state(), POLL_INTERVAL);
        drop(waited.unwrap_or_else(PoisonError::into_inner));
    }

    /// Virtual time must not run away from an external thread that has calls to make.
    fn await_external_reactions(&self) -> StepResult {
        let is_pending = || {
            let state = self.state();
            state.reactions.iter().any(|it| it.entry.name == EXTERNAL_ROUTINE && it.is_awaited())
        };
        if is_pending() {
            self.wait_in_real_time(Wait::Thread, || Ok(!is_pending()))?;
        }
        Ok(())
    }

    /// Gives what is not due the time to show.
    pub fn settle(&self) -> StepResult {
        if !self.is_virtual() {
            self.flush()?;
            self.be_quiet();
        }
        self.run_what_is_due()
    }

    pub fn be_quiet(&self) {
        thread::sleep(self.real_beat() * QUIET_BEATS);
    }
}
