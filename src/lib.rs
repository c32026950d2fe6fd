//! Conformance testing for ECSS SMP.

mod acceptance;
mod adapter;
mod clauses;
mod cli;
mod digest;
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
