//! What Level 2 adds to the simulator.

use core::ffi::c_char;

use crate::*;

/// `ISimulatorL2`. A fault in a file is an "InvalidFile", with `error_kind` and `error_element`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcLevel2Table {
    pub size: usize,
    /// An empty string means "not given". A top-level assembly gives only `file`.
    pub load_assembly: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            file: *const c_char,
            parent_path: *const c_char,
            container_name: *const c_char,
            root_instance_name: *const c_char,
        ) -> SmpcStatus,
    >,
    pub load_link_base: Option<
        unsafe extern "C" fn(simulator: *mut SmpcSimulator, file: *const c_char) -> SmpcStatus,
    >,
    pub load_schedule: Option<
        unsafe extern "C" fn(simulator: *mut SmpcSimulator, file: *const c_char) -> SmpcStatus,
    >,
    pub load_configuration: Option<
        unsafe extern "C" fn(simulator: *mut SmpcSimulator, file: *const c_char) -> SmpcStatus,
    >,
}
