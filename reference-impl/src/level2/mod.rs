//! SMP Level 2 (ECSS-E-ST-40-08C): `ISimulatorL2`. Clause numbers in here are of that standard.

mod actions;
mod error;
mod files;
mod schedule;
mod values;

use std::path::Path;

use crate::exception::{Result, Thrown};
use crate::simulator::{Locked, Simulator, State};

/// What has been loaded.
#[derive(Default)]
pub(crate) struct Loaded {
    schedule: schedule::Loaded,
}

impl Simulator {
    /// 5.5.4.f, 5.5.4.g
    pub(crate) fn load_schedule(&self, file: &Path) -> Result {
        self.load(is_open, |world| schedule::load(self, world, file))
    }

    /// Runs a load call in its turn, if the state allows it.
    fn load(&self, allows: fn(State) -> bool, work: impl FnOnce(&mut Locked) -> Result) -> Result {
        self.in_turn(allows, work).unwrap_or_else(|state| {
            Err(Thrown::InvalidSimulatorState.because(format!("this cannot be loaded in {state:?}")))
        })
    }

    /// The end of Building or of Reconnecting: whatever is still unresolved is an error.
    pub(crate) fn settle(&self, world: &mut Locked<'_>) -> Result {
        schedule::settle(self, world)
    }
}

/// 5.5.4.c, 5.5.4.e, 5.5.4.g
fn is_open(state: State) -> bool {
    matches!(state, State::Building | State::Reconnecting)
}
