//! The C ABI between smp-conform and the implementations that it tests: types only.
//!
//! `adapters/smp_conform.h` is generated from this crate. Its preamble, kept in `cbindgen.toml`,
//! states the rules on growth, errors, ownership, threads and re-entry.
#![no_std]
#![forbid(unsafe_code)]

mod common;
mod ecoa;
mod field;
mod invocation;
mod level_2;
mod member;
mod object;
mod probe;
mod publication;
mod services;
mod simulator;
mod smp2;
mod storage;
mod target;
mod types;
mod value;

pub use common::*;
pub use ecoa::*;
pub use field::*;
pub use invocation::*;
pub use level_2::*;
pub use member::*;
pub use object::*;
pub use probe::*;
pub use publication::*;
pub use services::*;
pub use simulator::*;
pub use smp2::*;
pub use storage::*;
pub use target::*;
pub use types::*;
pub use value::*;
