//! Fields (5.2.11).

use core::ffi::c_char;

use crate::*;

/// `IField` and the interfaces that derive from it.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcFieldTable {
    pub size: usize,
    pub get_view: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            field: *mut SmpcObject,
            result: *mut SmpcViewKind,
        ) -> SmpcStatus,
    >,
    pub is_state: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            field: *mut SmpcObject,
            result: *mut bool,
        ) -> SmpcStatus,
    >,
    pub is_input: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            field: *mut SmpcObject,
            result: *mut bool,
        ) -> SmpcStatus,
    >,
    pub is_output: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            field: *mut SmpcObject,
            result: *mut bool,
        ) -> SmpcStatus,
    >,
    pub get_type: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            field: *mut SmpcObject,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    /// `ISimpleField`.
    pub get_primitive_type_kind: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            field: *mut SmpcObject,
            result: *mut SmpcPrimitiveKind,
        ) -> SmpcStatus,
    >,
    pub get_value: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            field: *mut SmpcObject,
            result: *mut SmpcValue,
        ) -> SmpcStatus,
    >,
    pub set_value: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            field: *mut SmpcObject,
            value: SmpcValue,
        ) -> SmpcStatus,
    >,
    /// `IStructureField`.
    pub get_fields: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            field: *mut SmpcObject,
            result: *mut SmpcObjectList,
        ) -> SmpcStatus,
    >,
    pub get_field: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            field: *mut SmpcObject,
            name: *const c_char,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    /// `IArrayField` or `ISimpleArrayField`.
    pub get_size: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            field: *mut SmpcObject,
            result: *mut u64,
        ) -> SmpcStatus,
    >,
    /// `IArrayField`.
    pub get_item: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            field: *mut SmpcObject,
            index: u64,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    /// `ISimpleArrayField`.
    pub get_item_value: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            field: *mut SmpcObject,
            index: u64,
            result: *mut SmpcValue,
        ) -> SmpcStatus,
    >,
    pub set_item_value: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            field: *mut SmpcObject,
            index: u64,
            value: SmpcValue,
        ) -> SmpcStatus,
    >,
    /// `values` has room for `length` items.
    pub get_values: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            field: *mut SmpcObject,
            length: u64,
            values: *mut SmpcValue,
        ) -> SmpcStatus,
    >,
    pub set_values: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            field: *mut SmpcObject,
            length: u64,
            values: *const SmpcValue,
        ) -> SmpcStatus,
    >,
    /// `IForcibleField`.
    pub force: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            field: *mut SmpcObject,
            value: SmpcValue,
        ) -> SmpcStatus,
    >,
    pub unforce: Option<
        unsafe extern "C" fn(simulator: *mut SmpcSimulator, field: *mut SmpcObject) -> SmpcStatus,
    >,
    pub freeze: Option<
        unsafe extern "C" fn(simulator: *mut SmpcSimulator, field: *mut SmpcObject) -> SmpcStatus,
    >,
    pub is_forced: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            field: *mut SmpcObject,
            result: *mut bool,
        ) -> SmpcStatus,
    >,
    /// `IDataflowField`.
    pub connect: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            field: *mut SmpcObject,
            target: *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub push: Option<
        unsafe extern "C" fn(simulator: *mut SmpcSimulator, field: *mut SmpcObject) -> SmpcStatus,
    >,
}
