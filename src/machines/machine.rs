//! What a state machine tells the engine.

use proptest_state_machine::ReferenceStateMachine;

use super::Step;

/// Generates sequences of calls. The reference supplies the answers, so the abstract state only
/// has to keep a sequence away from what the standard leaves open. Shrinking deletes transitions,
/// so `preconditions` alone must ensure that, whatever `transitions` generates.
pub trait Machine: ReferenceStateMachine {
    /// The test's id is `STANDARD/machine-NAME`.
    const NAME: &'static str;
    /// What the test requires, as a sentence.
    const TITLE: &'static str;
    const STANDARD: &'static str = "smp-l1";
    /// Every clause that a difference may be charged to.
    const CLAUSES: &'static [&'static str];
    /// The most transitions in a case. The fewest is half of it.
    const LENGTH: usize = 30;

    /// The `Step::given` and `Step::prop` steps that lead to the initial state.
    fn set_up(state: &Self::State) -> Vec<Step>;

    /// `state` is the one before the transition.
    fn render(state: &Self::State, transition: &Self::Transition) -> Move;

    /// The clause to charge for a minimal sequence, if not that of the step that failed. It is for
    /// calls whose effect shows only in a later transition.
    fn blame(_minimal: &[Self::Transition]) -> Option<&'static str> {
        None
    }
}

/// A transition, as steps of a scenario.
pub struct Move {
    /// A difference at one of the steps is charged to this, unless the step has its own.
    pub clause: &'static str,
    /// The calls, or uses of a call, that it needs, such as `RemoveEvent inside an event`; never
    /// empty, and the most specific first. After a finding the machine goes on without one of them.
    pub needs: Vec<&'static str>,
    pub steps: Vec<Step>,
}

impl Move {
    pub fn new(
        clause: &'static str,
        needs: &[&'static str],
        steps: impl IntoIterator<Item = Step>,
    ) -> Self {
        Self { clause, needs: needs.to_vec(), steps: steps.into_iter().collect() }
    }
}
