//! Probes: components that report every call to the toolkit.

use std::cell::Cell;
use std::ffi::c_void;
use std::sync::Arc;

use smp_conform_abi::*;

use super::convert::{Argument, Label, growable, unknown};
use super::handles::{Handles, Session};
use crate::component::Component;
use crate::exception::{Result, Thrown};
use crate::invocation::RequestId;
use crate::services::StandardService;
use crate::simulator::Simulator;
use crate::storage::StorageId;
use crate::tree::{Interface, Member, ObjectId};

table! {
    PROBE: SmpcProbeTable {}

    fn create(simulator, spec: NewProbe) -> ObjectId {
        let NewProbe { label: Label { name, description }, parent, probe } = spec;
        simulator.lock().tree.create_component(&name, &description, parent, Arc::new(probe))
    }
    fn add_member(simulator, probe: ObjectId, spec: NewMember) -> ObjectId {
        let NewMember { label: Label { name, description }, member } = spec;
        simulator.lock().tree.add_member(probe, &name, &description, member)
    }
}

const KNOWN_FLAGS: SmpcProbeFlags = SMPC_PROBE_SERVICE | SMPC_PROBE_LINKING | SMPC_PROBE_PERSISTENT;

thread_local! {
    static IN_CALLBACK: Cell<bool> = const { Cell::new(false) };
}

pub(super) fn is_in_callback() -> bool {
    IN_CALLBACK.get()
}

struct Probe {
    handles: Handles,
    callback: SmpcProbeCallback,
    context: *mut c_void,
    flags: SmpcProbeFlags,
}

// SAFETY: `context` only goes to `callback`, which the ABI lets a target call from any thread.
unsafe impl Send for Probe {}
// SAFETY: as for `Send`.
unsafe impl Sync for Probe {}

impl Probe {
    /// `details` has the members that depend on the kind of call.
    fn report(&self, this: ObjectId, kind: SmpcCallKind, details: SmpcProbeCall) -> SmpcProbeCall {
        let Some(callback) = self.callback else { return details };
        let (size, probe) = (size_of::<SmpcProbeCall>(), self.handles.object(this));
        let mut call = SmpcProbeCall { size, kind, probe, ..details };
        let outer = IN_CALLBACK.replace(true);
        // SAFETY: the toolkit keeps `callback` and `context` valid as long as the simulator.
        unsafe { callback(self.context, &raw mut call) };
        IN_CALLBACK.set(outer);
        call
    }

    fn with_argument(&self, argument: ObjectId) -> SmpcProbeCall {
        SmpcProbeCall { first_argument: self.handles.object(argument), ..Default::default() }
    }
}

impl Component for Probe {
    fn offers(&self, interface: Interface) -> bool {
        let has = |flag: SmpcProbeFlags| self.flags & flag != 0;
        match interface {
            Interface::Composite
            | Interface::Aggregate
            | Interface::EntryPointPublisher
            | Interface::EventProvider
            | Interface::EventConsumer => true,
            Interface::Service => has(SMPC_PROBE_SERVICE),
            Interface::Model | Interface::FallibleModel => !has(SMPC_PROBE_SERVICE),
            Interface::LinkingComponent => has(SMPC_PROBE_LINKING),
            Interface::Persist => has(SMPC_PROBE_PERSISTENT),
            _ => false,
        }
    }

    fn publish(&self, _: &Simulator, this: ObjectId) {
        let publication = self.handles.publication(this);
        self.report(this, SMPC_CALL_PUBLISH, SmpcProbeCall { publication, ..Default::default() });
    }

    fn configure(&self, simulator: &Simulator, this: ObjectId) {
        let mut details = self.with_argument(simulator.standard_service(StandardService::Logger));
        let link_registry = simulator.standard_service(StandardService::LinkRegistry);
        details.second_argument = self.handles.object(link_registry);
        self.report(this, SMPC_CALL_CONFIGURE, details);
    }

    fn connect(&self, _: &Simulator, this: ObjectId) {
        self.report(this, SMPC_CALL_CONNECT, self.with_argument(ObjectId::SIMULATOR));
    }

