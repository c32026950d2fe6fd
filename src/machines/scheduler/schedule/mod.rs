//! Follows the schedule closely enough to tell where the standard stops fixing what happens.
//! Every method gives `None` there.

mod smp2;

use std::collections::BTreeMap;

use super::call::{Call, Clock, Label};

/// The place of an event in the order of posting.
type Serial = usize;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Reaction {
    Call(Label, Call),
    Hold {
        label: Label,
        hard: bool,
    },
    /// Inside the run's first `SMP_PreSimTimeChange`.
    BeforeChange(Call),
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Answer {
    Accepted,
    Refused,
    /// The event has left the scheduler.
    Gone,
}

#[derive(Debug, Clone, Copy, PartialEq)]
enum Place {
    Posted,
    Front,
    /// An immediate event that has moved or repeated: no clause ranks it among others.
    Open,
}

#[derive(Debug, Clone)]
struct Event {
    /// The event that ends a run has none.
    label: Option<Label>,
    clock: Clock,
    /// In simulation time.
    due: i64,
    cycle: i64,
    /// The runs that follow the one that is due or under way. Negative for no end.
    repeats: i64,
    place: Place,
    has_begun: bool,
    /// The time that a running event has given its own next run.
    shifted_to: Option<i64>,
}

impl Event {
    fn new(label: Option<Label>, clock: Clock, due: i64) -> Self {
        let place = Place::Posted;
        Self { label, clock, due, cycle: 0, repeats: 0, place, has_begun: false, shifted_to: None }
    }

    fn set_due(&mut self, due: i64) {
        self.due = due;
        if self.place == Place::Front {
            self.place = Place::Open;
        }
    }

    /// Passes on to the next run, and tells if there is one.
    fn advance(&mut self) -> bool {
        let goes_on = self.repeats != 0;
        let next = self.shifted_to.take().unwrap_or(self.due + self.cycle);
        self.set_due(next);
        self.repeats -= i64::from(self.repeats > 0);
        self.has_begun = true;
        goes_on
    }

    /// Skips the runs before `now`, and tells if one is left.
    fn catch_up(&mut self, now: i64) -> bool {
        while self.due < now {
            if !self.advance() {
                return false;
            }
        }
        true
    }
}

#[derive(Debug, Clone, Default)]
pub struct Schedule {
    is_smp2: bool,
    now: i64,
    events: BTreeMap<Serial, Event>,
    /// The event that each label stands for as an id.
    ids: BTreeMap<Label, Serial>,
    posted: Serial,
    running: Option<Serial>,
    /// Whether the order of posting has ever decided between two events.
    pub has_tied: bool,
}

impl Schedule {
    /// The events that a label still stands for.
    pub fn waiting(&self) -> Vec<(Label, Clock)> {
        let clock = |(label, serial): (&Label, _)| Some((*label, self.events.get(serial)?.clock));
        self.ids.iter().filter_map(clock).collect()
    }

    pub fn next_due(&self) -> Option<i64> {
        self.events.values().map(|event| event.due).min()
    }

    /// The ids that were given out since the breakpoint may be given out again.
    pub fn restore(&mut self, stored: &Self) {
        self.ids.retain(|_, serial| *serial <= stored.posted);
        (self.now, self.events) = (stored.now, stored.events.clone());
    }

    fn post(&mut self, event: Event) -> Serial {
        self.posted += 1;
        self.ids.extend(event.label.map(|label| (label, self.posted)));
        self.events.insert(self.posted, event);
        self.posted
    }

    /// A call outside `SMP_PreSimTimeChange`.
    pub fn call(&mut self, call: Call) -> Option<Answer> {
        if self.is_smp2 { self.call_in_smp2(call) } else { self.call_in_level_1(call) }
    }

    fn call_in_level_1(&mut self, call: Call) -> Option<Answer> {
        match call {
            Call::Add { label, clock, delay, cycle, repeats } => {
                match (delay < 0, repeats != 0 && cycle <= 0) {
                    // Either exception may come first.
                    (true, true) => return None,
                    (false, false) => {
                        let event = Event::new(Some(label), clock, self.now + delay);
                        self.post(Event { cycle, repeats, ..event })
                    }
                    _ => return Some(Answer::Refused),
                };
            }
            Call::AddImmediate(label) => {
                let event = Event::new(Some(label), Clock::Simulation, self.now);
                self.post(Event { place: Place::Front, ..event });
            }
            // It is ignored, but a bad time may throw as well.
            Call::SetTime(Clock::Simulation, jump) => {
                (self.running.is_none() && self.can_advance_by(jump)?).then_some(())?;
            }
            Call::SetTime(clock, jump) => self.jump(clock, jump)?,
            Call::SetMissionStart(jump) => self.jump(Clock::Mission, jump)?,
            Call::Remove(label)
            | Call::Shift(label, ..)
            | Call::SetCycle(label, _)
            | Call::SetCount(label, _) => return self.change(*self.ids.get(label)?, call),
        }
        Some(Answer::Accepted)
    }

    fn can_advance_by(&self, jump: i64) -> Option<bool> {
        Some((0..=self.next_due()? - self.now).contains(&jump))
    }

    fn change(&mut self, serial: Serial, call: Call) -> Option<Answer> {
        let is_running = self.running == Some(serial);
        // With two faults in one call, the standard does not say which counts.
        let Some(event) = self.events.get_mut(&serial) else {
            let is_also_bad = matches!(call, Call::Shift(.., ..0) | Call::SetCycle(_, ..=0));
            return (!is_also_bad).then_some(Answer::Gone);
        };
        match call {
            Call::Shift(_, clock, delay) if clock != event.clock => {
                return (delay >= 0).then_some(Answer::Refused);
            }
            Call::Remove(_) | Call::Shift(.., ..0) if is_running => event.repeats = 0,
            Call::Remove(_) | Call::Shift(.., ..0) => drop(self.events.remove(&serial)),
            Call::Shift(..) if is_running && event.repeats == 0 => return None,
            Call::Shift(.., delay) if is_running => event.shifted_to = Some(self.now + delay),
            Call::Shift(.., delay) => event.set_due(self.now + delay),
            // A scheduler may count a run off before or after it.
            Call::SetCycle(_, ..=0) if event.repeats != 0 => {
                return (!is_running || event.repeats != 1).then_some(Answer::Refused);
            }
            // Whether the new cycle moves the next run is open.
            Call::SetCycle(..) if is_running || event.has_begun => return None,
            Call::SetCycle(_, cycle) => event.cycle = cycle,
            Call::SetCount(_, count) if count != 0 && event.cycle <= 0 => {
                return Some(Answer::Refused);
            }
            Call::SetCount(_, count) => event.repeats = count,
            _ => return None,
        }
        Some(Answer::Accepted)
    }

    fn jump(&mut self, clock: Clock, jump: i64) -> Option<()> {
        let (now, running) = (self.now, self.running);
        for (serial, event) in &mut self.events {
            let is_carried = clock == Clock::Epoch && event.clock == Clock::Mission;
            if event.clock == clock || is_carried {
                event.due -= jump;
            }
            let next = match running == Some(*serial) {
                true => (event.repeats != 0).then_some(event.due + event.cycle),
                false => Some(event.due),
            };
            // 5.3.3.v is about SMP_MissionTimeChanged, which a jump in epoch time does not emit.
            if is_carried && next.is_some_and(|next| next < now) {
                return None;
            }
        }
        self.events.retain(|serial, event| running == Some(*serial) || event.catch_up(now));
        Some(())
    }

    /// Every reaction must get its turn, and no two may share a callback.
    pub fn run(&mut self, duration: i64, reactions: &[Reaction]) -> Option<()> {
        let end = self.now + duration;
        let stop = self.post(Event::new(None, Clock::Simulation, end));
        let mut pending = reactions.to_vec();
        let mut hold = None;
        while hold != Some(true) {
            if self.next_due()? > self.now {
                if hold.is_some() {
                    break;
                }
                if let Some(Reaction::BeforeChange(call)) = take(&mut pending, None)? {
                    self.call_before_change(call)?;
                }
                self.now = self.next_due()?;
            }
            if self.now == end {
                // Only the toolkit's own events may share the last instant.
                let is_shared = |event: &Event| event.due == end && event.label.is_some();
                (!self.events.values().any(is_shared)).then_some(())?;
                self.events.retain(|serial, event| *serial != stop && event.due != end);
                break;
            }
            if let Some(hard) = self.execute_next(&mut pending)? {
                hold.replace(hard).is_none().then_some(())?;
            }
        }
        pending.is_empty().then_some(())
    }

    fn call_before_change(&mut self, call: Call) -> Option<()> {
        match call {
            // The next event then comes at the time at which it would have come anyway.
            Call::SetTime(Clock::Simulation, _) => Some(()),
            _ => self.call(call).map(drop),
        }
    }

    /// Gives the `Hold` that the event calls, if any.
    fn execute_next(&mut self, pending: &mut Vec<Reaction>) -> Option<Option<bool>> {
        let serial = self.choose().filter(|_| !self.has_tie_in_smp2(pending))?;
        self.running = Some(serial);
        let reaction = match self.events[&serial].label {
            Some(label) => take(pending, Some(label))?,
            None => None,
        };
        let hold = match reaction {
            Some(Reaction::Call(_, call)) => self.call(call).map(|_| None)?,
            Some(Reaction::Hold { hard, .. }) => Some(hard),
            _ => None,
        };
        self.running = None;
        let event = self.events.get_mut(&serial)?;
        if !(event.advance() && event.catch_up(self.now)) {
            self.events.remove(&serial);
        }
        Some(hold)
    }

    fn choose(&mut self) -> Option<Serial> {
        let due: Vec<_> = self.events.iter().filter(|(_, event)| event.due == self.now).collect();
        let placed = |place| due.iter().filter(move |(_, event)| event.place == place);
        let is_open = placed(Place::Open).count() > 0 || placed(Place::Front).count() > 1;
        if due.len() > 1 && is_open {
            return None;
        }
        self.has_tied |= placed(Place::Posted).count() > 1;
        placed(Place::Front).chain(&due).next().map(|(serial, _)| **serial)
    }
}

/// Takes the reaction of an event, or of `SMP_PreSimTimeChange`, if it has no more than one.
fn take(pending: &mut Vec<Reaction>, of: Option<Label>) -> Option<Option<Reaction>> {
    let is_due = |reaction: &mut Reaction| match *reaction {
        Reaction::Call(label, _) | Reaction::Hold { label, .. } => of == Some(label),
        Reaction::BeforeChange(_) => of.is_none(),
    };
    let due: Vec<Reaction> = pending.extract_if(.., is_due).collect();
    (due.len() < 2).then(|| due.first().copied())
}
