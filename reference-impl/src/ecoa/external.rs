//! The threads of external components (15). They do not follow the life cycle.

use std::collections::BTreeMap;
use std::thread::{Builder, JoinHandle};

use super::container::Caller;
use super::error::{Result, misuse};
use super::model::{InstanceId, Kind};
use super::{Container, Entry, Status};

#[derive(Default)]
pub(super) struct Threads {
    /// The number of each instance's thread, while it runs.
    current: BTreeMap<InstanceId, u64>,
    /// Also those that are stopped, but have yet to notice.
    handles: Vec<JoinHandle<()>>,
    started: u64,
}

impl Threads {
    pub(super) fn is_current(&self, instance: InstanceId, number: u64) -> bool {
        self.current.get(&instance) == Some(&number)
    }

    pub(super) fn any_runs(&self) -> bool {
        !self.current.is_empty()
    }

    /// Whether it was running.
    pub(super) fn stop(&mut self, instance: InstanceId) -> bool {
        self.current.remove(&instance).is_some()
    }

    pub(super) fn join(self) {
        // The panic of a routine has been printed already.
        self.handles.into_iter().for_each(|thread| _ = thread.join());
    }
}

impl Container {
    /// `Start_External_Task` (15).
    pub fn start_external_task(&self) -> Result<Status> {
        self.require_external()?;
        let mut state = self.lock()?;
        if state.threads.current.contains_key(&self.instance) {
            return Ok(Status::OperationNotAvailable);
        }
        state.threads.started += 1;
        let number = state.threads.started;
        let own = self.platform.container(&state, self.instance, Caller::ExternalThread(number));
        let routine = move || {
            own.enter(Entry::ExternalRoutine);
            // The thread ends with its routine, and can be started again.
            if let Ok(mut state) = own.lock() {
                state.threads.stop(own.instance);
            }
        };
        let Ok(thread) = Builder::new().spawn(routine) else { return Ok(Status::Failure) };
        state.threads.current.insert(self.instance, number);
        state.threads.handles.retain(|thread| !thread.is_finished());
        state.threads.handles.push(thread);
        Ok(Status::Ok)
    }

    /// `Stop_External_Task` (15). A thread cannot be killed safely, so from now on its calls give
    /// [`Error::Ended`](super::Error::Ended) and have no effect.
    pub fn stop_external_task(&self) -> Result<Status> {
        self.require_external()?;
        let was_running = self.lock()?.threads.stop(self.instance);
        Ok(if was_running { Status::Ok } else { Status::Failure })
    }

    fn require_external(&self) -> Result {
        match self.declared().kind {
            Kind::External => Ok(()),
            _ => misuse(format!("`{}` is not an external component", self.instance_name())),
        }
    }
}
