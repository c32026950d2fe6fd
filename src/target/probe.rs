//! Makes probes in a target, and receives their calls.

use std::ffi::{CStr, c_void};
use std::mem::offset_of;
use std::ptr::{null, null_mut};

use smp_conform_abi::*;

use super::load::read_sized;
use super::marshal::{AnySimple, Receiver, Request, Returned, Storage, Text, c_string, object};
use super::simulator::{Fault, Simulator, null_result};
use crate::value::{Handle, Value};

/// What a probe can be, in the words of the scenarios.
pub const PROBE_TRAITS: &[(&str, SmpcProbeFlags)] = &[
    ("model", 0),
    ("service", SMPC_PROBE_SERVICE),
    ("linking", SMPC_PROBE_LINKING),
    ("persistent", SMPC_PROBE_PERSISTENT),
    ("dynamic", SMPC_PROBE_DYNAMIC),
    ("managed", SMPC_PROBE_MANAGED),
];

pub const MEMBER_KINDS: &[(&str, SmpcMemberKind)] = &[
    ("entry point", SMPC_MEMBER_ENTRY_POINT),
    ("container", SMPC_MEMBER_CONTAINER),
    ("reference", SMPC_MEMBER_REFERENCE),
    ("event source", SMPC_MEMBER_EVENT_SOURCE),
    ("event sink", SMPC_MEMBER_EVENT_SINK),
    ("failure", SMPC_MEMBER_FAILURE),
    ("field", SMPC_MEMBER_FIELD),
    ("dataflow field", SMPC_MEMBER_DATAFLOW_FIELD),
    ("task", SMPC_MEMBER_TASK),
];

pub const PROBE_METHODS: &[(&str, SmpcCallKind)] = &[
    ("Execute", SMPC_CALL_EXECUTE),
    ("Publish", SMPC_CALL_PUBLISH),
    ("Configure", SMPC_CALL_CONFIGURE),
    ("Connect", SMPC_CALL_CONNECT),
    ("Disconnect", SMPC_CALL_DISCONNECT),
    ("Store", SMPC_CALL_STORE),
    ("Restore", SMPC_CALL_RESTORE),
    ("RemoveLinks", SMPC_CALL_REMOVE_LINKS),
    ("Notify", SMPC_CALL_NOTIFY),
    ("Invoke", SMPC_CALL_INVOKE),
    ("Destroy", SMPC_CALL_DESTROY),
    ("CreateInstance", SMPC_CALL_CREATE_INSTANCE),
    ("DeleteInstance", SMPC_CALL_DELETE_INSTANCE),
];

/// What a probe can be made to throw.
pub const PROBE_EXCEPTIONS: &[&CStr] = &[
    c"CannotStore",
    c"CannotRestore",
    c"InvalidObjectName",
    c"InvalidOperationName",
    c"InvalidParameterCount",
    c"InvalidParameterType",
];

/// A call that a probe received.
pub struct ProbeCall {
    pub method: &'static str,
    pub member: Option<Handle>,
    pub arguments: Vec<Value>,
}

/// How the probe ends a call.
#[derive(Default)]
pub struct ProbeReply {
    /// The instance that a factory made.
    pub result: Option<Handle>,
    /// One of `PROBE_EXCEPTIONS`.
    pub exception: Option<&'static CStr>,
}

/// A probe, or a factory of probes.
pub struct ProbeRequest<'a> {
    pub name: &'a str,
    pub description: &'a str,
    pub parent: Option<Handle>,
    pub flags: SmpcProbeFlags,
    pub uuid: [u8; 16],
    /// Makes it a factory of that type.
    pub type_name: Option<&'a str>,
}

/// All about a member of a probe but its name.
#[derive(Clone, Copy, Default)]
pub struct MemberShape {
    pub kind: SmpcMemberKind,
    pub primitive: SmpcPrimitiveKind,
    /// Lower and upper; an upper bound of -1 is no limit.
    pub bounds: Option<(i64, i64)>,
    pub item_uuid: [u8; 16],
}

type Listener = Box<dyn Fn(ProbeCall) -> ProbeReply + Send + Sync>;

impl ProbeRequest<'_> {
    /// Lends `make` the ABI's form of this request, and a place for what it makes.
    fn fulfil(
        &self,
        listener: Listener,
        make: impl FnOnce(&SmpcProbeSpec, &mut *mut SmpcObject) -> Result<(), Fault>,
    ) -> Result<Handle, Fault> {
        let (name, description) = (c_string(self.name)?, c_string(self.description)?);
        let spec = SmpcProbeSpec {
            size: size_of::<SmpcProbeSpec>(),
            name: name.as_ptr(),
            description: description.as_ptr(),
            parent: self.parent.map_or(null_mut(), Handle::pointer),
            callback: Some(receive),
            // The target may call back for as long as the process lives.
            context: Box::into_raw(Box::new(listener)).cast(),
            flags: self.flags,
            uuid: SmpcUuid { bytes: self.uuid },
        };
        let mut result = null_mut();
        make(&spec, &mut result)?;
        Handle::new(result).ok_or_else(|| null_result("probe.create"))
    }
}

