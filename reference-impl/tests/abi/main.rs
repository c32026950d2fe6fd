//! What the conformance scenarios cannot see, or may not demand of every simulator.

// These tests are the other side of the C ABI.
#![allow(unsafe_code)]

#[macro_use]
mod harness;

mod breakpoints;
mod choices;
mod ecoa;
mod fields;
mod kit;
mod misuse;
mod overflow;
mod paths;
mod persistence;
mod smp2;
mod threads;
