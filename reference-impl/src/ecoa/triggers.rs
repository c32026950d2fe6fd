//! Triggers (11.5), and the trigger managers that the infrastructure implements (16).

use std::time::Duration;

use super::model::{Instance, InstanceId, Kind, Port, Role};
use super::queues::Work;
use super::state::State;
use super::time::Timer;
use super::{Container, ErrorType, Result, Status, Value};

impl Container {
    /// `Trigger_Set` (11.5.1). The trigger fires once.
    pub fn set_trigger(&self, name: &str, delay: Duration) -> Result<Status> {
        let (instance, index) = (self.instance, self.trigger(name)?);
        let clock = &mut self.lock()?.clock;
        if clock.has_timer(|timer| is_trigger(timer, instance, index)) {
            return Ok(Status::OperationAlreadyPending);
        }
        let Some(due) = clock.after(delay) else { return Ok(Status::Failure) };
        clock.set(due, Timer::Trigger { instance, index });
        Ok(Status::Ok)
    }

    /// `Trigger_Cancel` (11.5.2).
    pub fn cancel_trigger(&self, name: &str) -> Result<Status> {
        let index = self.trigger(name)?;
        let was_set = self.lock()?.clock.cancel_where(|it| is_trigger(it, self.instance, index));
        Ok(if was_set { Status::Ok } else { Status::Failure })
    }

    fn trigger(&self, name: &str) -> Result<usize> {
        self.declared().find("trigger", self.declared().triggers.iter().map(|it| &it.0), name)
    }
}

fn is_trigger(timer: &Timer, owner: InstanceId, trigger: usize) -> bool {
    matches!(*timer, Timer::Trigger { instance, index } if (instance, index) == (owner, trigger))
}

impl Instance {
    pub(super) fn is_trigger_manager(&self) -> bool {
        matches!(self.kind, Kind::PeriodicTriggerManager | Kind::DynamicTriggerManager)
    }
}

impl State {
    pub(super) fn fire_trigger(&mut self, instance: InstanceId, index: usize) {
        let (_, inlet) = self.model.instances[instance].triggers[index];
        self.deliver(inlet, Work::Event { port: self.model.inlets[inlet].port, inputs: vec![] });
    }

    pub(super) fn cancel_triggers(&mut self, owner: InstanceId) {
        self.clock
            .cancel_where(|it| matches!(*it, Timer::Trigger { instance, .. } if instance == owner));
    }

    /// 16.1: every delay counts from the start, so that the events stay in step.
    pub(super) fn start_periodic_events(&mut self, instance: InstanceId) {
        let model = self.model.clone();
        if model.instances[instance].kind != Kind::PeriodicTriggerManager {
            return;
        }
        for (operation, event) in model.instances[instance].operations.iter().enumerate() {
            if let Role::Sender { period: Some(_), delay } = event.role {
                self.send_later(Port { instance, operation }, delay, vec![]);
            }
        }
    }

    /// 16.1: a manager sends only while it is running.
    pub(super) fn stop_managed_events(&mut self, manager: InstanceId) {
        self.clock.cancel_where(
            |it| matches!(it, Timer::Managed { port, .. } if port.instance == manager),
        );
    }

    pub(super) fn send_managed_event(&mut self, port: Port, inputs: &[Value]) {
        let event = &self.model.clone()[port];
        self.send(event, inputs);
        if let Role::Sender { period: Some(period), .. } = event.role {
            self.send_later(port, period, inputs.to_vec());
        }
    }

    /// 16.2 leaves the model to Part 7. Here an event with parameters has the manager send each
    /// event that takes all of them but the first, which is the delay. One with none cancels all.
    pub(super) fn manage_trigger(&mut self, Port { instance, .. }: Port, inputs: Vec<Value>) {
        let Some((delay, rest)) = inputs.split_first() else {
            return self.stop_managed_events(instance);
        };
        let Some(delay) = duration(delay) else {
            return self.report(instance, ErrorType::IllegalInputArgs, 0, "the delay is invalid");
        };
        for (operation, event) in
            self.model.clone().instances[instance].operations.iter().enumerate()
        {
            let fits = super::model::check_values(&event.inputs, rest).is_ok();
            if fits && matches!(event.role, Role::Sender { period: None, .. }) {
                self.send_later(Port { instance, operation }, delay, rest.to_vec());
            }
        }
    }

    fn send_later(&mut self, port: Port, delay: Duration, inputs: Vec<Value>) {
        match self.clock.after(delay) {
            Some(due) => _ = self.clock.set(due, Timer::Managed { port, inputs }),
            None => {
                let text = format!("`{}` is due after the clock's end", self.model[port].name);
                self.report(port.instance, ErrorType::ResourceNotAvailable, 0, &text);
            }
        }
    }
}

/// A `nano_time` or a `duration` (9.4.4).
fn duration(delay: &Value) -> Option<Duration> {
    let count = |value: &Value| match *value {
        Value::Integer(count) => u64::try_from(count).ok(),
        _ => None,
    };
    match delay {
        Value::List(fields) => {
            let [seconds, nanoseconds] = &fields[..] else { return None };
            Duration::from_secs(count(seconds)?)
                .checked_add(Duration::from_nanos(count(nanoseconds)?))
        }
        _ => count(delay).map(Duration::from_nanos),
    }
}
