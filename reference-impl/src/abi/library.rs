//! Shared libraries, and what their `Initialise` and `Finalise` receive.

use std::mem::ManuallyDrop;

use smp_conform_abi::{SmpcSimulator, SmpcTarget};

use super::handles::Handles;
use super::package::{KIT, SmpReferenceKit};
use super::{TARGET, probe};
use crate::exception::{Result, Thrown};
use crate::kit::libraries::Library;

/// As in `include/smp_reference_package.h`.
#[repr(C)]
struct SmpReferenceHost {
    size: usize,
    target: *const SmpcTarget,
    kit: *const SmpReferenceKit,
    simulator: *mut SmpcSimulator,
}

/// Table 6-8. The `bool` is read as a byte, since a faulty library may return any.
type Initialise = unsafe extern "C" fn(*const SmpReferenceHost, *const SmpReferenceHost) -> u8;
type Finalise = unsafe extern "C" fn(*const SmpReferenceHost) -> u8;

pub(super) struct SharedLibrary {
    handles: Handles,
    initialise: Initialise,
    /// 5.3.7.ee refuses only a library without `Initialise`.
    finalise: Option<Finalise>,
}

impl SharedLibrary {
    /// 5.3.7.ee.2.a and b.
    pub(super) fn open(path: &str, handles: Handles) -> Result<Self> {
        // The system's loader takes an empty path for the program itself.
        if path.is_empty() {
            return Err(Thrown::LibraryNotFound.because("the path of the library is empty"));
        }
        // SAFETY: running the library's code is what the caller asks for.
        let library = unsafe { libloading::Library::new(path) }
            .map_err(|error| Thrown::LibraryNotFound.because(error.to_string()))?;
        // It is never unloaded: its components outlast its `Finalise`.
        let library = ManuallyDrop::new(library);
        // SAFETY: the standard gives functions of these names these types.
        let (initialise, finalise) = unsafe {
            (library.get::<Initialise>(b"Initialise"), library.get::<Finalise>(b"Finalise"))
        };
        let initialise = *initialise
            .map_err(|_| Thrown::InvalidLibrary.because(format!("{path} has no Initialise")))?;
        Ok(Self { handles, initialise, finalise: finalise.ok().map(|symbol| *symbol) })
    }

    fn host(&self) -> SmpReferenceHost {
        let (size, simulator) = (size_of::<SmpReferenceHost>(), self.handles.simulator());
        SmpReferenceHost { size, target: TARGET, kit: &KIT, simulator }
    }
}

impl Library for SharedLibrary {
    fn initialise(&self) -> bool {
        let host = self.host();
        // SAFETY: the library is still loaded, and `host` outlasts the call.
        probe::as_callback(|| unsafe { (self.initialise)(&host, &host) }) != 0
    }

    fn finalise(&self) {
        if let Some(finalise) = self.finalise {
            // SAFETY: the library is still loaded, and the host outlasts the call.
            probe::as_callback(|| unsafe { finalise(&self.host()) });
        }
    }
}
