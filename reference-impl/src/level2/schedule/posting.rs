//! Puts the events of a schedule on the scheduler (5.8.2.q to u).
//!
//! Their entry points are found under the scheduler, as `/Scheduler/run_NAME`, so that a breakpoint
//! can name them. No container or collection lists them. All that changes as they run is kept by the
//! scheduler and the event manager, and so is stored and restored with those.

use std::sync::Arc;

use super::error::{Place, Sek};
use super::plan::{Event, TaskId, Timing};
use super::tasks::Tasks;
use crate::choices::Choice;
use crate::component::Component;
use crate::exception::Result;
use crate::services::StandardService;
use crate::services::time_keeper::TimeKind;
use crate::simulator::{Locked, Simulator};
use crate::tree::{Interface, ObjectId};
use crate::value::Uuid;

/// What an entry point of an event does.
enum Behaviour {
    Run(Arc<Tasks>, TaskId),
    Switch(Switch),
}

/// Starts and stops an event by global events (5.4.6.i, 5.4.6.j). It is subscribed to the start
/// event while the event does not exist, and to the stop event while it does.
struct Switch {
    run: ObjectId,
    timing: Timing,
    place: Place,
    role: Role,
    /// The global event that this entry point waits for.
    awaited: String,
    /// The global event to wait for next, and the name of the entry point for it.
    next: Option<(String, String)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Start,
    Stop,
}

/// Posts the events in the order of the file (5.5.2.b), and leaves none if one is refused.
pub(super) fn post(
    simulator: &Simulator,
    world: &mut Locked<'_>,
    tasks: Tasks,
    events: &[Event],
) -> Result {
    let (tasks, mut posted, mut waiting) = (Arc::new(tasks), Vec::new(), Vec::new());
    for event in events {
        let run = Behaviour::Run(Arc::clone(&tasks), event.task);
        let outcome = add_entry_point(simulator, world, &format!("run_{}", event.name), run)
            .and_then(|run| match &event.trigger {
                None => add_timed(simulator, world, run, event.timing).map(|id| posted.push(id)),
                Some(trigger) => {
                    let stop = trigger.stop.as_deref();
                    let start = add_switches(simulator, world, run, event, &trigger.start, stop)?;
                    waiting.push((&trigger.start, start));
                    Ok(())
                }
            });
        if let Err(refusal) = outcome {
            for id in posted {
                // It is gone already if a jump in time has passed it.
                let _ = world.schedule.remove(id);
            }
            let message = format!("the event cannot be scheduled: {}", refusal.message);
            return Err(event.place.fault(Sek::InvalidSyntax, message));
        }
    }
    waiting.into_iter().try_for_each(|(name, start)| subscribe(simulator, world, name, start))
}

fn add_timed(
    simulator: &Simulator,
    world: &mut Locked<'_>,
    run: ObjectId,
    Timing { kind, mut time, cycle_time, repeat }: Timing,
) -> Result<i64> {
    if kind == TimeKind::Simulation && !Choice::ScheduleCountsFromLoad.is_taken() {
        // The schedule counts from the start of the simulation (4.2.3.6.1), the scheduler from now.
        time -= world.clock.simulation_time();
    }
    Locked::unlocked(world, || simulator.add_event(kind, run, time, cycle_time, repeat))
}

/// Gives the entry point for the start event.
fn add_switches(
    simulator: &Simulator,
    world: &mut Locked<'_>,
    run: ObjectId,
    event: &Event,
    start: &str,
    stop: Option<&str>,
) -> Result<ObjectId> {
    let switch = |role, awaited: &str, next| {
        let (timing, place) = (event.timing, event.place.clone());
        Behaviour::Switch(Switch { run, timing, place, role, awaited: awaited.into(), next })
    };
    let (starter, stopper) = (format!("start_{}", event.name), format!("stop_{}", event.name));
    if let Some(stop) = stop {
        let next = (!Choice::EventStartsOnce.is_taken()).then(|| (start.into(), starter.clone()));
        add_entry_point(simulator, world, &stopper, switch(Role::Stop, stop, next))?;
    }
    let next = stop.map(|stop| (stop.into(), stopper));
    add_entry_point(simulator, world, &starter, switch(Role::Start, start, next))
}

fn add_entry_point(
    simulator: &Simulator,
    world: &mut Locked<'_>,
    name: &str,
    behaviour: Behaviour,
) -> Result<ObjectId> {
    let scheduler = simulator.standard_service(StandardService::Scheduler);
    let description = "Serves an event of the schedule";
    world.tree.add_unlisted_entry_point(scheduler, name, description, Arc::new(behaviour))
}

/// 5.8.2.u
fn subscribe(simulator: &Simulator, world: &mut Locked<'_>, name: &str, to: ObjectId) -> Result {
    let id = world.events.query_id(name)?;
    Locked::unlocked(world, || simulator.subscribe(id, to))
}

impl Switch {
    fn flip(&self, simulator: &Simulator, scheduler: ObjectId, this: ObjectId) -> Result {
        let awaited = simulator.lock().events.query_id(&self.awaited)?;
        if simulator.unsubscribe(awaited, this).is_err() {
            return Ok(()); // An emit on another thread came first.
        }
        // Also on a start, since a Zulu event outlives a Restore to before it was started.
        simulator.lock().schedule.remove_events_of(self.run);
        let Timing { kind, time, cycle_time, repeat } = self.timing;
        let added = match self.role {
            // 5.4.6.k, 5.4.6.l
            Role::Start => simulator.add_delayed_event(kind, self.run, time, cycle_time, repeat),
            Role::Stop => Ok(()),
        };
        let world = &mut simulator.lock();
        if let Some((name, entry_point)) = &self.next
            && let Some(entry_point) = world.tree.child(scheduler, entry_point)
        {
            subscribe(simulator, world, name, entry_point)?;
        }
        added
    }
}

impl Component for Behaviour {
    fn offers(&self, _: Interface) -> bool {
        false
    }

    /// It is never asked, as it backs no component.
    fn uuid(&self) -> Uuid {
        Uuid(0)
    }

    fn execute(&self, simulator: &Simulator, scheduler: ObjectId, entry_point: ObjectId) {
        match self {
            Self::Run(tasks, task) => tasks.execute(simulator, *task), // 5.4.6.n
            Self::Switch(switch) => {
                if let Err(refusal) = switch.flip(simulator, scheduler, entry_point) {
                    let message = switch.place.remark(refusal.message);
                    super::log(simulator, &mut simulator.lock(), &message, super::ERROR);
                }
            }
        }
    }
}
