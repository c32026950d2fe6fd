//! Who may act: the state, the turn, and the change from one state to the next.

use std::thread::{self, ThreadId};

use super::states::{Call, State};
use super::{Locked, Simulator, Worker};
use crate::exception::Result;
use crate::services::event_manager::Predefined;

/// A Hold that has been asked for. A hard one overrides a soft one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Hold {
    Soft,
    Hard,
}

/// The simulator was aborted or is being destroyed, so whatever was in progress ends here.
pub(super) struct Stopped;

pub(super) type Flow<T = ()> = std::result::Result<T, Stopped>;

#[derive(Default)]
pub(crate) struct Control {
    pub(super) state: State,
    /// The thread that is making a transition, running the simulation or executing a Zulu event.
    /// It may nest these; any other thread waits.
    turn: Option<ThreadId>,
    waiting_for_turn: usize,
    /// The events of Table 5-5 whose handlers the thread with the turn is in.
    announcing: Vec<Predefined>,
    pub(super) hold: Option<Hold>,
    /// Set from the start of Abort, while the state is still the old one (5.3.7.n.1).
    pub(super) aborting: bool,
    /// Set while `SMP_PreSimTimeChange` is emitted.
    pub(crate) before_time_change: bool,
    pub(crate) closing: bool,
}

impl Control {
    pub(super) fn allows(&self, call: Call) -> bool {
        let (states, barred) = call.rule();
        // Another thread is not inside the handlers, even if it calls at the same moment.
        let in_barred_handler =
            self.announcing.iter().any(|event| barred.contains(event)) && self.is_my_turn();
        states.contains(&self.state) && !in_barred_handler
    }

    pub(crate) fn is_stopped(&self) -> bool {
        self.state == State::Aborting || self.closing
    }

    pub(super) fn proceed(&self) -> Flow {
        if self.aborting || self.closing { Err(Stopped) } else { Ok(()) }
    }

    /// Whether the turn is free and not wanted.
    pub(super) fn is_idle(&self) -> bool {
        self.turn.is_none() && self.waiting_for_turn == 0
    }

    fn is_my_turn(&self) -> bool {
        self.turn == Some(thread::current().id())
    }
}

impl Simulator {
    /// Carries out a life-cycle call, or ignores it if it is not allowed now.
    pub(super) fn transition(
        &self,
        call: Call,
        steps: impl FnOnce(&mut Locked<'_>) -> Flow<Result>,
    ) -> Result {
        let mut world = self.lock();
        loop {
            let control = &mut world.control;
            // A call from inside Publish or Configure finds the simulator in the Publishing or
            // Configuring of 5.3.7.d.4 and 5.3.7.e.4, though GetState says Building.
            let is_nested_build = control.state == State::Building && control.is_my_turn();
            if !control.allows(call) || is_nested_build || control.proceed().is_err() {
                self.wake(Worker::Zulu); // It may have stood back for this call.
                return Ok(());
            }
            if control.turn.is_none() || control.is_my_turn() {
                return self.with_turn(&mut world, steps).unwrap_or(Ok(()));
            }
            control.waiting_for_turn += 1;
            self.changed.wait(&mut world);
            world.control.waiting_for_turn -= 1;
        }
    }

    /// Waits for the turn, and acts in it. Gives the state instead, if that does not allow it.
    pub(crate) fn in_turn<R>(
        &self,
        allows: fn(State) -> bool,
        action: impl FnOnce(&mut Locked<'_>) -> R,
    ) -> std::result::Result<R, State> {
        let mut world = self.lock();
        loop {
            let control = &mut world.control;
            if !allows(control.state) || control.proceed().is_err() {
                self.wake(Worker::Zulu); // It may have stood back for this call.
                return Err(control.state);
            }
            if control.turn.is_none() || control.is_my_turn() {
                return Ok(self.with_turn(&mut world, action));
            }
            control.waiting_for_turn += 1;
            self.changed.wait(&mut world);
            world.control.waiting_for_turn -= 1;
        }
    }

    /// The turn must be free, or this thread's already.
    pub(super) fn with_turn<R>(
        &self,
        world: &mut Locked<'_>,
        action: impl FnOnce(&mut Locked<'_>) -> R,
    ) -> R {
        let outer = world.control.turn.replace(thread::current().id());
        let result = action(world);
        world.control.turn = outer;
        self.wake_all();
        result
    }

    /// Emits the Leave event in the old state, and the Enter event in the new one.
    pub(super) fn change_state(&self, world: &mut Locked<'_>, new: State) -> Flow {
        self.leave_state(world)?;
        self.enter_state(world, new)
    }

    pub(super) fn leave_state(&self, world: &mut Locked<'_>) -> Flow {
        world.control.proceed()?;
        let (_, leave) = world.control.state.events();
        self.announce(world, leave)
    }

    pub(super) fn enter_state(&self, world: &mut Locked<'_>, new: State) -> Flow {
        world.control.proceed()?;
        let (enter, _) = new.events();
        world.control.state = new;
        world.control.hold = None;
        self.changed.notify_all();
        self.announce(world, enter)
    }

    fn announce(&self, world: &mut Locked<'_>, event: Option<Predefined>) -> Flow {
        if let Some(event) = event {
            world.control.announcing.push(event);
            self.emit_predefined(world, event);
            world.control.announcing.pop();
        }
        world.control.proceed()
    }
}
