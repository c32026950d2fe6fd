//! A scheduled event, and the arithmetic of its repeats (5.3.3.b, 5.3.3.c).

use serde::{Deserialize, Serialize};

use crate::choices::Choice;
use crate::exception::{Result, Thrown};
use crate::services::time_keeper::{Clock, TimeKind};

#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) struct Event {
    /// Ids grow with each Add, so they are also the posting order (5.3.3.d).
    pub(super) id: i64,
    pub(super) kind: TimeKind,
    /// Of the next execution, in the event's own time kind. It may lie beyond the end of time.
    pub(super) time: i128,
    pub(super) cycle_time: i64,
    /// How many executions follow the next one. Negative means for ever.
    pub(super) repeat: i64,
    /// Until it first runs or is retimed, an immediate event goes in front (5.3.3.i).
    pub(super) immediate: bool,
}

impl Event {
    /// Orders the events of one time: immediate ones, the later first; then the rest as posted.
    pub(super) fn rank(&self) -> i64 {
        match self.immediate {
            false if Choice::SameTimeEventsReversed.is_taken() => i64::MAX - self.id,
            false => self.id,
            true if Choice::ImmediateEventsInOrder.is_taken() => i64::MIN + self.id,
            true => -self.id,
        }
    }

    /// The simulation time or Zulu time of the next execution, unless that never comes.
    pub(super) fn due(&self, clock: &Clock) -> Option<i64> {
        i64::try_from(self.time).ok()?;
        i64::try_from(self.time - clock.offset(self.kind)).ok()
    }

    /// Moves on by some executions. False if the event has not that many repeats.
    pub(super) fn pass(&mut self, executions: i128) -> bool {
        if self.repeat >= 0 {
            match i64::try_from(i128::from(self.repeat) - executions) {
                Ok(left) if left >= 0 => self.repeat = left,
                _ => return false,
            }
        }
        self.time += executions * i128::from(self.cycle_time);
        self.immediate = false;
        true
    }

    /// Skips the executions that a jump has put in the past (5.3.3.u, 5.3.3.v). False if that
    /// was all of them.
    pub(super) fn skip_past(&mut self, clock: &Clock) -> bool {
        if !self.follows_jumps() {
            return true;
        }
        let late = clock.now(self.kind) - self.time;
        late <= 0 || self.repeat != 0 && self.pass((late - 1) / i128::from(self.cycle_time) + 1)
    }

    pub(super) fn follows_jumps(&self) -> bool {
        matches!(self.kind, TimeKind::Epoch | TimeKind::Mission)
    }
}

/// 5.3.3.c
pub(super) fn check_cycle(cycle_time: i64, repeat: i64) -> Result {
    if repeat != 0 && cycle_time <= 0 {
        let message = format!("a repeating event cannot have a cycle time of {cycle_time} ns");
        return Err(Thrown::InvalidCycleTime.because(message));
    }
    Ok(())
}
