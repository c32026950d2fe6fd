//! The virtual clock, its timers, and the three time sources (11.4).

use std::collections::BTreeMap;
use std::time::Duration;

use super::model::{InstanceId, Port};
use super::state::State;
use super::{Container, Result, Value};

/// Every run starts at 2026-01-01T00:00:00Z, so that runs are alike.
const UTC_AT_START: Duration = Duration::from_secs(1_767_225_600);
/// The last virtual time at which the seconds of every source fit 32 bits (9.4.4).
pub(super) const END_OF_TIME: u64 = (u32::MAX as u64 - UTC_AT_START.as_secs()) * 1_000_000_000;

/// 11.4
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TimeSource {
    /// The time since the start.
    Local,
    /// On this platform, the same as UTC.
    System,
    Utc,
}

pub(super) enum Timer {
    Timeout(u32),
    Trigger {
        instance: InstanceId,
        index: usize,
    },
    /// An event that a trigger manager is to send.
    Managed {
        port: Port,
        inputs: Vec<Value>,
    },
}

/// When it is due, and then the order in which timers were set.
pub(super) type TimerId = (u64, u64);

/// Times are nanoseconds since the start.
#[derive(Default)]
pub(super) struct Clock {
    now: u64,
    timers: BTreeMap<TimerId, Timer>,
    timers_set: u64,
}

impl Clock {
    pub(super) fn now(&self) -> u64 {
        self.now
    }

    pub(super) fn read(&self, source: TimeSource) -> Duration {
        let elapsed = Duration::from_nanos(self.now);
        if source == TimeSource::Local { elapsed } else { UTC_AT_START + elapsed }
    }

    /// `None` beyond the end of time.
    pub(super) fn after(&self, delay: Duration) -> Option<u64> {
        let time = self.now.checked_add(delay.as_nanos().try_into().ok()?)?;
        (time <= END_OF_TIME).then_some(time)
    }

    /// Time never goes back.
    pub(super) fn reach(&mut self, time: u64) {
        self.now = self.now.max(time);
    }

    pub(super) fn set(&mut self, due: u64, timer: Timer) -> TimerId {
        self.timers_set += 1;
        self.timers.insert((due, self.timers_set), timer);
        (due, self.timers_set)
    }

    pub(super) fn cancel(&mut self, timer: TimerId) {
        self.timers.remove(&timer);
    }

    /// Whether there was any.
    pub(super) fn cancel_where(&mut self, test: impl Fn(&Timer) -> bool) -> bool {
        self.timers.extract_if(.., |_, timer| test(timer)).count() > 0
    }

    pub(super) fn has_timer(&self, test: impl Fn(&Timer) -> bool) -> bool {
        self.timers.values().any(test)
    }
}

impl State {
    /// Moves on to the next timers, and expires them. False if none is due by `limit`.
    pub(super) fn expire_next_timers(&mut self, limit: u64) -> bool {
        let next = self.clock.timers.keys().next().map(|&(due, _)| due);
        let Some(now) = next.filter(|&due| due <= limit.max(self.clock.now)) else { return false };
        self.clock.reach(now);
        while let Some(first) = self.clock.timers.first_entry().filter(|it| it.key().0 <= now) {
            match first.remove() {
                Timer::Timeout(request) => self.end_request(request, None),
                Timer::Trigger { instance, index } => self.fire_trigger(instance, index),
                Timer::Managed { port, inputs } => self.send_managed_event(port, &inputs),
            }
        }
        true
    }
}

impl Container {
    /// `Get_Relative_Local_Time`, `Get_UTC_Time` and `Get_Absolute_System_Time` (11.4.1 to 11.4.3).
    /// The clocks are always synchronised.
    pub fn time(&self, source: TimeSource) -> Result<Duration> {
        self.require_option(source.option())?;
        Ok(self.lock()?.clock.read(source))
    }

    /// The resolution of a source (11.4.4 to 11.4.6).
    pub fn time_resolution(&self, source: TimeSource) -> Result<Duration> {
        self.require_option("needsTimeResolution")?;
        if source != TimeSource::Local {
            self.require_option(source.option())?;
        }
        self.lock().map(|_| Duration::from_nanos(1))
    }
}

impl TimeSource {
    fn option(self) -> &'static str {
        match self {
            Self::Local => "needsLocalTime",
            Self::System => "needsSystemTime",
            Self::Utc => "needsUTCTime",
        }
    }
}
