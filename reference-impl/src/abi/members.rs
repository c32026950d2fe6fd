//! References, event sources and sinks, entry points, failures and factories.

use smp_conform_abi::*;

use crate::kit::factories::Identity;
use crate::tree::{Interface as I, ObjectId};
use crate::value::{Primitive, Uuid, Value};

table! {
    REFERENCE: SmpcReferenceTable {}

    fn get_references(simulator, aggregate: ObjectId) -> Vec<ObjectId> {
        simulator.lock().tree.members(aggregate, I::Aggregate, I::Reference)
    }
    fn get_reference(simulator, aggregate: ObjectId, name: String) -> Option<ObjectId> {
        simulator.lock().tree.member_named(aggregate, I::Aggregate, I::Reference, &name)
    }
    fn get_components(simulator, reference: ObjectId) -> Vec<ObjectId> {
        Ok(simulator.lock().tree.reference(reference)?.components.clone())
    }
    fn get_component(simulator, reference: ObjectId, name: String) -> Option<ObjectId> {
        simulator.lock().tree.referenced_named(reference, &name)
    }
    fn add_component(simulator, reference: ObjectId, component: ObjectId) {
        simulator.lock().tree.add_referenced(reference, component)
    }
    fn remove_component(simulator, reference: ObjectId, component: ObjectId) {
        simulator.lock().tree.remove_referenced(reference, component)
    }
    fn get_count(simulator, reference: ObjectId) -> i64 {
        Ok(simulator.lock().tree.reference(reference)?.components.len() as i64)
    }
    fn get_lower(simulator, reference: ObjectId) -> i64 {
        Ok(simulator.lock().tree.reference(reference)?.lower)
    }
    fn get_upper(simulator, reference: ObjectId) -> i64 {
        Ok(simulator.lock().tree.reference(reference)?.upper)
    }
}

table! {
    EVENT: SmpcEventTable {}

    fn get_event_sources(simulator, provider: ObjectId) -> Vec<ObjectId> {
        simulator.lock().tree.members(provider, I::EventProvider, I::EventSource)
    }
    fn get_event_source(simulator, provider: ObjectId, name: String) -> Option<ObjectId> {
        simulator.lock().tree.member_named(provider, I::EventProvider, I::EventSource, &name)
    }
    fn get_event_sinks(simulator, consumer: ObjectId) -> Vec<ObjectId> {
        simulator.lock().tree.members(consumer, I::EventConsumer, I::EventSink)
    }
    fn get_event_sink(simulator, consumer: ObjectId, name: String) -> Option<ObjectId> {
        simulator.lock().tree.member_named(consumer, I::EventConsumer, I::EventSink, &name)
    }
    fn subscribe(simulator, source: ObjectId, sink: ObjectId) {
        simulator.lock().tree.subscribe_sink(source, sink)
    }
    fn unsubscribe(simulator, source: ObjectId, sink: ObjectId) {
        simulator.lock().tree.unsubscribe_sink(source, sink)
    }
    fn get_event_arg_type(simulator, sink: ObjectId) -> Primitive {
        simulator.lock().tree.sink_argument(sink)
    }
    fn notify(simulator, sink: ObjectId, sender: Option<ObjectId>, argument: Value) {
        simulator.notify(sink, sender, &argument)
    }
}

table! {
    ENTRY_POINT: SmpcEntryPointTable {}

    fn get_entry_points(simulator, publisher: ObjectId) -> Vec<ObjectId> {
        simulator.lock().tree.members(publisher, I::EntryPointPublisher, I::EntryPoint)
    }
    fn get_entry_point(simulator, publisher: ObjectId, name: String) -> Option<ObjectId> {
        simulator.lock().tree.member_named(publisher, I::EntryPointPublisher, I::EntryPoint, &name)
    }
    fn execute(simulator, entry_point: ObjectId) {
        let mut world = simulator.lock();
        world.tree.require(entry_point, I::EntryPoint)?;
        simulator.execute(&mut world, entry_point);
        Ok(())
    }
}

table! {
    FAILURE: SmpcFailureTable {}

    fn get_failures(simulator, model: ObjectId) -> Vec<ObjectId> {
        simulator.lock().tree.members(model, I::FallibleModel, I::Failure)
    }
    fn get_failure(simulator, model: ObjectId, name: String) -> Option<ObjectId> {
        simulator.lock().tree.member_named(model, I::FallibleModel, I::Failure, &name)
    }
    fn is_model_failed(simulator, model: ObjectId) -> bool {
        simulator.lock().tree.is_model_failed(model)
    }
    fn fail(simulator, failure: ObjectId) { simulator.lock().tree.set_failed(failure, true) }
    fn unfail(simulator, failure: ObjectId) { simulator.lock().tree.set_failed(failure, false) }
    fn is_failed(simulator, failure: ObjectId) -> bool { simulator.lock().tree.is_failed(failure) }
}

table! {
    FACTORY: SmpcFactoryTable {}

    fn get_uuid(simulator, factory: ObjectId) -> Uuid {
        Ok(simulator.lock().tree.factory(factory)?.uuid)
    }
    fn get_type_name(simulator, factory: ObjectId) -> String {
        Ok(simulator.lock().tree.factory(factory)?.type_name.clone())
    }
    fn create_instance(
        simulator, factory: ObjectId, name: String, description: String, parent: Option<ObjectId>
    ) -> Option<ObjectId> {
        simulator.manufacture(factory, Some(Identity { name: &name, description: &description, parent }))
    }
    fn delete_instance(simulator, factory: ObjectId, instance: ObjectId) {
        simulator.delete_instance(factory, instance)
    }
}
