//! Schedules (5.4, 5.5.2). The files are expanded into a plan, whose tasks are resolved as soon as
//! all that they name exists. Only then are its events posted.

mod calls;
mod error;
mod events;
mod expand;
mod plan;
mod posting;
mod reader;
mod tasks;
#[cfg(test)]
mod tests;

use std::path::Path;

use smp_artefacts::{Kind, Library};

use super::files;
use crate::exception::{Exception, Result};
use crate::simulator::{Locked, Simulator};
use crate::tree::ObjectId;
use error::Sek;
use plan::{Plan, Written};
use reader::Reader;
use tasks::{Tasks, Unready};

/// Log message kinds (Level 1, Table 5-4).
const WARNING: u32 = 2;
const ERROR: u32 = 3;

#[derive(Default)]
pub(super) struct Loaded {
    was_called: bool,
    /// UNRESOLVED_TASKS (5.5.2.d). Every event waits with them, to keep the order of 5.5.2.b.
    unresolved: Option<Plan>,
}

impl Loaded {
    /// A failed reconfiguration leaves nothing for the next one (5.5.6.2.c).
    pub(super) fn drop_unresolved(&mut self) {
        self.unresolved = None;
    }
}

/// Called in Building or Reconnecting, with the turn.
pub(super) fn load(simulator: &Simulator, world: &mut Locked<'_>, file: &Path) -> Result {
    if std::mem::replace(&mut world.level2.schedule.was_called, true) {
        let message = format!("{} is ignored: a simulator takes one schedule", file.display());
        log(simulator, world, &message, WARNING); // 5.5.4.h
        return Ok(());
    }
    let plan = Locked::unlocked(world, || read(file))?;
    for warning in &plan.warnings {
        log(simulator, world, warning, WARNING);
    }
    let tasks = match Tasks::resolve(&mut world.tree, &plan.tasks) {
        Ok(tasks) => Some(tasks),
        Err(Unready::Unresolved(_)) => None,
        Err(Unready::Invalid(error)) => return Err(error),
    };
    Locked::unlocked(world, || set_origins(simulator, &plan))?;
    match tasks {
        Some(tasks) => posting::post(simulator, world, tasks, &plan.events),
        None => {
            world.level2.schedule.unresolved = Some(plan);
            Ok(())
        }
    }
}

/// Called once all is configured, before Connecting and before Reconnecting ends (5.5.6.2.d, e).
pub(super) fn settle(simulator: &Simulator, world: &mut Locked<'_>) -> Result {
    let Some(plan) = world.level2.schedule.unresolved.take() else { return Ok(()) };
    match Tasks::resolve(&mut world.tree, &plan.tasks) {
        Ok(tasks) => posting::post(simulator, world, tasks, &plan.events),
        Err(Unready::Unresolved(error) | Unready::Invalid(error)) => Err(error),
    }
}

fn read(file: &Path) -> Result<Plan> {
    let library = Library::default();
    let schedule = files::open(&library, file, Kind::Schedule)?;
    expand::expand(&Reader::new(&library), schedule)
}

/// Epoch time first, since the mission's start is an epoch time.
fn set_origins(simulator: &Simulator, plan: &Plan) -> Result {
    let refused = |time: &Written<i64>, refusal: Exception| {
        time.place.fault(Sek::InvalidSyntax, refusal.message)
    };
    if let Some(time) = &plan.epoch_time {
        simulator.set_epoch_time(time.value).map_err(|it| refused(time, it))?; // 5.8.2.l
    }
    if let Some(time) = &plan.mission_start {
        simulator.set_mission_start_time(time.value).map_err(|it| refused(time, it))?; // 5.8.2.m
    }
    Ok(())
}

fn log(simulator: &Simulator, world: &mut Locked<'_>, message: &str, kind: u32) {
    Locked::unlocked(world, || simulator.log(Some(ObjectId::SIMULATOR), message, kind));
}
