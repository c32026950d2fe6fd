//! Creates one model instance through its factory, and puts it in its container (5.2.8, 5.8.2.b).

use std::collections::HashMap;

use super::unresolved::{Attempt, Obstacle};
use crate::exception::Thrown;
use crate::kit::factories::Identity;
use crate::simulator::{Locked, Simulator, World};
use crate::tree::{Interface, ObjectId, check_name};
use crate::value::Uuid;

pub(super) struct Order {
    pub(super) name: String,
    pub(super) description: String,
    pub(super) implementation: String,
    pub(super) parent: ObjectId,
    /// Under the simulator it may be empty.
    pub(super) container: String,
}

/// The factories that have been found, by the `Implementation` that named them.
#[derive(Default)]
pub(super) struct Workshop(HashMap<String, ObjectId>);

impl Workshop {
    pub(super) fn create(
        &mut self,
        simulator: &Simulator,
        world: &mut Locked<'_>,
        order: &Order,
    ) -> Attempt<ObjectId> {
        let Order { name, description, implementation, parent, container } = order;
        let refuse = |world: &World, kind, message: String| {
            let mut path = world.tree.path(*parent).unwrap_or_default();
            // Table 5-1 blames the parent for these two.
            if !matches!(kind, "AEK_ContainerDoesNotExist" | "AEK_ObjectTypeMismatch") {
                path = format!("{}/{name}", path.trim_end_matches('/'));
            }
            Obstacle::new(kind, path, message)
        };
        check_name(name).map_err(|error| refuse(world, "AEK_InvalidName", error.message))?; // 5.1.2.a
        // 5.1.2.d, 5.5.3.b
        let sibling = world.tree.child(*parent, name);
        if sibling.is_some_and(|it| world.tree.offers(it, Interface::Component)) {
            let message = format!("there is already an instance `{name}`");
            return Err(refuse(world, "AEK_DuplicatedName", message));
        }
        // 5.2.8.i, 5.2.9.f, 5.2.10.b
        let named = world.tree.container_named(*parent, container).ok().flatten();
        if named.is_none() && !(*parent == ObjectId::SIMULATOR && container.is_empty()) {
            let message = format!("`{}` has no container `{container}`", world.tree[*parent].name);
            return Err(refuse(world, "AEK_ContainerDoesNotExist", message));
        }
        let invalid = |world: &World, why: &str| {
            refuse(world, "AEK_InvalidImplementation", format!("`{implementation}` {why}"))
        };
        let factory = self.factory(world, implementation);
        let factory = factory.ok_or_else(|| invalid(world, "has no registered factory"))?;
        let identity = Identity { name, description, parent: Some(*parent) };
        let make = || simulator.manufacture(factory, Some(identity));
        let instance = match Locked::unlocked(world, make) {
            Ok(Some(instance)) => instance,
            Ok(None) => return Err(invalid(world, "has a factory that made no instance")),
            Err(error) if error.kind == Thrown::InvalidObjectName => {
                return Err(refuse(world, "AEK_InvalidName", error.message));
            }
            Err(error) => return Err(invalid(world, &format!("was not made: {}", error.message))),
        };
        let is_service = world.tree.offers(instance, Interface::Service);
        let root_container = if is_service { ObjectId::SERVICES } else { ObjectId::MODELS };
        let Err(error) = world.tree.add_component(named.unwrap_or(root_container), instance) else {
            return Ok(instance);
        };
        if world.tree.owner(instance).is_none() {
            // The error that matters is the first.
            let _ = Locked::unlocked(world, || simulator.delete_instance(factory, instance));
        }
        let is_duplicate = error.kind == Thrown::DuplicateName;
        let kind = if is_duplicate { "AEK_DuplicatedName" } else { "AEK_ObjectTypeMismatch" };
        Err(refuse(world, kind, error.message))
    }

    /// 5.2.8.c. Of two factories with one type name, the first.
    fn factory(&mut self, world: &World, implementation: &str) -> Option<ObjectId> {
        if let Some(&known) = self.0.get(implementation) {
            return Some(known);
        }
        let has_name = |factory: &&ObjectId| {
            let wanted = implementation.trim_start_matches("::");
            let data = world.tree.factory(**factory);
            !wanted.is_empty()
                && data.is_ok_and(|it| it.type_name.trim_start_matches("::") == wanted)
        };
        let found = *match Uuid::parse(implementation) {
            Ok(uuid) => world.factories.get(&uuid),
            Err(_) => world.factories.values().find(has_name),
        }?;
        self.0.insert(implementation.into(), found);
        Some(found)
    }
}
