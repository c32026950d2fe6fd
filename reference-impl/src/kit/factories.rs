//! Factories (5.3.11), and the simulator's calls on them (5.3.7.z to 5.3.7.cc).

use std::sync::Arc;

use crate::exception::{Result, Thrown};
use crate::simulator::Simulator;
use crate::tree::{Interface, Kind, ObjectId, Tree, check_name};
use crate::value::Uuid;

/// What a new instance is to have. SMP2 asks for an instance without one.
#[derive(Clone, Copy)]
pub(crate) struct Identity<'a> {
    pub(crate) name: &'a str,
    pub(crate) description: &'a str,
    pub(crate) parent: Option<ObjectId>,
}

/// The behaviour of a factory. Every method is called with no lock held.
pub(crate) trait Factory: Send + Sync {
    fn create_instance(
        &self,
        this: ObjectId,
        identity: Option<Identity<'_>>,
    ) -> Result<Option<ObjectId>>;

    /// Called before the instance is destroyed.
    fn delete_instance(&self, this: ObjectId, instance: ObjectId);

    fn destroy(&self, this: ObjectId);
}

pub(crate) struct FactoryData {
    pub(crate) uuid: Uuid,
    /// SMP2 only.
    pub(crate) specification: Uuid,
    pub(crate) type_name: String,
    pub(crate) behaviour: Arc<dyn Factory>,
}

impl Tree {
    pub(crate) fn factory(&self, object: ObjectId) -> Result<&FactoryData> {
        match &self[object].kind {
            Kind::Factory(factory) => Ok(factory),
            _ => Err(self.lacks(object, Interface::Factory)),
        }
    }
}

impl Simulator {
    /// 5.3.7.z
    pub(crate) fn register_factory(&self, factory: ObjectId) -> Result {
        let mut world = self.lock();
        let uuid = world.tree.factory(factory)?.uuid;
        if let Some(&first) = world.factories.get(&uuid) {
            let (new, first) = (&world.tree[factory].name, &world.tree[first].name);
            return Err(Thrown::DuplicateUuid.because(format!("{new} has the UUID of {first}")));
        }
        world.factories.insert(uuid, factory);
        Ok(())
    }

    /// 5.3.7.bb
    pub(crate) fn factory_of(&self, uuid: Uuid) -> Option<ObjectId> {
        self.lock().factories.get(&uuid).copied()
    }

    pub(crate) fn factories_for(&self, specification: Uuid) -> Vec<ObjectId> {
        let world = self.lock();
        let fits = |&id: &ObjectId| {
            world.tree.factory(id).is_ok_and(|factory| factory.specification == specification)
        };
        world.factories.values().copied().filter(fits).collect()
    }

    /// 5.3.7.aa
    pub(crate) fn create_instance(
        &self,
        uuid: Uuid,
        name: &str,
        description: &str,
        parent: Option<ObjectId>,
    ) -> Result<Option<ObjectId>> {
        let Some(factory) = self.factory_of(uuid) else { return Ok(None) };
        check_name(name)?;
        self.manufacture(factory, Some(Identity { name, description, parent }))
    }

    /// `IFactory::CreateInstance`.
    pub(crate) fn manufacture(
        &self,
        factory: ObjectId,
        identity: Option<Identity<'_>>,
    ) -> Result<Option<ObjectId>> {
        let behaviour = Arc::clone(&self.lock().tree.factory(factory)?.behaviour);
        behaviour.create_instance(factory, identity)
    }

    /// `IFactory::DeleteInstance`.
    pub(crate) fn delete_instance(&self, factory: ObjectId, instance: ObjectId) -> Result {
        let behaviour = Arc::clone(&self.lock().tree.factory(factory)?.behaviour);
        self.lock().tree.component(instance)?;
        behaviour.delete_instance(factory, instance);
        self.destroy_component(&mut self.lock(), instance);
        Ok(())
    }
}
