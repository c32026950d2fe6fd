//! Handles, exceptions and lists, which every table uses.

use core::ffi::{CStr, c_char};

/// Exception kind: the target cannot make this call at all.
/// cbindgen:ignore
pub const SMPC_UNSUPPORTED: &CStr = c"Unsupported";
/// Exception kind: the simulator's getter gave null for the service that the call needs.
/// cbindgen:ignore
pub const SMPC_MISSING_SERVICE: &CStr = c"MissingService";
/// Exception kind: an object does not implement the interface that the call needs.
/// cbindgen:ignore
pub const SMPC_MISSING_INTERFACE: &CStr = c"MissingInterface";

/// One simulator, with whatever its adapter keeps about it.
pub struct SmpcSimulator {
    _opaque: [u8; 0],
}

/// An `IObject`. An object has one handle, whichever interface it was reached through.
pub struct SmpcObject {
    _opaque: [u8; 0],
}

/// An exception that a call raised.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcException {
    pub size: usize,
    /// The standard exception class that a caller can catch it as, without namespace, such as
    /// "InvalidEventId"; one of the SMPC_ kinds; or any other text for any other exception.
    pub kind: *const c_char,
    /// Free text, or null.
    pub message: *const c_char,
    /// It is an `Smp::Exception`, and the members below are what its getters return.
    pub is_standard: bool,
    pub name: *const c_char,
    pub description: *const c_char,
    pub sender: *mut SmpcObject,
    /// For an "InvalidFile": the name of its `AEK_` or `SEK_` literal, or null.
    pub error_kind: *const c_char,
    /// For an "InvalidFile": the path of the element at fault, or null.
    pub error_element: *const c_char,
}

/// What every call returns: null, or the exception that it raised.
pub type SmpcStatus = *const SmpcException;

/// An `ICollection`, in its own order. This struct never grows.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcObjectList {
    /// May be null when `count` is zero.
    pub items: *const *mut SmpcObject,
    pub count: usize,
    /// The simulator returned a null pointer in place of a collection.
    pub is_null: bool,
}
