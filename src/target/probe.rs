//! Makes probes in a target, and receives their calls.

use std::ffi::c_void;
use std::ptr::null_mut;

use smp_conform_abi::*;

use super::load::read_sized;
use super::marshal::{c_string, object};
use super::simulator::{Fault, Simulator, null_result};
use crate::value::{Handle, Value};

/// What a probe can be, in the words of the scenarios.
pub const PROBE_TRAITS: &[(&str, SmpcProbeFlags)] = &[
    ("model", 0),
    ("service", SMPC_PROBE_SERVICE),
    ("linking", SMPC_PROBE_LINKING),
    ("persistent", SMPC_PROBE_PERSISTENT),
];

pub const MEMBER_KINDS: &[(&str, SmpcMemberKind)] = &[
    ("entry point", SMPC_MEMBER_ENTRY_POINT),
    ("container", SMPC_MEMBER_CONTAINER),
    ("reference", SMPC_MEMBER_REFERENCE),
    ("event source", SMPC_MEMBER_EVENT_SOURCE),
    ("event sink", SMPC_MEMBER_EVENT_SINK),
    ("failure", SMPC_MEMBER_FAILURE),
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
];

/// A call that a probe received.
pub struct ProbeCall {
    pub method: &'static str,
    pub member: Option<Handle>,
    pub arguments: Vec<Value>,
}

type Listener = Box<dyn Fn(ProbeCall) + Send + Sync>;

impl Simulator {
    pub fn create_probe(
        &self,
        name: &str,
        parent: Handle,
        flags: SmpcProbeFlags,
        listener: impl Fn(ProbeCall) + Send + Sync + 'static,
    ) -> Result<Handle, Fault> {
        let name = c_string(name)?;
        let spec = SmpcProbeSpec {
            size: size_of::<SmpcProbeSpec>(),
            name: name.as_ptr(),
            description: c"".as_ptr(),
            parent: parent.pointer(),
            callback: Some(receive),
            // The target may call back for as long as the process lives.
            context: Box::into_raw(Box::<Listener>::new(Box::new(listener))).cast(),
            flags,
            ..Default::default()
        };
        let mut result = null_mut();
        // SAFETY: the description and the result outlive the call.
        self.call("probe.create", self.target.probe.create, |create, handle| unsafe {
            create(handle, &spec, &mut result)
        })?;
        Handle::new(result).ok_or_else(|| null_result("probe.create"))
    }

    pub fn add_member(
        &self,
        probe: Handle,
        name: &str,
        kind: SmpcMemberKind,
    ) -> Result<Handle, Fault> {
        let name = c_string(name)?;
        let spec = SmpcMemberSpec {
            size: size_of::<SmpcMemberSpec>(),
            name: name.as_ptr(),
            description: c"".as_ptr(),
            kind,
            ..Default::default()
        };
        let mut result = null_mut();
        // SAFETY: the description and the result outlive the call.
        self.call("probe.add_member", self.target.probe.add_member, |add, handle| unsafe {
            add(handle, probe.pointer(), &spec, &mut result)
        })?;
        Handle::new(result).ok_or_else(|| null_result("probe.add_member"))
    }
}

unsafe extern "C" fn receive(context: *mut c_void, call: *mut SmpcProbeCall) {
    // SAFETY: the context is the listener that `create_probe` leaked, and the call is sized.
    let (listener, call) = unsafe { (context.cast::<Listener>().as_ref(), read_sized(call)) };
    let method = PROBE_METHODS.iter().find(|(_, kind)| *kind == call.kind);
    let (Some(listener), Some((method, _))) = (listener, method) else { return };
    let arguments = match call.kind {
        SMPC_CALL_PUBLISH => {
            vec![Handle::new(call.publication).map_or(Value::Null, Value::Receiver)]
        }
        _ => vec![object(call.first_argument), object(call.second_argument)],
    };
    listener(ProbeCall { method, member: Handle::new(call.member), arguments });
}
