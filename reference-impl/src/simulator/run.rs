//! Run and Hold, and the execution of scheduled events.

use std::time::Duration;

use super::control::{Flow, Hold};
use super::states::{Call, State};
use super::{Locked, Simulator, Worker, World};
use crate::choices::Choice;
use crate::exception::Result;
use crate::services::event_manager::Predefined;
use crate::services::time_keeper::TimeKind;

/// A wait for a Zulu event is cut into pieces, since the host's clock can be set meanwhile.
const LONGEST_ZULU_WAIT: Duration = Duration::from_secs(1);

impl Simulator {
    /// 5.3.7.h. Returns when the simulator holds or aborts.
    ///
    /// A Zulu event must end before the next event begins (4.6.2), and the handler of an
    /// asynchronous emit must not hold up later emits. From these, Run returns in Executing, and
    /// the Zulu thread executes the events.
    pub(crate) fn run(&self) -> Result {
        self.transition(Call::Run, |world| {
            let hands_over = world.is_worker_thread() || Choice::RunOnThread.is_taken();
            if hands_over && let Err(refusal) = self.start(world, Worker::Zulu) {
                return Ok(Err(refusal));
            }
            self.change_state(world, State::Executing)?;
            if !hands_over {
                self.run_until_held(world)?;
            }
            Ok(Ok(()))
        })
    }

    /// 5.3.7.i. Only asks: the thread that executes the events makes the transition.
    pub(crate) fn hold(&self, hard: bool) {
        let hard = (self.edition.holds_hard)(hard);
        let control = &mut self.lock().control;
        if control.allows(Call::Hold) {
            control.hold = control.hold.max(Some(if hard { Hold::Hard } else { Hold::Soft }));
            self.changed.notify_all();
        }
    }

    /// Wakes whoever waits for an event of this kind.
    pub(crate) fn schedule_changed(&self, kind: TimeKind) {
        self.changed.notify_all();
        if kind == TimeKind::Zulu {
            self.wake(Worker::Zulu);
        }
    }

    /// The Zulu thread: executes Zulu events in Standby (5.3.3.w), and any Run handed over.
    pub(super) fn serve_zulu_events(&self) {
        let mut world = self.lock();
        while world.control.proceed().is_ok() {
            let idle_in = world.control.is_idle().then_some(world.control.state);
            match (idle_in, world.time_to_zulu_event()) {
                (Some(State::Executing), _) => {
                    let _ = self.with_turn(&mut world, |world| self.run_until_held(world));
                }
                (Some(State::Standby), Some(Duration::ZERO)) => {
                    self.with_turn(&mut world, |world| self.execute_next(world, TimeKind::Zulu));
                }
                (Some(State::Standby), wait) => self.sleep(&mut world, Worker::Zulu, wait),
                _ => self.sleep(&mut world, Worker::Zulu, None),
            }
        }
    }

    fn run_until_held(&self, world: &mut Locked<'_>) -> Flow {
        // Overdue Zulu events alternate with the others, so that neither kind starves.
        let mut zulu_goes_first = true;
        loop {
            world.control.proceed()?;
            let next = world.schedule.next_time();
            let is_due = next == Some(world.clock.simulation_time());
            let zulu_wait = match world.control.hold {
                Some(Hold::Soft) if is_due => None, // 5.3.7.i.2.e
                Some(_) => return self.change_state(world, State::Standby),
                None => world.time_to_zulu_event(),
            };
            if zulu_wait == Some(Duration::ZERO) && (zulu_goes_first || next.is_none()) {
                self.execute_next(world, TimeKind::Zulu);
                zulu_goes_first = false;
            } else if is_due {
                self.execute_next(world, TimeKind::Simulation);
                zulu_goes_first = true;
            } else if next.is_some() {
                self.advance_time(world)?;
            } else if let Some(wait) = zulu_wait {
                self.changed.wait_for(world, wait);
            } else {
                self.changed.wait(world);
            }
        }
    }

    /// 5.3.2.f
    fn advance_time(&self, world: &mut Locked<'_>) -> Flow {
        let before = world.clock.simulation_time();
        world.control.before_time_change = true;
        self.emit_predefined(world, Predefined::PreSimTimeChange);
        world.control.before_time_change = false;
        world.control.proceed()?;
        // The handlers may have changed the schedule, or asked for a Hold.
        if let (None, Some(next)) = (world.control.hold, world.schedule.next_time()) {
            world.clock.advance_to(next);
        }
        if world.clock.simulation_time() != before {
            self.emit_time_changed(world);
        }
        Ok(())
    }

    fn execute_next(&self, world: &mut Locked<'_>, kind: TimeKind) {
        if let Some(entry_point) = world.schedule.begin(kind) {
            self.execute(world, entry_point);
            let World { schedule, clock, .. } = &mut **world;
            schedule.finish(clock);
        }
    }
}

impl World {
    /// How long to wait for the next Zulu event. Reads the host's clock only if there is one.
    fn time_to_zulu_event(&self) -> Option<Duration> {
        let left = i128::from(self.schedule.next_zulu_time()?) - self.clock.now(TimeKind::Zulu);
        let nanoseconds = u64::try_from(left.max(0)).unwrap_or(u64::MAX);
        Some(Duration::from_nanos(nanoseconds).min(LONGEST_ZULU_WAIT))
    }
}
