//! The scheduler with the time keeper under SMP2 (4.1.2, 4.1.3).

use super::{Answer, Event, Reaction, Schedule};
use crate::machines::scheduler::call::{Call, Clock};
use crate::machines::scheduler::{Scheduler, State, Transition};
use crate::machines::shared::Shared;
use crate::machines::{Order, Step};

impl Shared for Scheduler {
    const CLAUSES_AS_SECTIONS: &'static [(&'static str, &'static str)] = &[
        ("5.3.3.b", "4.1.3.1.2"),
        ("5.3.3.e", "4.1.3.1.2"),
        ("5.3.3.f", "4.1.3.1.3"),
        ("5.3.3.v", "4.1.3.1.3"),
        ("5.3.3.g", "4.1.3.1.4"),
        ("5.3.3.u", "4.1.3.1.4"),
        ("5.3.3.l", "4.1.3.1.6"),
        ("5.3.3.m", "4.1.3.1.7"),
        ("5.3.3.n", "4.1.3.1.8"),
        ("5.3.3.p", "4.1.3.1.10"),
        ("5.3.3.q", "4.1.3.1.11"),
        ("5.3.3.k", "4.1.3.1.12"),
        ("5.3.2.b", "4.1.2.1.5"),
        ("5.3.2.d", "4.1.2.1.7"),
    ];
    #[rustfmt::skip]
    const SECTIONS: &'static [&'static str] = &[
        "4.1.3.1.2", "4.1.3.1.3", "4.1.3.1.4", "4.1.3.1.6", "4.1.3.1.7", "4.1.3.1.8", "4.1.3.1.10",
        "4.1.3.1.11", "4.1.3.1.12", "4.1.2.1.5", "4.1.2.1.7",
    ];
    /// Each execution is compared with its time, and those of one time have no order.
    const ORDER: Order = Order::Any;

    fn start_in_smp2() -> State {
        State { schedule: Schedule { is_smp2: true, ..Schedule::default() }, ..State::default() }
    }

    fn is_in_smp2(_: &State, transition: &Transition) -> bool {
        matches!(
            transition,
            Transition::Call(_) | Transition::Run(_) | Transition::Prepare(Reaction::Call(..))
        )
    }

    fn keeps(step: &Step) -> bool {
        !step.is_call("GetMissionStartTime()")
    }
}

impl Schedule {
    /// SMP2 names no exception but for an unknown id, and may give out an old id again.
    pub(super) fn call_in_smp2(&mut self, call: Call) -> Option<Answer> {
        let answer = match call {
            Call::Add { cycle: ..=0, repeats: -1 | 1.., .. }
            | Call::Add { repeats: ..-1, .. }
            | Call::SetCount(_, ..-1)
            | Call::AddImmediate(_)
            | Call::SetTime(Clock::Simulation, _)
            | Call::SetMissionStart(_) => return None,
            // It is removed at once, so what its id stands for is open.
            Call::Add { label, delay: ..0, .. } => {
                self.ids.remove(label);
                Answer::Accepted
            }
            Call::Add { .. } => self.call_in_level_1(call)?,
            Call::SetTime(clock, jump) => {
                self.is_jump_fixed(clock, jump).then(|| self.call_in_level_1(call))??
            }
            Call::Remove(label)
            | Call::Shift(label, ..)
            | Call::SetCycle(label, _)
            | Call::SetCount(label, _) => {
                let serial = *self.ids.get(label)?;
                let (event, is_running) = (self.events.get(&serial)?, self.running == Some(serial));
                let is_fixed = match call {
                    Call::Remove(_) => !is_running || event.repeats != 0,
                    _ => !is_running && !event.has_begun,
                };
                is_fixed.then(|| self.call_in_level_1(call))??
            }
        };
        // The cycle time of an event with no repeats is ignored, so it may be forgotten.
        for event in self.events.values_mut().filter(|event| event.repeats == 0) {
            event.cycle = 0;
        }
        (answer == Answer::Accepted).then_some(answer)
    }

    /// Only an event's first time is given on its own clock, and none may be jumped over.
    fn is_jump_fixed(&self, clock: Clock, jump: i64) -> bool {
        let is_moved = |event: &Event| event.clock == clock || event.clock == Clock::Mission;
        self.events.iter().filter(|(_, event)| is_moved(event)).all(|(serial, event)| {
            self.running != Some(*serial) && !event.has_begun && event.due - jump > self.now
        })
    }

    /// Whether the order of the events that are due now could change what a reaction does.
    pub(super) fn has_tie_in_smp2(&self, pending: &[Reaction]) -> bool {
        let due = || self.events.values().filter(|event| event.due == self.now);
        let reacts = |event: &Event| {
            pending.iter().any(|it| matches!(it, Reaction::Call(by, _) if event.label == Some(by)))
        };
        self.is_smp2 && due().count() > 1 && due().any(reacts)
    }
}