    fn disconnect(&self, _: &Simulator, this: ObjectId) {
        self.report(this, SMPC_CALL_DISCONNECT, SmpcProbeCall::default());
    }

    fn execute(&self, _: &Simulator, this: ObjectId, entry_point: ObjectId) {
        let member = self.handles.object(entry_point);
        self.report(this, SMPC_CALL_EXECUTE, SmpcProbeCall { member, ..Default::default() });
    }

    fn store(&self, _: &Simulator, this: ObjectId, writer: StorageId) -> Result {
        let storage = self.handles.storage(writer);
        thrown(&self.report(this, SMPC_CALL_STORE, SmpcProbeCall { storage, ..Default::default() }))
    }

    fn restore(&self, _: &Simulator, this: ObjectId, reader: StorageId) -> Result {
        let details = SmpcProbeCall { storage: self.handles.storage(reader), ..Default::default() };
        thrown(&self.report(this, SMPC_CALL_RESTORE, details))
    }

    fn invoke(&self, _: &Simulator, this: ObjectId, id: RequestId) -> Result {
        let request = self.handles.request(id);
        thrown(&self.report(this, SMPC_CALL_INVOKE, SmpcProbeCall { request, ..Default::default() }))
    }

    fn remove_links(&self, _: &Simulator, this: ObjectId, target: ObjectId) {
        self.report(this, SMPC_CALL_REMOVE_LINKS, self.with_argument(target));
    }
}

/// The exception that the toolkit asked a probe to throw, if any.
fn thrown(answer: &SmpcProbeCall) -> Result {
    // SAFETY: the toolkit leaves it null, or sets it to text that lasts.
    let kind = match unsafe { super::convert::text(answer.exception_kind) }?.as_deref() {
        None => return Ok(()),
        Some("CannotStore") => Thrown::CannotStore,
        Some("CannotRestore") => Thrown::CannotRestore,
        Some("InvalidObjectName") => Thrown::InvalidObjectName,
        Some("InvalidOperationName") => Thrown::InvalidOperationName,
        Some("InvalidParameterCount") => Thrown::InvalidParameterCount,
        Some("InvalidParameterType") => Thrown::InvalidParameterType,
        Some(other) => return Err(unknown("exception kind", other)),
    };
    Err(kind.because("the probe was asked to throw"))
}

struct NewProbe {
    label: Label,
    parent: Option<ObjectId>,
    probe: Probe,
}

impl Argument for NewProbe {
    type Raw = *const SmpcProbeSpec;

    unsafe fn read(raw: Self::Raw, session: &Session) -> Result<Self> {
        // SAFETY: passed on from the caller.
        let spec = unsafe { growable(raw) }?;
        // SAFETY: passed on from the caller.
        let (label, parent) = unsafe {
            (Label::read(spec.name, spec.description)?, Argument::read(spec.parent, session)?)
        };
        let SmpcProbeSpec { callback, context, flags, .. } = spec;
        if flags & !KNOWN_FLAGS != 0 {
            return Err(unknown("probe flags", flags & !KNOWN_FLAGS));
        }
        let probe = Probe { handles: session.handles, callback, context, flags };
        Ok(Self { label, parent, probe })
    }
}

struct NewMember {
    label: Label,
    member: Member,
}

impl Argument for NewMember {
    type Raw = *const SmpcMemberSpec;

    unsafe fn read(raw: Self::Raw, _: &Session) -> Result<Self> {
        // SAFETY: passed on from the caller.
        let spec = unsafe { growable(raw) }?;
        // SAFETY: passed on from the caller.
        let label = unsafe { Label::read(spec.name, spec.description) }?;
        let member = match spec.kind {
            SMPC_MEMBER_ENTRY_POINT => Member::EntryPoint,
            SMPC_MEMBER_CONTAINER => Member::Container,
            SMPC_MEMBER_REFERENCE => Member::Reference,
            SMPC_MEMBER_EVENT_SOURCE => Member::EventSource,
            SMPC_MEMBER_EVENT_SINK => Member::EventSink,
            SMPC_MEMBER_FAILURE => Member::Failure,
            other => return Err(unknown("member kind", other)),
        };
        Ok(Self { label, member })
    }
}
