//! Events (11.1.3), and those that come from outside ECOA (14).

use super::error::{Result, misuse};
use super::model::{Model, Operation, Role, check_values};
use super::queues::Work;
use super::state::State;
use super::{Application, Container, Value};

impl Container {
    /// `Event_Send` (11.1.3).
    pub fn send(&self, operation: &str, inputs: &[Value]) -> Result {
        let (_, event) = self.operation(operation)?;
        let Role::Sender { .. } = event.role else { return event.is_not("a sent event") };
        check_values(&event.inputs, inputs)?;
        self.lock()?.send(event, inputs);
        Ok(())
    }
}

impl Application {
    /// Posts an external operation (14). Its receivers run at the next [`Self::advance`].
    pub fn send_external(&self, operation: &str, inputs: &[Value]) -> Result {
        let event = self.platform.model.external_event(operation)?;
        check_values(&event.inputs, inputs)?;
        self.platform.state.lock().send(event, inputs);
        self.platform.changed.notify_all();
        Ok(())
    }
}

impl Model {
    pub(super) fn external_event(&self, name: &str) -> Result<&Operation> {
        match self.external_events.iter().find(|event| event.name == name) {
            Some(event) => Ok(event),
            None => misuse(format!("the assembly has no external operation `{name}`")),
        }
    }
}

impl State {
    /// Every receiver gets its own copy, and the sender does not wait.
    pub(super) fn send(&mut self, event: &Operation, inputs: &[Value]) {
        for inlet in self.open_inlets(event) {
            let port = self.model.inlets[inlet].port;
            self.deliver(inlet, Work::Event { port, inputs: inputs.to_vec() });
        }
    }
}
