//! A small client of the C ABI. A call gives its result, or the kind of its exception.

use std::ffi::{CStr, CString, c_char, c_void};
use std::ptr::null_mut;
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

pub use smp_conform_abi::*;

/// Only ever reached when a test has failed.
pub const PATIENCE: Duration = Duration::from_secs(60);

macro_rules! call {
    ($sim:expr, $table:ident.$function:ident($($argument:expr),*)) => {{
        let function = $crate::harness::table($crate::harness::target().$table).$function.unwrap();
        let sim: $crate::harness::Sim = $sim;
        // SAFETY: tests pass valid pointers, or null.
        $crate::harness::outcome(unsafe { function(sim.0, $($argument),*) })
    }};
}

macro_rules! get {
    ($sim:expr, $table:ident.$function:ident($($argument:expr),*)) => {{
        let mut result = Default::default();
        call!($sim, $table.$function($($argument,)* &raw mut result)).map(|()| result)
    }};
}

pub fn target() -> &'static SmpcTarget {
    table(smp_reference::smp_conform_target())
}

pub fn table<T>(table: *const T) -> &'static T {
    // SAFETY: the target and its tables last as long as the library.
    unsafe { &*table }
}

pub fn outcome(status: SmpcStatus) -> Result<(), String> {
    // SAFETY: an exception lasts until this thread's next call.
    let kind = unsafe { status.as_ref().map(|exception| CStr::from_ptr(exception.kind)) };
    kind.map_or(Ok(()), |kind| Err(kind.to_str().unwrap().into()))
}

#[track_caller]
pub fn assert_throws<T: std::fmt::Debug>(result: Result<T, String>, kind: &str) {
    assert_eq!(result.unwrap_err(), kind);
}

#[derive(Clone, Copy)]
pub struct Sim(pub *mut SmpcSimulator);

// SAFETY: the reference takes calls from any thread.
unsafe impl Send for Sim {}
// SAFETY: as for `Send`.
unsafe impl Sync for Sim {}

type Action = Box<dyn Fn(&SmpcProbeCall) + Send + Sync>;

unsafe extern "C" fn act(context: *mut c_void, call: *mut SmpcProbeCall) {
    // SAFETY: `context` is a leaked `Action`, and `call` is borrowed for the callback.
    unsafe { (*context.cast::<Action>())(&*call) }
}

pub fn probe_spec(name: &CStr) -> SmpcProbeSpec {
    SmpcProbeSpec { size: size_of::<SmpcProbeSpec>(), name: name.as_ptr(), ..Default::default() }
}

/// A state field of `count` 64-bit integers.
pub fn field_spec(name: &CStr, address: *mut i64, count: i64) -> SmpcFieldSpec {
    SmpcFieldSpec {
        size: size_of::<SmpcFieldSpec>(),
        name: name.as_ptr(),
        address: address.cast(),
        count,
        primitive: SMPC_PRIMITIVE_INT64,
        state: true,
        ..Default::default()
    }
}

impl Sim {
    pub fn building() -> Self {
        Self::building_for(std::ptr::null())
    }

    pub fn building_for(standard: *const c_char) -> Self {
        let options = SmpcSimulatorOptions { size: size_of::<SmpcSimulatorOptions>(), standard };
        let mut handle = null_mut();
        // SAFETY: both pointers are valid.
        outcome(unsafe { table(target().simulator).create.unwrap()(&options, &mut handle) })
            .unwrap();
        Self(handle)
    }

    pub fn standby() -> Self {
        let sim = Self::building();
        call!(sim, simulator.connect()).unwrap();
        sim
    }

    /// Adds a root model.
    pub fn model(
        self,
        name: &CStr,
        action: impl Fn(&SmpcProbeCall) + Send + Sync + 'static,
    ) -> *mut SmpcObject {
        let spec = SmpcProbeSpec {
            parent: get!(self, simulator.as_object()).unwrap(),
            callback: Some(act),
            context: Box::into_raw(Box::new(Box::new(action) as Action)).cast(),
            ..probe_spec(name)
        };
        let model = get!(self, probe.create(&spec)).unwrap();
        call!(self, simulator.add_model(model)).unwrap();
        model
    }

    /// Adds a root model, publishes it, and gives its receiver.
    pub fn receiver(self, name: &CStr) -> *mut SmpcPublication {
        let (send, receivers) = channel();
        self.model(name, move |call| _ = send.send(call.publication.addr()));
        call!(self, simulator.publish()).unwrap();
        std::ptr::without_provenance_mut(receivers.try_recv().unwrap())
    }

    pub fn member(self, of: *mut SmpcObject, name: &CStr, kind: SmpcMemberKind) -> *mut SmpcObject {
        let size = size_of::<SmpcMemberSpec>();
        let spec = SmpcMemberSpec { size, name: name.as_ptr(), kind, ..Default::default() };
        get!(self, probe.add_member(of, &spec)).unwrap()
    }

    /// Adds a root model with one entry point, and gives that.
    pub fn entry_point(
        self,
        name: &CStr,
        action: impl Fn() + Send + Sync + 'static,
    ) -> *mut SmpcObject {
        let model = self.model(name, move |call| {
            if call.kind == SMPC_CALL_EXECUTE {
                action();
            }
        });
        self.member(model, c"step", SMPC_MEMBER_ENTRY_POINT)
    }

    /// An entry point that reports the simulation time of each execution.
    pub fn recorder(self, name: &CStr) -> (*mut SmpcObject, Receiver<i64>) {
        let (send, times) = channel();
        (self.entry_point(name, move || send.send(self.now()).unwrap()), times)
    }

    pub fn now(self) -> i64 {
        get!(self, time_keeper.get_simulation_time()).unwrap()
    }

    pub fn state(self) -> SmpcSimulatorState {
        get!(self, simulator.get_state()).unwrap()
    }

    pub fn resolve(self, path: &str) -> *mut SmpcObject {
        let path = CString::new(path).unwrap();
        get!(self, resolver.resolve_absolute(path.as_ptr())).unwrap()
    }

    /// Includes the events at the end.
    pub fn run_for(self, duration: i64) {
        let mut stop = self.resolve("/Stop/step");
        if stop.is_null() {
            stop = self.entry_point(c"Stop", move || call!(self, simulator.hold(false)).unwrap());
        }
        get!(self, scheduler.add_simulation_time_event(stop, duration, 0, 0)).unwrap();
        call!(self, simulator.run()).unwrap();
    }

    /// Adds a Zulu event for as soon as the machine's load allows.
    pub fn add_zulu_event(self, entry_point: *mut SmpcObject, cycle: i64, repeat: i64) -> i64 {
        let add = |power| {
            let time = get!(self, time_keeper.get_zulu_time()).unwrap() + (1_000_000_i64 << power);
            get!(self, scheduler.add_zulu_time_event(entry_point, time, cycle, repeat)).ok()
        };
        (0..16).find_map(add).unwrap()
    }
}
