//! The simulator (5.3.7).
//!
//! All data is in one [`World`] behind one lock, which is released around every call to a
//! component: a component may call back to any depth, and from any thread. What must not overlap
//! (transitions and scheduled events, 4.6.2) is kept apart by the turn, see [`Control`].

mod control;
mod lifecycle;
mod loading;
mod persistence;
mod run;
mod states;
mod workers;

use std::sync::{Arc, Weak};

use indexmap::IndexMap;
use parking_lot::{Condvar, Mutex, MutexGuard};

use control::Control;
pub(crate) use states::{Call, State};
use workers::Threads;
pub(crate) use workers::Worker;

use crate::component::Component;
use crate::edition::{Edition, Tasks};
use crate::exception::{Result, Thrown};
use crate::invocation::Requests;
use crate::kit::libraries::Library;
use crate::level2::Loaded;
use crate::services::StandardService;
use crate::services::event_manager::EventManager;
use crate::services::link_registry::LinkCounts;
use crate::services::logger::Logger;
use crate::services::scheduler::Schedule;
use crate::services::time_keeper::Clock;
use crate::storage::Storages;
use crate::tree::{Interface, Kind, ObjectId, Tree};
use crate::value::Uuid;

pub(crate) struct World {
    pub(crate) control: Control,
    pub(crate) tree: Tree,
    pub(crate) logger: Logger,
    pub(crate) clock: Clock,
    pub(crate) schedule: Schedule,
    pub(crate) events: EventManager,
    pub(crate) links: LinkCounts,
    pub(crate) requests: Requests,
    pub(crate) storages: Storages,
    /// In the order of registering.
    pub(crate) factories: IndexMap<Uuid, ObjectId>,
    /// Those that are still to be finalised, in the order of loading.
    pub(crate) libraries: Vec<Arc<dyn Library>>,
    pub(crate) level2: Loaded,
    pub(crate) tasks: Tasks,
    init_entry_points: Vec<ObjectId>,
    threads: Threads,
}

pub(crate) type Locked<'a> = MutexGuard<'a, World>;

pub(crate) struct Simulator {
    pub(crate) edition: &'static Edition,
    world: Mutex<World>,
    /// Wakes a Run that has nothing to do, and callers that wait for the turn.
    changed: Condvar,
    /// By [`Worker`].
    work: [Condvar; Worker::COUNT],
    /// By [`StandardService`].
    standard_services: Vec<ObjectId>,
    /// For the worker threads.
    this: Weak<Self>,
}

impl Simulator {
    /// A simulator in Building. Its threads keep it alive until [`Self::shut_down`].
    pub(crate) fn new(edition: &'static Edition) -> Result<Arc<Self>> {
        let mut tree = Tree::new(edition)?;
        let mut standard_services = Vec::new();
        for service in StandardService::ALL {
            let (name, description, _) = service.identity();
            let parent = Some(ObjectId::SIMULATOR);
            let name = format!("{}{name}", (edition.service_prefix)());
            let id = tree.create_component(&name, description, parent, Arc::new(service))?;
            if !edition.lacks_services.contains(&service) {
                tree.add_component(ObjectId::SERVICES, id)?;
            }
            standard_services.push(id);
        }
        let world = Mutex::new(World {
            control: Control::default(),
            tree,
            logger: Logger::new(),
            clock: Clock::default(),
            schedule: Schedule::default(),
            events: EventManager::new(edition),
            links: LinkCounts::new(),
            requests: Requests::default(),
            storages: Storages::default(),
            factories: IndexMap::new(),
            libraries: Vec::new(),
            level2: Loaded::default(),
            tasks: Tasks::new(),
            init_entry_points: Vec::new(),
            threads: Threads::default(),
        });
        Ok(Arc::new_cyclic(|this| Self {
            edition,
            world,
            changed: Condvar::new(),
            work: Default::default(),
            standard_services,
            this: Weak::clone(this),
        }))
    }

    pub(crate) fn lock(&self) -> Locked<'_> {
        self.world.lock()
    }

    /// 5.3.7.o
    pub(crate) fn state(&self) -> State {
        self.lock().control.state
    }

    /// 5.3.7.p
    pub(crate) fn add_init_entry_point(&self, entry_point: ObjectId) -> Result {
        let mut world = self.lock();
        world.tree.require(entry_point, Interface::EntryPoint)?;
        if self.takes(&world, Call::AddInitEntryPoint) {
            world.init_entry_points.push(entry_point);
        }
        Ok(())
    }

    /// 5.3.7.q
    pub(crate) fn add_model(&self, model: ObjectId) -> Result {
        self.add_root(Call::AddModel, ObjectId::MODELS, Interface::Model, model)
    }

    /// 5.3.7.r
    pub(crate) fn add_service(&self, service: ObjectId) -> Result {
        self.add_root(Call::AddService, ObjectId::SERVICES, Interface::Service, service)
    }

    /// 5.3.7.s
    pub(crate) fn service(&self, name: &str) -> Result<Option<ObjectId>> {
        self.lock().tree.component_named(ObjectId::SERVICES, name)
    }

    /// 5.3.7.t to 5.3.7.y.
    pub(crate) fn standard_service(&self, service: StandardService) -> ObjectId {
        self.standard_services[service as usize]
    }

    /// As [`Self::standard_service`], if the edition has that service.
    pub(crate) fn offered_service(&self, service: StandardService) -> Option<ObjectId> {
        (!self.edition.lacks_services.contains(&service)).then(|| self.standard_service(service))
    }

    /// Executes an entry point, without the lock.
    #[inline]
    pub(crate) fn execute(&self, world: &mut Locked<'_>, entry_point: ObjectId) {
        let Kind::EntryPoint { component, behaviour } = &world.tree[entry_point].kind else {
            unreachable!("entry points are checked when they are handed in");
        };
        let (component, behaviour) = (*component, Arc::clone(behaviour));
        Locked::unlocked(world, || behaviour.execute(self, component, entry_point));
    }

    /// Calls a method of a component, without the lock.
    pub(crate) fn call<R>(
        world: &mut Locked<'_>,
        component: ObjectId,
        method: impl FnOnce(&dyn Component) -> R,
    ) -> R {
        let Kind::Component(data) = &world.tree[component].kind else {
            unreachable!("components are checked when they are handed in");
        };
        let behaviour = Arc::clone(&data.behaviour);
        Locked::unlocked(world, || method(&*behaviour))
    }

    fn takes(&self, world: &World, call: Call) -> bool {
        self.edition.allowed_in_any_state.contains(&call) || world.control.allows(call)
    }

    fn add_root(
        &self,
        call: Call,
        container: ObjectId,
        interface: Interface,
        component: ObjectId,
    ) -> Result {
        let mut world = self.lock();
        world.tree.require(component, interface)?;
        if !self.takes(&world, call) {
            let message = format!("{call:?} is not allowed in {:?}", world.control.state);
            return Err(Thrown::InvalidSimulatorState.because(message));
        }
        world.tree.add_component(container, component)
    }
}
