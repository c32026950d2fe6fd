//! Request-response (10.1.1, 11.1.1).

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use super::application::STEP_LIMIT;
use super::container::Caller;
use super::error::{Error, Result};
use super::model::{Client, InstanceId, Operation, Port, Role, check_values};
use super::queues::Work;
use super::state::State;
use super::time::{END_OF_TIME, Timer, TimerId};
use super::{Container, Entry, ErrorType, Status, Value};
use crate::choices::Choice;

/// How long, in real time, a request that only an external thread could answer waits for it.
const PATIENCE: Duration = Duration::from_secs(5);

#[derive(Default)]
pub(super) struct Requests {
    /// What clients wait for.
    pending: BTreeMap<u32, Pending>,
    /// The results of synchronous requests whose callers have yet to resume.
    results: BTreeMap<u32, (Status, Vec<Value>)>,
    /// What servers owe a response to, though the client may have given up.
    held: BTreeSet<(Port, u32)>,
    last_id: u32,
}

struct Pending {
    port: Port,
    client: Client,
    timeout: Option<TimerId>,
}

impl Requests {
    fn has_timeout(&self, id: u32) -> bool {
        self.pending.get(&id).is_some_and(|request| request.timeout.is_some())
    }
}

impl Container {
    /// `Request_Sync` (11.1.1.1). The other tasks run, and virtual time moves, until it ends. If
    /// one of them makes such a request meanwhile, that one returns first.
    pub fn request_sync(&self, operation: &str, inputs: &[Value]) -> Result<(Status, Vec<Value>)> {
        let (port, request, client) = self.client(operation, true, inputs)?;
        let mut state = self.lock()?;
        // 10.2, 15
        if self.caller != Caller::Operation {
            state.refuse(port, "a life cycle entry point or an external thread");
            return Ok((Status::Failure, default_outputs(request)));
        }
        let id = state.send_request(port, client, inputs)?;
        drop(state);
        let result = self.wait_for(operation, id);
        self.platform.state.lock().forget_request(id);
        result
    }

    /// `Request_Async` (11.1.1.2). The identifier is 0 if the request was not sent.
    pub fn request_async(&self, operation: &str, inputs: &[Value]) -> Result<(Status, u32)> {
        let (port, _, client) = self.client(operation, false, inputs)?;
        let mut state = self.lock()?;
        // 10.2
        if self.caller == Caller::LifeCycle {
            state.refuse(port, "a life cycle entry point");
            return Ok((Status::Failure, 0));
        }
        if state.requests.pending.values().filter(|it| it.port == port).count() >= client.limit {
            let text = format!("`{operation}` has too many pending requests");
            state.report(self.instance, ErrorType::Overflow, 0, &text);
            return Ok((Status::ResourceNotAvailable, 0));
        }
        Ok((Status::Ok, state.send_request(port, client, inputs)?))
    }

    /// `Response_Send` (11.1.1.3).
    pub fn respond(&self, operation: &str, id: u32, outputs: &[Value]) -> Result<Status> {
        let (port, request) = self.deferring_server(operation)?;
        check_values(&request.outputs, outputs)?;
        let mut state = self.lock()?;
        // 10.2
        if self.caller == Caller::LifeCycle {
            state.refuse(port, "a life cycle entry point");
            return Ok(Status::Failure);
        }
        if !state.requests.held.remove(&(port, id)) {
            return Ok(Status::InvalidIdentifier);
        }
        state.end_request(id, Some(outputs.to_vec()));
        Ok(Status::Ok)
    }

    /// `Request_Cancel` (11.1.1.4): the client's timeout comes early.
    pub fn cancel_request(&self, operation: &str, id: u32) -> Result<Status> {
        let (port, _) = self.deferring_server(operation)?;
        let mut state = self.lock()?;
        if !state.requests.held.remove(&(port, id)) {
            return Ok(Status::Failure);
        }
        state.end_request(id, None);
        Ok(Status::Ok)
    }

    /// 10.1.1.1
    pub(super) fn serve(&self, port: Port, id: u32, inputs: &[Value]) -> Result {
        let request = &self.model()[port];
        let operation = &request.name;
        if let Role::Server { is_immediate: false, limit } = request.role {
            let mut state = self.lock()?;
            if state.requests.held.range((port, 0)..=(port, u32::MAX)).count() >= limit {
                let text = format!("`{operation}` holds too many requests");
                state.report(self.instance, ErrorType::Overflow, 0, &text);
                state.lose_request(id);
                return Ok(());
            }
            state.requests.held.insert((port, id));
            drop(state);
            self.enter(Entry::Request { operation, id, inputs, outputs: None });
            return Ok(());
        }
        // Held, so that the client hears of it if the server's executable ends meanwhile.
        self.lock()?.requests.held.insert((port, id));
        let mut outputs = default_outputs(request);
        self.enter(Entry::Request { operation, id, inputs, outputs: Some(&mut outputs) });
        let mut state = self.lock()?;
        state.requests.held.remove(&(port, id));
        let checked = check_values(&request.outputs, &outputs);
        if let Err(error) = &checked {
            state.report(self.instance, ErrorType::IllegalOutputArgs, 0, &error.to_string());
        }
        state.end_request(id, checked.is_ok().then_some(outputs));
        Ok(())
    }

