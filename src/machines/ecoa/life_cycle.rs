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
    commands: BTreeMap<Probe, Vec<Command>>,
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

impl State {
    fn commands(&self, probe: Probe) -> &[Command] {
        self.commands.get(probe).map_or(&[], Vec::as_slice)
    }

    fn of(&self, probe: Probe) -> &'static str {
        self.commands(probe).last().map_or("RUNNING", |command| command.to)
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
            Transition::Command(probe, it) => state.commands.entry(probe).or_default().push(it),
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
            Transition::Command(probe, command) => self::command(probe, state.of(probe), command),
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
                let entries =
                    Vec::from_iter(state.commands(probe).iter().map(|it| it.entry.into()));
                Move::new(
                    "10.2",
                    &["a count of the entries"],
                    [has_entered(probe, &kinds, &entries)],
                )
            }
        }
    }
}

fn command(probe: Probe, previous: &str, Command { name, entry, to, .. }: Command) -> Move {
    let call = format!(r#"Component_State_Command(asset = "{probe}", command = {name})"#);
    let mut steps = vec![
        Step::then(format!(r#""{SUPERVISOR}" calls {call}"#)).charged_to("11.8.2"),
        enters(probe, entry),
    ];
    // Whether a reset counts as a change of state is open.
    if to != previous {
        let change = format!(r#"component "{probe}" and state {to} and previous {previous}"#);
        steps.push(enters(SUPERVISOR, format!("On_State_Change with {change}")).charged_to("10.3"));
    } else {
        steps.push(Step::when("the platform settles"));
    }
    Move::new("10.2", &[name], steps)
}
