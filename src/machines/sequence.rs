//! Draws the sequences of a machine from a seed.

use std::marker::PhantomData;
use std::sync::Arc;
use std::sync::atomic::AtomicUsize;

use proptest::strategy::{BoxedStrategy, Strategy, ValueTree};
use proptest::test_runner::{
    Config, RngAlgorithm, RngSeed, TestRng, TestRunner, noop_result_cache,
};
use proptest_state_machine::ReferenceStateMachine;
use sha2::{Digest, Sha256};

use super::{Machine, Move};

/// `M`, with each transition marked by its place in the sequence as it was drawn.
struct Numbered<M>(PhantomData<M>);

type State<M> = <M as ReferenceStateMachine>::State;
type Transition<M> = (usize, <M as ReferenceStateMachine>::Transition);
pub type Drawn<M> = ((usize, State<M>), Vec<Transition<M>>, Option<Arc<AtomicUsize>>);
pub type Tree<M> = Box<dyn ValueTree<Value = Drawn<M>>>;

impl<M: Machine> ReferenceStateMachine for Numbered<M> {
    type State = (usize, State<M>);
    type Transition = Transition<M>;

    fn init_state() -> BoxedStrategy<Self::State> {
        M::init_state().prop_map(|state| (0, state)).boxed()
    }

    fn transitions(&(place, ref state): &Self::State) -> BoxedStrategy<Self::Transition> {
        M::transitions(state).prop_map(move |transition| (place, transition)).boxed()
    }

    fn apply((place, state): Self::State, (_, transition): &Self::Transition) -> Self::State {
        (place + 1, M::apply(state, transition))
    }

    fn preconditions((_, state): &Self::State, (_, transition): &Self::Transition) -> bool {
        M::preconditions(state, transition)
    }
}

/// A case depends on nothing but the machine's name, the seed and its own number.
pub fn draw<M: Machine>(seed: u64, case: u32) -> Result<Tree<M>, String> {
    let digest = Sha256::digest(format!("{} {seed} {case}", M::NAME));
    let random = TestRng::from_seed(RngAlgorithm::XorShift, &digest[..16]);
    // Every field is set, since the defaults come from `PROPTEST_*` variables.
    let config = Config {
        cases: 1,
        max_local_rejects: 65_536,
        max_global_rejects: 1024,
        max_flat_map_regens: 1000,
        failure_persistence: None,
        source_file: None,
        test_name: None,
        fork: false,
        timeout: 0,
        max_shrink_time: 0,
        max_shrink_iters: 0,
        max_default_size_range: 100,
        result_cache: noop_result_cache,
        verbose: 0,
        rng_algorithm: RngAlgorithm::XorShift,
        rng_seed: RngSeed::Fixed(seed),
        _non_exhaustive: (),
    };
    let strategy = Numbered::<M>::sequential_strategy(M::LENGTH.div_ceil(2)..=M::LENGTH);
    match strategy.new_tree(&mut TestRunner::new_with_rng(config, random)) {
        Ok(tree) => Ok(Box::new(tree)),
        Err(reason) => Err(format!("no sequence could be drawn: {reason}")),
    }
}

/// Transitions whose preconditions all hold.
pub struct Sequence<M: Machine> {
    pub start: State<M>,
    pub transitions: Vec<Transition<M>>,
    /// One for each transition.
    pub moves: Vec<Move>,
}

impl<M: Machine> Sequence<M> {
    /// Takes the transitions that are wanted, and that are still allowed without the others.
    pub fn of(
        start: &State<M>,
        transitions: &[Transition<M>],
        is_wanted: impl Fn(usize, &Move) -> bool,
    ) -> Self {
        let mut sequence = Self { start: start.clone(), transitions: vec![], moves: vec![] };
        let mut state = start.clone();
        for (place, transition) in transitions {
            if !M::preconditions(&state, transition) {
                continue;
            }
            let rendered = M::render(&state, transition);
            if is_wanted(*place, &rendered) {
                state = M::apply(state, transition);
                sequence.transitions.push((*place, transition.clone()));
                sequence.moves.push(rendered);
            }
        }
        sequence
    }

    pub fn places(&self) -> Vec<usize> {
        self.transitions.iter().map(|(place, _)| *place).collect()
    }

    /// With repeats, and those of the last transition first.
    pub fn needs(&self) -> Vec<&'static str> {
        self.moves.iter().rev().flat_map(|rendered| rendered.needs.clone()).collect()
    }

    pub fn truncate(&mut self, length: usize) {
        self.transitions.truncate(length);
        self.moves.truncate(length);
    }
}
