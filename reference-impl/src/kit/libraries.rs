//! The libraries that a simulator has loaded (5.3.7.ee).

use std::sync::Arc;

use crate::choices::Choice;
use crate::exception::{Result, Thrown};
use crate::simulator::{Locked, Simulator};

/// A package in memory. Both methods are called with no lock held.
pub(crate) trait Library: Send + Sync {
    fn initialise(&self) -> bool;

    fn finalise(&self);
}

impl Simulator {
    /// 5.3.7.ee.2.c. A library that is loaded twice is initialised and finalised twice (6.2.3.i).
    pub(crate) fn load_library(&self, path: &str, library: Arc<dyn Library>) -> Result {
        if !library.initialise() {
            return Err(Thrown::InvalidLibrary.because(format!("Initialise of {path} failed")));
        }
        self.lock().libraries.push(library);
        Ok(())
    }

    /// 5.3.7.ee.2.d. The last comes first, since it may depend on the others.
    pub(crate) fn finalise_libraries(world: &mut Locked<'_>) {
        if Choice::FinaliseOnDestruction.is_taken() && !world.control.closing {
            return;
        }
        while let Some(library) = world.libraries.pop() {
            Locked::unlocked(world, || library.finalise());
        }
    }
}
