//! The probe: a component with no logic, for any model. Each entry point is a visit, during which
//! the suite has it call its container. `docs/ecoa-probes.md` lists the messages.

mod calls;
mod data;
mod message;

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

use parking_lot::Mutex;

pub(crate) use self::message::Message;
use super::error::{Result, misuse};
use super::model::Role;
use super::{Application, Command, Component, Container, DataHandle, Entry, Value};

/// The instance that wakes the probes. It is plumbing, and is never shown.
const DRIVER: &str = "driver";

/// Takes the probe's name, its entry point, and the means to make calls.
type Visitor = dyn Fn(&str, &Message, &mut Visit) + Send + Sync;

struct Probe {
    visitor: Arc<Visitor>,
    memory: Mutex<Memory>,
}

#[derive(Default)]
struct Memory {
    handles: BTreeMap<(String, u8), DataHandle>,
    user: u32,
    warm: u32,
}

/// A probe inside an entry point.
pub(crate) struct Visit<'a> {
    memory: &'a Mutex<Memory>,
    container: &'a Container,
    /// The operation and the outputs, if the entry point is an immediate request.
    response: Option<(&'a str, &'a mut [Value])>,
}

/// An application in which every component is a probe.
pub(crate) struct Probes(pub(crate) Application);

impl Probes {
    pub(crate) fn deploy(
        workspace: &Path,
        visitor: impl Fn(&str, &Message, &mut Visit) + Send + Sync + 'static,
    ) -> Result<Self> {
        let visitor: Arc<Visitor> = Arc::new(visitor);
        let probe = move |_: &str| -> Arc<dyn Component> {
            Arc::new(Probe { visitor: visitor.clone(), memory: Mutex::default() })
        };
        Application::deploy(workspace, None, probe).map(Self)
    }

    /// Sends the driver's event for that probe, as the driver's thread would.
    pub(crate) fn wake(&self, probe: &str) -> Result {
        let platform = &self.0.platform;
        let driver = platform.model.instance_named(DRIVER);
        let port = driver.and_then(|it| platform.model.port(it, &format!("wake_{probe}")).ok());
        match port.map(|port| &platform.model[port]) {
            Some(event) if matches!(event.role, Role::Sender { .. }) && event.inputs.is_empty() => {
                platform.state.lock().send(event, &[]);
                self.0.settle()
            }
            _ => misuse(format!("the model has no `{DRIVER}` that sends `wake_{probe}`")),
        }
    }

    pub(crate) fn send_external(&self, event: &Message) -> Result {
        let inputs = event.values(&self.0.platform.model.external_event(&event.subject)?.inputs)?;
        self.0.send_external(&event.subject, &inputs)
    }

    pub(crate) fn end(&self) {
        self.0.end();
    }
}

impl Component for Probe {
    fn enter(&self, container: &Container, entry: Entry<'_>) {
        // 11.7: a binding finds the saved context in place when it is initialised.
        if let Entry::LifeCycle(Command::Init) = entry
            && let Ok(Some(saved)) = container.warm_start_context()
        {
            self.memory.lock().warm = saved.try_into().map_or(0, u32::from_le_bytes);
        }
        let Some(message) = describe(container, &entry) else { return };
        let response = match entry {
            Entry::Request { operation, outputs: Some(outputs), .. } => Some((operation, outputs)),
            _ => None,
        };
        let mut visit = Visit { memory: &self.memory, container, response };
        (self.visitor)(container.instance_name(), &message, &mut visit);
    }
}

/// `None` for what concerns the driver.
fn describe(container: &Container, entry: &Entry) -> Option<Message> {
    let declared = |name| container.operation(name).ok().map(|(_, operation)| operation);
    Some(match *entry {
        _ if container.instance_name() == DRIVER => return None,
        Entry::StateChange { component: DRIVER, .. } => return None,
        Entry::Error(fault) if fault.asset == DRIVER => return None,
        Entry::LifeCycle(Command::Kill) => return None,
        Entry::LifeCycle(Command::Init) => Message::new("Initialize_Received", ""),
        Entry::LifeCycle(Command::Start) => Message::new("Start_Received", ""),
        Entry::LifeCycle(Command::Stop) => Message::new("Stop_Received", ""),
        Entry::LifeCycle(Command::Reset) => Message::new("Reset_Received", ""),
        Entry::LifeCycle(Command::Shutdown) => Message::new("Shutdown_Received", ""),
        Entry::Event { operation: "wake", .. } => Message::new("Wake", ""),
        Entry::Event { operation, inputs } => Message::new("Event_Received", operation)
            .with_values(&declared(operation)?.inputs, inputs),
        Entry::Request { operation, id, inputs, .. } => Message::new("Request_Received", operation)
            .with("id", id)
            .with_values(&declared(operation)?.inputs, inputs),
        Entry::Response { operation, id, status, outputs } => {
            let message = Message::new("Response_Received", operation).with("id", id);
            message.with("status", status).with_values(&declared(operation)?.outputs, outputs)
        }
        Entry::Updated { operation } => Message::new("Updated", operation),
        Entry::StateChange { component, state, previous } => Message::new("On_State_Change", "")
            .with("component", component)
            .with("state", state)
            .with("previous", previous),
        Entry::Error(fault) => Message::new("Error_Notification", "")
            .with("id", fault.id)
            .with_time(fault.time)
            .with("asset", &fault.asset)
            .with("asset_type", fault.asset_type)
            .with("error_type", fault.error_type)
            .with("code", fault.code),
        Entry::ExternalRoutine => Message::new("External_Routine", ""),
    })
}
