//! Schedules (5.4, 5.5.2).

use std::path::Path;

use crate::exception::{Result, Thrown};
use crate::simulator::{Locked, Simulator};

#[derive(Default)]
pub(super) struct Loaded {}

/// Called in Building or Reconnecting, with the turn.
pub(super) fn load(_: &Simulator, _: &mut Locked<'_>, _: &Path) -> Result {
    Err(Thrown::Unsupported.because("schedules cannot be loaded"))
}

/// Called once all is configured, before Connecting and before Reconnecting ends (5.5.6.2.d, e).
pub(super) fn settle(_: &Simulator, _: &mut Locked<'_>) -> Result {
    Ok(())
}
