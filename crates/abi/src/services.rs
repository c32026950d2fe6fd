//! The six mandatory services (5.3.1 to 5.3.6).

use core::ffi::c_char;

use crate::{SmpcObject, SmpcObjectList, SmpcSimulator, SmpcStatus};

/// `ILogger`. This and the other service tables act on what the simulator's typed getter returns.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcLoggerTable {
    pub size: usize,
    pub query_log_message_kind: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            name: *const c_char,
            result: *mut u32,
        ) -> SmpcStatus,
    >,
    pub log: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            sender: *mut SmpcObject,
            message: *const c_char,
            kind: u32,
        ) -> SmpcStatus,
    >,
}

/// `ITimeKeeper`. Times are nanoseconds; dates count from noon on 1 January 2000.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcTimeKeeperTable {
    pub size: usize,
    pub get_simulation_time:
        Option<unsafe extern "C" fn(simulator: *mut SmpcSimulator, result: *mut i64) -> SmpcStatus>,
    pub get_epoch_time:
        Option<unsafe extern "C" fn(simulator: *mut SmpcSimulator, result: *mut i64) -> SmpcStatus>,
    pub get_mission_time:
        Option<unsafe extern "C" fn(simulator: *mut SmpcSimulator, result: *mut i64) -> SmpcStatus>,
    pub get_mission_start_time:
        Option<unsafe extern "C" fn(simulator: *mut SmpcSimulator, result: *mut i64) -> SmpcStatus>,
    pub get_zulu_time:
        Option<unsafe extern "C" fn(simulator: *mut SmpcSimulator, result: *mut i64) -> SmpcStatus>,
    pub set_simulation_time:
        Option<unsafe extern "C" fn(simulator: *mut SmpcSimulator, time: i64) -> SmpcStatus>,
    pub set_epoch_time:
        Option<unsafe extern "C" fn(simulator: *mut SmpcSimulator, time: i64) -> SmpcStatus>,
    pub set_mission_time:
        Option<unsafe extern "C" fn(simulator: *mut SmpcSimulator, time: i64) -> SmpcStatus>,
    pub set_mission_start_time:
        Option<unsafe extern "C" fn(simulator: *mut SmpcSimulator, time: i64) -> SmpcStatus>,
}

/// `IScheduler`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcSchedulerTable {
    pub size: usize,
    pub add_immediate_event: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            entry_point: *mut SmpcObject,
            result: *mut i64,
        ) -> SmpcStatus,
    >,
    pub add_simulation_time_event: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            entry_point: *mut SmpcObject,
            time: i64,
            cycle_time: i64,
            repeat: i64,
            result: *mut i64,
        ) -> SmpcStatus,
    >,
    pub add_mission_time_event: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            entry_point: *mut SmpcObject,
            time: i64,
            cycle_time: i64,
            repeat: i64,
            result: *mut i64,
        ) -> SmpcStatus,
    >,
    pub add_epoch_time_event: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            entry_point: *mut SmpcObject,
            time: i64,
            cycle_time: i64,
            repeat: i64,
            result: *mut i64,
        ) -> SmpcStatus,
    >,
    pub add_zulu_time_event: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            entry_point: *mut SmpcObject,
            time: i64,
            cycle_time: i64,
            repeat: i64,
            result: *mut i64,
        ) -> SmpcStatus,
    >,
    pub set_event_simulation_time: Option<
        unsafe extern "C" fn(simulator: *mut SmpcSimulator, event: i64, time: i64) -> SmpcStatus,
    >,
    pub set_event_mission_time: Option<
        unsafe extern "C" fn(simulator: *mut SmpcSimulator, event: i64, time: i64) -> SmpcStatus,
    >,
    pub set_event_epoch_time: Option<
        unsafe extern "C" fn(simulator: *mut SmpcSimulator, event: i64, time: i64) -> SmpcStatus,
    >,
    pub set_event_zulu_time: Option<
        unsafe extern "C" fn(simulator: *mut SmpcSimulator, event: i64, time: i64) -> SmpcStatus,
    >,
    pub set_event_cycle_time: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            event: i64,
            cycle_time: i64,
        ) -> SmpcStatus,
    >,
    /// `SetEventRepeat` in the C++ headers.
    pub set_event_count: Option<
        unsafe extern "C" fn(simulator: *mut SmpcSimulator, event: i64, count: i64) -> SmpcStatus,
    >,
    pub remove_event:
        Option<unsafe extern "C" fn(simulator: *mut SmpcSimulator, event: i64) -> SmpcStatus>,
    pub get_current_event_id:
        Option<unsafe extern "C" fn(simulator: *mut SmpcSimulator, result: *mut i64) -> SmpcStatus>,
    pub get_next_scheduled_event_time:
        Option<unsafe extern "C" fn(simulator: *mut SmpcSimulator, result: *mut i64) -> SmpcStatus>,
}

/// `IEventManager`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcEventManagerTable {
    pub size: usize,
    pub query_event_id: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            name: *const c_char,
            result: *mut i64,
        ) -> SmpcStatus,
    >,
    pub subscribe: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            event: i64,
            entry_point: *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub unsubscribe: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            event: i64,
            entry_point: *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub emit: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            event: i64,
            synchronous: bool,
        ) -> SmpcStatus,
    >,
}

/// `IResolver`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcResolverTable {
    pub size: usize,
    pub resolve_absolute: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            path: *const c_char,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub resolve_relative: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            path: *const c_char,
            sender: *mut SmpcObject,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
}

/// `ILinkRegistry`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcLinkRegistryTable {
    pub size: usize,
    pub add_link: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            source: *mut SmpcObject,
            target: *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub get_link_count: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            source: *mut SmpcObject,
            target: *mut SmpcObject,
            result: *mut u32,
        ) -> SmpcStatus,
    >,
    pub remove_link: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            source: *mut SmpcObject,
            target: *mut SmpcObject,
            result: *mut bool,
        ) -> SmpcStatus,
    >,
    pub get_link_sources: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            target: *mut SmpcObject,
            result: *mut SmpcObjectList,
        ) -> SmpcStatus,
    >,
    pub can_remove: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            target: *mut SmpcObject,
            result: *mut bool,
        ) -> SmpcStatus,
    >,
    pub remove_links: Option<
        unsafe extern "C" fn(simulator: *mut SmpcSimulator, target: *mut SmpcObject) -> SmpcStatus,
    >,
}
