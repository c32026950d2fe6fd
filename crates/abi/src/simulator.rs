//! The simulator and its life cycle (5.3.7).

use core::ffi::c_char;

use crate::*;

/// `SimulatorStateKind`, with its values.
pub type SmpcSimulatorState = i32;
pub const SMPC_STATE_BUILDING: SmpcSimulatorState = 0;
pub const SMPC_STATE_CONNECTING: SmpcSimulatorState = 1;
pub const SMPC_STATE_INITIALISING: SmpcSimulatorState = 2;
pub const SMPC_STATE_STANDBY: SmpcSimulatorState = 3;
pub const SMPC_STATE_EXECUTING: SmpcSimulatorState = 4;
pub const SMPC_STATE_STORING: SmpcSimulatorState = 5;
pub const SMPC_STATE_RESTORING: SmpcSimulatorState = 6;
pub const SMPC_STATE_RECONNECTING: SmpcSimulatorState = 7;
pub const SMPC_STATE_EXITING: SmpcSimulatorState = 8;
pub const SMPC_STATE_ABORTING: SmpcSimulatorState = 9;

/// One of the six mandatory services.
pub type SmpcServiceKind = i32;
pub const SMPC_SERVICE_LOGGER: SmpcServiceKind = 0;
pub const SMPC_SERVICE_TIME_KEEPER: SmpcServiceKind = 1;
pub const SMPC_SERVICE_SCHEDULER: SmpcServiceKind = 2;
pub const SMPC_SERVICE_EVENT_MANAGER: SmpcServiceKind = 3;
pub const SMPC_SERVICE_RESOLVER: SmpcServiceKind = 4;
pub const SMPC_SERVICE_LINK_REGISTRY: SmpcServiceKind = 5;

/// What a new simulator is wanted for.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcSimulatorOptions {
    pub size: usize,
    /// The standard under test: one of those that the target claims.
    pub standard: *const c_char,
}

/// `ISimulator`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcSimulatorTable {
    pub size: usize,
    /// Makes a simulator in Building, with its mandatory services and an empty schedule.
    /// A process may hold several at once.
    pub create: Option<
        unsafe extern "C" fn(
            options: *const SmpcSimulatorOptions,
            result: *mut *mut SmpcSimulator,
        ) -> SmpcStatus,
    >,
    /// Frees a simulator that is not executing, and its probes. A process may end without it.
    pub destroy: Option<unsafe extern "C" fn(simulator: *mut SmpcSimulator) -> SmpcStatus>,
    /// The simulator as an object: the root of the tree.
    pub as_object: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub get_state: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            result: *mut SmpcSimulatorState,
        ) -> SmpcStatus,
    >,
    pub publish: Option<unsafe extern "C" fn(simulator: *mut SmpcSimulator) -> SmpcStatus>,
    pub configure: Option<unsafe extern "C" fn(simulator: *mut SmpcSimulator) -> SmpcStatus>,
    pub connect: Option<unsafe extern "C" fn(simulator: *mut SmpcSimulator) -> SmpcStatus>,
    pub initialise: Option<unsafe extern "C" fn(simulator: *mut SmpcSimulator) -> SmpcStatus>,
    /// May block until the simulator holds, or return while another thread executes events.
    pub run: Option<unsafe extern "C" fn(simulator: *mut SmpcSimulator) -> SmpcStatus>,
    pub hold: Option<unsafe extern "C" fn(simulator: *mut SmpcSimulator, hard: bool) -> SmpcStatus>,
    pub store: Option<
        unsafe extern "C" fn(simulator: *mut SmpcSimulator, filename: *const c_char) -> SmpcStatus,
    >,
    pub restore: Option<
        unsafe extern "C" fn(simulator: *mut SmpcSimulator, filename: *const c_char) -> SmpcStatus,
    >,
    pub reconnect: Option<
        unsafe extern "C" fn(simulator: *mut SmpcSimulator, root: *mut SmpcObject) -> SmpcStatus,
    >,
    pub exit: Option<unsafe extern "C" fn(simulator: *mut SmpcSimulator) -> SmpcStatus>,
    pub abort: Option<unsafe extern "C" fn(simulator: *mut SmpcSimulator) -> SmpcStatus>,
    pub add_init_entry_point: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            entry_point: *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub add_model: Option<
        unsafe extern "C" fn(simulator: *mut SmpcSimulator, model: *mut SmpcObject) -> SmpcStatus,
    >,
    pub add_service: Option<
        unsafe extern "C" fn(simulator: *mut SmpcSimulator, service: *mut SmpcObject) -> SmpcStatus,
    >,
    pub get_service: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            name: *const c_char,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    /// `GetLogger` and the other five typed getters. A null service is a result, not an exception.
    pub get_standard_service: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            kind: SmpcServiceKind,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub register_factory: Option<
        unsafe extern "C" fn(simulator: *mut SmpcSimulator, factory: *mut SmpcObject) -> SmpcStatus,
    >,
    pub create_instance: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            uuid: SmpcUuid,
            name: *const c_char,
            description: *const c_char,
            parent: *mut SmpcObject,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub get_factory: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            uuid: SmpcUuid,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    pub get_factories: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            result: *mut SmpcObjectList,
        ) -> SmpcStatus,
    >,
    pub load_library: Option<
        unsafe extern "C" fn(simulator: *mut SmpcSimulator, path: *const c_char) -> SmpcStatus,
    >,
}
