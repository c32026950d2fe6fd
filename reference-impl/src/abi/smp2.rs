//! What only SMP2 has.

use smp_conform_abi::*;

use super::convert::require_buffer;
use super::probe_table::NewProbe;
use super::value::{read_values, write_values};
use crate::edition::set_items;
use crate::tree::{Interface, ObjectId};
use crate::value::{Uuid, Value};

table! {
    SMP2: SmpcSmp2Table {}

    fn get_models(simulator) -> Vec<ObjectId> {
        Ok(simulator.lock().tree.container(ObjectId::MODELS)?.components.clone())
    }
    fn get_model(simulator, name: String) -> Option<ObjectId> {
        simulator.lock().tree.component_named(ObjectId::MODELS, &name)
    }
    fn get_services(simulator) -> Vec<ObjectId> {
        Ok(simulator.lock().tree.container(ObjectId::SERVICES)?.components.clone())
    }
    fn create_instance(simulator, implementation: Uuid) -> Option<ObjectId> {
        let factory = simulator.factory_of(implementation);
        factory.map_or(Ok(None), |factory| simulator.manufacture(factory, None))
    }
    fn get_factories(simulator, specification: Uuid) -> Vec<ObjectId> {
        Ok(simulator.factories_for(specification))
    }
    fn create_factory(simulator, spec: NewProbe, specification: Uuid) -> ObjectId {
        spec.create_factory(simulator, String::new(), specification)
    }
    fn get_specification(simulator, factory: ObjectId) -> Uuid {
        Ok(simulator.lock().tree.factory(factory)?.specification)
    }
    fn get_implementation(simulator, factory: ObjectId) -> Uuid {
        Ok(simulator.lock().tree.factory(factory)?.uuid)
    }
    fn factory_create_instance(simulator, factory: ObjectId) -> Option<ObjectId> {
        simulator.manufacture(factory, None)
    }
    fn set_name(simulator, object: ObjectId, name: String) {
        simulator.lock().tree.set_name(object, name)
    }
    fn set_description(simulator, object: ObjectId, description: String) {
        simulator.lock().tree.set_description(object, description)
    }
    fn set_parent(simulator, component: ObjectId, parent: Option<ObjectId>) {
        simulator.lock().tree.set_parent(component, parent)
    }
    fn get_field_value(simulator, model: ObjectId, name: String) -> Value {
        simulator.lock().tree.named_value(model, &name)
    }
    fn set_field_value(simulator, model: ObjectId, name: String, value: Value) {
        simulator.lock().tree.set_named_value(model, &name, &value)
    }
    fn get_array_value(simulator, model: ObjectId, name: String, length: u64, raw: *mut SmpcValue) {
        let items = simulator.lock().tree.named_items(model, &name, length)?;
        require_buffer(raw, length)?;
        let values: Vec<Value> = items.iter().map(|item| item.get(0)).collect();
        // SAFETY: the ABI has the caller pass room for `length` values.
        unsafe { write_values(&values, raw) };
        Ok(())
    }
    fn set_array_value(
        simulator, model: ObjectId, name: String, length: u64, raw: *const SmpcValue
    ) {
        let items = simulator.lock().tree.named_items(model, &name, length)?;
        // SAFETY: the ABI has the caller pass `length` values.
        set_items(&items, &unsafe { read_values(raw, length, simulator) }?)
    }
    fn get_owner(simulator, entry_point: ObjectId) -> ObjectId {
        let tree = &simulator.lock().tree;
        tree.require(entry_point, Interface::EntryPoint)?;
        Ok(tree.holder_of(entry_point))
    }
    fn get_task_entry_points(simulator, task: ObjectId) -> Vec<ObjectId> {
        Ok(simulator.lock().task_entry_points(task)?.to_vec())
    }
    fn add_entry_point(simulator, task: ObjectId, entry_point: ObjectId) {
        simulator.lock().add_to_task(task, entry_point)
    }
}
