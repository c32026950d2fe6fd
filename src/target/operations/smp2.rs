//! The methods that only SMP2 has, and its own way of writing some that both editions have.

use super::value_lists::{LentValues, Room};
use super::{Operation, exactly, operation_table};
use crate::target::marshal::*;
use crate::target::{Fault, Simulator};
use crate::value::Value;

pub(super) const OWN: &[Operation] = operation_table! {
    "GetModels": smp2.get_models() -> ObjectList;
    "GetModel": smp2.get_model(name: Text) -> Object;
    "GetServices": smp2.get_services() -> ObjectList;
    "CreateInstance": smp2.create_instance(implementation: Uuid) -> Object;
    "GetFactories": smp2.get_factories(specification: Uuid) -> ObjectList;
    "GetSpecification": smp2.get_specification(factory: Object) -> Uuid;
    "GetImplementation": smp2.get_implementation(factory: Object) -> Uuid;
    "CreateInstance": smp2.factory_create_instance(factory: Object) -> Object;

    "SetName": smp2.set_name(object: Object, name: Text);
    "SetDescription": smp2.set_description(object: Object, description: Text);
    "SetParent": smp2.set_parent(component: Object, parent: ObjectOrNull);
    "GetFieldValue": smp2.get_field_value(model: Object, name: Text) -> AnySimple;
    "SetFieldValue": smp2.set_field_value(model: Object, name: Text, value: AnySimple);

    "GetOwner": smp2.get_owner(entry_point: EntryPoint) -> Object;
    "GetEntryPoints": smp2.get_task_entry_points(task: Object) -> ObjectList;
    "AddEntryPoint": smp2.add_entry_point(task: Object, entry_point: EntryPoint);
};

pub(super) const RESPELT: &[Operation] = operation_table! {
    "Hold": simulator.hold() [true];
    "Emit": event_manager.emit(event: GlobalEvent) [true];
    "AddImmediateEvent": scheduler.add_immediate_event(entry_point: EntryPoint) [&mut 0];
    "GetEventId": event_manager.query_event_id(name: Text) -> GlobalEvent;
    "GetLogMessageKind": logger.query_log_message_kind(name: Text) -> UInt32;
    "SetMissionStart": time_keeper.set_mission_start_time(time: Time);
    "Count": container.get_count(container: Object) -> Int64;
    "Lower": container.get_lower(container: Object) -> Int64;
    "Upper": container.get_upper(container: Object) -> Int64;
    "Count": reference.get_count(reference: Object) -> Int64;
    "Lower": reference.get_lower(reference: Object) -> Int64;
    "Upper": reference.get_upper(reference: Object) -> Int64;
};

const MODEL: (&str, Parameter) = ("model", Parameter::Object);
const NAME: (&str, Parameter) = ("name", Parameter::Plain);

pub(super) const WHOLE_ARRAYS: &[Operation] = &[
    Operation {
        name: "GetArrayValue",
        function: "smp2.get_array_value",
        parameters: &[MODEL, NAME, ("length", Parameter::Plain)],
        invoke: get_array_value,
    },
    Operation {
        name: "SetArrayValue",
        function: "smp2.set_array_value",
        parameters: &[MODEL, NAME, ("values", Parameter::Plain)],
        invoke: set_array_value,
    },
];

fn get_array_value(simulator: &Simulator, arguments: &[Value]) -> Result<Value, Fault> {
    let [model, name, length] = exactly(arguments)?;
    let (model, name, room) = (Object::hold(model)?, Text::hold(name)?, Room::of_length(length)?);
    simulator.call_and_read(
        "smp2.get_array_value",
        simulator.target.smp2.get_array_value,
        // SAFETY: the room is that long; it and the name outlive the call.
        |get, handle| unsafe {
            get(handle, model.pointer(), name.as_ptr(), room.length(), room.pointer())
        },
        // SAFETY: the call has just filled it.
        || unsafe { room.read() },
    )
}

fn set_array_value(simulator: &Simulator, arguments: &[Value]) -> Result<Value, Fault> {
    let [model, name, values] = exactly(arguments)?;
    let (model, name) = (Object::hold(model)?, Text::hold(name)?);
    let values = LentValues::hold(values)?;
    simulator.call(
        "smp2.set_array_value",
        simulator.target.smp2.set_array_value,
        // SAFETY: the name and the values outlive the call.
        |set, handle| unsafe {
            set(handle, model.pointer(), name.as_ptr(), values.length(), values.pointer())
        },
    )?;
    Ok(Value::Void)
}
