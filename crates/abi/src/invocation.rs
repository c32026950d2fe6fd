//! Operations, properties and requests (5.2.8).

use core::ffi::c_char;

use crate::*;

/// An `IRequest`. It lasts until it is deleted.
pub struct SmpcRequest {
    _opaque: [u8; 0],
}

/// `AccessKind`, with its values.
pub type SmpcAccessKind = i32;
pub const SMPC_ACCESS_READ_WRITE: SmpcAccessKind = 0;
pub const SMPC_ACCESS_READ_ONLY: SmpcAccessKind = 1;
pub const SMPC_ACCESS_WRITE_ONLY: SmpcAccessKind = 2;

/// `ParameterDirectionKind`, with its values.
pub type SmpcDirectionKind = i32;
pub const SMPC_DIRECTION_IN: SmpcDirectionKind = 0;
pub const SMPC_DIRECTION_OUT: SmpcDirectionKind = 1;
pub const SMPC_DIRECTION_IN_OUT: SmpcDirectionKind = 2;
pub const SMPC_DIRECTION_RETURN: SmpcDirectionKind = 3;

/// `IDynamicInvocation`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcInvocationTable {
    pub size: usize,
    pub create_request: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            component: *mut SmpcObject,
            name: *const c_char,
            result: *mut *mut SmpcRequest,
        ) -> SmpcStatus,
    >,
    pub invoke: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            component: *mut SmpcObject,
            request: *mut SmpcRequest,
        ) -> SmpcStatus,
    >,
    pub delete_request: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            component: *mut SmpcObject,
            request: *mut SmpcRequest,
        ) -> SmpcStatus,
    >,
    pub get_properties: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            component: *mut SmpcObject,
            result: *mut SmpcObjectList,
        ) -> SmpcStatus,
    >,
    pub get_operations: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            component: *mut SmpcObject,
            result: *mut SmpcObjectList,
        ) -> SmpcStatus,
    >,
}

/// `IRequest`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcRequestTable {
    pub size: usize,
    pub get_operation_name: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            request: *mut SmpcRequest,
            result: *mut *const c_char,
        ) -> SmpcStatus,
    >,
    pub get_parameter_count: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            request: *mut SmpcRequest,
            result: *mut i32,
        ) -> SmpcStatus,
    >,
    pub get_parameter_index: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            request: *mut SmpcRequest,
            name: *const c_char,
            result: *mut i32,
        ) -> SmpcStatus,
    >,
    pub set_parameter_value: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            request: *mut SmpcRequest,
            index: i32,
            value: SmpcValue,
        ) -> SmpcStatus,
    >,
    pub get_parameter_value: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            request: *mut SmpcRequest,
            index: i32,
            result: *mut SmpcValue,
        ) -> SmpcStatus,
    >,
    pub set_return_value: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            request: *mut SmpcRequest,
            value: SmpcValue,
        ) -> SmpcStatus,
    >,
    pub get_return_value: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            request: *mut SmpcRequest,
            result: *mut SmpcValue,
        ) -> SmpcStatus,
    >,
}

/// `IOperation` and `IParameter`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcOperationTable {
    pub size: usize,
    pub get_parameters: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            operation: *mut SmpcObject,
            result: *mut SmpcObjectList,
        ) -> SmpcStatus,
    >,
    pub get_parameter: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            operation: *mut SmpcObject,
            name: *const c_char,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub get_return_parameter: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            operation: *mut SmpcObject,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub get_view: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            operation: *mut SmpcObject,
            result: *mut SmpcViewKind,
        ) -> SmpcStatus,
    >,
    pub create_request: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            operation: *mut SmpcObject,
            result: *mut *mut SmpcRequest,
        ) -> SmpcStatus,
    >,
    pub invoke: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            operation: *mut SmpcObject,
            request: *mut SmpcRequest,
        ) -> SmpcStatus,
    >,
    pub delete_request: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            operation: *mut SmpcObject,
            request: *mut SmpcRequest,
        ) -> SmpcStatus,
    >,
    pub get_parameter_type: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            parameter: *mut SmpcObject,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub get_direction: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            parameter: *mut SmpcObject,
            result: *mut SmpcDirectionKind,
        ) -> SmpcStatus,
    >,
}

/// `IProperty`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcPropertyTable {
    pub size: usize,
    pub get_type: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            property: *mut SmpcObject,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub get_access: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            property: *mut SmpcObject,
            result: *mut SmpcAccessKind,
        ) -> SmpcStatus,
    >,
    pub get_view: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            property: *mut SmpcObject,
            result: *mut SmpcViewKind,
        ) -> SmpcStatus,
    >,
    pub get_value: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            property: *mut SmpcObject,
            result: *mut SmpcValue,
        ) -> SmpcStatus,
    >,
    pub set_value: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            property: *mut SmpcObject,
            value: SmpcValue,
        ) -> SmpcStatus,
    >,
}
