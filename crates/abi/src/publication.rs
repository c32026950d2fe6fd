//! Publication of fields (5.3.9).

use core::ffi::{c_char, c_void};

use crate::*;

/// An `IPublication`.
pub struct SmpcPublication {
    _opaque: [u8; 0],
}

/// An `IPublishOperation`.
pub struct SmpcPublishOperation {
    _opaque: [u8; 0],
}

/// `PrimitiveTypeKind`, with its values.
pub type SmpcPrimitiveKind = i32;
pub const SMPC_PRIMITIVE_NONE: SmpcPrimitiveKind = 0;
pub const SMPC_PRIMITIVE_CHAR8: SmpcPrimitiveKind = 1;
pub const SMPC_PRIMITIVE_BOOL: SmpcPrimitiveKind = 2;
pub const SMPC_PRIMITIVE_INT8: SmpcPrimitiveKind = 3;
pub const SMPC_PRIMITIVE_UINT8: SmpcPrimitiveKind = 4;
pub const SMPC_PRIMITIVE_INT16: SmpcPrimitiveKind = 5;
pub const SMPC_PRIMITIVE_UINT16: SmpcPrimitiveKind = 6;
pub const SMPC_PRIMITIVE_INT32: SmpcPrimitiveKind = 7;
pub const SMPC_PRIMITIVE_UINT32: SmpcPrimitiveKind = 8;
pub const SMPC_PRIMITIVE_INT64: SmpcPrimitiveKind = 9;
pub const SMPC_PRIMITIVE_UINT64: SmpcPrimitiveKind = 10;
pub const SMPC_PRIMITIVE_FLOAT32: SmpcPrimitiveKind = 11;
pub const SMPC_PRIMITIVE_FLOAT64: SmpcPrimitiveKind = 12;
pub const SMPC_PRIMITIVE_DURATION: SmpcPrimitiveKind = 13;
pub const SMPC_PRIMITIVE_DATE_TIME: SmpcPrimitiveKind = 14;
pub const SMPC_PRIMITIVE_STRING8: SmpcPrimitiveKind = 15;

/// `ViewKind`, with its values.
pub type SmpcViewKind = i32;
pub const SMPC_VIEW_NONE: SmpcViewKind = 0;
pub const SMPC_VIEW_DEBUG: SmpcViewKind = 1;
pub const SMPC_VIEW_EXPERT: SmpcViewKind = 2;
pub const SMPC_VIEW_ALL: SmpcViewKind = 3;

/// The arguments of a publication call. Each function reads those that its overload takes.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcFieldSpec {
    pub size: usize,
    /// Lasts as long as the simulator, as do `description` and `address`.
    pub name: *const c_char,
    pub description: *const c_char,
    /// The toolkit's memory, which the simulator reads and writes in place.
    pub address: *mut c_void,
    /// The number of items of a simple array.
    pub count: i64,
    pub primitive: SmpcPrimitiveKind,
    pub view: SmpcViewKind,
    pub state: bool,
    pub input: bool,
    pub output: bool,
    pub type_uuid: SmpcUuid,
}

/// `IPublication`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcPublicationTable {
    pub size: usize,
    /// The `PublishField` overload for a pointer to `primitive` (5.3.9.1.c).
    pub publish_field: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            receiver: *mut SmpcPublication,
            field: *const SmpcFieldSpec,
        ) -> SmpcStatus,
    >,
    /// `PublishArray` with a count and an address (5.3.9.1.f).
    pub publish_simple_array: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            receiver: *mut SmpcPublication,
            field: *const SmpcFieldSpec,
        ) -> SmpcStatus,
    >,
    /// `PublishArray` for items that are then published one by one (5.3.9.1.g).
    pub publish_array: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            receiver: *mut SmpcPublication,
            field: *const SmpcFieldSpec,
            result: *mut *mut SmpcPublication,
        ) -> SmpcStatus,
    >,
    pub publish_structure: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            receiver: *mut SmpcPublication,
            field: *const SmpcFieldSpec,
            result: *mut *mut SmpcPublication,
        ) -> SmpcStatus,
    >,
    /// The `PublishField` overload with a type's UUID (5.3.9.1.d).
    pub publish_typed_field: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            receiver: *mut SmpcPublication,
            field: *const SmpcFieldSpec,
        ) -> SmpcStatus,
    >,
    /// The `PublishField` overload for an `IField` (5.3.9.1.e).
    pub publish_own_field: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            receiver: *mut SmpcPublication,
            field: *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub publish_operation: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            receiver: *mut SmpcPublication,
            name: *const c_char,
            description: *const c_char,
            view: SmpcViewKind,
            result: *mut *mut SmpcPublishOperation,
        ) -> SmpcStatus,
    >,
    pub publish_parameter: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            operation: *mut SmpcPublishOperation,
            name: *const c_char,
            description: *const c_char,
            type_uuid: SmpcUuid,
            direction: SmpcDirectionKind,
        ) -> SmpcStatus,
    >,
    pub publish_property: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            receiver: *mut SmpcPublication,
            name: *const c_char,
            description: *const c_char,
            type_uuid: SmpcUuid,
            access: SmpcAccessKind,
            view: SmpcViewKind,
        ) -> SmpcStatus,
    >,
    /// Asks the registry that the receiver's `GetTypeRegistry` returns.
    pub get_type: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            receiver: *mut SmpcPublication,
            uuid: SmpcUuid,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub get_field: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            receiver: *mut SmpcPublication,
            full_name: *const c_char,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub get_fields: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            receiver: *mut SmpcPublication,
            result: *mut SmpcObjectList,
        ) -> SmpcStatus,
    >,
    pub get_properties: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            receiver: *mut SmpcPublication,
            result: *mut SmpcObjectList,
        ) -> SmpcStatus,
    >,
    pub get_operations: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            receiver: *mut SmpcPublication,
            result: *mut SmpcObjectList,
        ) -> SmpcStatus,
    >,
    pub create_request: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            receiver: *mut SmpcPublication,
            name: *const c_char,
            result: *mut *mut SmpcRequest,
        ) -> SmpcStatus,
    >,
    pub delete_request: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            receiver: *mut SmpcPublication,
            request: *mut SmpcRequest,
        ) -> SmpcStatus,
    >,
    pub unpublish: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            receiver: *mut SmpcPublication,
        ) -> SmpcStatus,
    >,
}
