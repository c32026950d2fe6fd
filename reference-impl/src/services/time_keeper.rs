//! The time kinds (5.1.2) and the time keeper (5.3.2). Times are nanoseconds.
//!
//! Sums of times are made in 128 bits, and checked where they become an SMP time again.

use std::time::{Duration, SystemTime, UNIX_EPOCH};

use serde::{Deserialize, Serialize};

use super::event_manager::Predefined;
use crate::exception::{Result, Thrown};
use crate::simulator::{Locked, Simulator};

/// Noon on 1 January 2000, from which a `DateTime` counts, in Unix time.
const DATE_ORIGIN: Duration = Duration::from_secs(946_728_000);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum TimeKind {
    Simulation,
    Mission,
    Epoch,
    Zulu,
}

/// The simulated times, which all start at zero (5.1.2.a.2, 5.1.2.b.1).
#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub(crate) struct Clock {
    simulation: i64,
    /// Epoch time less simulation time (5.1.2.d).
    epoch_offset: i128,
    mission_start: i64,
}

impl Clock {
    pub(crate) fn simulation_time(&self) -> i64 {
        self.simulation
    }

    pub(crate) fn mission_start_time(&self) -> i64 {
        self.mission_start
    }

    /// 5.3.2.g, h, i and k.
    pub(crate) fn time(&self, kind: TimeKind) -> Result<i64> {
        narrow(self.now(kind), kind)
    }

    pub(crate) fn now(&self, kind: TimeKind) -> i128 {
        match kind {
            TimeKind::Zulu => zulu_time(),
            _ => i128::from(self.simulation) + self.offset(kind),
        }
    }

    /// How far a simulated time is ahead of simulation time. Zulu time is not tied to it.
    pub(crate) fn offset(&self, kind: TimeKind) -> i128 {
        match kind {
            TimeKind::Simulation | TimeKind::Zulu => 0,
            TimeKind::Epoch => self.epoch_offset,
            TimeKind::Mission => self.epoch_offset - i128::from(self.mission_start), // 5.1.2.b.2
        }
    }

    pub(crate) fn advance_to(&mut self, time: i64) {
        debug_assert!(time >= self.simulation);
        self.simulation = time;
    }

    /// Whether calls could have brought a clock to these values.
    pub(crate) fn is_plausible(&self) -> bool {
        self.simulation >= 0 && self.epoch_offset.unsigned_abs() <= 1 << 64
    }
}

/// 5.1.2.c
fn zulu_time() -> i128 {
    match SystemTime::now().duration_since(UNIX_EPOCH + DATE_ORIGIN) {
        Ok(after) => after.as_nanos().cast_signed(),
        Err(before) => -before.duration().as_nanos().cast_signed(),
    }
}

fn narrow(time: i128, kind: TimeKind) -> Result<i64> {
    i64::try_from(time).map_err(|_| {
        Thrown::TimeOverflow.because(format!("{time} ns is out of range for {kind:?} time"))
    })
}

impl Simulator {
    /// 5.3.2.e
    pub(crate) fn set_simulation_time(&self, time: i64) -> Result {
        let mut world = self.lock();
        if !world.control.before_time_change {
            return Ok(()); // 5.3.2.e.2.a
        }
        let allowed = world.clock.simulation..=world.schedule.next_time().unwrap_or(i64::MAX);
        if !allowed.contains(&time) {
            // 5.3.2.e.2.b, 5.3.2.e.2.c
            let message = format!("{time} ns is not between now and the next event: {allowed:?}");
            return Err(Thrown::InvalidSimulationTime.because(message));
        }
        world.clock.advance_to(time);
        Ok(())
    }

    /// 5.3.2.b. Mission time moves along (5.1.2.b.3).
    pub(crate) fn set_epoch_time(&self, time: i64) -> Result {
        let world = self.lock();
        let epoch_offset = i128::from(time) - i128::from(world.clock.simulation);
        let clock = Clock { epoch_offset, ..world.clock };
        self.jump(world, clock, Predefined::EpochTimeChanged)
    }

    /// 5.3.2.c
    pub(crate) fn set_mission_start_time(&self, mission_start: i64) -> Result {
        let world = self.lock();
        let clock = Clock { mission_start, ..world.clock };
        self.jump(world, clock, Predefined::MissionTimeChanged)
    }

    /// 5.3.2.d
    pub(crate) fn set_mission_time(&self, time: i64) -> Result {
        let world = self.lock();
        let start = world.clock.now(TimeKind::Epoch) - i128::from(time);
        let clock = Clock { mission_start: narrow(start, TimeKind::Epoch)?, ..world.clock };
        self.jump(world, clock, Predefined::MissionTimeChanged)
    }

    fn jump(&self, mut world: Locked<'_>, clock: Clock, changed: Predefined) -> Result {
        clock.time(TimeKind::Mission)?;
        world.clock = clock;
        // First, so that handlers find the schedule as 5.3.3.u and 5.3.3.v leave it.
        world.schedule.follow_jump(&clock);
        self.schedule_changed(TimeKind::Simulation);
        self.emit_predefined(&mut world, changed);
        Ok(())
    }
}
