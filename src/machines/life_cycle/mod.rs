//! The simulator's life cycle (5.3.7), with `Store` and `Restore`.
//!
//! The order in which components are visited is open, so their states are compared instead.
//! `Exit` in Standby and `Abort` may end the process, and are left to the scenarios.

mod command;
mod smp2;

use std::collections::{BTreeMap, BTreeSet};

use proptest::prelude::*;
use proptest::sample::select;
use proptest_state_machine::ReferenceStateMachine;

use self::command::{
    Command, ENTER_STANDBY, LEAVE_CONNECTING, LEAVE_STANDBY, commands, recorded_events,
};
pub use self::smp2::Smp2LifeCycle;
use super::{Machine, Move, Order, Step};

type Name = &'static str;

const SERVICE: Name = "Archive";
/// The first is there from the start, and has the field.
const COMPONENTS: [Name; 6] =
    ["Sat", "Sat/Unit", "Sat/Unit/Part", "Ground", "Ground/Dish", SERVICE];
const FIELD: &str = r#""Sat.level""#;

pub struct LifeCycle;

#[derive(Debug, Clone)]
pub enum Transition {
    Give(Command),
    /// Has the command given from inside the event, when that is next emitted.
    Prepare(Name, Command),
    Add(Name),
    Assign(u8),
}

#[derive(Debug, Clone, Default)]
pub struct State {
    is_in_standby: bool,
    has_field: bool,
    components: BTreeSet<Name>,
    connected: BTreeSet<Name>,
    init_entry_points: BTreeSet<Name>,
    prepared: BTreeMap<Name, Command>,
    /// The components that each breakpoint knows.
    breakpoints: BTreeMap<Name, BTreeSet<Name>>,
}

impl State {
    /// `None` if the standard leaves the outcome open.
    fn after(mut self, transition: &Transition) -> Option<Self> {
        match *transition {
            Transition::Give(command) => self.give_with_reactions(command)?,
            Transition::Prepare(event, inner) => {
                // No clause says whether one transition may start before the last has ended.
                let is_nested =
                    inner.acts_inside(event) && !matches!(inner, Command::AddInitEntryPoint(_));
                let is_past = event == LEAVE_CONNECTING && self.is_in_standby;
                let is_first = self.prepared.insert(event, inner).is_none();
                (is_first && !is_nested && !is_past && self.can_name(inner)).then_some(())?;
            }
            Transition::Add(component) => {
                let has_place = match component.rsplit_once('/') {
                    Some((parent, _)) => self.components.contains(parent),
                    None => !self.is_in_standby,
                };
                (has_place && self.components.insert(component)).then_some(())?;
            }
            Transition::Assign(_) => self.has_field.then_some(())?,
        }
        Some(self)
    }

    fn reactions_to(&self, command: Command) -> Vec<(Name, Command)> {
        let events = if command.acts(self.is_in_standby) { command.events() } else { Vec::new() };
        events.into_iter().filter_map(|event| Some((event, *self.prepared.get(event)?))).collect()
    }

    fn give_with_reactions(&mut self, command: Command) -> Option<()> {
        let mut afterwards = None;
        for (event, inner) in self.reactions_to(command) {
            self.prepared.remove(event);
            match (command, event, inner) {
                // The toolkit would take such a `Hold` for the end of the run.
                (Command::Run, LEAVE_STANDBY | "SMP_EnterExecuting", Command::Hold(_)) => {
                    return None;
                }
                _ if !inner.acts_inside(event) => {}
                (_, ENTER_STANDBY, _) => afterwards = Some(inner),
                _ => self.give(inner)?,
            }
        }
        [command].into_iter().chain(afterwards).try_for_each(|command| self.give(command))
    }

    fn can_name(&self, command: Command) -> bool {
        !matches!(command, Command::Reconnect(root) if !self.components.contains(root))
    }

    fn give(&mut self, command: Command) -> Option<()> {
        self.can_name(command).then_some(())?;
        if !command.acts(self.is_in_standby) {
            return Some(());
        }
        // What a breakpoint makes of unconnected components and pending entry points is open.
        let is_settled = self.connected == self.components && self.init_entry_points.is_empty();
        match command {
            Command::Publish | Command::Configure => self.has_field = true,
            Command::Connect => {
                (self.is_in_standby, self.has_field) = (true, true);
                self.connected = self.components.clone();
                self.init_entry_points.clear();
            }
            Command::Initialise => self.init_entry_points.clear(),
            Command::Run | Command::Hold(_) => {}
            Command::Store(file) if is_settled && !self.breakpoints.contains_key(file) => {
                self.breakpoints.insert(file, self.components.clone());
            }
            Command::Restore(file) if is_settled => {
                (self.breakpoints.get(file)? == &self.components).then_some(())?;
            }
            // Whether it includes its root is open.
            Command::Reconnect(root) if self.connected.contains(root) => {
                self.connected.extend(self.components.iter().filter(|it| it.starts_with(root)));
            }
            Command::AddInitEntryPoint(name) => self.init_entry_points.insert(name).then_some(())?,
            _ => return None,
        }
        Some(())
    }
}

