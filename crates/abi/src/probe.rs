//! Probes: components that the toolkit describes and the adapter makes native.

use core::ffi::{c_char, c_void};

use crate::*;

/// What a probe is, beyond what every probe is. The values are bits.
pub type SmpcProbeFlags = u32;
/// An `IService`. Without this flag the probe is an `IModel` and an `IFallibleModel`.
pub const SMPC_PROBE_SERVICE: SmpcProbeFlags = 1;
/// An `ILinkingComponent`. Without this flag it must not be one.
pub const SMPC_PROBE_LINKING: SmpcProbeFlags = 2;
/// An `IPersist`. Without this flag it must not be one.
pub const SMPC_PROBE_PERSISTENT: SmpcProbeFlags = 4;
/// An `IDynamicInvocation`, which reports `Invoke` and asks its receiver for everything else. A
/// property is invoked as `get_NAME` or `set_NAME`.
pub const SMPC_PROBE_DYNAMIC: SmpcProbeFlags = 8;
/// SMP2 only: an `IManagedModel` that is built, members and all, from the target's own model kit.
/// It reports the calls that the kit lets through, and its fields are those that it publishes. A
/// target with no kit raises SMPC_UNSUPPORTED.
pub const SMPC_PROBE_MANAGED: SmpcProbeFlags = 16;

/// What a member of a probe is.
pub type SmpcMemberKind = i32;
pub const SMPC_MEMBER_ENTRY_POINT: SmpcMemberKind = 1;
pub const SMPC_MEMBER_CONTAINER: SmpcMemberKind = 2;
pub const SMPC_MEMBER_REFERENCE: SmpcMemberKind = 3;
pub const SMPC_MEMBER_EVENT_SOURCE: SmpcMemberKind = 4;
pub const SMPC_MEMBER_EVENT_SINK: SmpcMemberKind = 5;
pub const SMPC_MEMBER_FAILURE: SmpcMemberKind = 6;
/// An `ISimpleField` and `IPersist` of `primitive` that holds its own value, for
/// `publish_own_field`. It is a state field, has `VK_All`, and has the registry's primitive type.
pub const SMPC_MEMBER_FIELD: SmpcMemberKind = 7;
/// As SMPC_MEMBER_FIELD, and an output and an `IDataflowField`. It pushes when its value is set.
pub const SMPC_MEMBER_DATAFLOW_FIELD: SmpcMemberKind = 8;
/// SMP2 only: an empty `ITask` from the target's own model kit, and one of the probe's entry points.
/// Its `Execute` is not reported. A target with no kit raises SMPC_UNSUPPORTED.
pub const SMPC_MEMBER_TASK: SmpcMemberKind = 9;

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
/// `Notify` of the event sink `member`, with the sender and `value`.
pub const SMPC_CALL_NOTIFY: SmpcCallKind = 9;
/// Reported with `request`.
pub const SMPC_CALL_INVOKE: SmpcCallKind = 10;
/// The probe or factory is being destroyed. The toolkit makes no call on it.
pub const SMPC_CALL_DESTROY: SmpcCallKind = 11;
/// A factory is asked for an instance, with `name`, `description` and the parent. The toolkit makes a
/// probe and sets `result`.
pub const SMPC_CALL_CREATE_INSTANCE: SmpcCallKind = 12;
/// Reported with the instance, which the factory then destroys.
pub const SMPC_CALL_DELETE_INSTANCE: SmpcCallKind = 13;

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
    /// The writer of a `Store`, or the reader of a `Restore`.
    pub storage: *mut SmpcStorage,
    pub request: *mut SmpcRequest,
    pub name: *const c_char,
    pub description: *const c_char,
    pub value: SmpcValue,
    /// Set by the toolkit.
    pub result: *mut SmpcObject,
    /// Set by the toolkit, to text that lasts, if the probe is to throw: "CannotStore",
    /// "CannotRestore", "InvalidObjectName", "InvalidOperationName", "InvalidParameterCount" or
    /// "InvalidParameterType".
    pub exception_kind: *const c_char,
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
    /// What its `GetUuid` returns.
    pub uuid: SmpcUuid,
}

/// A member of a probe. The probe is its parent.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SmpcMemberSpec {
    pub size: usize,
    pub name: *const c_char,
    pub description: *const c_char,
    pub kind: SmpcMemberKind,
    /// The type of a field, or the argument of an event source or sink.
    pub primitive: SmpcPrimitiveKind,
    /// A container or reference keeps to `lower` and `upper`; an `upper` of -1 is no limit.
    pub is_bounded: bool,
    pub lower: i64,
    pub upper: i64,
    /// Unless it is all zeros, a container or reference throws `InvalidObjectType` for a component
    /// with another UUID.
    pub item_uuid: SmpcUuid,
    /// Unless it is null, a container or reference also throws `InvalidObjectType` for a component
    /// whose UUID is none of these `allowed_uuid_count`. The adapter copies them.
    pub allowed_uuids: *const SmpcUuid,
    pub allowed_uuid_count: usize,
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
    /// Makes an `IFactory` with the name, description, UUID and callback of `spec`. The simulator that
    /// registers it then owns it.
    pub create_factory: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            spec: *const SmpcProbeSpec,
            type_name: *const c_char,
            result: *mut *mut SmpcObject,
        ) -> SmpcStatus,
    >,
    /// Has a probe's event source notify its sinks, with the probe as the sender.
    pub emit: Option<
        unsafe extern "C" fn(
            simulator: *mut SmpcSimulator,
            source: *mut SmpcObject,
            argument: SmpcValue,
        ) -> SmpcStatus,
    >,
}
