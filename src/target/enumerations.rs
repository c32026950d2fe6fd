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

pub fn is_literal(name: &str) -> bool {
    [SIMULATOR_STATES, COMPONENT_STATES].iter().any(|names| names.contains(&name))
}

/// A value that the enumeration lacks stays a number, so that a report can show it.
pub(super) fn literal(names: &[&str], value: i32) -> Value {
    let name = usize::try_from(value).ok().and_then(|index| names.get(index));
    name.map_or(Value::Integer(value.into()), |name| Value::symbol(*name))
}
