//! The life cycle of components under a supervisor (10.2, 10.3, 11.8.2).

use std::collections::BTreeMap;

use proptest::prelude::*;
use proptest::sample::select;
use proptest_state_machine::ReferenceStateMachine;

use super::{Probe, STANDARD, enters, has_entered, running};
use crate::machines::{Machine, Move, Step};

const SUPERVISOR: Probe = "boss";
const SENDER: Probe = "client";
/// Only this one has `Reset_Received`.
const RECEIVER: Probe = "worker";
const SUPERVISED: [Probe; 2] = [RECEIVER, SENDER];

/// The commands of 10.2, each in the states for which it is described there.
static COMMANDS: [Command; 5] = [
    Command { name: "STOP", entry: "Stop_Received", from: &["RUNNING"], to: "READY" },
    Command { name: "START", entry: "Start_Received", from: &["READY"], to: "RUNNING" },
    Command {
        name: "SHUTDOWN",
        entry: "Shutdown_Received",
        from: &["READY", "RUNNING"],
        to: "IDLE",
    },
    Command { name: "INIT", entry: "Initialize_Received", from: &["IDLE"], to: "READY" },
    Command { name: "RESET", entry: "Reset_Received", from: &["RUNNING"], to: "RUNNING" },
];

pub struct LifeCycle;

#[derive(Debug, Clone, Copy)]
pub struct Command {
    name: &'static str,
    entry: &'static str,
    from: &'static [&'static str],
    to: &'static str,
}

#[derive(Debug, Clone, Default)]
pub struct State {
    states: BTreeMap<Probe, &'static str>,
    /// The life-cycle entry points that the record holds.
    entries: Vec<(Probe, &'static str)>,
    events: u32,
}

#[derive(Debug, Clone)]
pub enum Transition {
    Command(Probe, Command),
    Status(Probe),
    /// A component that runs again sends and receives again.
    Event,
    /// No life-cycle entry point has been entered unbidden.
    Audit(Probe),
}

impl Command {
    /// The platform may stop a running component on its way to IDLE, or not.
    fn may_pass_through_ready(self, previous: &str) -> bool {
        self.name == "SHUTDOWN" && previous == "RUNNING"
    }
}

impl State {
    fn entries(&self, probe: Probe) -> Vec<String> {
        self.entries.iter().filter(|it| it.0 == probe).map(|it| it.1.into()).collect()
    }

    fn of(&self, probe: Probe) -> &'static str {
        self.states.get(probe).unwrap_or(&"RUNNING")
    }
}

impl ReferenceStateMachine for LifeCycle {
    type State = State;
    type Transition = Transition;

    fn init_state() -> BoxedStrategy<State> {
        Just(State::default()).boxed()
    }

    fn transitions(_: &State) -> BoxedStrategy<Transition> {
        let probe = || select(&SUPERVISED[..]);
        prop_oneof![
            2 => probe().prop_map(Transition::Status),
            6 => Just(Transition::Event),
            1 => probe().prop_map(Transition::Audit),
            20 => (probe(), select(&COMMANDS[..])).prop_map(|(to, it)| Transition::Command(to, it)),
        ]
        .boxed()
    }

    fn preconditions(state: &State, transition: &Transition) -> bool {
        match *transition {
            Transition::Command(probe, command) => {
                command.from.contains(&state.of(probe))
                    && (command.name != "RESET" || probe == RECEIVER)
            }
            Transition::Event => SUPERVISED.iter().all(|probe| state.of(probe) == "RUNNING"),
            Transition::Status(_) | Transition::Audit(_) => true,
        }
    }

    fn apply(mut state: State, transition: &Transition) -> State {
        match *transition {
            Transition::Command(probe, it) => {
                state.entries.push((probe, it.entry));
                if it.may_pass_through_ready(state.of(probe)) {
                    state.entries.clear();
                }
                state.states.insert(probe, it.to);
            }
            Transition::Event => state.events += 1,
            Transition::Status(_) | Transition::Audit(_) => {}
        }
        state
    }
}

impl Machine for LifeCycle {
    const NAME: &'static str = "life-cycle";
    const TITLE: &'static str = "Components follow any sequence of their supervisor's commands";
    const STANDARD: &'static str = STANDARD;
    const CLAUSES: &'static [&'static str] = &["10.2", "10.3", "11.8.2"];
    const LENGTH: usize = 20;

    fn set_up(_: &State) -> Vec<Step> {
        // The supervisor may hear of the start-up late.
        vec![running("supervision"), Step::given("the record starts again")]
    }

    fn render(state: &State, transition: &Transition) -> Move {
        match *transition {
            Transition::Command(probe, command) => self::command(state, probe, command),
            Transition::Status(probe) => {
                let call = format!(r#"Get_Component_Status(asset = "{probe}")"#);
                let status = Step::probe_call(SUPERVISOR, call, &["state"]);
                Move::new("11.8.2", &["Get_Component_Status"], [status])
            }
            Transition::Event => {
                let n = state.events + 1;
                let send = Step::then(format!(r#""{SENDER}" calls Event_Send(note, n = {n})"#));
                let receive = enters(RECEIVER, format!("Event_Received(note) with n {n}"));
                Move::new("10.2", &["Event_Send"], [send, receive])
            }
            Transition::Audit(probe) => {
                let kinds = COMMANDS.map(|command| command.entry).join(", ");
                let entries = state.entries(probe);
                Move::new(
                    "10.2",
                    &["a count of the entries"],
                    [has_entered(probe, &kinds, &entries)],
                )
            }
        }
    }
}

fn command(state: &State, probe: Probe, command: Command) -> Move {
    let (previous, Command { name, entry, to, .. }) = (state.of(probe), command);
    let may_stop = command.may_pass_through_ready(previous);
    let call = format!(r#"Component_State_Command(asset = "{probe}", command = {name})"#);
    let mut steps = vec![
        Step::then(format!(r#""{SUPERVISOR}" calls {call}"#)).charged_to("11.8.2"),
        enters(probe, entry),
    ];
    // Whether a reset counts as a change of state is open.
    if to != previous {
        let previous = if may_stop { "RUNNING or READY" } else { previous };
        let change = format!(r#"component "{probe}" and state {to} and previous {previous}"#);
        steps.push(enters(SUPERVISOR, format!("On_State_Change with {change}")).charged_to("10.3"));
    } else {
        steps.push(Step::when("the platform settles"));
    }
    if may_stop {
        let mut shutdowns = state.entries(probe);
        shutdowns.retain(|it| it == entry);
        shutdowns.push(entry.into());
        steps
            .extend([has_entered(probe, entry, &shutdowns), Step::when("the record starts again")]);
    }
    Move::new("10.2", &[name], steps)
}
