//! The link registry (5.3.6).

use std::collections::{BTreeMap, BTreeSet};

use proptest::prelude::*;
use proptest::sample::select;
use proptest_state_machine::ReferenceStateMachine;

use super::{Machine, Move, Order, Step};

type Model = &'static str;

const LINKING: [Model; 2] = ["A", "B"];
const MODELS: [Model; 3] = ["A", "B", "Rigid"];

pub struct LinkRegistry;

#[derive(Debug, Clone, Default)]
pub struct State {
    counts: BTreeMap<(Model, Model), u32>,
    /// The sources that will take a link out of the registry when they are next asked to.
    leavers: BTreeSet<Model>,
    /// The targets whose sources were asked. Whether the registry then drops the counts is open.
    released: BTreeSet<Model>,
}

#[derive(Debug, Clone)]
pub enum Transition {
    Add(Model, Model),
    Remove(Model, Model),
    Count(Model, Model),
    Sources(Model),
    CanRemove(Model),
    /// With a source that removes one of its links to the target when it is asked.
    Release(Model, Option<Model>),
}

impl ReferenceStateMachine for LinkRegistry {
    type State = State;
    type Transition = Transition;

    fn init_state() -> BoxedStrategy<State> {
        Just(State::default()).boxed()
    }

    fn transitions(state: &State) -> BoxedStrategy<Transition> {
        let source = || select(&MODELS[..]);
        let open: Vec<_> = MODELS.into_iter().filter(|it| !state.released.contains(it)).collect();
        let target = || select(open.clone());
        let leaver = proptest::option::of(select(&LINKING[..]));
        prop_oneof![
            10 => (source(), target()).prop_map(|(from, to)| Transition::Add(from, to)),
            6 => (source(), target()).prop_map(|(from, to)| Transition::Remove(from, to)),
            3 => (source(), target()).prop_map(|(from, to)| Transition::Count(from, to)),
            3 => target().prop_map(Transition::Sources),
            3 => target().prop_map(Transition::CanRemove),
            1 => (target(), leaver).prop_map(|(to, leaver)| Transition::Release(to, leaver)),
        ]
        .boxed()
    }

    fn preconditions(state: &State, transition: &Transition) -> bool {
        match *transition {
            Transition::Add(_, target)
            | Transition::Remove(_, target)
            | Transition::Count(_, target)
            | Transition::Sources(target)
            | Transition::CanRemove(target) => !state.released.contains(target),
            Transition::Release(target, leaver) => {
                // A source with several links might be asked once for each.
                let is_single = |source| state.counts.get(&(source, target)) <= Some(&1);
                !state.released.contains(target)
                    && LINKING.into_iter().all(is_single)
                    && state.released.len() + 1 < MODELS.len()
                    && leaver.is_none_or(|leaver| !state.leavers.contains(leaver))
            }
        }
    }

    fn apply(mut state: State, transition: &Transition) -> State {
        match *transition {
            Transition::Add(from, to) => *state.counts.entry((from, to)).or_default() += 1,
            Transition::Remove(from, to) => {
                state.counts.entry((from, to)).and_modify(|count| *count = count.saturating_sub(1));
            }
            Transition::Release(target, leaver) => {
                state.released.insert(target);
                state.leavers.extend(leaver);
            }
            _ => {}
        }
        state
    }
}

impl Machine for LinkRegistry {
    const NAME: &'static str = "link-registry";
    const TITLE: &'static str = "The link registry keeps track of any sequence of links";
    const CLAUSES: &'static [&'static str] =
        &["5.3.6.b", "5.3.6.c", "5.3.6.d", "5.3.6.e", "5.3.6.f", "5.3.6.g"];

    fn set_up(_: &State) -> Vec<Step> {
        vec![
            Step::given("a simulator in Building"),
            Step::prop(r#"linking models "A", "B""#),
            Step::prop(r#"a model "Rigid""#),
            Step::given("the simulator is set up"),
        ]
    }

    fn render(_: &State, transition: &Transition) -> Move {
        let count = |from, to| Step::observe(format!(r#"GetLinkCount("{from}", "{to}")"#));
        match *transition {
            Transition::Add(from, to) => {
                let add = Step::call(format!(r#"AddLink("{from}", "{to}")"#));
                Move::new("5.3.6.b", &["AddLink"], [add, count(from, to)])
            }
            Transition::Remove(from, to) => {
                let remove = Step::call(format!(r#"RemoveLink("{from}", "{to}")"#));
                Move::new("5.3.6.d", &["RemoveLink"], [remove, count(from, to)])
            }
            Transition::Count(from, to) => {
                Move::new("5.3.6.c", &["GetLinkCount"], [count(from, to)])
            }
            Transition::Sources(target) => {
                let sources = Step::observe(format!(r#"GetLinkSources("{target}")"#));
                let sources = sources.in_any_order().alike(&["[]", "null"]);
                Move::new("5.3.6.e", &["GetLinkSources"], [sources])
            }
            Transition::CanRemove(target) => {
                let question = Step::observe(format!(r#"CanRemove("{target}")"#));
                Move::new("5.3.6.f", &["CanRemove"], [question])
            }
            Transition::Release(target, leaver) => release(target, leaver),
        }
    }
}

fn release(target: Model, leaver: Option<Model>) -> Move {
    let reaction = leaver.map(|source| {
        let call = format!(r#"RemoveLink("{source}", "{target}")"#);
        Step::when(format!(r#""{source}.RemoveLinks" calls {call} if it ever runs"#)).dispensable()
    });
    let steps = [
        Step::when("a record of RemoveLinks"),
        Step::call(format!(r#"RemoveLinks("{target}")"#)),
        Step::executions(Order::Any, &[]),
    ];
    Move::new("5.3.6.g", &["RemoveLinks"], reaction.into_iter().chain(steps))
}
