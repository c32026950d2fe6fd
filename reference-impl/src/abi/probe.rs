//! Probes: components that report every call to the toolkit.

use std::cell::Cell;
use std::ffi::{CString, c_void};
use std::ptr::null_mut;
use std::sync::atomic::{AtomicBool, Ordering};

use smp_conform_abi::*;

use super::convert::unknown;
use super::handles::Handles;
use super::value::raw_value;
use crate::component::Component;
use crate::exception::{Result, Thrown};
use crate::invocation::RequestId;
use crate::services::StandardService;
use crate::simulator::Simulator;
use crate::storage::StorageId;
use crate::tree::{Interface, ObjectId};
use crate::value::{Uuid, Value};

thread_local! {
    static IN_CALLBACK: Cell<bool> = const { Cell::new(false) };
}

pub(super) fn is_in_callback() -> bool {
    IN_CALLBACK.get()
}

/// Runs code of the toolkit or of a package.
pub(super) fn as_callback<R>(code: impl FnOnce() -> R) -> R {
    let outer = IN_CALLBACK.replace(true);
    let result = code();
    IN_CALLBACK.set(outer);
    result
}

/// The callback of a probe or a factory.
pub(super) struct Reporter {
    pub(super) handles: Handles,
    callback: SmpcProbeCallback,
    context: *mut c_void,
    /// A package frees `context` then, while the scheduler may still hold an entry point.
    is_destroyed: AtomicBool,
}

// SAFETY: `context` only goes to `callback`, which the ABI lets a target call from any thread.
unsafe impl Send for Reporter {}
// SAFETY: as for `Send`.
unsafe impl Sync for Reporter {}

impl Reporter {
    pub(super) fn new(handles: Handles, spec: &SmpcProbeSpec) -> Self {
        Self { handles, callback: spec.callback, context: spec.context, is_destroyed: false.into() }
    }

    /// `details` has the members that depend on the kind of call.
    pub(super) fn report(
        &self,
        this: ObjectId,
        kind: SmpcCallKind,
        details: SmpcProbeCall,
    ) -> SmpcProbeCall {
        if self.is_destroyed.load(Ordering::Acquire) {
            details
        } else {
            self.call(this, kind, details)
        }
    }

    pub(super) fn report_destruction(&self, this: ObjectId) {
        if !self.is_destroyed.swap(true, Ordering::AcqRel) {
            self.call(this, SMPC_CALL_DESTROY, SmpcProbeCall::default());
        }
    }

    pub(super) fn with_argument(&self, argument: ObjectId) -> SmpcProbeCall {
        SmpcProbeCall { first_argument: self.handles.object(argument), ..Default::default() }
    }

    fn call(&self, this: ObjectId, kind: SmpcCallKind, details: SmpcProbeCall) -> SmpcProbeCall {
        let Some(callback) = self.callback else { return details };
        let (size, probe) = (size_of::<SmpcProbeCall>(), self.handles.object(this));
        let mut call = SmpcProbeCall { size, kind, probe, ..details };
        // SAFETY: `callback` and `context` are valid at least until the destruction is reported.
        as_callback(|| unsafe { callback(self.context, &raw mut call) });
        call
    }
}

pub(super) struct Probe {
    pub(super) reporter: Reporter,
    pub(super) uuid: Uuid,
    pub(super) interfaces: Vec<Interface>,
    /// A package's component or a managed model keeps the rules of 5.2.3, where the toolkit's only reports.
    pub(super) is_model_kit: bool,
}

impl std::ops::Deref for Probe {
    type Target = Reporter;

    fn deref(&self) -> &Reporter {
        &self.reporter
    }
}

impl Component for Probe {
    fn offers(&self, interface: Interface) -> bool {
        self.interfaces.contains(&interface)
    }

    fn uuid(&self) -> Uuid {
        self.uuid
    }

    fn checks_state(&self) -> bool {
        self.is_model_kit
    }

    fn publish(&self, _: &Simulator, this: ObjectId, receiver: ObjectId) {
        let publication = self.handles.publication(receiver);
        self.report(this, SMPC_CALL_PUBLISH, SmpcProbeCall { publication, ..Default::default() });
    }

    fn configure(&self, simulator: &Simulator, this: ObjectId) {
        let mut details = self.with_argument(simulator.standard_service(StandardService::Logger));
        let link_registry = simulator.offered_service(StandardService::LinkRegistry);
        details.second_argument = link_registry.map_or(null_mut(), |id| self.handles.object(id));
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
        thrown(&self.report(
            this,
            SMPC_CALL_INVOKE,
            SmpcProbeCall { request, ..Default::default() },
        ))
    }

    fn notify(&self, this: ObjectId, sink: ObjectId, sender: Option<ObjectId>, value: &Value) {
        let mut kept = CString::default();
        let value = raw_value(value, |text| {
            kept = CString::new(text).unwrap_or_default();
            kept.as_ptr()
        });
        let from = sender.map(|sender| self.with_argument(sender)).unwrap_or_default();
        let member = self.handles.object(sink);
        self.report(this, SMPC_CALL_NOTIFY, SmpcProbeCall { member, value, ..from });
    }

    fn destroy(&self, this: ObjectId) {
        self.report_destruction(this);
    }

    fn remove_links(&self, simulator: &Simulator, this: ObjectId, target: ObjectId) {
        if self.is_model_kit {
            simulator.lock().tree.drop_links(this, target);
        }
        self.report(this, SMPC_CALL_REMOVE_LINKS, self.with_argument(target));
    }
}

/// The exception that the toolkit asked a probe to throw, if any.
pub(super) fn thrown(answer: &SmpcProbeCall) -> Result {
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
