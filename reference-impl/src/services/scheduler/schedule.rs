//! The events on the scheduler, and which of them is running.

use std::collections::{HashMap, HashSet};
use std::hint::black_box;

use slab::Slab;

use super::entry::Entry;
use super::event::{Event, check_cycle};
use super::queue::Queue;
use crate::choices::Choice;
use crate::exception::{Result, Thrown};
use crate::services::time_keeper::{Clock, TimeKind};
use crate::tree::ObjectId;

/// All that an execution reads, in one cache line.
#[repr(align(64))]
struct Posted {
    event: Event,
    entry_point: ObjectId,
    is_queued: bool,
    /// The time under which it is queued, which a jump of the clock does not change.
    due: i64,
}

impl Posted {
    fn entry(&self, slot: usize) -> Entry {
        Entry { due: self.due, rank: self.event.rank(), slot }
    }
}

/// The running event is in no queue, but stays on the scheduler until it returns (5.3.3.k.2.b).
struct Running {
    slot: usize,
    /// The time that it was given meanwhile for its next execution.
    retimed: Option<i128>,
    is_removed: bool,
}

#[derive(Default)]
pub(crate) struct Schedule {
    events: Slab<Posted>,
    slots: HashMap<i64, usize>,
    /// Simulation, epoch and mission events, by simulation time.
    simulated: Queue,
    zulu: Queue,
    running: Option<Running>,
    /// How many events were ever added. It never goes back (5.3.3.j).
    added: i64,
}

/// No simulation adds this many events, and ids made from it still fit.
const MOST_EVENTS: i64 = i64::MAX / 4;

impl Schedule {
    /// Gives the event its id, and returns that.
    pub(super) fn add(
        &mut self,
        mut event: Event,
        entry_point: ObjectId,
        clock: &Clock,
    ) -> Result<i64> {
        check_cycle(event.cycle_time, event.repeat)?;
        event.id = self.new_id(event.kind);
        self.insert(event, entry_point, clock);
        Ok(event.id)
    }

    pub(super) fn new_id(&mut self, kind: TimeKind) -> i64 {
        self.added += 1;
        // Zulu events outlive a Restore (5.3.3.t). With odd ids, they cannot collide with the
        // events in the breakpoint of another simulator.
        self.added * 2 + i64::from(kind == TimeKind::Zulu)
    }

    /// 5.3.3.k
    pub(crate) fn remove(&mut self, id: i64) -> Result {
        self.cancel(self.slot(id)?);
        Ok(())
    }

    /// Removes every event that executes this entry point.
    pub(crate) fn remove_events_of(&mut self, entry_point: ObjectId) {
        let events = self.events.iter().filter(|(_, posted)| posted.entry_point == entry_point);
        for slot in events.map(|(slot, _)| slot).collect::<Vec<_>>() {
            self.cancel(slot);
        }
    }

    fn cancel(&mut self, slot: usize) {
        if let Some(running) = self.running.as_mut().filter(|running| running.slot == slot) {
            running.is_removed = true;
            self.events[slot].event.repeat = 0;
        } else {
            self.discard(slot);
        }
    }

    pub(super) fn kind(&self, id: i64) -> Result<TimeKind> {
        Ok(self.events[self.slot(id)?].event.kind)
    }

    /// Moves the next execution, and with it the repeats (5.3.3.l.2.d).
    pub(super) fn retime(&mut self, id: i64, kind: TimeKind, time: i128, clock: &Clock) -> Result {
        let slot = self.slot(id)?;
        self.events[slot].event.kind = kind;
        match &mut self.running {
            Some(running) if running.slot == slot => running.retimed = Some(time),
            _ => {
                self.dequeue(slot);
                let event = &mut self.events[slot].event;
                (event.time, event.immediate) = (time, false);
                self.enqueue(slot, clock);
            }
        }
        Ok(())
    }

    /// 5.3.3.p
    pub(crate) fn set_cycle_time(&mut self, id: i64, cycle_time: i64) -> Result {
        let event = self.event_mut(id)?;
        check_cycle(cycle_time, event.repeat)?;
        event.cycle_time = cycle_time;
        Ok(())
    }

    /// 5.3.3.q. For the running event, the count is of the executions after this one.
    pub(crate) fn set_count(&mut self, id: i64, count: i64) -> Result {
        let event = self.event_mut(id)?;
        check_cycle(event.cycle_time, count)?;
        event.repeat = count;
        Ok(())
    }

    /// 5.3.3.r
    pub(crate) fn current_id(&self) -> Option<i64> {
        self.running.as_ref().map(|running| self.events[running.slot].event.id)
    }

    /// 5.3.3.s. The running event does not count.
    pub(crate) fn next_time(&self) -> Option<i64> {
        self.simulated.next_due()
    }

    /// The answer of `GetNextScheduledEventTime`.
    pub(crate) fn reported_next_time(&self, clock: &Clock) -> Option<i64> {
        let running = self.running.as_ref().map(|running| &self.events[running.slot].event);
        if running.is_some_and(is_persistent) && Choice::RunningEventIsNext.is_taken() {
            return Some(clock.simulation_time());
        }
        self.next_time()
    }

    pub(crate) fn next_zulu_time(&self) -> Option<i64> {
        self.zulu.next_due()
    }

