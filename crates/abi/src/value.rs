//! Values and UUIDs (5.1).

use core::ffi::c_char;

use crate::*;

/// An `AnySimple`. Members that its kind does not use are zero. This struct never grows.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcValue {
    pub kind: SmpcPrimitiveKind,
    /// A `Bool` as 0 or 1, a `Char8` as 0 to 255, a time, or an integer; a `UInt64` keeps its bits.
    pub integer: i64,
    /// A `Float32` or a `Float64`.
    pub real: f64,
    /// A `String8`.
    pub text: *const c_char,
}

/// A `Uuid`, with its bytes in the order of its text. This struct never grows.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcUuid {
    pub bytes: [u8; 16],
}

/// The parts of `AnySimple` and `Uuid` that an implementation defines.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcValueTable {
    pub size: usize,
    /// Makes an `AnySimple`, copies it, and reads the copy with the conversion to `kind`.
    pub convert: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            value: SmpcValue,
            kind: SmpcPrimitiveKind,
            result: *mut SmpcValue,
        ) -> SmpcStatus,
    >,
    pub are_equal: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            left: SmpcValue,
            right: SmpcValue,
            result: *mut bool,
        ) -> SmpcStatus,
    >,
    pub parse_uuid: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            text: *const c_char,
            result: *mut SmpcUuid,
        ) -> SmpcStatus,
    >,
    pub format_uuid: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            uuid: SmpcUuid,
            result: *mut *const c_char,
        ) -> SmpcStatus,
    >,
    pub are_uuids_equal: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            left: SmpcUuid,
            right: SmpcUuid,
            result: *mut bool,
        ) -> SmpcStatus,
    >,
}

/// `ICollection`. These act on the collection behind the last list that this thread received.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcCollectionTable {
    pub size: usize,
    pub get_size:
        Option<unsafe extern "C" fn(simulator: *mut SmpcSimulator, result: *mut u64) -> SmpcStatus>,
    pub at_index: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            index: u64,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub at_name: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            name: *const c_char,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
}
