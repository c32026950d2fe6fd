//! The standard's enumerations: each literal stands at the index of its value.
#![forbid(unsafe_code)]

use crate::value::Value;

pub(super) const SIMULATOR_STATES: &[&str] = &[
    "Building",
    "Connecting",
    "Initialising",
    "Standby",
    "Executing",
    "Storing",
    "Restoring",
    "Reconnecting",
    "Exiting",
    "Aborting",
];
pub(super) const COMPONENT_STATES: &[&str] =
    &["Created", "Publishing", "Configured", "Connected", "Disconnected"];
// These keep the prefixes of the C++ mapping, without which they would clash.
pub(super) const PRIMITIVE_KINDS: &[&str] = &[
    "PTK_None",
    "PTK_Char8",
    "PTK_Bool",
    "PTK_Int8",
    "PTK_UInt8",
    "PTK_Int16",
    "PTK_UInt16",
    "PTK_Int32",
    "PTK_UInt32",
    "PTK_Int64",
    "PTK_UInt64",
    "PTK_Float32",
    "PTK_Float64",
    "PTK_Duration",
    "PTK_DateTime",
    "PTK_String8",
];
pub(super) const VIEW_KINDS: &[&str] = &["VK_None", "VK_Debug", "VK_Expert", "VK_All"];
pub(super) const ACCESS_KINDS: &[&str] = &["AK_ReadWrite", "AK_ReadOnly", "AK_WriteOnly"];
pub(super) const DIRECTION_KINDS: &[&str] = &["PDK_In", "PDK_Out", "PDK_InOut", "PDK_Return"];

pub fn is_literal(name: &str) -> bool {
    [SIMULATOR_STATES, COMPONENT_STATES, PRIMITIVE_KINDS, VIEW_KINDS, ACCESS_KINDS, DIRECTION_KINDS]
        .iter()
        .any(|names| names.contains(&name))
}

/// A number stands for itself, so that a scenario can pass a value that the enumeration lacks.
pub(super) fn value_of(names: &[&str], literal: &Value) -> Option<i32> {
    match literal {
        Value::Symbol(name) => names.iter().position(|known| known == name)?.try_into().ok(),
        other => other.whole_number()?.try_into().ok(),
    }
}

/// A value that the enumeration lacks stays a number, so that a report can show it.
pub(super) fn literal(names: &[&str], value: i32) -> Value {
    let name = usize::try_from(value).ok().and_then(|index| names.get(index));
    name.map_or(Value::Integer(value.into()), |name| Value::symbol(*name))
}
