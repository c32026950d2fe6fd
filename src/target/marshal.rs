//! Converts values to the ABI's types and back. Each marker type stands for one use of a C type.

use std::ffi::{CString, c_char};

use smp_conform_abi::*;

use super::enumerations::*;
use super::load::read_text;
pub(super) use super::simple::AnySimple;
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
    /// The publication receiver of the component, array or structure with that label.
    Owner,
    /// The UUID of the type with that label. A primitive kind stands for its type too.
    Type,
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
    UInt64: u64, Integer, Plain;
    Int32: i32, Integer, Plain;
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
    ObjectOrNull as Object: Handle => *mut SmpcObject, hold_object_or_null, lend_object;
    Uuid as Plain: SmpcUuid => SmpcUuid, hold_uuid, SmpcUuid::clone;
}

macro_rules! handles {
    ($($marker:ident: $raw:ty, $wanted:literal;)*) => {$(
        pub(super) struct $marker;

        impl Argument for $marker {
            const PARAMETER: Parameter = Parameter::Plain;
            type Held = Handle;
            type Raw = *mut $raw;
            fn hold(value: &Value) -> Result<Handle, Fault> {
                match value {
                    Value::$marker(handle) => Ok(*handle),
                    Value::Null => Err(Fault::NullArgument),
                    other => Err(mismatch(other, $wanted)),
                }
            }
            fn raw(held: &Handle) -> *mut $raw {
                held.pointer()
            }
        }

        impl Returned for $marker {
            type Raw = *mut $raw;
            unsafe fn read(raw: *mut $raw) -> Value {
                Handle::new(raw).map_or(Value::Null, Value::$marker)
            }
        }
    )*};
}

handles! {
    Receiver: SmpcPublication, "a publication receiver";
    PublishOperation: SmpcPublishOperation, "an operation being published";
    Request: SmpcRequest, "a request";
    Storage: SmpcStorage, "a storage writer or reader";
}

macro_rules! enumerations {
    ($($marker:ident: $names:ident;)*) => {$(
        pub(super) struct $marker;

        impl Argument for $marker {
            const PARAMETER: Parameter = Parameter::Plain;
            type Held = i32;
            type Raw = i32;
            fn hold(value: &Value) -> Result<i32, Fault> {
                value_of($names, value)
                    .ok_or_else(|| mismatch(value, &format!("one of {}", $names.join(", "))))
            }
            fn raw(held: &i32) -> i32 {
                *held
            }
        }

        impl Returned for $marker {
            type Raw = i32;
            unsafe fn read(raw: i32) -> Value {
                literal($names, raw)
            }
        }
    )*};
}

enumerations! {
    SimulatorState: SIMULATOR_STATES;
    ComponentState: COMPONENT_STATES;
    PrimitiveKind: PRIMITIVE_KINDS;
    ViewKind: VIEW_KINDS;
    AccessKind: ACCESS_KINDS;
    DirectionKind: DIRECTION_KINDS;
}

fn hold_uuid(value: &Value) -> Result<SmpcUuid, Fault> {
    let uuid = if let Value::Text(text) = value { uuid::Uuid::try_parse(text).ok() } else { None };
    uuid.map(|uuid| SmpcUuid { bytes: uuid.into_bytes() }).ok_or_else(|| mismatch(value, "a UUID"))
}

fn hold_object_or_null(value: &Value) -> Result<Handle, Fault> {
    if *value == Value::Null { Ok(Handle(0)) } else { hold_object(value) }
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
    Uuid: SmpcUuid, |raw: SmpcUuid| Value::Text(uuid::Uuid::from_bytes(raw.bytes).to_string());
}

/// No scenario builds a longer collection, so a wild count need not be followed further.
pub(super) const LIST_LIMIT: usize = 100_000;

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
