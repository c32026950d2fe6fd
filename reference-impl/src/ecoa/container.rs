//! What every container call (11) starts with.

use std::sync::Arc;

use parking_lot::MutexGuard;

use super::application::Platform;
use super::error::{Error, Result, misuse};
use super::model::{Instance, InstanceId, Model, Operation, Port};
use super::state::State;
use super::{Component, Entry};

/// The container interface (11), for the entry point that it is given to.
///
/// A call gives [`Error::Misuse`] for what the instance's model does not have, and
/// [`Error::Ended`] once the caller should no longer exist.
pub struct Container {
    pub(super) platform: Arc<Platform>,
    pub(super) instance: InstanceId,
    pub(super) life: u64,
    pub(super) caller: Caller,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Caller {
    Operation,
    LifeCycle,
    /// The number tells it from the instance's earlier threads.
    ExternalThread(u64),
}

impl Container {
    /// The instance's name in the deployment.
    pub fn instance_name(&self) -> &str {
        &self.declared().name
    }

    pub(super) fn model(&self) -> &Model {
        &self.platform.model
    }

    pub(super) fn declared(&self) -> &Instance {
        &self.model().instances[self.instance]
    }

    pub(super) fn operation(&self, name: &str) -> Result<(Port, &Operation)> {
        let port = self.model().port(self.instance, name)?;
        Ok((port, &self.model()[port]))
    }

    pub(super) fn require_option(&self, option: &str) -> Result {
        if self.declared().has_option(option) {
            return Ok(());
        }
        misuse(format!("the implementation of `{}` lacks `{option}`", self.instance_name()))
    }

    pub(super) fn lock(&self) -> Result<MutexGuard<'_, State>> {
        let state = self.platform.state.lock();
        let is_stopped = matches!(self.caller, Caller::ExternalThread(number)
            if !state.threads.is_current(self.instance, number));
        if is_stopped || state.has_ended || state.instances[self.instance].life != self.life {
            return Err(Error::Ended);
        }
        // A synchronous request may be waiting for what this thread is about to do.
        if matches!(self.caller, Caller::ExternalThread(_)) {
            self.platform.changed.notify_all();
        }
        Ok(state)
    }

    /// Runs an entry point, with no lock held.
    pub(super) fn enter(&self, entry: Entry) {
        if let Ok(Some(component)) = self.component() {
            component.enter(self, entry);
        }
    }

    fn component(&self) -> Result<Option<Arc<dyn Component>>> {
        if self.declared().is_trigger_manager() {
            return Ok(None);
        }
        let mut state = self.lock()?;
        let make = || (self.platform.factory)(self.instance_name());
        Ok(Some(state.instances[self.instance].component.get_or_insert_with(make).clone()))
    }
}