    fn wait_for(&self, operation: &str, id: u32) -> Result<(Status, Vec<Value>)> {
        let endless = |why: &str| {
            let client = self.instance_name();
            Err(Error::Endless(format!("the request `{operation}` of `{client}` {why}")))
        };
        let has_news = |state: &State| state.requests.results.contains_key(&id) || state.has_work();
        let is_quiet = |state: &mut State| {
            !(has_news(state) || state.clock.has_timer(|_| true) || state.has_ended)
        };
        let mut steps = 0;
        while steps < STEP_LIMIT {
            steps += 1;
            if let Some(result) = self.lock()?.requests.results.remove(&id) {
                return Ok(result);
            }
            if self.platform.step() {
                continue;
            }
            let mut state = self.lock()?;
            let before = state.clock.now();
            if !has_news(&state) && !state.expire_next_timers(END_OF_TIME) {
                let may_answer = |state: &mut State| is_quiet(state) && state.threads.any_runs();
                self.platform.changed.wait_while_for(&mut state, may_answer, PATIENCE);
                if is_quiet(&mut state) {
                    return endless("has no timeout, and nothing that can run would answer it");
                }
            }
            // Getting nearer to a timeout is progress.
            if state.clock.now() > before && state.requests.has_timeout(id) {
                steps = 0;
            }
        }
        endless(&format!("has no response after {STEP_LIMIT} steps"))
    }

    fn client(
        &self,
        operation: &str,
        is_synchronous: bool,
        inputs: &[Value],
    ) -> Result<(Port, &Operation, Client)> {
        let (port, request) = self.operation(operation)?;
        match request.role {
            Role::Client(client) if client.is_synchronous == is_synchronous => {
                check_values(&request.inputs, inputs)?;
                Ok((port, request, client))
            }
            _ if is_synchronous => request.is_not("a synchronous request"),
            _ => request.is_not("an asynchronous request"),
        }
    }

    fn deferring_server(&self, operation: &str) -> Result<(Port, &Operation)> {
        let (port, request) = self.operation(operation)?;
        match request.role {
            Role::Server { is_immediate: false, .. } => Ok((port, request)),
            _ => request.is_not("a received request with a deferred response"),
        }
    }
}

impl State {
    fn send_request(&mut self, port: Port, client: Client, inputs: &[Value]) -> Result<u32> {
        // 11.1.1.2: no identifier is given twice.
        let id = self.requests.last_id.checked_add(1);
        let id = id.ok_or_else(|| Error::Misuse("the request identifiers are used up".into()))?;
        self.requests.last_id = id;
        // A timeout beyond the clock's end never expires.
        let due = client.timeout.and_then(|timeout| self.clock.after(timeout));
        let timeout = due.map(|due| self.clock.set(due, Timer::Timeout(id)));
        self.requests.pending.insert(id, Pending { port, client, timeout });
        // The first server whose conditions hold; the others are its backups.
        match self.open_inlets(&self.model[port]).first() {
            Some(&inlet) => {
                let port = self.model.inlets[inlet].port;
                self.deliver(inlet, Work::Request { port, id, inputs: inputs.to_vec() });
            }
            None => self.lose_request(id),
        }
        Ok(id)
    }

    /// No server will answer. The client need not wait for its timeout (10.1.1.2.1, 11.1.1.1).
    pub(super) fn lose_request(&mut self, id: u32) {
        if !(self.requests.has_timeout(id) && Choice::EcoaSilentRefusals.is_taken()) {
            self.end_request(id, None);
        }
    }

    /// A request ends once: a response that comes after the timeout is dropped.
    pub(super) fn end_request(&mut self, id: u32, response: Option<Vec<Value>>) {
        let Some(Pending { port, client, .. }) = self.forget_request(id) else { return };
        let (status, outputs) = match response {
            Some(outputs) => (Status::Ok, outputs),
            None => (Status::NoResponse, default_outputs(&self.model[port])),
        };
        if !client.is_synchronous {
            return self.deliver(client.callback, Work::Response { port, id, status, outputs });
        }
        // 11.1.1.1: a failure also goes to fault management.
        if status != Status::Ok {
            let text = format!("`{}` got no response", self.model[port].name);
            self.report(port.instance, ErrorType::CommunicationError, 0, &text);
        }
        self.requests.results.insert(id, (status, outputs));
    }

    fn forget_request(&mut self, id: u32) -> Option<Pending> {
        self.requests.results.remove(&id);
        let pending = self.requests.pending.remove(&id)?;
        pending.timeout.inspect(|&timer| self.clock.cancel(timer));
        Some(pending)
    }

    /// The instance will neither hear of its own requests nor answer those that it holds.
    pub(super) fn abandon_requests(&mut self, instance: InstanceId) {
        let sent = self.requests.pending.iter().filter(|(_, it)| it.port.instance == instance);
        for id in Vec::from_iter(sent.map(|(&id, _)| id)) {
            self.forget_request(id);
        }
        let held = self.requests.held.extract_if(.., |(port, _)| port.instance == instance);
        for (_, id) in Vec::from_iter(held) {
            self.lose_request(id);
        }
    }

    fn refuse(&mut self, port: Port, caller: &str) {
        let text = format!("`{}` is not allowed in {caller}", self.model[port].name);
        self.write_log(port.instance, super::Category::Error, &text);
    }
}

/// 13
fn default_outputs(request: &Operation) -> Vec<Value> {
    request.outputs.iter().map(|output| output.kind.default_value()).collect()
}
