//! Holds a run against what the customer has agreed to, and against the last delivery.
//! `docs/acceptance.md` describes both.
#![forbid(unsafe_code)]

pub mod baseline;
pub mod draft;
pub mod waiver_file;
pub mod waivers;
