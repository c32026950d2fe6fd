//! Conformance testing for ECSS SMP.

mod adapter;
mod clauses;
mod cli;
#[cfg(test)]
mod generated_docs;
mod lint;
mod machines;
mod outcome;
mod report;
mod simulate;
mod suite;
mod supervisor;
mod target;
mod value;
mod worker;

pub use cli::main;
