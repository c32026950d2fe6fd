//! The scheduler (5.3.3). The loop that executes its events is in `simulator::run`.

mod entry;
mod event;
mod queue;
mod schedule;
mod wheel;

pub(crate) use event::Event;
pub(crate) use schedule::Schedule;

use super::time_keeper::{Clock, TimeKind};
use crate::exception::{Result, Thrown};
use crate::simulator::{Locked, Simulator, Worker};
use crate::tree::{Interface, ObjectId};

impl Simulator {
    /// 5.3.3.e, f, g and h.
    pub(crate) fn add_event(
        &self,
        kind: TimeKind,
        entry_point: ObjectId,
        time: i64,
        cycle_time: i64,
        repeat: i64,
    ) -> Result<i64> {
        let mut world = self.lock();
        let Some(time) = execution_time(&world.clock, kind, time)? else {
            if self.edition.refuses_past_events {
                let message = format!("{kind:?} time {time} ns is in the past");
                return Err(Thrown::InvalidEventTime.because(message));
            }
            world.tree.require(entry_point, Interface::EntryPoint)?;
            return Ok(world.schedule.new_id(kind));
        };
        let event = Event { id: 0, kind, time, cycle_time, repeat, immediate: false };
        self.post(world, event, entry_point)
    }

    /// An event that counts from now in any time kind. Zulu time moves on, so a caller that added
    /// the delay itself could find the sum in the past.
    pub(crate) fn add_delayed_event(
        &self,
        kind: TimeKind,
        entry_point: ObjectId,
        delay: i64,
        cycle_time: i64,
        repeat: i64,
    ) -> Result {
        let world = self.lock();
        let time = world.clock.now(kind) + i128::from(delay);
        let event = Event { id: 0, kind, time, cycle_time, repeat, immediate: false };
        self.post(world, event, entry_point).map(drop)
    }

    /// 5.3.3.i
    pub(crate) fn add_immediate_event(&self, entry_point: ObjectId) -> Result<i64> {
        let world = self.lock();
        let kind = TimeKind::Simulation;
        let time = world.clock.now(kind);
        let event = Event { id: 0, kind, time, cycle_time: 0, repeat: 0, immediate: true };
        self.post(world, event, entry_point)
    }

    /// 5.3.3.l, m, n and o.
    pub(crate) fn set_event_time(&self, kind: TimeKind, id: i64, time: i64) -> Result {
        let world = &mut *self.lock();
        let own_kind = world.schedule.kind(id)?;
        let may_change = self.edition.setters_change_time_kind;
        // A breakpoint holds no Zulu event, so an event never enters or leaves that kind.
        if own_kind != kind && (!may_change || [own_kind, kind].contains(&TimeKind::Zulu)) {
            let message = format!("event {id} is not scheduled on {kind:?} time");
            return Err(Thrown::InvalidEventId.because(message));
        }
        match execution_time(&world.clock, kind, time)? {
            Some(time) => world.schedule.retime(id, kind, time, &world.clock)?,
            None => world.schedule.remove(id)?,
        }
        self.schedule_changed(kind);
        Ok(())
    }

    fn post(&self, mut world: Locked<'_>, event: Event, entry_point: ObjectId) -> Result<i64> {
        world.tree.require(entry_point, Interface::EntryPoint)?;
        if event.kind == TimeKind::Zulu {
            self.start(&mut world, Worker::Zulu)?;
        }
        let world = &mut *world;
        let id = world.schedule.add(event, entry_point, &world.clock)?;
        self.schedule_changed(event.kind);
        Ok(id)
    }
}

/// The time that an Add or Set call means, or `None` if that is in the past.
fn execution_time(clock: &Clock, kind: TimeKind, given: i64) -> Result<Option<i128>> {
    let now = clock.now(kind);
    // Only a simulation time is given relative to now (5.3.3.e.1.b).
    let time = i128::from(given) + if kind == TimeKind::Simulation { now } else { 0 };
    if time < now {
        return Ok(None);
    }
    if i64::try_from(time - clock.offset(kind)).is_err() {
        let message = format!("{kind:?} time {given} ns is beyond the end of simulation time");
        return Err(Thrown::InvalidEventTime.because(message));
    }
    Ok(Some(time))
}
