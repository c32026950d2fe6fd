//! Conformance testing for ECSS SMP.

mod outcome;
mod suite;
mod target;
