//! Dry-runs a user's artefacts, with stand-ins for the models.
//!
//! A worker process (`run`) drives the target and sends `Record`s as things happen. The
//! supervising process (`output`) prints them, or compares those of two targets.
#![forbid(unsafe_code)]

mod delivery;
mod failure;
mod link;
pub mod output;
mod record;
mod run;
mod stand_ins;
mod timeline;

pub use record::{Failure, Plan, Record};
pub use run::run;

use std::sync::{Mutex, MutexGuard, PoisonError};

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
