//! The event manager (5.3.4), with synchronous emits alone.

mod smp2;

use std::collections::BTreeSet;
use std::fmt;

use proptest::prelude::*;
use proptest::sample::select;
use proptest_state_machine::ReferenceStateMachine;

use super::{Machine, Move, Order, Step};

type Name = &'static str;

const OWN_EVENTS: [Name; 3] = ["Alarm", "Eclipse", "Sunrise"];
const EPOCH_CHANGED: Name = "SMP_EpochTimeChanged";
const MISSION_CHANGED: Name = "SMP_MissionTimeChanged";
/// A name that stands twice is twice as likely.
const EVENTS: [Name; 8] =
    ["Alarm", "Alarm", "Alarm", "Eclipse", "Eclipse", "Sunrise", EPOCH_CHANGED, MISSION_CHANGED];
const SUBSCRIBERS: [Name; 4] = ["a", "b", "c", "d"];
const NO_EVENT: &str = "-1000003";

pub struct EventManager;

#[derive(Debug, Clone, Default)]
struct Tables {
    /// Each is an event and an entry point.
    subscriptions: BTreeSet<(Name, Name)>,
    /// The events whose id a variable holds.
    noted: BTreeSet<Name>,
}

#[derive(Debug, Clone, Default)]
pub struct State {
    tables: Tables,
    breakpoint: Option<Tables>,
    /// A subscriber and its call. With two, the outcome would depend on their order.
    prepared: Option<(Name, Call)>,
    /// Each reaction keeps its answer in a variable of its own.
    reactions: usize,
}

#[derive(Debug, Clone, Copy)]
pub enum Call {
    /// With no event, the id is one that names none.
    Subscribe(Option<Name>, Name),
    Unsubscribe(Option<Name>, Name),
    /// Only the simulator may emit a predefined event, so this calls what makes it do so.
    Emit(Name),
}

#[derive(Debug, Clone)]
pub enum Transition {
    Call(Call),
    /// Has a subscriber make the call when it next runs.
    Prepare(Name, Call),
    Query(Name),
    QueryEmptyName,
    Store,
    Restore,
}

impl fmt::Display for Call {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let id = |event: Option<Name>| event.map_or(NO_EVENT.to_owned(), |it| format!("{it:?}"));
        match *self {
            Self::Subscribe(event, by) => write!(f, "Subscribe({}, {by:?})", id(event)),
            Self::Unsubscribe(event, by) => write!(f, "Unsubscribe({}, {by:?})", id(event)),
            Self::Emit(EPOCH_CHANGED) => write!(f, "SetEpochTime(GetEpochTime() + 10 ns)"),
            Self::Emit(MISSION_CHANGED) => write!(f, "SetMissionTime(GetMissionTime() + 10 ns)"),
            Self::Emit(event) => write!(f, "Emit({event:?}, true)"),
        }
    }
}

impl Call {
    fn clause(self) -> &'static str {
        match self {
            Self::Subscribe(..) => "5.3.4.e",
            Self::Unsubscribe(..) => "5.3.4.f",
            Self::Emit(EPOCH_CHANGED | MISSION_CHANGED) => "5.3.4.h",
            Self::Emit(_) => "5.3.4.g",
        }
    }

    fn needs(self) -> &'static [&'static str] {
        match self {
            Self::Subscribe(None, _) => &["Subscribe with an unknown id", "Subscribe"],
            Self::Subscribe(..) => &["Subscribe"],
            Self::Unsubscribe(None, _) => &["Unsubscribe with an unknown id", "Unsubscribe"],
            Self::Unsubscribe(..) => &["Unsubscribe"],
            Self::Emit(EPOCH_CHANGED) => &["SetEpochTime"],
            Self::Emit(MISSION_CHANGED) => &["SetMissionTime"],
            Self::Emit(_) => &["Emit"],
        }
    }

    fn use_in_a_subscriber(self) -> &'static str {
        match self {
            Self::Subscribe(..) => "Subscribe inside a subscriber",
            Self::Unsubscribe(..) => "Unsubscribe inside a subscriber",
            Self::Emit(_) => "an emit inside a subscriber",
        }
    }
}

