//! The methods of objects, components and their members (5.2).

use super::{Operation, operation_table};
use crate::target::marshal::*;

pub(super) const OPERATIONS: &[Operation] = operation_table! {
    "GetName": object.get_name(object: Object) -> Text;
    "GetDescription": object.get_description(object: Object) -> Text;
    "GetParent": object.get_parent(object: Object) -> Object;
    "Implements": object.implements(object: Object, interface: Text) -> Bool;
    "GetState": component.get_state(component: Object) -> ComponentState;
    "GetContainers": composite.get_containers(composite: Object) -> ObjectList;
    "GetContainer": composite.get_container(composite: Object, name: Text) -> Object;
    "GetComponents": container.get_components(container: Object) -> ObjectList;
    "GetComponent": container.get_component(container: Object, name: Text) -> Object;
    "AddComponent": container.add_component(container: Object, component: Object);
    "GetCount": container.get_count(container: Object) -> Int64;
    "GetLower": container.get_lower(container: Object) -> Int64;
    "GetUpper": container.get_upper(container: Object) -> Int64;
    "DeleteComponent": container.delete_component(container: Object, component: Object);

    "GetUuid": component.get_uuid(component: Object) -> Uuid;
    "GetField": component.get_field(component: Object, name: Text) -> Object;
    "GetFields": component.get_fields(component: Object) -> ObjectList;
    "Publish": component.publish(component: Object, receiver: Receiver);
    "Configure": component.configure(component: Object);
    "Connect": component.connect(component: Object);
    "Disconnect": component.disconnect(component: Object);
    "RemoveLinks": component.remove_links(component: Object, target: Object);

    "GetReferences": reference.get_references(aggregate: Object) -> ObjectList;
    "GetReference": reference.get_reference(aggregate: Object, name: Text) -> Object;
    "GetComponents": reference.get_components(reference: Object) -> ObjectList;
    "GetComponent": reference.get_component(reference: Object, name: Text) -> Object;
    "AddComponent": reference.add_component(reference: Object, component: Object);
    "RemoveComponent": reference.remove_component(reference: Object, component: Object);
    "GetCount": reference.get_count(reference: Object) -> Int64;
    "GetLower": reference.get_lower(reference: Object) -> Int64;
    "GetUpper": reference.get_upper(reference: Object) -> Int64;

    "GetEventSources": event.get_event_sources(provider: Object) -> ObjectList;
    "GetEventSource": event.get_event_source(provider: Object, name: Text) -> Object;
    "GetEventSinks": event.get_event_sinks(consumer: Object) -> ObjectList;
    "GetEventSink": event.get_event_sink(consumer: Object, name: Text) -> Object;
    "Subscribe": event.subscribe(source: Object, sink: Object);
    "Unsubscribe": event.unsubscribe(source: Object, sink: Object);
    "GetEventArgType": event.get_event_arg_type(sink: Object) -> PrimitiveKind;
    "Notify": event.notify(sink: Object, sender: ObjectOrNull, argument: AnySimple);
    "Emit": probe.emit(source: Object, argument: AnySimple);

    "GetEntryPoints": entry_point.get_entry_points(publisher: Object) -> ObjectList;
    "GetEntryPoint": entry_point.get_entry_point(publisher: Object, name: Text) -> Object;
    "Execute": entry_point.execute(entry_point: EntryPoint);

    "GetFailures": failure.get_failures(model: Object) -> ObjectList;
    "GetFailure": failure.get_failure(model: Object, name: Text) -> Object;
    "IsFailed": failure.is_failed(failure: Object) -> Bool;
    "IsFailed": failure.is_model_failed(model: Object) -> Bool;
    "Fail": failure.fail(failure: Object);
    "Unfail": failure.unfail(failure: Object);
};
