//! Probes: components that the toolkit describes and the adapter makes native.

use core::ffi::{c_char, c_void};

use crate::{SmpcObject, SmpcPublication, SmpcSimulator, SmpcStatus};

/// What a probe is, beyond what every probe is. The values are bits.
pub type SmpcProbeFlags = u32;
/// An `IService`. Without this flag the probe is an `IModel` and an `IFallibleModel`.
pub const SMPC_PROBE_SERVICE: SmpcProbeFlags = 1;
/// An `ILinkingComponent`. Without this flag it must not be one.
pub const SMPC_PROBE_LINKING: SmpcProbeFlags = 2;
/// An `IPersist`. Without this flag it must not be one.
pub const SMPC_PROBE_PERSISTENT: SmpcProbeFlags = 4;

/// What a member of a probe is.
pub type SmpcMemberKind = i32;
pub const SMPC_MEMBER_ENTRY_POINT: SmpcMemberKind = 1;
/// Takes any number of components of any type.
pub const SMPC_MEMBER_CONTAINER: SmpcMemberKind = 2;
/// Takes any number of components of any type.
pub const SMPC_MEMBER_REFERENCE: SmpcMemberKind = 3;
pub const SMPC_MEMBER_EVENT_SOURCE: SmpcMemberKind = 4;
pub const SMPC_MEMBER_EVENT_SINK: SmpcMemberKind = 5;
pub const SMPC_MEMBER_FAILURE: SmpcMemberKind = 6;

/// Which method of a probe the simulator called. The toolkit ignores kinds that it does not know.
pub type SmpcCallKind = i32;
/// `Execute` of the entry point `member`.
pub const SMPC_CALL_EXECUTE: SmpcCallKind = 1;
/// Reported after the probe has entered Publishing, with `publication`.
pub const SMPC_CALL_PUBLISH: SmpcCallKind = 2;
/// Reported before the probe enters Configured, with the logger and the link registry.
pub const SMPC_CALL_CONFIGURE: SmpcCallKind = 3;
/// Reported after the probe has entered Connected, with the simulator.
pub const SMPC_CALL_CONNECT: SmpcCallKind = 4;
/// Reported after the probe has entered Disconnected.
pub const SMPC_CALL_DISCONNECT: SmpcCallKind = 5;
pub const SMPC_CALL_STORE: SmpcCallKind = 6;
pub const SMPC_CALL_RESTORE: SmpcCallKind = 7;
/// Reported with the target of the links.
pub const SMPC_CALL_REMOVE_LINKS: SmpcCallKind = 8;

/// A call that a probe received. Members that do not apply are null.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcProbeCall {
    pub size: usize,
    pub kind: SmpcCallKind,
    pub probe: *mut SmpcObject,
    pub member: *mut SmpcObject,
    /// The first argument of the call, where it is an object.
    pub first_argument: *mut SmpcObject,
    /// The second argument of the call, where it is an object.
    pub second_argument: *mut SmpcObject,
    pub publication: *mut SmpcPublication,
}

/// Tells the toolkit of a call. `call` is borrowed until the callback returns.
pub type SmpcProbeCallback =
    Option<unsafe extern "C" fn(context: *mut c_void, call: *mut SmpcProbeCall)>;

/// A probe. It is an `IComponent`, `IComposite`, `IAggregate`, `IEntryPointPublisher`,
/// `IEventProvider` and `IEventConsumer`. It reports every call, even one in the wrong state, and
/// never throws for that. Its `GetField` and `GetFields` ask the receiver of its `Publish`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcProbeSpec {
    pub size: usize,
    pub name: *const c_char,
    pub description: *const c_char,
    /// The simulator's object, another probe, or null.
    pub parent: *mut SmpcObject,
    pub callback: SmpcProbeCallback,
    /// Passed to `callback`. Lasts as long as the simulator.
    pub context: *mut c_void,
    pub flags: SmpcProbeFlags,
}

/// A member of a probe. The probe is its parent.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcMemberSpec {
    pub size: usize,
    pub name: *const c_char,
    pub description: *const c_char,
    pub kind: SmpcMemberKind,
}

/// Makes probes.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcProbeTable {
    pub size: usize,
    /// Makes a probe in Created, in no container. The container that takes it then owns it.
    pub create: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            spec: *const SmpcProbeSpec,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    /// Appends a member, in any state of the probe.
    pub add_member: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            probe: *mut SmpcObject,
            spec: *const SmpcMemberSpec,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
}