impl Tables {
    /// Gives the subscription that the call makes or ends.
    fn call(&mut self, call: Call) -> Option<(Name, Name)> {
        match call {
            Call::Subscribe(event, by) => {
                self.subscriptions.insert((event?, by)).then_some((event?, by))
            }
            Call::Unsubscribe(event, by) => self.subscriptions.take(&(event?, by)),
            Call::Emit(_) => None,
        }
    }

    /// A subscription, mostly one that exists.
    fn pairs(&self) -> BoxedStrategy<(Name, Name)> {
        let existing: Vec<_> = self.subscriptions.iter().copied().collect();
        match existing.is_empty() {
            true => any_pair().boxed(),
            false => prop_oneof![3 => select(existing), 1 => any_pair()].boxed(),
        }
    }

    fn calls(&self) -> BoxedStrategy<Call> {
        let subscriber = || select(&SUBSCRIBERS[..]);
        prop_oneof![
            16 => any_pair().prop_map(|(event, by)| Call::Subscribe(Some(event), by)),
            8 => self.pairs().prop_map(|(event, by)| Call::Unsubscribe(Some(event), by)),
            8 => self.pairs().prop_map(|(event, _)| Call::Emit(event)),
            1 => subscriber().prop_map(|by| Call::Subscribe(None, by)),
            1 => subscriber().prop_map(|by| Call::Unsubscribe(None, by)),
        ]
        .boxed()
    }
}

impl State {
    /// The prepared reaction, if the call is an emit that reaches it.
    fn reaction_to(&self, call: Call) -> Option<(Name, Name, Call)> {
        let (Call::Emit(event), Some((by, inner))) = (call, self.prepared) else { return None };
        self.tables.subscriptions.contains(&(event, by)).then_some((event, by, inner))
    }
}

fn any_pair() -> impl Strategy<Value = (Name, Name)> {
    (select(&EVENTS[..]), select(&SUBSCRIBERS[..]))
}

impl ReferenceStateMachine for EventManager {
    type State = State;
    type Transition = Transition;

    fn init_state() -> BoxedStrategy<State> {
        Just(State::default()).boxed()
    }

    fn transitions(state: &State) -> BoxedStrategy<Transition> {
        let tables = &state.tables;
        let prepare = |((_, by), call)| Transition::Prepare(by, call);
        prop_oneof![
            30 => tables.calls().prop_map(Transition::Call),
            10 => (tables.pairs(), tables.calls()).prop_map(prepare),
            8 => tables.pairs().prop_map(|(event, _)| Transition::Call(Call::Emit(event))),
            4 => select(&OWN_EVENTS[..]).prop_map(Transition::Query),
            1 => Just(Transition::QueryEmptyName),
            2 => Just(Transition::Store),
            3 => Just(Transition::Restore),
        ]
        .boxed()
    }

    fn preconditions(state: &State, transition: &Transition) -> bool {
        match *transition {
            Transition::Prepare(by, _) => {
                state.prepared.is_none() && state.tables.subscriptions.iter().any(|it| it.1 == by)
            }
            Transition::Store => state.breakpoint.is_none(),
            Transition::Restore => state.breakpoint.is_some(),
            _ => true,
        }
    }

    fn apply(mut state: State, transition: &Transition) -> State {
        match *transition {
            Transition::Call(call) => match state.reaction_to(call) {
                Some((.., inner)) => {
                    state.tables.call(inner);
                    state.prepared = None;
                }
                None => drop(state.tables.call(call)),
            },
            Transition::Prepare(by, call) => {
                state.prepared = Some((by, call));
                state.reactions += 1;
            }
            Transition::Query(event) => drop(state.tables.noted.insert(event)),
            Transition::QueryEmptyName => {}
            Transition::Store => state.breakpoint = Some(state.tables.clone()),
            // An event that the breakpoint does not know may get another id.
            Transition::Restore => state.tables = state.breakpoint.clone().unwrap_or_default(),
        }
        state
    }
}

