//! The type registry (5.3.10).

use core::ffi::c_char;

use crate::*;

/// The arguments of a call that registers a type. Each function reads those that its method takes.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcTypeSpec {
    pub size: usize,
    /// Lasts as long as the simulator, as do `description` and `unit`.
    pub name: *const c_char,
    pub description: *const c_char,
    pub unit: *const c_char,
    pub uuid: SmpcUuid,
    /// The item type of an array, or the base of a class.
    pub other_uuid: SmpcUuid,
    pub float_minimum: f64,
    pub float_maximum: f64,
    pub integer_minimum: i64,
    pub integer_maximum: i64,
    /// The bytes of an enumeration, or of an array's item.
    pub memory_size: i64,
    /// The items of an array, or the length of a string.
    pub count: i64,
    pub primitive: SmpcPrimitiveKind,
    pub minimum_inclusive: bool,
    pub maximum_inclusive: bool,
    pub simple_array: bool,
}

/// `ITypeRegistry`. These act on what the simulator's `GetTypeRegistry` returns.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcTypeRegistryTable {
    pub size: usize,
    pub get_primitive_type: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            kind: SmpcPrimitiveKind,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub get_type: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            uuid: SmpcUuid,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub add_float_type: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            spec: *const SmpcTypeSpec,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub add_integer_type: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            spec: *const SmpcTypeSpec,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub add_enumeration_type: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            spec: *const SmpcTypeSpec,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub add_array_type: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            spec: *const SmpcTypeSpec,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub add_string_type: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            spec: *const SmpcTypeSpec,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub add_structure_type: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            spec: *const SmpcTypeSpec,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub add_class_type: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            spec: *const SmpcTypeSpec,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
}

/// `IType` and the interfaces that derive from it.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcTypesTable {
    pub size: usize,
    pub get_primitive_type_kind: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            object: *mut SmpcObject,
            result: *mut SmpcPrimitiveKind,
        ) -> SmpcStatus,
    >,
    pub get_uuid: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            object: *mut SmpcObject,
            result: *mut SmpcUuid,
        ) -> SmpcStatus,
    >,
    pub publish: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            object: *mut SmpcObject,
            receiver: *mut SmpcPublication,
            field: *const SmpcFieldSpec,
        ) -> SmpcStatus,
    >,
    pub add_field: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            structure: *mut SmpcObject,
            field: *const SmpcFieldSpec,
            offset: i64,
        ) -> SmpcStatus,
    >,
    pub add_literal: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            enumeration: *mut SmpcObject,
            name: *const c_char,
            description: *const c_char,
            value: i32,
        ) -> SmpcStatus,
    >,
    pub get_size: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            array: *mut SmpcObject,
            result: *mut u64,
        ) -> SmpcStatus,
    >,
    pub get_item_type: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            array: *mut SmpcObject,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
}
