//! The life of one component: its transitions (5.2.3.1), and its end.

use std::sync::Arc;

use crate::component::ComponentState::{self, *};
use crate::exception::{Result, Thrown};
use crate::simulator::{Locked, Simulator};
use crate::tree::{Interface, Kind, ObjectId};

#[derive(Clone, Copy, Debug)]
pub(crate) enum Step {
    Publish { receiver: ObjectId },
    Configure,
    Connect,
    Disconnect,
}

impl Step {
    fn starts_from(self) -> ComponentState {
        match self {
            Self::Publish { .. } => Created, // 5.2.3.1.c.2.a
            Self::Configure => Publishing,   // 5.2.3.1.d.2.a
            Self::Connect => Configured,     // 5.2.3.1.e.2.a
            Self::Disconnect => Connected,   // 5.2.3.1.f.1
        }
    }
}

impl Simulator {
    /// A transition that someone other than the simulator asks of a component.
    pub(crate) fn ask_step(&self, component: ObjectId, step: Step) -> Result {
        let mut world = self.lock();
        let data = world.tree.component(component)?;
        let (state, needed) = (data.state, step.starts_from());
        if state != needed && data.behaviour.checks_state() {
            let message = format!("{} is {state:?}, not {needed:?}", world.tree[component].name);
            return Err(Thrown::InvalidComponentState.because(message));
        }
        self.take_step(&mut world, component, step);
        Ok(())
    }

    pub(crate) fn take_step(&self, world: &mut Locked<'_>, id: ObjectId, step: Step) {
        match step {
            Step::Publish { receiver } => {
                if let Kind::Component(data) = &mut world.tree[id].kind {
                    (data.state, data.receiver) = (Publishing, receiver); // 5.2.3.1.c.2.b
                }
                Self::call(world, id, |component| component.publish(self, id, receiver));
            }
            Step::Configure => {
                Self::call(world, id, |component| component.configure(self, id));
                world.tree.set_component_state(id, Configured); // 5.2.3.1.d.2.c
            }
            Step::Connect => {
                world.tree.set_component_state(id, Connected); // 5.2.3.1.e.2.b
                Self::call(world, id, |component| component.connect(self, id));
            }
            Step::Disconnect => {
                world.tree.set_component_state(id, Disconnected); // 5.2.3.1.f.2
                Self::call(world, id, |component| component.disconnect(self, id));
            }
        }
    }

    /// 5.2.3.4.b
    pub(crate) fn ask_remove_links(&self, source: ObjectId, target: ObjectId) -> Result {
        let mut world = self.lock();
        world.tree.require(source, Interface::LinkingComponent)?;
        world.tree.component(target)?;
        Self::call(&mut world, source, |linking| linking.remove_links(self, source, target));
        Ok(())
    }

    /// 5.2.5.2.h
    pub(crate) fn delete_component(&self, container: ObjectId, component: ObjectId) -> Result {
        let mut world = self.lock();
        world.tree.check_deletion(container, component)?;
        self.destroy_component(&mut world, component);
        Ok(())
    }

    /// Ends a component and all that it contains (5.2.5.2.a note 1).
    pub(crate) fn destroy_component(&self, world: &mut Locked<'_>, root: ObjectId) {
        let mut destroyed = world.tree.uproot(root);
        let in_order = destroyed.clone();
        destroyed.sort_unstable();
        let is_alive = |id: ObjectId| destroyed.binary_search(&id).is_err();
        world.links.retain(|link, _| is_alive(link.source) && is_alive(link.target));
        for id in in_order {
            Self::call(world, id, |component| component.destroy(id));
        }
    }

    /// Ends every component, and then every factory, when the simulator is destroyed.
    pub(crate) fn destroy_objects(&self) {
        let mut world = self.lock();
        let ids: Vec<ObjectId> = world.tree.ids().collect();
        for &id in ids.iter().rev() {
            if matches!(world.tree[id].kind, Kind::Component(_)) {
                Self::call(&mut world, id, |component| component.destroy(id));
            }
        }
        for id in ids {
            if let Kind::Factory(factory) = &world.tree[id].kind {
                let behaviour = Arc::clone(&factory.behaviour);
                Locked::unlocked(&mut world, || behaviour.destroy(id));
            }
        }
    }
}
