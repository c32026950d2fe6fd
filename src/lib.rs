//! Conformance testing for ECSS SMP.

mod adapter;
mod outcome;
mod suite;
mod target;
