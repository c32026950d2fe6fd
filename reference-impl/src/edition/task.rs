//! `ITask`: an entry point that executes others (4.1.3.2).

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use crate::component::Component;
use crate::exception::{Result, Thrown};
use crate::simulator::{Simulator, World};
use crate::tree::{Interface, Member, ObjectId};
use crate::value::Uuid;

/// The entry points of each task, in the order of adding.
pub(crate) type Tasks = HashMap<ObjectId, Vec<ObjectId>>;

struct Task;

/// An empty task, to be added to a component.
pub(crate) fn new_task() -> Member {
    Member::OwnEntryPoint(Arc::new(Task))
}

impl Component for Task {
    fn offers(&self, interface: Interface) -> bool {
        interface == Interface::Task
    }

    fn uuid(&self) -> Uuid {
        Uuid::NIL
    }

    /// 4.1.3.2.2. An entry point that is added meanwhile waits for the next execution.
    fn execute(&self, simulator: &Simulator, _: ObjectId, task: ObjectId) {
        let mut world = simulator.lock();
        let was_stopped = world.control.is_stopped();
        let mut pending = vec![task];
        while let Some(next) = pending.pop().filter(|_| world.control.is_stopped() == was_stopped) {
            match world.task_entry_points(next) {
                Ok(entry_points) => pending.extend(entry_points.iter().rev()),
                Err(_) => simulator.execute(&mut world, next),
            }
        }
    }
}

impl World {
    /// 4.1.3.2.1
    pub(crate) fn task_entry_points(&self, task: ObjectId) -> Result<&[ObjectId]> {
        self.tree.require(task, Interface::Task)?;
        Ok(self.tasks.get(&task).map_or(&[], Vec::as_slice))
    }

    /// 4.1.3.2.2
    pub(crate) fn add_to_task(&mut self, task: ObjectId, entry_point: ObjectId) -> Result {
        self.tree.require(task, Interface::Task)?;
        self.tree.require(entry_point, Interface::EntryPoint)?;
        let (mut pending, mut reached) = (vec![entry_point], HashSet::new());
        while let Some(next) = pending.pop() {
            if reached.insert(next) {
                pending.extend(self.tasks.get(&next).into_iter().flatten());
            }
        }
        if reached.contains(&task) {
            let message = format!("{} would execute itself", self.tree[task].name);
            return Err(Thrown::Endless.because(message));
        }
        self.tasks.entry(task).or_default().push(entry_point);
        Ok(())
    }
}
