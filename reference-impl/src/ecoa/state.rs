//! All that changes while an application runs. Each service adds its methods in its own module.

use std::sync::Arc;
use std::thread::ThreadId;

use super::data::Store;
use super::external::Threads;
use super::faults::Log;
use super::model::{InstanceId, Model};
use super::predefined::{ComponentState, ExecutableState};
use super::queues::Queues;
use super::requests::Requests;
use super::time::Clock;
use super::{Component, Value};

pub(super) struct State {
    pub(super) model: Arc<Model>,
    pub(super) executables: Vec<ExecutableState>,
    pub(super) instances: Vec<InstanceState>,
    pub(super) queues: Queues,
    pub(super) clock: Clock,
    pub(super) requests: Requests,
    pub(super) store: Store,
    pub(super) log: Log,
    pub(super) threads: Threads,
    /// The thread that is running the tasks.
    pub(super) runner: Option<ThreadId>,
    pub(super) has_ended: bool,
}

pub(super) struct InstanceState {
    pub(super) state: ComponentState,
    /// How often its executable has stopped. Code of an earlier life can call no more.
    pub(super) life: u64,
    /// Made when it is first entered in a life.
    pub(super) component: Option<Arc<dyn Component>>,
    pub(super) saved_context: Option<Vec<u8>>,
    pub(super) pinfo_indexes: Vec<u32>,
    pub(super) variables: Vec<Value>,
}

impl State {
    pub(super) fn new(model: Arc<Model>) -> Self {
        let instances = model.instances.iter().map(|instance| InstanceState {
            state: ComponentState::Unavailable,
            life: 0,
            component: None,
            saved_context: None,
            pinfo_indexes: vec![0; instance.pinfos.len()],
            variables: instance.variables.iter().map(|(_, value)| value.clone()).collect(),
        });
        Self {
            executables: vec![ExecutableState::NotLaunched; model.executables.len()],
            instances: instances.collect(),
            queues: Queues::new(&model),
            clock: Clock::default(),
            requests: Requests::default(),
            store: Store::new(&model),
            log: Log::default(),
            threads: Threads::default(),
            runner: None,
            has_ended: false,
            model,
        }
    }

    pub(super) fn is_running(&self, instance: InstanceId) -> bool {
        self.instances[instance].state == ComponentState::Running
    }
}
