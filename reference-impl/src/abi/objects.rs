//! `IObject`, `IComponent`, `IComposite` and `IContainer`.

use smp_conform_abi::*;

use super::convert::unknown;
use super::publication::Receiver;
use crate::component::ComponentState;
use crate::kit::life_cycle::Step;
use crate::tree::{Interface, ObjectId};
use crate::value::Uuid;

table! {
    OBJECT: SmpcObjectTable {}

    fn get_name(simulator, object: ObjectId) -> String {
        Ok(simulator.lock().tree[object].name.clone())
    }
    fn get_description(simulator, object: ObjectId) -> String {
        Ok(simulator.lock().tree[object].description.clone())
    }
    fn get_parent(simulator, object: ObjectId) -> Option<ObjectId> {
        Ok(simulator.lock().tree[object].parent)
    }
    fn implements(simulator, object: ObjectId, name: String) -> bool {
        let interface = Interface::from_name(&name).ok_or_else(|| unknown("interface", &name))?;
        Ok(simulator.lock().tree.offers(object, interface))
    }
}

table! {
    COMPONENT: SmpcComponentTable {}

    fn get_state(simulator, component: ObjectId) -> SmpcComponentState {
        Ok(match simulator.lock().tree.component(component)?.state {
            ComponentState::Created => SMPC_COMPONENT_CREATED,
            ComponentState::Publishing => SMPC_COMPONENT_PUBLISHING,
            ComponentState::Configured => SMPC_COMPONENT_CONFIGURED,
            ComponentState::Connected => SMPC_COMPONENT_CONNECTED,
            ComponentState::Disconnected => SMPC_COMPONENT_DISCONNECTED,
        })
    }
    fn get_uuid(simulator, component: ObjectId) -> Uuid {
        Ok(simulator.lock().tree.component(component)?.behaviour.uuid())
    }
    fn get_field(simulator, component: ObjectId, full_name: String) -> ObjectId {
        let tree = &mut simulator.lock().tree;
        tree.published_field(tree.component(component)?.receiver, &full_name)
    }
    fn get_fields(simulator, component: ObjectId) -> Vec<ObjectId> {
        let tree = &simulator.lock().tree;
        Ok(tree.fields(tree.component(component)?.receiver).to_vec())
    }
    fn publish(simulator, component: ObjectId, receiver: Receiver) {
        simulator.ask_step(component, Step::Publish { receiver: receiver.0 })
    }
    fn configure(simulator, component: ObjectId) { simulator.ask_step(component, Step::Configure) }
    fn connect(simulator, component: ObjectId) { simulator.ask_step(component, Step::Connect) }
    fn disconnect(simulator, component: ObjectId) {
        simulator.ask_step(component, Step::Disconnect)
    }
    fn remove_links(simulator, component: ObjectId, target: ObjectId) {
        simulator.ask_remove_links(component, target)
    }
}

table! {
    COMPOSITE: SmpcCompositeTable {}

    fn get_containers(simulator, composite: ObjectId) -> Vec<ObjectId> {
        simulator.lock().tree.containers(composite)
    }
    fn get_container(simulator, composite: ObjectId, name: String) -> Option<ObjectId> {
        simulator.lock().tree.container_named(composite, &name)
    }
}

table! {
    CONTAINER: SmpcContainerTable {}

    fn get_components(simulator, container: ObjectId) -> Vec<ObjectId> {
        Ok(simulator.lock().tree.container(container)?.components.clone())
    }
    fn get_component(simulator, container: ObjectId, name: String) -> Option<ObjectId> {
        simulator.lock().tree.component_named(container, &name)
    }
    fn add_component(simulator, container: ObjectId, component: ObjectId) {
        simulator.lock().tree.add_component(container, component)
    }
    fn delete_component(simulator, container: ObjectId, component: ObjectId) {
        simulator.delete_component(container, component)
    }
    fn get_count(simulator, container: ObjectId) -> i64 {
        Ok(simulator.lock().tree.container(container)?.components.len() as i64)
    }
    fn get_lower(simulator, container: ObjectId) -> i64 {
        Ok(simulator.lock().tree.container(container)?.lower)
    }
    fn get_upper(simulator, container: ObjectId) -> i64 {
        Ok(simulator.lock().tree.container(container)?.upper)
    }
}