    /// Makes the next Zulu event, or the next other event, the running one. Gives its entry point.
    pub(crate) fn begin(&mut self, kind: TimeKind) -> Option<ObjectId> {
        debug_assert!(self.running.is_none());
        let queue = if kind == TimeKind::Zulu { &mut self.zulu } else { &mut self.simulated };
        queue.preload(|slot| {
            black_box(self.events.get(slot).map(|posted| posted.due));
        });
        let slot = queue.pop()?.slot;
        self.running = Some(Running { slot, retimed: None, is_removed: false });
        let posted = &mut self.events[slot];
        posted.is_queued = false;
        Some(posted.entry_point)
    }

    /// Schedules the next repeat of the running event, or removes it (5.3.3.b).
    pub(crate) fn finish(&mut self, clock: &Clock) {
        let Some(Running { slot, retimed, is_removed }) = self.running.take() else { return };
        let event = &mut self.events[slot].event;
        let repeats = event.pass(1)
            || retimed.is_some() && !is_removed && Choice::MovedEventRunsAgain.is_taken();
        event.time = retimed.unwrap_or(event.time);
        // The event itself may have made its time jump.
        if repeats && event.skip_past(clock) {
            self.enqueue(slot, clock);
        } else {
            self.discard(slot);
        }
    }

    /// 5.3.3.u, 5.3.3.v. Events keep their epoch or mission time, so their simulation time moves.
    pub(crate) fn follow_jump(&mut self, clock: &Clock) {
        for slot in self.slots_where(Event::follows_jumps) {
            self.dequeue(slot);
            if self.events[slot].event.skip_past(clock) {
                self.enqueue(slot, clock);
            } else {
                self.discard(slot);
            }
        }
    }

    pub(crate) fn added(&self) -> i64 {
        self.added
    }

    /// 5.3.3.t
    pub(crate) fn persistent_events(&self) -> impl Iterator<Item = (Event, ObjectId)> {
        let events = self.events.iter().map(|(_, posted)| (posted.event, posted.entry_point));
        events.filter(|(event, _)| is_persistent(event))
    }

    /// Whether a schedule could have held these events at this time.
    pub(crate) fn is_plausible(added: i64, events: &[(Event, ObjectId)], clock: &Clock) -> bool {
        let mut ids = HashSet::new();
        (0..MOST_EVENTS).contains(&added)
            && events.iter().all(|(event, _)| {
                is_persistent(event)
                    && (1..=added * 2).contains(&event.id)
                    && event.id % 2 == 0
                    && ids.insert(event.id)
                    && check_cycle(event.cycle_time, event.repeat).is_ok()
                    && (clock.now(event.kind)..1 << 66).contains(&event.time)
            })
    }

    /// Replaces all but the Zulu events.
    pub(crate) fn restore(&mut self, added: i64, events: Vec<(Event, ObjectId)>, clock: &Clock) {
        for slot in self.slots_where(is_persistent) {
            self.discard(slot);
        }
        for (event, entry_point) in events {
            self.insert(event, entry_point, clock);
        }
        self.added = self.added.max(added);
    }

    fn slot(&self, id: i64) -> Result<usize> {
        self.slots.get(&id).copied().ok_or_else(|| {
            Thrown::InvalidEventId.because(format!("event {id} is not on the scheduler"))
        })
    }

    fn event_mut(&mut self, id: i64) -> Result<&mut Event> {
        let slot = self.slot(id)?;
        Ok(&mut self.events[slot].event)
    }

    /// Leaves out the running event.
    fn slots_where(&self, wanted: fn(&Event) -> bool) -> Vec<usize> {
        (self.events.iter())
            .filter(|(slot, posted)| wanted(&posted.event) && !self.is_running(*slot))
            .map(|(slot, _)| slot)
            .collect()
    }

    fn is_running(&self, slot: usize) -> bool {
        self.running.as_ref().is_some_and(|running| running.slot == slot)
    }

    fn queue(&mut self, kind: TimeKind) -> &mut Queue {
        if kind == TimeKind::Zulu { &mut self.zulu } else { &mut self.simulated }
    }

    fn insert(&mut self, event: Event, entry_point: ObjectId, clock: &Clock) {
        let slot = self.events.insert(Posted { event, entry_point, is_queued: false, due: 0 });
        self.slots.insert(event.id, slot);
        self.enqueue(slot, clock);
    }

    /// An event beyond the end of time stays out of the queue, though on the scheduler.
    fn enqueue(&mut self, slot: usize, clock: &Clock) {
        let posted = &mut self.events[slot];
        if let Some(due) = posted.event.due(clock) {
            (posted.is_queued, posted.due) = (true, due);
            let (kind, entry) = (posted.event.kind, posted.entry(slot));
            self.queue(kind).insert(entry);
        }
    }

    /// Must come before any change to the event's rank.
    fn dequeue(&mut self, slot: usize) {
        let posted = &mut self.events[slot];
        if std::mem::take(&mut posted.is_queued) {
            let (kind, entry) = (posted.event.kind, posted.entry(slot));
            self.queue(kind).withdraw(entry);
        }
    }

    fn discard(&mut self, slot: usize) {
        self.dequeue(slot);
        let event = self.events.remove(slot).event;
        self.slots.remove(&event.id);
    }
}

fn is_persistent(event: &Event) -> bool {
    event.kind != TimeKind::Zulu
}
