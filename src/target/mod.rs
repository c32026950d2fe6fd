//! The toolkit's side of the C ABI: a safe wrapper around a target.
#![allow(unsafe_code)]

mod load;

pub use load::{LoadError, Target, TargetSource};
