//! The object tree (5.2.1, 5.2.3, 5.2.5).

use core::ffi::c_char;

use crate::*;

/// `ComponentStateKind`, with its values.
pub type SmpcComponentState = i32;
pub const SMPC_COMPONENT_CREATED: SmpcComponentState = 0;
pub const SMPC_COMPONENT_PUBLISHING: SmpcComponentState = 1;
pub const SMPC_COMPONENT_CONFIGURED: SmpcComponentState = 2;
pub const SMPC_COMPONENT_CONNECTED: SmpcComponentState = 3;
pub const SMPC_COMPONENT_DISCONNECTED: SmpcComponentState = 4;

/// `IObject`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcObjectTable {
    pub size: usize,
    pub get_name: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            object: *mut SmpcObject,
            result: *mut *const c_char,
        ) -> SmpcStatus,
    >,
    pub get_description: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            object: *mut SmpcObject,
            result: *mut *const c_char,
        ) -> SmpcStatus,
    >,
    pub get_parent: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            object: *mut SmpcObject,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    /// Whether the object offers a standard interface, named without namespace: "IModel".
    pub implements: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            object: *mut SmpcObject,
            interface_name: *const c_char,
            result: *mut bool,
        ) -> SmpcStatus,
    >,
}

/// `IComponent`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcComponentTable {
    pub size: usize,
    pub get_state: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            component: *mut SmpcObject,
            result: *mut SmpcComponentState,
        ) -> SmpcStatus,
    >,
    pub get_uuid: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            component: *mut SmpcObject,
            result: *mut SmpcUuid,
        ) -> SmpcStatus,
    >,
    pub get_field: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            component: *mut SmpcObject,
            full_name: *const c_char,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub get_fields: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            component: *mut SmpcObject,
            result: *mut SmpcObjectList,
        ) -> SmpcStatus,
    >,
    pub publish: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            component: *mut SmpcObject,
            receiver: *mut SmpcPublication,
        ) -> SmpcStatus,
    >,
    /// Passes the simulator's logger and link registry.
    pub configure: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            component: *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub connect: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            component: *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub disconnect: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            component: *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    /// `ILinkingComponent`.
    pub remove_links: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            component: *mut SmpcObject,
            target: *mut SmpcObject,
        ) -> SmpcStatus,
    >,
}

/// `IComposite`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcCompositeTable {
    pub size: usize,
    pub get_containers: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            composite: *mut SmpcObject,
            result: *mut SmpcObjectList,
        ) -> SmpcStatus,
    >,
    pub get_container: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            composite: *mut SmpcObject,
            name: *const c_char,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
}

/// `IContainer`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcContainerTable {
    pub size: usize,
    pub get_components: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            container: *mut SmpcObject,
            result: *mut SmpcObjectList,
        ) -> SmpcStatus,
    >,
    pub get_component: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            container: *mut SmpcObject,
            name: *const c_char,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub add_component: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            container: *mut SmpcObject,
            component: *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub get_count: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            container: *mut SmpcObject,
            result: *mut i64,
        ) -> SmpcStatus,
    >,
    pub get_lower: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            container: *mut SmpcObject,
            result: *mut i64,
        ) -> SmpcStatus,
    >,
    pub get_upper: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            container: *mut SmpcObject,
            result: *mut i64,
        ) -> SmpcStatus,
    >,
    pub delete_component: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            container: *mut SmpcObject,
            component: *mut SmpcObject,
        ) -> SmpcStatus,
    >,
}
