//! State machines: random sequences of calls, whose answers on a target must be the reference's.
//! `docs/state-machines.md` describes them.
#![forbid(unsafe_code)]
#![allow(dead_code, unused_imports)]

mod link_registry;
mod machine;
mod step;

use machine::{Machine, Move};
use step::{Order, Step};
