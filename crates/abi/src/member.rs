//! The members of components (5.2.4 to 5.2.7, 5.2.10), and factories (5.3.11).

use core::ffi::c_char;

use crate::*;

/// `IAggregate` and `IReference`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcReferenceTable {
    pub size: usize,
    pub get_references: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            aggregate: *mut SmpcObject,
            result: *mut SmpcObjectList,
        ) -> SmpcStatus,
    >,
    pub get_reference: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            aggregate: *mut SmpcObject,
            name: *const c_char,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub get_components: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            reference: *mut SmpcObject,
            result: *mut SmpcObjectList,
        ) -> SmpcStatus,
    >,
    pub get_component: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            reference: *mut SmpcObject,
            name: *const c_char,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub add_component: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            reference: *mut SmpcObject,
            component: *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub remove_component: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            reference: *mut SmpcObject,
            component: *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub get_count: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            reference: *mut SmpcObject,
            result: *mut i64,
        ) -> SmpcStatus,
    >,
    pub get_lower: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            reference: *mut SmpcObject,
            result: *mut i64,
        ) -> SmpcStatus,
    >,
    pub get_upper: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            reference: *mut SmpcObject,
            result: *mut i64,
        ) -> SmpcStatus,
    >,
}

/// `IEventProvider`, `IEventConsumer`, `IEventSource` and `IEventSink`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcEventTable {
    pub size: usize,
    pub get_event_sources: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            provider: *mut SmpcObject,
            result: *mut SmpcObjectList,
        ) -> SmpcStatus,
    >,
    pub get_event_source: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            provider: *mut SmpcObject,
            name: *const c_char,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub get_event_sinks: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            consumer: *mut SmpcObject,
            result: *mut SmpcObjectList,
        ) -> SmpcStatus,
    >,
    pub get_event_sink: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            consumer: *mut SmpcObject,
            name: *const c_char,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub subscribe: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            source: *mut SmpcObject,
            sink: *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub unsubscribe: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            source: *mut SmpcObject,
            sink: *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub get_event_arg_type: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            sink: *mut SmpcObject,
            result: *mut SmpcPrimitiveKind,
        ) -> SmpcStatus,
    >,
    pub notify: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            sink: *mut SmpcObject,
            sender: *mut SmpcObject,
            argument: SmpcValue,
        ) -> SmpcStatus,
    >,
}

/// `IEntryPointPublisher` and `IEntryPoint`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcEntryPointTable {
    pub size: usize,
    pub get_entry_points: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            publisher: *mut SmpcObject,
            result: *mut SmpcObjectList,
        ) -> SmpcStatus,
    >,
    pub get_entry_point: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            publisher: *mut SmpcObject,
            name: *const c_char,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub execute: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            entry_point: *mut SmpcObject,
        ) -> SmpcStatus,
    >,
}

/// `IFallibleModel` and `IFailure`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcFailureTable {
    pub size: usize,
    pub get_failures: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            model: *mut SmpcObject,
            result: *mut SmpcObjectList,
        ) -> SmpcStatus,
    >,
    pub get_failure: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            model: *mut SmpcObject,
            name: *const c_char,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub is_model_failed: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            model: *mut SmpcObject,
            result: *mut bool,
        ) -> SmpcStatus,
    >,
    pub fail: Option<
        unsafe extern "C" fn(simulator: *mut SmpcSimulator, failure: *mut SmpcObject) -> SmpcStatus,
    >,
    pub unfail: Option<
        unsafe extern "C" fn(simulator: *mut SmpcSimulator, failure: *mut SmpcObject) -> SmpcStatus,
    >,
    pub is_failed: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            failure: *mut SmpcObject,
            result: *mut bool,
        ) -> SmpcStatus,
    >,
}

/// `IFactory`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcFactoryTable {
    pub size: usize,
    pub get_uuid: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            factory: *mut SmpcObject,
            result: *mut SmpcUuid,
        ) -> SmpcStatus,
    >,
    pub get_type_name: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            factory: *mut SmpcObject,
            result: *mut *const c_char,
        ) -> SmpcStatus,
    >,
    pub create_instance: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            factory: *mut SmpcObject,
            name: *const c_char,
            description: *const c_char,
            parent: *mut SmpcObject,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub delete_instance: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            factory: *mut SmpcObject,
            instance: *mut SmpcObject,
        ) -> SmpcStatus,
    >,
}
