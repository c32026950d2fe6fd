//! State machines: random sequences of calls, whose answers on a target must be the reference's.
//! `docs/state-machines.md` describes them.
#![forbid(unsafe_code)]

mod ecoa;
mod event_manager;
mod explore;
mod life_cycle;
mod link_registry;
mod load_orders;
mod machine;
mod object_tree;
mod publication;
mod scheduler;
mod script;
mod sequence;
mod shared;
mod shrink;
mod step;
mod trial;

use std::path::Path;

use crate::suite::{self, CatalogueError, Test, TestKind};
use crate::supervisor::{Finding, SupervisorError};

use machine::{Machine, Move};
use shared::UnderSmp2;
use step::{Order, Step};
use trial::Bench;
pub use trial::{Care, Workers};

/// Every machine, in the order of the reports.
fn machines() -> Vec<Entry> {
    vec![
        entry::<scheduler::Scheduler>(),
        entry::<event_manager::EventManager>(),
        entry::<life_cycle::LifeCycle>(),
        entry::<link_registry::LinkRegistry>(),
        entry::<object_tree::ObjectTree>(),
        entry::<publication::Publication>(),
        entry::<load_orders::LoadOrders>(),
        entry::<UnderSmp2<scheduler::Scheduler>>(),
        entry::<UnderSmp2<event_manager::EventManager>>(),
        entry::<life_cycle::Smp2LifeCycle>(),
        entry::<object_tree::Smp2ObjectTree>(),
        entry::<ecoa::VersionedData>(),
        entry::<ecoa::Requests>(),
        entry::<ecoa::Pinfo>(),
        entry::<ecoa::LifeCycle>(),
    ]
}

/// Which sequences each machine draws.
#[derive(Debug, Clone, Copy)]
pub struct Sampling {
    pub seed: u64,
    pub cases: u32,
}

impl Default for Sampling {
    fn default() -> Self {
        Self { seed: 1, cases: 40 }
    }
}

/// What a machine adds to a finding.
#[derive(Debug)]
pub struct Discovery {
    pub clause: &'static str,
    /// A feature file that shows the deviation.
    pub scenario: String,
    /// What the machine did without afterwards.
    pub left_out: &'static str,
}

struct Entry {
    test: Test,
    explore: fn(&mut Bench, Sampling) -> Result<Vec<Finding>, SupervisorError>,
}

fn entry<M: Machine>() -> Entry {
    let test = Test {
        id: format!("{}/machine-{}", M::STANDARD, M::NAME),
        name: M::TITLE.to_owned(),
        kind: TestKind::StateMachine,
        standard: M::STANDARD.to_owned(),
        clauses: M::CLAUSES.iter().map(|&clause| clause.to_owned()).collect(),
        gherkin: String::new(),
        each: Vec::new(),
        subject: None,
    };
    Entry { test, explore: explore::explore::<M> }
}

/// The built-in scenarios and then the machines, or only the scenarios under `folder`.
pub fn catalogue(folder: Option<&Path>) -> Result<Vec<Test>, CatalogueError> {
    let mut tests = suite::catalogue(folder)?;
    if folder.is_none() {
        tests.extend(machines().into_iter().map(|entry| entry.test));
    }
    Ok(tests)
}

/// Gives at least one finding, or `None` if `test` is no machine.
pub fn run(
    test: &Test,
    sampling: Sampling,
    workers: &mut dyn Workers,
) -> Option<Result<Vec<Finding>, SupervisorError>> {
    let candidates = (test.kind == TestKind::StateMachine).then(machines)?;
    let entry = candidates.into_iter().find(|entry| entry.test.id == test.id)?;
    Some((entry.explore)(&mut Bench { machine: test, workers }, sampling))
}
