//! The methods of `IField` and of the interfaces that derive from it (5.2.11).

use std::cell::Cell;

use smp_conform_abi::SmpcValue;

use super::exactly;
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
        parameters: &[("array", Parameter::Object), ("length", Parameter::Plain)],
        invoke: get_values,
    },
    Operation {
        name: "SetValues",
        parameters: &[("array", Parameter::Object), ("values", Parameter::Plain)],
        invoke: set_values,
    },
];

/// Room past the end, so that a target that ignores a short length does not corrupt the heap.
const SPARE_ITEMS: usize = 1024;

fn get_values(simulator: &Simulator, arguments: &[Value]) -> Result<Value, Fault> {
    let [array, length] = exactly(arguments)?;
    let (array, count) = (Object::hold(array)?, UInt32::hold(length)? as usize);
    if count > LIST_LIMIT {
        return Err(mismatch(length, &format!("a length of at most {LIST_LIMIT}")));
    }
    let values = vec![Cell::new(SmpcValue::default()); count + SPARE_ITEMS];
    simulator.call_and_read(
        "field.get_values",
        simulator.target.field.get_values,
        // SAFETY: the cells have room for `count` items, and outlive the call.
        |get, handle| unsafe {
            get(handle, array.pointer(), count as u64, values.as_ptr().cast_mut().cast())
        },
        || {
            // SAFETY: the call has just returned these.
            let read = |value: &Cell<SmpcValue>| unsafe { AnySimple::read(value.get()) };
            Value::List(values[..count].iter().map(read).collect())
        },
    )
}

fn set_values(simulator: &Simulator, arguments: &[Value]) -> Result<Value, Fault> {
    let [array, values] = exactly(arguments)?;
    let array = Object::hold(array)?;
    let Value::List(values) = values else { return Err(mismatch(values, "a list")) };
    let held = values.iter().map(AnySimple::hold).collect::<Result<Vec<_>, _>>()?;
    let mut raw: Vec<SmpcValue> = held.iter().map(AnySimple::raw).collect();
    raw.resize(held.len() + SPARE_ITEMS, SmpcValue::default());
    simulator.call(
        "field.set_values",
        simulator.target.field.set_values,
        // SAFETY: the values and their text outlive the call.
        |set, handle| unsafe { set(handle, array.pointer(), held.len() as u64, raw.as_ptr()) },
    )?;
    Ok(Value::Void)
}