impl ReferenceStateMachine for LifeCycle {
    type State = State;
    type Transition = Transition;

    fn init_state() -> BoxedStrategy<State> {
        Just(State { components: [COMPONENTS[0]].into(), ..State::default() }).boxed()
    }

    fn transitions(_: &State) -> BoxedStrategy<Transition> {
        let prepare = |(event, inner)| Transition::Prepare(event, inner);
        prop_oneof![
            11 => commands().prop_map(Transition::Give),
            3 => (select(recorded_events()), commands()).prop_map(prepare),
            3 => select(&COMPONENTS[1..]).prop_map(Transition::Add),
            1 => (1..100_u8).prop_map(Transition::Assign),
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

impl Machine for LifeCycle {
    const NAME: &'static str = "life-cycle";
    const TITLE: &'static str = "The simulator follows any sequence of life-cycle commands";
    const CLAUSES: &'static [&'static str] = &[
        "5.3.7.d", "5.3.7.e", "5.3.7.f", "5.3.7.g", "5.3.7.h", "5.3.7.i", "5.3.7.j", "5.3.7.k",
        "5.3.7.l", "5.3.7.m", "5.3.7.p", "5.3.7.q", "5.3.7.r",
    ];
    const LENGTH: usize = 24;

    fn set_up(_: &State) -> Vec<Step> {
        // All are subscribed before any `Store`, so that no `Restore` ends a subscription.
        let events = recorded_events();
        vec![
            Step::given("a simulator in Building"),
            Step::prop(r#"a persistent model "Sat""#),
            Step::prop(r#""Sat.Publish" calls PublishField("Sat", "level", true) if it ever runs"#),
            Step::given(format!("a record of Store, Restore, {}", events.join(", "))),
        ]
    }

    fn render(state: &State, transition: &Transition) -> Move {
        match *transition {
            Transition::Give(command) => {
                render_command(state, &Self::apply(state.clone(), transition), command)
            }
            Transition::Prepare(event, inner) => {
                let text = format!("{event:?} calls {} if it ever runs", inner.text());
                Move::new(inner.facts().0, &[inner.use_inside(event)], [Step::when(text)])
            }
            Transition::Add(SERVICE) => Move::new(
                "5.3.7.r",
                &["AddService"],
                [Step::when(format!("a service {SERVICE:?}"))],
            ),
            Transition::Add(model) => {
                Move::new("5.3.7.q", &["AddModel"], [Step::when(format!("a model {model:?}"))])
            }
            Transition::Assign(value) => {
                let assign = Step::when(format!("Assign({FIELD}, {value}) is called"));
                Move::new("5.3.7.j", &["a published field"], [assign])
            }
        }
    }

    /// A command inside an event shows only in the transition around it, or later.
    fn blame(minimal: &[Transition]) -> Option<&'static str> {
        minimal.iter().find_map(|transition| match *transition {
            Transition::Prepare(_, inner) => Some(inner.facts().0),
            _ => None,
        })
    }
}

fn render_command(before: &State, after: &State, command: Command) -> Move {
    let (clause, name, misuse) = command.facts();
    let (acts, reactions) = (command.acts(before.is_in_standby), before.reactions_to(command));
    let mut needs: Vec<_> = reactions.iter().map(|(event, it)| it.use_inside(event)).collect();
    needs.push(if acts { name } else { misuse });
    let mut steps = vec![match command {
        Command::Run if acts => Step::when("the simulator runs for 10 ns"),
        _ => Step::call(command.text()),
    }];
    steps.extend([Step::executions(Order::Exact, &["in"]), Step::observe("GetState()")]);
    steps.extend(after.components.iter().map(|it| Step::observe(format!("GetState({it:?})"))));
    if after.is_in_standby {
        steps.push(Step::observe("GetSimulationTime()"));
    }
    if after.has_field {
        steps.push(Step::observe(format!("ValueOf({FIELD})")));
    }
    for command in reactions.into_iter().map(|(_, inner)| inner).chain([command]) {
        if let Command::Store(file) = command {
            steps.push(Step::observe(format!("Exists({file:?})")));
        }
    }
    Move::new(clause, &needs, steps)
}
