//! Runs a Level 1 machine under SMP2, which fixes less and numbers it otherwise.

use std::marker::PhantomData;

use proptest::prelude::*;
use proptest_state_machine::ReferenceStateMachine;

use super::{Machine, Move, Order, Step};

/// What a Level 1 machine has to know of SMP2.
pub trait Shared: Machine {
    /// Each clause that can be charged under SMP2, and its section there.
    const CLAUSES_AS_SECTIONS: &'static [(&'static str, &'static str)];
    /// The sections of `CLAUSES_AS_SECTIONS`, once each.
    const SECTIONS: &'static [&'static str];
    /// Of the executions in one transition.
    const ORDER: Order;

    fn start_in_smp2() -> Self::State;

    /// Whether SMP2 has the transition, and fixes all that Level 1 does of it.
    fn is_in_smp2(state: &Self::State, transition: &Self::Transition) -> bool;

    /// Whether SMP2 has what the step calls.
    fn keeps(_step: &Step) -> bool {
        true
    }
}

pub struct UnderSmp2<M>(PhantomData<M>);

fn section<M: Shared>(clause: &str) -> Option<&'static str> {
    M::CLAUSES_AS_SECTIONS.iter().find(|(own, _)| *own == clause).map(|&(_, section)| section)
}

impl<M: Shared> ReferenceStateMachine for UnderSmp2<M>
where
    M::State: 'static,
{
    type State = M::State;
    type Transition = M::Transition;

    fn init_state() -> BoxedStrategy<M::State> {
        Just(M::start_in_smp2()).boxed()
    }

    fn transitions(state: &M::State) -> BoxedStrategy<M::Transition> {
        M::transitions(state)
    }

    fn preconditions(state: &M::State, transition: &M::Transition) -> bool {
        M::is_in_smp2(state, transition) && M::preconditions(state, transition)
    }

    fn apply(state: M::State, transition: &M::Transition) -> M::State {
        M::apply(state, transition)
    }
}

impl<M: Shared> Machine for UnderSmp2<M>
where
    M::State: 'static,
{
    const NAME: &'static str = M::NAME;
    const TITLE: &'static str = M::TITLE;
    const STANDARD: &'static str = "smp2";
    const CLAUSES: &'static [&'static str] = M::SECTIONS;
    const LENGTH: usize = M::LENGTH;

    fn set_up(state: &M::State) -> Vec<Step> {
        M::set_up(state)
    }

    fn render(state: &M::State, transition: &M::Transition) -> Move {
        let Move { clause, needs, steps } = M::render(state, transition);
        let translate = |mut step: Step| {
            step.clause = step.clause.and_then(section::<M>);
            step.with_executions_in(M::ORDER)
        };
        let steps = steps.into_iter().filter(M::keeps).map(translate).collect();
        Move { clause: section::<M>(clause).unwrap_or(M::SECTIONS[0]), needs, steps }
    }

    fn blame(minimal: &[M::Transition]) -> Option<&'static str> {
        M::blame(minimal).and_then(section::<M>)
    }
}
