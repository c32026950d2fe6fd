//! Composites and containers (5.2.5).

use std::iter::successors;

use super::{Interface, Kind, ObjectId, Tree};
use crate::exception::{Result, Thrown};

pub(crate) struct Container {
    holds: Interface,
    /// In the order of adding (5.2.5.2.c).
    pub(crate) components: Vec<ObjectId>,
    pub(crate) lower: i64,
    /// -1 for no limit (5.2.5.2.f).
    pub(crate) upper: i64,
}

impl Container {
    pub(super) fn of(holds: Interface) -> Self {
        Self { holds, components: Vec::new(), lower: 0, upper: -1 }
    }
}

/// A depth-first walk over components, parents first. It borrows nothing between steps and
/// counts positions, so it also visits what components add ahead of it as it goes.
pub(crate) struct Walk {
    /// Containers and components, each with the position of its next child.
    stack: Vec<(ObjectId, usize)>,
    first: Option<ObjectId>,
}

impl Walk {
    /// Over a component and its descendants, or over the whole simulation.
    pub(crate) fn from(root: ObjectId) -> Self {
        if root == ObjectId::SIMULATOR {
            // Services before models (5.3.7.d.6, 5.3.7.e.6, 5.3.7.f.6).
            Self { stack: vec![(ObjectId::MODELS, 0), (ObjectId::SERVICES, 0)], first: None }
        } else {
            Self { stack: vec![(root, 0)], first: Some(root) }
        }
    }

    pub(crate) fn next(&mut self, tree: &Tree) -> Option<ObjectId> {
        if let Some(root) = self.first.take() {
            return Some(root);
        }
        loop {
            let (object, position) = self.stack.last_mut()?;
            let object = &tree[*object];
            let (child, is_component) = match (&object.kind, &object.children) {
                (Kind::Container(container), _) => (container.components.get(*position), true),
                (_, Some(children)) => {
                    (children.containers.get_index(*position).map(|(_, id)| id), false)
                }
                (_, None) => (None, false),
            };
            *position += 1;
            let Some(&child) = child else {
                self.stack.pop();
                continue;
            };
            self.stack.push((child, 0));
            if is_component {
                return Some(child);
            }
        }
    }
}

impl Tree {
    /// 5.2.5.1.c
    pub(crate) fn containers(&self, composite: ObjectId) -> Result<Vec<ObjectId>> {
        self.require(composite, Interface::Composite)?;
        let children = self[composite].children.iter();
        Ok(children.flat_map(|children| children.containers.values().copied()).collect())
    }

    /// 5.2.5.1.b
    pub(crate) fn container_named(
        &self,
        composite: ObjectId,
        name: &str,
    ) -> Result<Option<ObjectId>> {
        self.require(composite, Interface::Composite)?;
        let children = self[composite].children.as_ref();
        Ok(children.and_then(|children| children.containers.get(name).copied()))
    }

    pub(crate) fn container(&self, object: ObjectId) -> Result<&Container> {
        match &self[object].kind {
            Kind::Container(container) => Ok(container),
            _ => Err(self.lacks(object, Interface::Container)),
        }
    }

    /// 5.2.5.2.b
    pub(crate) fn component_named(
        &self,
        container: ObjectId,
        name: &str,
    ) -> Result<Option<ObjectId>> {
        self.container(container)?;
        let child = self.child(self.composite_of(container), name);
        Ok(child.filter(|&child| {
            self.component(child).is_ok_and(|component| component.container == Some(container))
        }))
    }

    /// 5.2.5.2.d
    pub(crate) fn add_component(&mut self, container: ObjectId, component: ObjectId) -> Result {
        let holds = self.container(container)?.holds;
        let contained = self.component(component)?.container.is_some();
        let composite = self.composite_of(container);
        let name = self[component].name.clone();
        // Names are unique under the composite, not only in this container (5.2.1.b).
        if self[composite].children.as_ref().is_some_and(|all| all.named.contains_key(&name)) {
            return Err(self.duplicate(composite, &name));
        }
        let refuse = |why: &str| Err(Thrown::InvalidObjectType.because(format!("{name} {why}")));
        if !self.offers(component, holds) {
            return refuse(&format!("is no I{holds:?}"));
        }
        if contained {
            return refuse("is in another container already");
        }
        if successors(Some(composite), |&above| self[above].owner).any(|above| above == component) {
            return refuse("cannot contain itself");
        }

        self[composite].children.get_or_insert_default().named.insert(name, component);
        self[component].owner = Some(composite);
        if let Kind::Component(data) = &mut self[component].kind {
            data.container = Some(container);
        }
        if let Kind::Container(data) = &mut self[container].kind {
            data.components.push(component);
        }
        self.adoptions += 1;
        Ok(())
    }

    pub(crate) fn adoptions(&self) -> u64 {
        self.adoptions
    }

    /// Every component of the simulation, in the order of a [`Walk`].
    pub(crate) fn components(&self) -> impl Iterator<Item = ObjectId> {
        let mut walk = Walk::from(ObjectId::SIMULATOR);
        std::iter::from_fn(move || walk.next(self))
    }

    fn composite_of(&self, container: ObjectId) -> ObjectId {
        self[container].owner.expect("a container is made as a member of its composite")
    }
}
