//! The methods of `IField` and of the interfaces that derive from it (5.2.11).

use super::exactly;
use super::value_lists::{LentValues, Room};
use super::{Operation, operation_table};
use crate::target::marshal::*;
use crate::target::{Fault, Simulator};
use crate::value::Value;

pub(super) const OPERATIONS: &[Operation] = operation_table! {
    "GetView": field.get_view(field: Object) -> ViewKind;
    "IsState": field.is_state(field: Object) -> Bool;
    "IsInput": field.is_input(field: Object) -> Bool;
    "IsOutput": field.is_output(field: Object) -> Bool;
    "GetType": field.get_type(field: Object) -> Object;
    "GetPrimitiveTypeKind": field.get_primitive_type_kind(field: Object) -> PrimitiveKind;
    "GetValue": field.get_value(field: Object) -> AnySimple;
    "SetValue": field.set_value(field: Object, value: AnySimple);
    "GetFields": field.get_fields(structure: Object) -> ObjectList;
    "GetField": field.get_field(structure: Object, name: Text) -> Object;
    "GetSize": field.get_size(array: Object) -> UInt64;
    "GetItem": field.get_item(array: Object, index: UInt64) -> Object;
    "GetValue": field.get_item_value(array: Object, index: UInt64) -> AnySimple;
    "SetValue": field.set_item_value(array: Object, index: UInt64, value: AnySimple);
    "Force": field.force(field: Object, value: AnySimple);
    "Unforce": field.unforce(field: Object);
    "Freeze": field.freeze(field: Object);
    "IsForced": field.is_forced(field: Object) -> Bool;
    "Connect": field.connect(field: Object, target: Object);
    "Push": field.push(field: Object);
};

pub(super) const WHOLE_ARRAYS: &[Operation] = &[
    Operation {
        name: "GetValues",
        function: "field.get_values",
        parameters: &[("array", Parameter::Object), ("length", Parameter::Plain)],
        invoke: get_values,
    },
    Operation {
        name: "SetValues",
        function: "field.set_values",
        parameters: &[("array", Parameter::Object), ("values", Parameter::Plain)],
        invoke: set_values,
    },
];

fn get_values(simulator: &Simulator, arguments: &[Value]) -> Result<Value, Fault> {
    let [array, length] = exactly(arguments)?;
    let (array, room) = (Object::hold(array)?, Room::of_length(length)?);
    simulator.call_and_read(
        "field.get_values",
        simulator.target.field.get_values,
        // SAFETY: the room is that long, and outlives the call.
        |get, handle| unsafe { get(handle, array.pointer(), room.length(), room.pointer()) },
        // SAFETY: the call has just filled it.
        || unsafe { room.read() },
    )
}

fn set_values(simulator: &Simulator, arguments: &[Value]) -> Result<Value, Fault> {
    let [array, values] = exactly(arguments)?;
    let (array, values) = (Object::hold(array)?, LentValues::hold(values)?);
    simulator.call(
        "field.set_values",
        simulator.target.field.set_values,
        // SAFETY: the values and their text outlive the call.
        |set, handle| unsafe { set(handle, array.pointer(), values.length(), values.pointer()) },
    )?;
    Ok(Value::Void)
}
