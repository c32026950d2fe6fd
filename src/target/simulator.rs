//! One simulator of a target, and the path that every call to it takes.

use std::ffi::CStr;
use std::fmt;
use std::ptr::null_mut;

use smp_conform_abi::*;

use super::load::{Target, read_sized, read_text};
use super::marshal::{Returned, Text, c_string, object};
use crate::value::{Handle, Value};

/// Why a call gave no result.
#[derive(Debug, Clone, PartialEq)]
pub enum Fault {
    Thrown {
        kind: String,
        message: String,
        /// The `AEK_` or `SEK_` literal of an `InvalidFile`.
        error_kind: Option<String>,
        /// Present if it is an `Smp::Exception`.
        details: Option<Box<ExceptionDetails>>,
    },
    /// The object does not offer the interface that this ABI function needs.
    MissingInterface(&'static str),
    /// The target lacks this ABI function.
    Unsupported(&'static str),
    /// The simulator has no such service, so the call was not made.
    MissingService(&'static str),
    /// An earlier call gave null where this one needs an object.
    NullArgument,
    /// The scenario, not the target, is wrong.
    Misuse(String),
}

/// What the getters of an `Smp::Exception` return.
#[derive(Debug, Clone, PartialEq)]
pub struct ExceptionDetails {
    pub name: Value,
    pub description: Value,
    pub sender: Value,
}

impl fmt::Display for Fault {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Thrown { kind, message, error_kind, .. } => {
                write!(out, "throws {kind}")?;
                if let Some(error_kind) = error_kind {
                    write!(out, " with {error_kind}")?;
                }
                if message.is_empty() { Ok(()) } else { write!(out, " ({message:?})") }
            }
            Self::MissingInterface(call) => {
                write!(out, "is given an object that lacks the interface for {call}")
            }
            Self::Unsupported(call) => write!(out, "needs {call}, which the target lacks"),
            Self::MissingService(call) => {
                write!(out, "cannot reach {call}: the simulator gives null for that service")
            }
            Self::NullArgument => out.write_str("is given null where an object was due"),
            Self::Misuse(cause) => out.write_str(cause),
        }
    }
}

/// Is told of each ABI call, so that a crash can be placed.
pub trait CallWatcher: Sync {
    fn entering(&self, call: &'static str);
    fn left(&self);
}

/// It is never destroyed: a test's process ends instead, so that a faulty destructor fails no
/// unrelated clause.
#[derive(Clone, Copy)]
pub struct Simulator {
    pub(super) target: &'static Target,
    handle: Handle,
    watcher: &'static dyn CallWatcher,
}

impl Simulator {
    pub fn create(
        target: &'static Target,
        standard: &str,
        watcher: &'static dyn CallWatcher,
    ) -> Result<Self, Fault> {
        let standard = c_string(standard)?;
        let options = SmpcSimulatorOptions {
            size: size_of::<SmpcSimulatorOptions>(),
            standard: standard.as_ptr(),
        };
        let unborn = Self { target, handle: Handle(0), watcher };
        let mut result = null_mut();
        // SAFETY: the options and the result outlive the call.
        unborn.call("simulator.create", target.simulator.create, |create, _| unsafe {
            create(&options, &mut result)
        })?;
        let handle = Handle::new(result).ok_or_else(|| null_result("simulator.create"))?;
        Ok(Self { handle, ..unborn })
    }

    /// `invoke` must return the status of the target's function.
    pub(super) fn call<Function>(
        &self,
        name: &'static str,
        function: Option<Function>,
        invoke: impl FnOnce(Function, *mut SmpcSimulator) -> SmpcStatus,
    ) -> Result<(), Fault> {
        self.call_and_read(name, function, invoke, || ())
    }

    /// `read` follows what the call returned, while a crash is still charged to the call.
    pub(super) fn call_and_read<Function, Output>(
        &self,
        name: &'static str,
        function: Option<Function>,
        invoke: impl FnOnce(Function, *mut SmpcSimulator) -> SmpcStatus,
        read: impl FnOnce() -> Output,
    ) -> Result<Output, Fault> {
        let function = function.ok_or(Fault::Unsupported(name))?;
        self.watcher.entering(name);
        let status = invoke(function, self.handle.pointer());
        let result = if status.is_null() {
            Ok(read())
        } else {
            // SAFETY: a status is a sized exception that lasts until this thread's next call.
            Err(unsafe { read_exception(name, status) })
        };
        self.watcher.left();
        result
    }
}

/// # Safety
/// `status` points to an exception whose strings are null or NUL-terminated.
unsafe fn read_exception(call: &'static str, status: SmpcStatus) -> Fault {
    // SAFETY: the caller's promise.
    let (kind, message, error_kind, details) = unsafe {
        let exception = read_sized(status);
        let details = exception.is_standard.then(|| ExceptionDetails {
            name: Text::read(exception.name),
            description: Text::read(exception.description),
            sender: object(exception.sender),
        });
        (
            read_text(exception.kind),
            read_text(exception.message),
            read_text(exception.error_kind),
            details.map(Box::new),
        )
    };
    let kind = kind.unwrap_or_else(|| "an exception of no kind".to_owned());
    let is = |special: &CStr| special.to_bytes() == kind.as_bytes();
    if is(SMPC_UNSUPPORTED) {
        Fault::Unsupported(call)
    } else if is(SMPC_MISSING_SERVICE) {
        Fault::MissingService(call)
    } else if is(SMPC_MISSING_INTERFACE) {
        Fault::MissingInterface(call)
    } else {
        Fault::Thrown { kind, message: message.unwrap_or_default(), error_kind, details }
    }
}

/// For a function that the ABI never lets return null.
pub(super) fn null_result(call: &str) -> Fault {
    let message = format!("{call} gave null");
    Fault::Thrown { kind: "NullResult".to_owned(), message, error_kind: None, details: None }
}

impl Handle {
    pub(super) fn new<T>(pointer: *mut T) -> Option<Self> {
        (!pointer.is_null()).then(|| Self(pointer.expose_provenance()))
    }

    pub(super) fn pointer<T>(self) -> *mut T {
        std::ptr::with_exposed_provenance_mut(self.0)
    }
}
