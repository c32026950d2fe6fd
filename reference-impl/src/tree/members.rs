//! What a component has, apart from what it publishes.

use std::sync::Arc;

use super::{Holding, Interface, Kind, ObjectId, Tree};
use crate::component::Component;
use crate::exception::Result;
use crate::kit::events::EventSource;
use crate::value::Primitive;

pub(crate) enum Member {
    EntryPoint,
    /// With a behaviour that is not its component's.
    OwnEntryPoint(Arc<dyn Component>),
    Container(Holding),
    Reference(Holding),
    EventSource(Primitive),
    EventSink(Primitive),
    Failure,
}

impl Tree {
    pub(crate) fn add_member(
        &mut self,
        component: ObjectId,
        name: &str,
        description: &str,
        member: Member,
    ) -> Result<ObjectId> {
        let behaviour = Arc::clone(&self.component(component)?.behaviour);
        let (needed, kind) = match member {
            Member::EntryPoint => {
                (Interface::EntryPointPublisher, Kind::EntryPoint { component, behaviour })
            }
            Member::OwnEntryPoint(behaviour) => {
                (Interface::EntryPointPublisher, Kind::EntryPoint { component, behaviour })
            }
            Member::Container(holding) => (Interface::Composite, Kind::Container(holding)),
            Member::Reference(holding) => (Interface::Aggregate, Kind::Reference(holding)),
            Member::EventSource(argument) => {
                let source = EventSource { argument, sinks: Default::default() };
                (Interface::EventProvider, Kind::EventSource(source))
            }
            Member::EventSink(argument) => (Interface::EventConsumer, Kind::EventSink { argument }),
            Member::Failure => (Interface::Component, Kind::Failure { failed: false }),
        };
        self.require(component, needed)?;
        let id = self.add_child(component, name, description, kind)?;
        if let Kind::Component(data) = &mut self[component].kind {
            data.members.push(id);
        }
        Ok(id)
    }

    /// An entry point with a behaviour of its own. A path finds it, but no collection lists it.
    pub(crate) fn add_unlisted_entry_point(
        &mut self,
        component: ObjectId,
        name: &str,
        description: &str,
        behaviour: Arc<dyn Component>,
    ) -> Result<ObjectId> {
        self.add_child(component, name, description, Kind::EntryPoint { component, behaviour })
    }

    /// The members of one kind, in the order of adding, of a component that offers `through`.
    pub(crate) fn members(
        &self,
        component: ObjectId,
        through: Interface,
        kind: Interface,
    ) -> Result<Vec<ObjectId>> {
        self.require(component, through)?;
        let members = self.component(component)?.members.iter().copied();
        Ok(members.filter(|&member| self.offers(member, kind)).collect())
    }

    pub(crate) fn member_named(
        &self,
        component: ObjectId,
        through: Interface,
        kind: Interface,
        name: &str,
    ) -> Result<Option<ObjectId>> {
        let members = self.members(component, through, kind)?;
        Ok(members.into_iter().find(|&member| self[member].name == name))
    }

    /// The component, or the simulator, of which an object is a member.
    pub(crate) fn holder_of(&self, member: ObjectId) -> ObjectId {
        self[member].owner.expect("a member is made under its holder")
    }
}
