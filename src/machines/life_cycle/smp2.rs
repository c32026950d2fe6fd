//! The life cycle under SMP2 (3.6.1). It does not say which state holds during a global event, so
//! the commands that must be ignored are given from inside init entry points.

use std::collections::{BTreeMap, BTreeSet};

use proptest::prelude::*;
use proptest::sample::select;
use proptest_state_machine::ReferenceStateMachine;

use super::command::{Command, INIT_ENTRY_POINTS, commands, recorded_events};
use super::{COMPONENTS, Name, SERVICE};
use crate::machines::{Machine, Move, Order, Step};

pub struct Smp2LifeCycle;

#[derive(Debug, Clone)]
pub enum Transition {
    Give(Command),
    /// Has the command given from inside the init entry point, when that next runs.
    Prepare(Name, Command),
    Add(Name),
}

/// How far the last of the models has come in Building.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Progress {
    #[default]
    Created,
    Published,
    Configured,
}

#[derive(Debug, Clone, Default)]
pub struct State {
    is_in_standby: bool,
    has_run: bool,
    progress: Progress,
    models: BTreeSet<Name>,
    init_entry_points: BTreeSet<Name>,
    prepared: BTreeMap<Name, Command>,
    breakpoints: BTreeSet<Name>,
}

impl Command {
    fn section(self) -> Option<&'static str> {
        Some(match self {
            Self::Publish => "3.6.1.2.12",
            Self::Configure => "3.6.1.2.13",
            Self::Connect => "3.6.1.2.14",
            Self::Initialise => "3.6.1.2.15",
            Self::Run => "3.6.1.2.16",
            Self::Hold(_) => "3.6.1.2.17",
            Self::Store(_) => "3.6.1.2.18",
            Self::Restore(_) => "3.6.1.2.19",
            Self::Exit => "3.6.1.2.20",
            Self::AddInitEntryPoint(_) => "3.6.1.2.22",
            Self::Reconnect(_) => return None,
        })
    }

    fn text_in_smp2(self) -> String {
        if matches!(self, Self::Hold(_)) { "Hold()".to_owned() } else { self.text() }
    }
}

impl State {
    /// `None` if the standard leaves the outcome open.
    fn after(mut self, transition: &Transition) -> Option<Self> {
        let is_fixed = match *transition {
            Transition::Give(command) => command.section().is_some() && self.give(command),
            Transition::Prepare(_, Command::Reconnect(_) | Command::AddInitEntryPoint(_)) => false,
            Transition::Prepare(by, command) => {
                self.init_entry_points.contains(by) && self.prepared.insert(by, command).is_none()
            }
            Transition::Add(model) => {
                self.progress = Progress::Created;
                let has_place = model.rsplit_once('/').is_none_or(|it| self.models.contains(it.0));
                !self.is_in_standby && model != SERVICE && has_place && self.models.insert(model)
            }
        };
        is_fixed.then_some(self)
    }

    /// False if the outcome is open.
    fn give(&mut self, command: Command) -> bool {
        if !command.acts(self.is_in_standby) {
            return true;
        }
        match command {
            Command::Publish => self.progress = self.progress.max(Progress::Published),
            // These may or may not catch up on the steps that a model has missed.
            Command::Configure if self.progress == Progress::Created => return false,
            Command::Connect if self.progress != Progress::Configured => return false,
            Command::Configure => self.progress = Progress::Configured,
            // Each initialisation may start time at zero again.
            Command::Initialise if self.has_run => return false,
            Command::Connect | Command::Initialise => {
                self.is_in_standby = true;
                self.prepared.clear();
            }
            Command::Run => self.has_run = true,
            Command::Store(file) => return self.breakpoints.insert(file),
            Command::Restore(file) => return self.breakpoints.contains(file),
            // A breakpoint may or may not hold the list.
            Command::AddInitEntryPoint(name) => {
                return self.breakpoints.is_empty() && self.init_entry_points.insert(name);
            }
            Command::Hold(_) | Command::Reconnect(_) | Command::Exit => return false,
        }
        true
    }
}

