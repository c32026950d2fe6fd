//! What only SMP 2.0 has.

use core::ffi::c_char;

use crate::*;

/// The operations of SMP 2.0 version 1.2 that no other table has. The rest go through the function
/// of their Level 1 counterpart, on a simulator that was made for "smp2":
///
/// - `GetEventId` is `query_event_id`, `GetLogMessageKind` is `query_log_message_kind`,
///   `SetMissionStart` is `set_mission_start_time`, and `Count`, `Lower` and `Upper` are `get_count`,
///   `get_lower` and `get_upper`. The component table is `IModel`.
/// - `hold` ignores `hard`, `emit` ignores `synchronous`, publication ignores `view`, and
///   `add_immediate_event` need not set its result. `get_parent` is for components only.
/// - States and kinds keep the values of this header. Exceptions and interfaces have their SMP2
///   names, such as "InvalidModelState" and "IManagedContainer".
/// - The resolver is the service "Smp_Resolver". Without one, `get_standard_service` gives null and
///   the resolver's functions are null or raise SMPC_MISSING_SERVICE.
/// - Without `IDynamicSimulator`, its functions are null or raise SMPC_MISSING_INTERFACE.
/// - A probe that is not SMPC_PROBE_MANAGED still takes `add_component` on its own containers and
///   references. Only an `IModel` is published, configured and connected.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcSmp2Table {
    pub size: usize,
    /// `ISimulator`.
    pub get_models: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            result: *mut SmpcObjectList,
        ) -> SmpcStatus,
    >,
    pub get_model: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            name: *const c_char,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub get_services: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            result: *mut SmpcObjectList,
        ) -> SmpcStatus,
    >,
    /// `IDynamicSimulator`, with `register_factory` and `get_factory` of the simulator table.
    pub create_instance: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            implementation: SmpcUuid,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub get_factories: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            specification: SmpcUuid,
            result: *mut SmpcObjectList,
        ) -> SmpcStatus,
    >,
    /// Makes an `IFactory` whose implementation is the UUID of `spec`; from the target's own kit if
    /// `spec` is SMPC_PROBE_MANAGED. It reports SMPC_CALL_CREATE_INSTANCE with no name, description
    /// or parent.
    pub create_factory: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            spec: *const SmpcProbeSpec,
            specification: SmpcUuid,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    /// `IFactory`, with `delete_instance` of the factory table.
    pub get_specification: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            factory: *mut SmpcObject,
            result: *mut SmpcUuid,
        ) -> SmpcStatus,
    >,
    pub get_implementation: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            factory: *mut SmpcObject,
            result: *mut SmpcUuid,
        ) -> SmpcStatus,
    >,
    pub factory_create_instance: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            factory: *mut SmpcObject,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    /// `IManagedObject`.
    pub set_name: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            object: *mut SmpcObject,
            name: *const c_char,
        ) -> SmpcStatus,
    >,
    pub set_description: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            object: *mut SmpcObject,
            description: *const c_char,
        ) -> SmpcStatus,
    >,
    /// `IManagedComponent`.
    pub set_parent: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            component: *mut SmpcObject,
            parent: *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    /// `IManagedModel`.
    pub get_field_value: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            model: *mut SmpcObject,
            full_name: *const c_char,
            result: *mut SmpcValue,
        ) -> SmpcStatus,
    >,
    pub set_field_value: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            model: *mut SmpcObject,
            full_name: *const c_char,
            value: SmpcValue,
        ) -> SmpcStatus,
    >,
    /// `values` has room for `length` items.
    pub get_array_value: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            model: *mut SmpcObject,
            full_name: *const c_char,
            length: u64,
            values: *mut SmpcValue,
        ) -> SmpcStatus,
    >,
    pub set_array_value: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            model: *mut SmpcObject,
            full_name: *const c_char,
            length: u64,
            values: *const SmpcValue,
        ) -> SmpcStatus,
    >,
    /// `IEntryPoint`.
    pub get_owner: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            entry_point: *mut SmpcObject,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    /// `ITask`.
    pub get_task_entry_points: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            task: *mut SmpcObject,
            result: *mut SmpcObjectList,
        ) -> SmpcStatus,
    >,
    pub add_entry_point: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            task: *mut SmpcObject,
            entry_point: *mut SmpcObject,
        ) -> SmpcStatus,
    >,
}
