//! The tree of components under SMP2 (3.6.1.2), and its optional resolver (4.2.1).

use std::collections::BTreeSet;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::Union;
use proptest_state_machine::ReferenceStateMachine;

use super::{DEEPEST, Name, RESOLVER};
use crate::machines::{Machine, Move, Step};

/// They are alike, to catch a search that ignores case, stops early or takes brackets for an index.
const MODELS: [Name; 5] = ["Sat", "Sat2", "sat", "Sat[0]", "Unit"];
const SERVICES: [Name; 2] = ["Archive", "Archive2"];

/// The simulator's container, and then the names of components.
type Place = Vec<Name>;

pub struct Smp2ObjectTree;

#[derive(Debug, Clone, Default)]
pub struct State {
    components: BTreeSet<Place>,
    /// Each is a probe that no later step may use, and so needs a label of its own.
    refusals: usize,
    is_set_up: bool,
    /// Some cases do without the resolver, to judge a target that has none.
    may_resolve: bool,
}

#[derive(Debug, Clone)]
pub enum Transition {
    Add(Place),
    Get(Place),
    ListModels,
    SetUp,
    /// The goal need not exist.
    Resolve {
        sender: Option<Place>,
        goal: Place,
        separator: char,
    },
}

fn roots() -> impl Strategy<Value = Place> {
    prop_oneof![
        3 => select(&MODELS[..]).prop_map(|name| vec!["Models", name]),
        1 => select(&SERVICES[..]).prop_map(|name| vec!["Services", name]),
    ]
}

fn label(place: &[Name]) -> String {
    place[1..].join("/")
}

impl ReferenceStateMachine for Smp2ObjectTree {
    type State = State;
    type Transition = Transition;

    fn init_state() -> BoxedStrategy<State> {
        let start = |may_resolve| State { may_resolve, ..State::default() };
        proptest::bool::weighted(0.8).prop_map(start).boxed()
    }

    fn transitions(state: &State) -> BoxedStrategy<Transition> {
        let mut choices = vec![
            (3, roots().prop_map(Transition::Add).boxed()),
            (2, roots().prop_map(Transition::Get).boxed()),
            (1, Just(Transition::ListModels).boxed()),
        ];
        if !state.components.is_empty() {
            let known = select(state.components.iter().cloned().collect::<Vec<_>>());
            let child = (known.clone(), select(&MODELS[..]))
                .prop_map(|(parent, name)| [parent, vec![name]].concat());
            let goal = prop_oneof![2 => known.clone(), 1 => child.clone()];
            let resolve =
                (proptest::option::of(known), goal, select(&['/', '\\', '!'][..])).prop_map(
                    |(sender, goal, separator)| Transition::Resolve { sender, goal, separator },
                );
            choices.extend([
                (9, child.prop_map(Transition::Add).boxed()),
                (if state.components.len() < 7 { 1 } else { 6 }, Just(Transition::SetUp).boxed()),
                (30, resolve.boxed()),
            ]);
        }
        Union::new_weighted(choices).boxed()
    }

    fn preconditions(state: &State, transition: &Transition) -> bool {
        let exists = |place: &[Name]| state.components.contains(place);
        match transition {
            Transition::Add(_) | Transition::SetUp if state.is_set_up => false,
            Transition::Add(place) if place.len() > 2 => {
                place.len() <= DEEPEST + 1 && exists(&place[..place.len() - 1]) && !exists(place)
            }
            // Whether a way through the simulator names the container is open, and so is no way.
            Transition::Resolve { sender, goal, .. } => {
                let is_fixed =
                    |from: &Place| exists(from) && from[..2] == goal[..2] && from != goal;
                state.is_set_up && state.may_resolve && sender.as_ref().is_none_or(is_fixed)
            }
            _ => true,
        }
    }

    fn apply(mut state: State, transition: &Transition) -> State {
        match transition {
            Transition::Add(place) => {
                state.refusals += usize::from(!state.components.insert(place.clone()));
            }
            Transition::SetUp => state.is_set_up = true,
            _ => {}
        }
        state
    }
}

impl Machine for Smp2ObjectTree {
    const NAME: &'static str = super::ObjectTree::NAME;
    const TITLE: &'static str = super::ObjectTree::TITLE;
    const STANDARD: &'static str = "smp2";
    #[rustfmt::skip]
    const CLAUSES: &'static [&'static str] = &[
        "3.6.1.2.1", "3.6.1.2.2", "3.6.1.2.3", "3.6.1.2.5", "3.6.1.2.6", "3.6.1.2.14", "4.2.1.1.1",
        "4.2.1.1.2",
    ];
    const LENGTH: usize = super::ObjectTree::LENGTH;

    fn set_up(_: &State) -> Vec<Step> {
        vec![Step::given("a simulator in Building")]
    }

    fn render(state: &State, transition: &Transition) -> Move {
        let ask = |section, method: Name, arguments: String| {
            Move::new(section, &[method], [Step::observe(format!("{method}({arguments})"))])
        };
        match transition {
            Transition::Add(place) if place.len() > 2 => {
                let child = Step::given(format!(r#"a model "{}""#, label(place)));
                Move::new("3.6.1.2.3", &["child components"], [child])
            }
            Transition::Add(place) => add_root(state, place),
            Transition::Get(place) if place[0] == "Models" => {
                ask("3.6.1.2.2", "GetModel", format!("{:?}", place[1]))
            }
            Transition::Get(place) => ask("3.6.1.2.5", "GetService", format!("{:?}", place[1])),
            Transition::ListModels => {
                let models = Step::observe("GetModels()").in_any_order();
                Move::new("3.6.1.2.1", &["GetModels"], [models])
            }
            Transition::SetUp => {
                Move::new("3.6.1.2.14", &[RESOLVER], [Step::given("the simulator is set up")])
            }
            Transition::Resolve { sender, goal, separator } => {
                resolve(sender.as_deref(), goal, *separator)
            }
        }
    }
}

fn add_root(state: &State, place: &[Name]) -> Move {
    let (section, call, word, refusal) = match place[0] {
        "Models" => ("3.6.1.2.3", "AddModel", "model", "an AddModel that must fail"),
        _ => ("3.6.1.2.6", "AddService", "service", "an AddService that must fail"),
    };
    let (label, need) = match state.components.contains(place) {
        true => (format!("{}#{}", place[1], state.refusals + 2), refusal),
        false => (place[1].to_owned(), call),
    };
    super::add_detached(section, call, word, &label, need)
}

fn resolve(sender: Option<&[Name]>, goal: &[Name], separator: char) -> Move {
    let from = sender.unwrap_or_default();
    let shared = from.iter().zip(goal).take_while(|(left, right)| left == right).count();
    let steps = [&vec![".."; from.len() - shared], &goal[shared..]].concat();
    let path = steps.join(&separator.to_string());
    let (section, method, sender) = match sender {
        Some(sender) => ("4.2.1.1.2", "ResolveRelative", format!(r#", "{}""#, label(sender))),
        None => ("4.2.1.1.1", "ResolveAbsolute", String::new()),
    };
    let feature = match separator {
        '/' => "paths with slashes",
        '!' => "paths with exclamation marks",
        _ => "paths with backslashes",
    };
    let call = Step::observe(format!(r#"{method}("{path}"{sender})"#));
    Move::new(section, &[feature, method, RESOLVER], [call])
}
