//! Starting, running and ending an application.
//!
//! All tasks run on the thread that calls [`Application::advance`], one entry point at a time and
//! in no virtual time. Only external components have threads of their own. One lock guards the
//! state, and is never held while a component runs.

use std::path::Path;
use std::sync::Arc;
use std::thread::current;
use std::time::Duration;

use parking_lot::{Condvar, Mutex};

use super::container::Caller;
use super::error::{Error, Result, misuse};
use super::model::{InstanceId, Model};
use super::queues::Work;
use super::state::State;
use super::{Component, Container, Entry, load};

/// After so many steps with no progress, the application is taken to be in an endless loop.
pub(super) const STEP_LIMIT: usize = 100_000;

type Factory = dyn Fn(&str) -> Arc<dyn Component> + Send + Sync;

/// A running application. Dropping it ends it, and waits for the external routines, which
/// should return when a call gives [`Error::Ended`].
pub struct Application {
    pub(super) platform: Arc<Platform>,
}

pub(super) struct Platform {
    pub(super) model: Arc<Model>,
    pub(super) factory: Box<Factory>,
    pub(super) state: Mutex<State>,
    pub(super) changed: Condvar,
}

impl Application {
    /// Loads a deployment, whose name is needed only if `workspace` has several. The first
    /// [`Self::advance`] starts it up. `factory` makes the component for an instance's name, anew
    /// each time its executable starts.
    pub fn deploy(
        workspace: &Path,
        deployment: Option<&str>,
        factory: impl Fn(&str) -> Arc<dyn Component> + Send + Sync + 'static,
    ) -> Result<Self> {
        let model = Arc::new(load::load(workspace, deployment)?);
        let mut state = State::new(model.clone());
        state.launch(&Vec::from_iter(0..model.executables.len()));
        let (factory, state) = (Box::new(factory), Mutex::new(state));
        let platform = Arc::new(Platform { model, factory, state, changed: Condvar::new() });
        Ok(Self { platform })
    }

    /// Moves the clock on, and runs all that falls due. A synchronous request can take it further.
    pub fn advance(&self, duration: Duration) -> Result {
        let mut state = self.platform.state.lock();
        if state.runner == Some(current().id()) {
            return misuse("an entry point cannot advance the clock");
        }
        self.platform.changed.wait_while(&mut state, |state| state.runner.is_some());
        let end = state.clock.after(duration).ok_or(Error::TimeOverflow)?;
        state.runner = Some(current().id());
        drop(state);
        self.platform.drive(end)
    }

    /// Runs what is ready, unless another thread is doing so already.
    pub(super) fn settle(&self) -> Result {
        let mut state = self.platform.state.lock();
        if state.runner.is_some() {
            self.platform.changed.notify_all();
            return Ok(());
        }
        state.runner = Some(current().id());
        let now = state.clock.now();
        drop(state);
        self.platform.drive(now)
    }

    /// The virtual time since the start.
    pub fn now(&self) -> Duration {
        Duration::from_nanos(self.platform.state.lock().clock.now())
    }

    /// All that has been logged, a line for each entry.
    pub fn log(&self) -> String {
        self.platform.state.lock().log.text.clone()
    }

    /// Waits for every entry point to return, and begins no other.
    pub(super) fn end(&self) {
        let mut state = self.platform.state.lock();
        state.has_ended = true;
        self.platform.changed.notify_all();
        self.platform.changed.wait_while(&mut state, |state| state.runner.is_some());
        let threads = std::mem::take(&mut state.threads);
        drop(state);
        threads.join();
    }
}

impl Drop for Application {
    fn drop(&mut self) {
        self.end();
    }
}

/// Lets the next thread run the tasks, even after a component's panic.
struct Turn<'a>(&'a Platform);

impl Drop for Turn<'_> {
    fn drop(&mut self) {
        self.0.state.lock().runner = None;
        self.0.changed.notify_all();
    }
}

impl Platform {
    fn drive(self: &Arc<Self>, end: u64) -> Result {
        let _turn = Turn(self);
        let mut steps = 0;
        while steps < STEP_LIMIT {
            steps += 1;
            if self.step() {
                continue;
            }
            let mut state = self.state.lock();
            let before = state.clock.now();
            if state.has_ended || !state.expire_next_timers(end) {
                state.clock.reach(end);
                return Ok(());
            }
            if state.clock.now() > before {
                steps = 0;
            }
        }
        Err(Error::Endless(format!("the application is still busy after {STEP_LIMIT} steps")))
    }

    /// Runs one piece of work on a task that is free. False if there is none.
    pub(super) fn step(self: &Arc<Self>) -> bool {
        let mut state = self.state.lock();
        let Some((instance, work)) = state.take_work() else { return false };
        let container = self.container(&state, instance, Caller::Operation);
        drop(state);
        // The only error is that the instance has ended meanwhile, and its work with it.
        _ = container.perform(work);
        self.state.lock().free_task(instance);
        true
    }

    pub(super) fn container(
        self: &Arc<Self>,
        state: &State,
        instance: InstanceId,
        caller: Caller,
    ) -> Container {
        Container { platform: self.clone(), instance, life: state.instances[instance].life, caller }
    }
}

impl Container {
    fn perform(mut self, work: Work) -> Result {
        let model = self.platform.model.clone();
        match work {
            Work::Command(command) => {
                self.caller = Caller::LifeCycle;
                self.obey(command)?;
            }
            Work::StartThread => _ = self.start_external_task()?,
            Work::StateChange { instance, state, previous } => {
                let component = &model.instances[instance].name;
                self.enter(Entry::StateChange { component, state, previous });
            }
            Work::Event { port, inputs } if self.declared().is_trigger_manager() => {
                self.lock()?.manage_trigger(port, inputs);
            }
            Work::Event { port, inputs } => {
                self.enter(Entry::Event { operation: &model[port].name, inputs: &inputs });
            }
            Work::Request { port, id, inputs } => self.serve(port, id, &inputs)?,
            Work::Response { port, id, status, outputs } => {
                let operation = &model[port].name;
                self.enter(Entry::Response { operation, id, status, outputs: &outputs });
            }
            Work::Updated(port) => self.enter(Entry::Updated { operation: &model[port].name }),
            Work::Error(fault) => self.enter(Entry::Error(&fault)),
        }
        Ok(())
    }
}
