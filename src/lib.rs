//! The `smp-conform` program: a conformance suite, linter and reference runtime for ECSS SMP, SMP2
//! and ECOA. Its interface is the command line, and [`main`] is all that this library exports.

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
mod scaffold;
mod simulate;
mod suite;
mod supervisor;
mod target;
mod value;
mod worker;

pub use cli::main;
