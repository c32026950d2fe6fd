//! An ECOA platform, seen through probe components. `docs/ecoa-probes.md` lists the messages.

use core::ffi::{CStr, c_char, c_void};

use crate::*;

/// Exception kind: the adapter does not know this probe model, which is newer than it.
/// cbindgen:ignore
pub const SMPC_UNKNOWN_MODEL: &CStr = c"UnknownModel";
/// Exception kind: the thread that a visit runs on has been stopped, or its executable has ended.
/// cbindgen:ignore
pub const SMPC_VISIT_ENDED: &CStr = c"VisitEnded";
/// Exception kind: the application ended by itself. The message says how.
/// cbindgen:ignore
pub const SMPC_APPLICATION_ENDED: &CStr = c"ApplicationEnded";

/// A running probe model.
pub struct SmpcEcoaApplication {
    _opaque: [u8; 0],
}

/// A probe that is inside one of its entry points. Valid until the visitor returns.
pub struct SmpcEcoaVisit {
    _opaque: [u8; 0],
}

/// A named value, as text. This struct never grows.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcEcoaField {
    pub name: *const c_char,
    pub value: *const c_char,
}

/// An entry point, a container call or its reply. This struct never grows.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcEcoaMessage {
    /// Such as "Request_Sync". A reply may leave it null.
    pub name: *const c_char,
    /// The operation, property, trigger, PINFO or variable; null or empty for none.
    pub subject: *const c_char,
    /// May be null when `count` is zero.
    pub fields: *const SmpcEcoaField,
    pub count: usize,
}

/// Called when `probe` enters an entry point, which returns when this does. Visits of different
/// probes, and of a probe's two threads, may overlap or nest, on any threads.
pub type SmpcEcoaVisitor = Option<
    unsafe extern "C" fn(
        context: *mut c_void,
        visit: *mut SmpcEcoaVisit,
        probe: *const c_char,
        entry: *const SmpcEcoaMessage,
    ),
>;

/// What a function gives back stays valid until the next call on the same thread.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcEcoaTable {
    pub size: usize,
    /// The options that the platform has, separated by spaces: INT64, UINT64, UTC_TIME, SUPERVISION,
    /// FAULT_HANDLER, PINFO_WRITE, WARM_START_CONTEXT, EXTERNAL_INTERFACE, DYNAMIC_TRIGGER and
    /// AUTO_START_EXTERNAL_TASK.
    pub options: *const c_char,
    /// Starts the probe model named `model`, of which `workspace` is a copy that may be written to.
    /// Visits may begin before it returns. "Unsupported" if the platform could not build the model.
    pub start: Option<
        unsafe extern "C" fn(
            model: *const c_char,
            workspace: *const c_char,
            visitor: SmpcEcoaVisitor,
            context: *mut c_void,
            application: *mut *mut SmpcEcoaApplication,
        ) -> SmpcStatus,
    >,
    /// Ends the application and frees it. No visit is in progress or begins after it returns.
    pub stop: Option<unsafe extern "C" fn(application: *mut SmpcEcoaApplication) -> SmpcStatus>,
    /// Sends the event `wake` to a probe, from outside any visit. It may return before the visit.
    pub wake: Option<
        unsafe extern "C" fn(
            application: *mut SmpcEcoaApplication,
            probe: *const c_char,
        ) -> SmpcStatus,
    >,
    /// Has the probe make a container call, on the thread that the visitor was called on.
    /// "Unsupported" if the binding lacks the function.
    pub call: Option<
        unsafe extern "C" fn(
            visit: *mut SmpcEcoaVisit,
            call: *const SmpcEcoaMessage,
            reply: *mut SmpcEcoaMessage,
        ) -> SmpcStatus,
    >,
    /// Posts the external operation `event.subject`, as software outside ECOA does (section 14).
    pub send_external: Option<
        unsafe extern "C" fn(
            application: *mut SmpcEcoaApplication,
            event: *const SmpcEcoaMessage,
        ) -> SmpcStatus,
    >,
    /// All that the platform has logged so far, in its own format.
    pub read_log: Option<
        unsafe extern "C" fn(
            application: *mut SmpcEcoaApplication,
            text: *mut *const c_char,
        ) -> SmpcStatus,
    >,
    /// Null on a real clock. Moves a virtual clock on, from outside any visit, and returns when all
    /// that falls due by then has run. Only external threads run by themselves.
    pub advance: Option<
        unsafe extern "C" fn(application: *mut SmpcEcoaApplication, nanoseconds: u64) -> SmpcStatus,
    >,
    /// Null on a real clock. The virtual time since the start. It can be asked during a visit, and
    /// it also moves while a probe waits in a synchronous request.
    pub now: Option<
        unsafe extern "C" fn(
            application: *mut SmpcEcoaApplication,
            nanoseconds: *mut u64,
        ) -> SmpcStatus,
    >,
}
