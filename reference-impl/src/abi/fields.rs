//! `IField` and the interfaces that derive from it.

use smp_conform_abi::*;

use super::convert::require_buffer;
use super::value::{read_values, write_values};
use crate::tree::{Interface, ObjectId, View};
use crate::value::{Primitive, Value};

table! {
    FIELD: SmpcFieldTable {}

    fn get_view(session, id: ObjectId) -> View { Ok(session.lock().tree.field(id)?.flags.view) }
    fn is_state(session, id: ObjectId) -> bool { Ok(session.lock().tree.field(id)?.flags.state) }
    fn is_input(session, id: ObjectId) -> bool { Ok(session.lock().tree.field(id)?.flags.input) }
    fn is_output(session, id: ObjectId) -> bool { Ok(session.lock().tree.field(id)?.flags.output) }
    fn get_type(session, field: ObjectId) -> Option<ObjectId> {
        Ok(session.lock().tree.field(field)?.value_type)
    }
    fn get_primitive_type_kind(session, field: ObjectId) -> Primitive {
        session.lock().tree.field_primitive(field)
    }
    fn get_value(session, field: ObjectId) -> Value { session.lock().tree.field_value(field) }
    fn set_value(session, field: ObjectId, value: Value) {
        session.lock().tree.set_field_value(field, &value)
    }
    fn get_fields(session, structure: ObjectId) -> Vec<ObjectId> {
        let tree = &session.lock().tree;
        tree.require(structure, Interface::StructureField)?;
        Ok(tree.fields(structure).to_vec())
    }
    fn get_field(session, structure: ObjectId, name: String) -> Option<ObjectId> {
        let tree = &session.lock().tree;
        tree.require(structure, Interface::StructureField)?;
        Ok(tree.field_named(structure, &name))
    }
    fn get_size(session, array: ObjectId) -> u64 {
        Ok(session.lock().tree.array_size(array)? as u64)
    }
    fn get_item(session, array: ObjectId, index: u64) -> ObjectId {
        let tree = &session.lock().tree;
        tree.require(array, Interface::ArrayField)?;
        Ok(tree.fields(array)[tree.checked_index(array, index)?])
    }
    fn get_item_value(session, array: ObjectId, index: u64) -> Value {
        session.lock().tree.item_value(array, index)
    }
    fn set_item_value(session, array: ObjectId, index: u64, value: Value) {
        session.lock().tree.set_item_value(array, index, &value)
    }
    fn get_values(session, array: ObjectId, length: u64, places: *mut SmpcValue) {
        let values = session.lock().tree.item_values(array, length)?;
        require_buffer(places, length)?;
        // SAFETY: the ABI has the caller pass room for `length` values.
        unsafe { write_values(&values, places) };
        Ok(())
    }
    fn set_values(session, array: ObjectId, length: u64, raw: *const SmpcValue) {
        session.lock().tree.checked_length(array, length)?;
        // SAFETY: the ABI has the caller pass `length` values.
        let values = unsafe { read_values(raw, length, session) }?;
        session.lock().tree.set_item_values(array, &values)
    }
    fn force(session, field: ObjectId, value: Value) {
        session.lock().tree.set_forced(field, Some(value))
    }
    fn unforce(session, field: ObjectId) { session.lock().tree.set_forced(field, None) }
    fn freeze(session, field: ObjectId) { session.lock().tree.freeze(field) }
    fn is_forced(session, field: ObjectId) -> bool { session.lock().tree.is_forced(field) }
    fn connect(session, field: ObjectId, target: ObjectId) {
        session.lock().tree.connect_fields(field, target)
    }
    fn push(session, field: ObjectId) { session.lock().tree.push_field(field) }
}