impl ReferenceStateMachine for Smp2LifeCycle {
    type State = State;
    type Transition = Transition;

    fn init_state() -> BoxedStrategy<State> {
        Just(State { models: [COMPONENTS[0]].into(), ..State::default() }).boxed()
    }

    fn transitions(state: &State) -> BoxedStrategy<Transition> {
        let onwards = match state.progress {
            Progress::Created => Command::Publish,
            Progress::Published => Command::Configure,
            Progress::Configured => Command::Connect,
        };
        let prepare = |(by, command)| Transition::Prepare(by, command);
        prop_oneof![
            if state.is_in_standby { 1 } else { 8 } => Just(Transition::Give(onwards)),
            11 => commands().prop_map(Transition::Give),
            3 => (select(&INIT_ENTRY_POINTS[..]), commands()).prop_map(prepare),
            3 => select(&COMPONENTS[1..]).prop_map(Transition::Add),
        ]
        .boxed()
    }

    fn preconditions(state: &State, transition: &Transition) -> bool {
        state.clone().after(transition).is_some()
    }

    fn apply(state: State, transition: &Transition) -> State {
        state.clone().after(transition).unwrap_or(state)
    }
}

impl Machine for Smp2LifeCycle {
    const NAME: &'static str = super::LifeCycle::NAME;
    const TITLE: &'static str = super::LifeCycle::TITLE;
    const STANDARD: &'static str = "smp2";
    #[rustfmt::skip]
    const CLAUSES: &'static [&'static str] = &[
        "3.6.1", "3.6.1.2.3", "3.6.1.2.12", "3.6.1.2.13", "3.6.1.2.14", "3.6.1.2.15", "3.6.1.2.16",
        "3.6.1.2.17", "3.6.1.2.18", "3.6.1.2.19", "3.6.1.2.20", "3.6.1.2.22",
    ];
    const LENGTH: usize = super::LifeCycle::LENGTH;

    fn set_up(_: &State) -> Vec<Step> {
        vec![
            Step::given("a simulator in Building"),
            Step::prop(r#"a persistent model "Sat""#),
            Step::given(format!("a record of Store, Restore, {}", recorded_events().join(", "))),
        ]
    }

    fn render(state: &State, transition: &Transition) -> Move {
        match *transition {
            Transition::Give(command) => render_command(state, command),
            Transition::Prepare(by, command) => {
                let text = format!("{by:?} calls {} if it ever runs", command.text_in_smp2());
                Move::new("3.6.1", &[command.facts().2], [Step::when(text)])
            }
            Transition::Add(model) => {
                Move::new("3.6.1.2.3", &["AddModel"], [Step::when(format!("a model {model:?}"))])
            }
        }
    }

    /// A command inside an entry point shows only in the transition around it.
    fn blame(minimal: &[Transition]) -> Option<&'static str> {
        minimal.iter().any(|it| matches!(it, Transition::Prepare(..))).then_some("3.6.1")
    }
}

fn render_command(before: &State, command: Command) -> Move {
    let after = Smp2LifeCycle::apply(before.clone(), &Transition::Give(command));
    let (acts, (_, name, misuse)) = (command.acts(before.is_in_standby), command.facts());
    let inner = before.prepared.values().filter(|_| after.prepared.is_empty());
    let needs: Vec<_> =
        inner.map(|it| it.facts().2).chain([if acts { name } else { misuse }]).collect();
    let mut steps = vec![match command {
        Command::Run if acts => Step::when("the simulator runs for 10 ns"),
        _ => Step::call(command.text_in_smp2()),
    }];
    steps.extend([Step::executions(Order::Exact, &[]), Step::observe("GetState()")]);
    steps.extend(after.models.iter().map(|it| Step::observe(format!("GetState({it:?})"))));
    if after.is_in_standby {
        steps.push(Step::observe("GetSimulationTime()"));
    }
    Move::new(command.section().unwrap_or("3.6.1"), &needs, steps)
}
