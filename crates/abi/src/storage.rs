//! Self persistence (5.2.9, 5.3.8).

use core::ffi::{c_char, c_void};

use crate::*;

/// An `IStorageWriter` or an `IStorageReader`. It lasts until the callback that brought it returns.
pub struct SmpcStorage {
    _opaque: [u8; 0],
}

/// `IStorageWriter`, `IStorageReader` and `IPersist`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcStorageTable {
    pub size: usize,
    pub store: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            writer: *mut SmpcStorage,
            address: *const c_void,
            size: u64,
        ) -> SmpcStatus,
    >,
    pub restore: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            reader: *mut SmpcStorage,
            address: *mut c_void,
            size: u64,
        ) -> SmpcStatus,
    >,
    pub get_state_vector_file_name: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            storage: *mut SmpcStorage,
            result: *mut *const c_char,
        ) -> SmpcStatus,
    >,
    pub get_state_vector_file_path: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            storage: *mut SmpcStorage,
            result: *mut *const c_char,
        ) -> SmpcStatus,
    >,
    /// Calls `IPersist::Store` with a writer of the adapter's own, which keeps the bytes for that
    /// object. The result is their number.
    pub store_object: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            object: *mut SmpcObject,
            result: *mut u64,
        ) -> SmpcStatus,
    >,
    /// Calls `IPersist::Restore` with a reader of those bytes, which gives zeros past their end. The
    /// result is the number of bytes that the object asked for.
    pub restore_object: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            object: *mut SmpcObject,
            result: *mut u64,
        ) -> SmpcStatus,
    >,
}
