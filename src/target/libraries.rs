//! Shared libraries that a simulator is asked to load.

use std::ffi::{CStr, c_char, c_void};
use std::path::Path;

use libloading::os::unix::{Library, RTLD_LAZY, RTLD_LOCAL};

/// `test_library.c`, as the build script compiled it.
pub struct TestLibraries {
    pub valid: &'static [u8],
    pub without_initialise: &'static [u8],
}

pub const TEST_LIBRARIES: TestLibraries = TestLibraries {
    valid: include_bytes!(concat!(env!("OUT_DIR"), "/valid.so")),
    without_initialise: include_bytes!(concat!(env!("OUT_DIR"), "/without_initialise.so")),
};

type Listener = Box<dyn Fn(&'static str) + Send + Sync>;

#[repr(C)]
struct Hook {
    report: unsafe extern "C" fn(*mut c_void, *const c_char),
    context: *mut c_void,
}

/// Loads a library for good. Whoever opens the same file later, by any name, gets this copy.
pub fn keep_loaded(path: &Path) -> Result<&'static Library, String> {
    // SAFETY: running a delivery's initialisers is what a worker process is for.
    let library = unsafe { Library::open(Some(path), RTLD_LAZY | RTLD_LOCAL) };
    Ok(Box::leak(Box::new(library.map_err(|error| error.to_string())?)))
}

/// `path` is a copy of a test library. The listener gets the name of each function called in it.
pub fn listen_to_library(
    path: &Path,
    listener: impl Fn(&'static str) + Send + Sync + 'static,
) -> Result<(), String> {
    let context = Box::into_raw(Box::<Listener>::new(Box::new(listener))).cast();
    let library = keep_loaded(path)?;
    // SAFETY: a test library defines this symbol as a `Hook`, and nothing has called it yet.
    unsafe {
        let hook = library.get::<*mut Hook>(b"smp_conform_hook\0");
        hook.map_err(|error| error.to_string())?.write(Hook { report, context });
    }
    Ok(())
}

unsafe extern "C" fn report(context: *mut c_void, function: *const c_char) {
    // SAFETY: the context is a leaked listener, and the name a literal of a library that stays.
    let (listener, function) = unsafe { (&*context.cast::<Listener>(), CStr::from_ptr(function)) };
    listener(function.to_str().unwrap_or_default());
}