impl Machine for EventManager {
    const NAME: &'static str = "event-manager";
    const TITLE: &'static str = "The event manager follows any sequence of subscriptions and emits";
    const CLAUSES: &'static [&'static str] =
        &["5.3.4.b", "5.3.4.c", "5.3.4.e", "5.3.4.f", "5.3.4.g", "5.3.4.h"];

    fn set_up(_: &State) -> Vec<Step> {
        vec![Step::given("a simulator in Standby")]
    }

    fn render(state: &State, transition: &Transition) -> Move {
        match *transition {
            Transition::Call(call) => {
                if let Some((event, by, inner)) = state.reaction_to(call) {
                    return emit_with(state, event, by, inner);
                }
                let steps = [Step::call(call.to_string()), Step::executions(Order::Any, &[])];
                Move::new(call.clause(), call.needs(), steps)
            }
            Transition::Prepare(by, call) => {
                let number = state.reactions + 1;
                let text = format!("{by:?} attempts answer{number} = {call} if it ever runs");
                let needs = [&[call.use_in_a_subscriber()], call.needs()].concat();
                Move::new(call.clause(), &needs, [Step::when(text)])
            }
            Transition::Query(event) => {
                Move::new("5.3.4.b", &["QueryEventId"], [query(&state.tables.noted, event)])
            }
            Transition::QueryEmptyName => {
                let question = Step::observe(r#"QueryEventId("")"#);
                Move::new("5.3.4.b", &["QueryEventId with an empty name"], [question])
            }
            Transition::Store => {
                Move::new("5.3.4.c", &["Store"], [Step::call(r#"Store("breakpoint")"#)])
            }
            Transition::Restore => {
                Move::new("5.3.4.c", &["Restore"], [Step::call(r#"Restore("breakpoint")"#)])
            }
        }
    }

    fn blame(minimal: &[Transition]) -> Option<&'static str> {
        let (last, earlier) = minimal.split_last()?;
        let cause = |transition: &Transition| match transition {
            Transition::Restore => Some("5.3.4.c"),
            Transition::Call(Call::Unsubscribe(..))
            | Transition::Prepare(_, Call::Unsubscribe(..)) => Some("5.3.4.f"),
            _ => None,
        };
        match last {
            Transition::Query(_) | Transition::QueryEmptyName => None,
            _ => earlier.iter().rev().find_map(cause),
        }
    }
}

fn query(noted: &BTreeSet<Name>, event: Name) -> Step {
    let (variable, call) = (event.to_lowercase(), format!("QueryEventId({event:?})"));
    if noted.contains(event) {
        return Step::then(format!("{call} returns {variable}")).dispensable();
    }
    let taken = noted.iter().map(|other| other.to_lowercase());
    let taken: Vec<_> = taken.chain([EPOCH_CHANGED, MISSION_CHANGED].map(String::from)).collect();
    Step::then(format!("{variable} = {call} returns anything but {}", taken.join(", ")))
}

fn emit_with(state: &State, event: Name, by: Name, call: Call) -> Move {
    let (emit, answer) = (Call::Emit(event), format!("answer{}", state.reactions));
    // Whether this emit reaches a subscriber that comes or goes meanwhile is open.
    let executions = match state.tables.clone().call(call) {
        Some((changed, other)) if changed == event && other != by => {
            Step::executions(Order::Any, &[]).of(SUBSCRIBERS.into_iter().filter(|it| *it != other))
        }
        _ => Step::executions(Order::Any, &[]),
    };
    let steps =
        [Step::call(emit.to_string()), executions, Step::saw(by, answer).charged_to(call.clause())];
    let needs = [&[call.use_in_a_subscriber()], call.needs(), emit.needs()].concat();
    Move::new(emit.clause(), &needs, steps)
}
