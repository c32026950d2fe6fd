//! Publication and the type registry (5.3.9, 5.3.10). Types are registered and models are told what
//! to publish; then the simulator publishes, and the fields and requests are used.

mod declarations;
mod types;
mod uses;

use proptest::prelude::*;
use proptest_state_machine::ReferenceStateMachine;

use self::declarations::{Declaration, Members, declarations};
use self::types::{Change, Registry};
use self::uses::{Owner, Use, uses};
use super::{Machine, Move, Step};

const MODELS: [&str; 2] = ["Sat", "Other"];

pub struct Publication;

#[derive(Debug, Clone, Default)]
pub struct State {
    registry: Registry,
    members: [Members; MODELS.len()],
    /// The model and the clause of each declaration.
    declared: Vec<(usize, &'static str)>,
    /// Counts the transitions, to move from types to declarations and on to their use.
    age: usize,
    is_published: bool,
}

#[derive(Debug, Clone)]
pub enum Transition {
    Registry(Change),
    Declare(usize, Declaration),
    Publish,
    Use(usize, Use),
}

impl State {
    fn owner(&self, model: usize) -> Owner<'_> {
        Owner(MODELS[model], &self.members[model])
    }
}

impl ReferenceStateMachine for Publication {
    type State = State;
    type Transition = Transition;

    fn init_state() -> BoxedStrategy<State> {
        Just(State::default()).boxed()
    }

    fn transitions(state: &State) -> BoxedStrategy<Transition> {
        let model = prop_oneof![5 => Just(0), 1 => Just(1)];
        let change = state.registry.changes().prop_map(Transition::Registry);
        if state.is_published {
            let a_use = (model, uses()).prop_map(|(model, what)| Transition::Use(model, what));
            return prop_oneof![30 => a_use, 1 => change].boxed();
        }
        let declare = (model, declarations(&state.registry));
        let declare = declare.prop_map(|(model, what)| Transition::Declare(model, what));
        match state.age {
            0..5 => prop_oneof![9 => change, 1 => declare].boxed(),
            5..14 => prop_oneof![1 => change, 6 => declare].boxed(),
            14..18 => {
                prop_oneof![1 => change, 4 => declare, 1 => Just(Transition::Publish)].boxed()
            }
            _ => Just(Transition::Publish).boxed(),
        }
    }

    fn preconditions(state: &State, transition: &Transition) -> bool {
        match transition {
            Transition::Registry(change) => state.registry.allows(change),
            // With two faults, either exception would do.
            Transition::Declare(model, declaration) => {
                let faults = state.members[*model].faults(&state.registry, declaration);
                !state.is_published && faults.is_some_and(|faults| faults.len() < 2)
            }
            Transition::Publish => !state.is_published,
            Transition::Use(model, what) => {
                state.is_published && state.owner(*model).render(what).is_some()
            }
        }
    }

    fn apply(mut state: State, transition: &Transition) -> State {
        state.age += 1;
        match transition {
            Transition::Registry(change) => state.registry.apply(change),
            Transition::Declare(model, declaration) => {
                state.members[*model].apply(&state.registry, declaration);
                state.declared.push((*model, declaration.call(MODELS[*model]).0));
            }
            Transition::Publish => state.is_published = true,
            Transition::Use(..) => {}
        }
        state
    }
}

impl Machine for Publication {
    const NAME: &'static str = "publication";
    const TITLE: &'static str = "Whatever types and members are published can be found and used";
    #[rustfmt::skip]
    const CLAUSES: &'static [&'static str] = &[
        "5.2.8.2.c", "5.2.8.2.d", "5.2.8.2.e", "5.2.8.2.f", "5.2.8.2.g", "5.2.8.2.h",
        "5.2.11.1.b", "5.2.11.1.c", "5.2.11.4.c", "5.2.11.4.d",
        "5.3.9.1.a", "5.3.9.1.c", "5.3.9.1.d", "5.3.9.1.f", "5.3.9.1.i", "5.3.9.1.j", "5.3.9.1.k",
        "5.3.9.1.l", "5.3.9.1.m", "5.3.9.1.n", "5.3.9.1.o", "5.3.9.1.q", "5.3.9.2.b",
        "5.3.10.1.d", "5.3.10.1.e", "5.3.10.1.f", "5.3.10.1.g", "5.3.10.1.h", "5.3.10.1.i",
        "5.3.10.1.j", "5.3.10.2.d", "5.3.10.6.b",
    ];
    const LENGTH: usize = 44;

    fn set_up(_: &State) -> Vec<Step> {
        let models = MODELS.map(|model| Step::prop(format!(r#"a dynamic model "{model}""#)));
        [Step::given("a simulator in Building")].into_iter().chain(models).collect()
    }

    fn render(state: &State, transition: &Transition) -> Move {
        match transition {
            Transition::Registry(change) => state.registry.render(change),
            Transition::Declare(model, declaration) => {
                let (owner, number) = (MODELS[*model], state.declared.len());
                let (clause, call, arguments) = declaration.call(owner);
                let faults = state.members[*model].faults(&state.registry, declaration);
                let needs = [faults.unwrap_or_default(), vec![call, "Publish"]].concat();
                let reaction = format!(
                    r#""{owner}.Publish" attempts call{number} = {call}({arguments}) if it ever runs"#
                );
                Move::new(clause, &needs, [Step::when(reaction)])
            }
            Transition::Publish => {
                let answers =
                    state.declared.iter().enumerate().map(|(number, &(model, clause))| {
                        let answer = Step::saw(
                            format!("{}.Publish", MODELS[model]),
                            format!("call{number}"),
                        );
                        // The text and the header name different exceptions for a field's unknown type.
                        let alike: &[&str] = if clause == "5.3.9.1.d" {
                            &["TypeNotRegistered", "InvalidUuid"]
                        } else {
                            &[]
                        };
                        answer.any_value().alike(alike).charged_to(clause)
                    });
                let publish = Step::call("Publish()");
                Move::new("5.3.9.1.a", &["Publish"], [publish].into_iter().chain(answers))
            }
            Transition::Use(model, what) => (state.owner(*model).render(what))
                .unwrap_or_else(|| Move::new("5.3.9.1.a", &["Publish"], [])),
        }
    }

    /// What is still there after `Unpublish` shows only in a later call.
    fn blame(minimal: &[Transition]) -> Option<&'static str> {
        let unpublishes =
            |it: &Transition| matches!(it, Transition::Declare(_, Declaration::Unpublish));
        minimal.iter().any(unpublishes).then_some("5.3.9.1.q")
    }
}
