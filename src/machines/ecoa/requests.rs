//! Requests and responses (10.1.1, 11.1.1).

use proptest::prelude::*;
use proptest::sample::select;
use proptest_state_machine::ReferenceStateMachine;

use super::{Probe, STANDARD, enters, has_entered, running};
use crate::machines::{Machine, Move, Step};

const CLIENTS: [Probe; 2] = ["client", "client2"];
const SERVER: Probe = "server";
/// Asynchronous and deferred, each with its `maxConcurrentRequests` in the client.
const DEFERRED: [Operation; 2] = [("post", 4), ("post_limited", 2)];
/// Stays below the server's own limit, whose default is not in Part 4.
const PENDING_LIMIT: usize = 7;
/// The answer to the request `n` is `n` plus this.
const ANSWER_OFFSET: u32 = 1000;

type Operation = (&'static str, usize);

pub struct Requests;

#[derive(Debug, Clone, Default)]
pub struct State {
    /// The case needs the optional `Request_Cancel`.
    cancels: bool,
    /// Each request carries its own number as the parameter `n`.
    requests: u32,
    pending: Vec<Request>,
    /// The client and the operation of each `Response_Received` so far.
    responses: Vec<(Probe, &'static str)>,
}

#[derive(Debug, Clone, Copy)]
struct Request {
    n: u32,
    client: Probe,
    operation: &'static str,
}

/// A number is a place among the pending requests.
#[derive(Debug, Clone)]
pub enum Transition {
    Post(Probe, Operation),
    Respond {
        place: usize,
        checks_id: bool,
    },
    Cancel(usize),
    /// Asynchronous, to a server that answers at once.
    PostImmediate(Probe),
    Ask {
        client: Probe,
        is_immediate: bool,
    },
    /// A request that the server leaves to its timeout.
    Neglect(Probe),
    /// No response has come twice, or unbidden.
    Audit(Probe),
}

impl State {
    fn pending_of(&self, operation: &str) -> impl Iterator<Item = &Request> {
        self.pending.iter().filter(move |request| request.operation == operation)
    }

    fn is_full(&self, client: Probe, (operation, limit): Operation) -> bool {
        self.pending_of(operation).filter(|request| request.client == client).count() >= limit
    }
}

impl ReferenceStateMachine for Requests {
    type State = State;
    type Transition = Transition;

    fn init_state() -> BoxedStrategy<State> {
        prop::bool::weighted(0.3).prop_map(|cancels| State { cancels, ..State::default() }).boxed()
    }

    fn transitions(state: &State) -> BoxedStrategy<Transition> {
        let client = || select(&CLIENTS[..]);
        let place = || 0..state.pending.len().max(1);
        prop_oneof![
            30 => (client(), select(&DEFERRED[..])).prop_map(|(by, it)| Transition::Post(by, it)),
            20 => (place(), any::<bool>())
                .prop_map(|(place, checks_id)| Transition::Respond { place, checks_id }),
            8 => place().prop_map(Transition::Cancel),
            4 => client().prop_map(Transition::PostImmediate),
            8 => (client(), any::<bool>())
                .prop_map(|(client, is_immediate)| Transition::Ask { client, is_immediate }),
            1 => client().prop_map(Transition::Neglect),
            4 => client().prop_map(Transition::Audit),
        ]
        .boxed()
    }

    fn preconditions(state: &State, transition: &Transition) -> bool {
        match *transition {
            Transition::Post(client, operation) => {
                state.pending.len() < PENDING_LIMIT || state.is_full(client, operation)
            }
            Transition::Respond { place, .. } => place < state.pending.len(),
            Transition::Cancel(place) => state.cancels && place < state.pending.len(),
            // Once is enough: it takes real time, and may keep its place in the server.
            Transition::Neglect(_) => state.responses.iter().all(|(_, it)| *it != "post_timed"),
            _ => true,
        }
    }

    fn apply(mut state: State, transition: &Transition) -> State {
        state.requests += 1;
        match *transition {
            Transition::Post(client, operation) if !state.is_full(client, operation) => {
                state.pending.push(Request { n: state.requests, client, operation: operation.0 });
            }
            Transition::Respond { place, .. } | Transition::Cancel(place) => {
                let request = state.pending.remove(place);
                state.responses.push((request.client, request.operation));
            }
            Transition::PostImmediate(client) => state.responses.push((client, "post_now")),
            Transition::Neglect(client) => state.responses.push((client, "post_timed")),
            _ => {}
        }
        state
    }
}

impl Machine for Requests {
    const NAME: &'static str = "requests";
    const TITLE: &'static str = "Each response finds its request, in any sequence of requests";
    const STANDARD: &'static str = STANDARD;
    const CLAUSES: &'static [&'static str] =
        &["10.1.1.1.1", "10.1.1.1.2", "10.1.1.2", "11.1.1.1", "11.1.1.2", "11.1.1.3", "11.1.1.4"];

    fn set_up(_: &State) -> Vec<Step> {
        let answer = |(call, operation, id)| {
            let call = format!("{call}({operation}, {id}r = entry.n + {ANSWER_OFFSET})");
            Step::prop(format!(r#""{SERVER}" calls {call} on any Request_Received({operation})"#))
        };
        let answers = [
            ("Answer", "ask_now", ""),
            ("Answer", "post_now", ""),
            ("Response_Send", "ask", "id = entry.id, "),
        ];
        [running("core")].into_iter().chain(answers.map(answer)).collect()
    }

    fn render(state: &State, transition: &Transition) -> Move {
        let n = state.requests + 1;
        match *transition {
            Transition::Post(client, operation) => post(state, n, client, operation),
            Transition::Respond { place, checks_id } => respond(state.pending[place], checks_id),
            Transition::Cancel(place) => {
                let Request { n, client, operation } = state.pending[place];
                let call = format!("Request_Cancel({operation}, id = got{n}.id)");
                let end = format!("Response_Received({operation}) with id sent{n}.id and {FAILED}");
                let steps = [Step::probe_call(SERVER, call, &[]), enters(client, end)];
                Move::new("11.1.1.4", &["Request_Cancel"], steps)
            }
            Transition::PostImmediate(client) => {
                let r = n + ANSWER_OFFSET;
                let response = format!("Response_Received(post_now) with status OK and r {r}");
                let steps = [send(n, client, "post_now"), enters(client, response)];
                Move::new("10.1.1.1.2", &["Request_Async to an immediate server"], steps)
            }
            Transition::Ask { client, is_immediate } => {
                let (operation, need) = match is_immediate {
                    true => ("ask_now", "Request_Sync to an immediate server"),
                    false => ("ask", "Request_Sync to a deferring server"),
                };
                let call = format!("Request_Sync({operation}, n = {n})");
                Move::new("11.1.1.1", &[need], [Step::probe_call(client, call, &["r"])])
            }
            Transition::Neglect(client) => {
                let end = enters(client, format!("Response_Received(post_timed) with {FAILED}"));
                Move::new("10.1.1.2", &["a timeout"], [send(n, client, "post_timed"), end])
            }
            Transition::Audit(client) => {
                let own = state.responses.iter().filter(|(to, _)| *to == client);
                let entries: Vec<_> =
                    own.map(|(_, it)| format!("Response_Received({it})")).collect();
                let audit = has_entered(client, "Response_Received", &entries);
                Move::new("10.1.1.2", &["a count of the responses"], [audit])
            }
        }
    }
}

const FAILED: &str = "status a failure";

fn send(n: u32, client: Probe, operation: &str) -> Step {
    let call = format!("Request_Async({operation}, n = {n})");
    Step::probe_call(client, call, &[]).kept_as(format!("sent{n}")).charged_to("11.1.1.2")
}

fn post(state: &State, n: u32, client: Probe, limited @ (operation, _): Operation) -> Move {
    let request = format!("Request_Received({operation}) with n {n}");
    if state.is_full(client, limited) {
        let steps = [send(n, client, operation), has_entered(SERVER, &request, &[]).dispensable()];
        return Move::new("11.1.1.2", &["Request_Async beyond the limit"], steps);
    }
    let differs = |side: &str, from: &dyn Fn(&&Request) -> bool| {
        let ids = state.pending_of(operation).filter(from).map(|it| format!("{side}{}.id", it.n));
        let ids = ids.collect::<Vec<_>>().join(" or ");
        (!ids.is_empty()).then(|| Step::then(format!("{side}{n}.id is not {ids}")).dispensable())
    };
    let steps = [
        Some(send(n, client, operation)),
        differs("sent", &|other| other.client == client),
        Some(enters(SERVER, format!("got{n} = {request}")).charged_to("10.1.1.1.1")),
        differs("got", &|_| true).map(|step| step.charged_to("10.1.1.1.1")),
    ];
    Move::new("11.1.1.2", &["Request_Async to a deferring server"], steps.into_iter().flatten())
}

fn respond(Request { n, client, operation }: Request, checks_id: bool) -> Move {
    let r = n + ANSWER_OFFSET;
    let call = format!("Response_Send({operation}, id = got{n}.id, r = {r})");
    let response = format!("back{n} = Response_Received({operation}) with status OK and r {r}");
    let mut steps = vec![Step::probe_call(SERVER, call, &[]), enters(client, response)];
    if !checks_id {
        return Move::new("11.1.1.3", &["Response_Send"], steps);
    }
    steps.push(Step::then(format!("back{n}.id is sent{n}.id")).charged_to("10.1.1.2"));
    Move::new("11.1.1.3", &["the id of a response", "Response_Send"], steps)
}
