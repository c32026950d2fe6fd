//! Converts values to the ABI's types and back. Each marker type stands for one use of a C type.

use std::ffi::{CString, c_char};

use smp_conform_abi::*;

use super::enumerations::{COMPONENT_STATES, SIMULATOR_STATES, literal};
use super::load::read_text;
use super::simulator::Fault;
use crate::value::{Handle, Value};

/// What a piece of text means when a scenario passes it for a parameter.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Parameter {
    /// Itself.
    Plain,
    /// The object with that label.
    Object,
    /// The entry point with that label, made on first use.
    EntryPoint,
    /// The id of the event that was last scheduled with that entry point.
    ScheduledEvent,
    /// The id of the global event with that name.
    GlobalEvent,
    /// That file in the test's own folder.
    File,
}

pub(super) trait Argument {
    const PARAMETER: Parameter;
    /// Owns what `Raw` points to.
    type Held;
    type Raw;
    fn hold(value: &Value) -> Result<Self::Held, Fault>;
    fn raw(held: &Self::Held) -> Self::Raw;
}

pub(super) trait Returned {
    type Raw: Copy + Default;
    /// # Safety
    /// `raw` is what this thread's last call to the target returned.
    unsafe fn read(raw: Self::Raw) -> Value;
}

pub(super) fn mismatch(value: &Value, wanted: &str) -> Fault {
    Fault::Misuse(format!("{value} is not {wanted}"))
}

pub(super) fn c_string(text: &str) -> Result<CString, Fault> {
    CString::new(text).map_err(|_| mismatch(&Value::text(text), "free of NUL characters"))
}

pub(super) fn object(pointer: *mut SmpcObject) -> Value {
    Handle::new(pointer).map_or(Value::Null, Value::Object)
}

macro_rules! whole_numbers {
    ($($marker:ident: $raw:ty, $variant:ident, $parameter:ident;)*) => {$(
        pub(super) struct $marker;

        impl Argument for $marker {
            const PARAMETER: Parameter = Parameter::$parameter;
            type Held = $raw;
            type Raw = $raw;
            fn hold(value: &Value) -> Result<$raw, Fault> {
                let number = value.whole_number().and_then(|number| number.try_into().ok());
                number.ok_or_else(|| mismatch(value, concat!("in the range of ", stringify!($raw))))
            }
            fn raw(held: &$raw) -> $raw {
                *held
            }
        }

        impl Returned for $marker {
            type Raw = $raw;
            unsafe fn read(raw: $raw) -> Value {
                Value::$variant(raw.into())
            }
        }
    )*};
}

whole_numbers! {
    Int64: i64, Integer, Plain;
    UInt32: u32, Integer, Plain;
    Time: i64, Time, Plain;
    ScheduledEvent: i64, Integer, ScheduledEvent;
    GlobalEvent: i64, Integer, GlobalEvent;
}

macro_rules! arguments {
    ($($marker:ident as $parameter:ident: $held:ty => $raw:ty, $hold:expr, $lend:expr;)*) => {$(
        pub(super) struct $marker;

        impl Argument for $marker {
            const PARAMETER: Parameter = Parameter::$parameter;
            type Held = $held;
            type Raw = $raw;
            fn hold(value: &Value) -> Result<$held, Fault> {
                $hold(value)
            }
            fn raw(held: &$held) -> $raw {
                $lend(held)
            }
        }
    )*};
}

arguments! {
    Bool as Plain: bool => bool, hold_flag, bool::clone;
    Text as Plain: CString => *const c_char, hold_text, lend_text;
    File as File: CString => *const c_char, hold_text, lend_text;
    Object as Object: Handle => *mut SmpcObject, hold_object, lend_object;
    EntryPoint as EntryPoint: Handle => *mut SmpcObject, hold_object, lend_object;
}

fn hold_flag(value: &Value) -> Result<bool, Fault> {
    match value {
        Value::Bool(flag) => Ok(*flag),
        other => Err(mismatch(other, "true or false")),
    }
}

fn hold_text(value: &Value) -> Result<CString, Fault> {
    match value {
        Value::Text(text) => c_string(text),
        Value::Null => Err(Fault::NullArgument),
        other => Err(mismatch(other, "text")),
    }
}

fn lend_text(held: &CString) -> *const c_char {
    held.as_ptr()
}

fn hold_object(value: &Value) -> Result<Handle, Fault> {
    match value {
        Value::Object(handle) => Ok(*handle),
        Value::Null => Err(Fault::NullArgument),
        other => Err(mismatch(other, "an object")),
    }
}

fn lend_object(held: &Handle) -> *mut SmpcObject {
    held.pointer()
}

pub(super) struct ObjectList;
pub(super) struct SimulatorState;
pub(super) struct ComponentState;

macro_rules! results {
    ($($marker:ident: $raw:ty, $read:expr;)*) => {$(
        impl Returned for $marker {
            type Raw = $raw;
            #[allow(unused_unsafe, reason = "only the readers that follow pointers need it")]
            unsafe fn read(raw: $raw) -> Value {
                // SAFETY: what a call returns lasts until this thread's next call.
                unsafe { $read(raw) }
            }
        }
    )*};
}

results! {
    Bool: bool, Value::Bool;
    Text: *const c_char, |text| read_text(text).map_or(Value::Null, Value::Text);
    Object: *mut SmpcObject, object;
    ObjectList: SmpcObjectList, read_list;
    SimulatorState: i32, |state| literal(SIMULATOR_STATES, state);
    ComponentState: i32, |state| literal(COMPONENT_STATES, state);
}

/// No scenario builds a longer collection, so a wild count need not be followed further.
const LIST_LIMIT: usize = 100_000;

/// # Safety
/// `items` is null, or points to `count` handles.
unsafe fn read_list(list: SmpcObjectList) -> Value {
    if list.is_null || (list.items.is_null() && list.count > 0) {
        return Value::Null;
    }
    // SAFETY: the caller's promise.
    let item = |index| object(unsafe { list.items.add(index).read() });
    Value::List((0..list.count.min(LIST_LIMIT)).map(item).collect())
}