impl Simulator {
    pub fn create_probe(
        &self,
        request: &ProbeRequest,
        listener: impl Fn(ProbeCall) -> ProbeReply + Send + Sync + 'static,
    ) -> Result<Handle, Fault> {
        let (table, type_name) = (&self.target.probe, request.type_name.map(c_string).transpose()?);
        request.fulfil(Box::new(listener), |spec, result| match &type_name {
            // SAFETY: the description and the result outlive the call.
            None => self.call("probe.create", table.create, |create, handle| unsafe {
                create(handle, spec, result)
            }),
            Some(type_name) => {
                // SAFETY: so does the type's name.
                self.call("probe.create_factory", table.create_factory, |create, handle| unsafe {
                    create(handle, spec, type_name.as_ptr(), result)
                })
            }
        })
    }

    /// The UUID of the request is the factory's implementation.
    pub fn create_smp2_factory(
        &self,
        request: &ProbeRequest,
        specification: [u8; 16],
        listener: impl Fn(ProbeCall) -> ProbeReply + Send + Sync + 'static,
    ) -> Result<Handle, Fault> {
        let function = self.target.smp2.create_factory;
        request.fulfil(Box::new(listener), |spec, result| {
            // SAFETY: the description and the result outlive the call.
            self.call("smp2.create_factory", function, |create, handle| unsafe {
                create(handle, spec, SmpcUuid { bytes: specification }, result)
            })
        })
    }

    pub fn add_member(
        &self,
        probe: Handle,
        name: &str,
        shape: MemberShape,
    ) -> Result<Handle, Fault> {
        self.add_member_taking(probe, name, shape, None)
    }

    /// `allowed` are the only implementations that a container or reference takes.
    pub fn add_member_taking(
        &self,
        probe: Handle,
        name: &str,
        shape: MemberShape,
        allowed: Option<&[SmpcUuid]>,
    ) -> Result<Handle, Fault> {
        let name = c_string(name)?;
        let (lower, upper) = shape.bounds.unwrap_or_default();
        let spec = SmpcMemberSpec {
            size: size_of::<SmpcMemberSpec>(),
            name: name.as_ptr(),
            description: c"".as_ptr(),
            kind: shape.kind,
            primitive: shape.primitive,
            is_bounded: shape.bounds.is_some(),
            lower,
            upper,
            item_uuid: SmpcUuid { bytes: shape.item_uuid },
            allowed_uuids: allowed.map_or(null(), <[_]>::as_ptr),
            allowed_uuid_count: allowed.map_or(0, <[_]>::len),
        };
        let mut result = null_mut();
        // SAFETY: the description and the result outlive the call.
        self.call("probe.add_member", self.target.probe.add_member, |add, handle| unsafe {
            add(handle, probe.pointer(), &spec, &mut result)
        })?;
        Handle::new(result).ok_or_else(|| null_result("probe.add_member"))
    }
}

unsafe extern "C" fn receive(context: *mut c_void, original: *mut SmpcProbeCall) {
    // SAFETY: the context is the listener that `create_probe` leaked, and the call is sized.
    let (listener, call) = unsafe { (context.cast::<Listener>().as_ref(), read_sized(original)) };
    let method = PROBE_METHODS.iter().find(|(_, kind)| *kind == call.kind);
    let (Some(listener), Some((method, _))) = (listener, method) else { return };
    let first = object(call.first_argument);
    // SAFETY: the call's text lasts until the callback returns.
    let arguments = unsafe {
        match call.kind {
            SMPC_CALL_PUBLISH => vec![Receiver::read(call.publication)],
            SMPC_CALL_STORE | SMPC_CALL_RESTORE => vec![Storage::read(call.storage)],
            SMPC_CALL_INVOKE => vec![Request::read(call.request)],
            SMPC_CALL_NOTIFY => vec![first, AnySimple::read(call.value)],
            SMPC_CALL_CREATE_INSTANCE => {
                vec![Text::read(call.name), Text::read(call.description), first]
            }
            _ => vec![first, object(call.second_argument)],
        }
    };
    let reply = listener(ProbeCall { method, member: Handle::new(call.member), arguments });
    // An older target's call has no room for a reply.
    if call.size >= offset_of!(SmpcProbeCall, exception_kind) + size_of::<*const u8>() {
        // SAFETY: the call is ours to write until we return, and has these members.
        unsafe {
            (*original).result = reply.result.map_or(null_mut(), Handle::pointer);
            (*original).exception_kind = reply.exception.map_or(null(), CStr::as_ptr);
        }
    }
}
