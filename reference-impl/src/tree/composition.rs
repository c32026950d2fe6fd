//! Composites and containers (5.2.5).

use std::iter::successors;

use super::{Interface, Kind, ObjectId, Tree};
use crate::choices::Choice;
use crate::exception::{Result, Thrown};
use crate::value::Uuid;

/// The components of a container or a reference, and which it takes.
pub(crate) struct Holding {
    holds: Interface,
    /// The one implementation that it takes, if it is that particular.
    pub(crate) item_uuid: Option<Uuid>,
    /// The implementations that have its type, if not all do.
    pub(crate) allowed_uuids: Option<Box<[Uuid]>>,
    /// In the order of adding (5.2.5.2.c).
    pub(crate) components: Vec<ObjectId>,
    pub(crate) lower: i64,
    /// -1 for no limit (5.2.5.2.f).
    pub(crate) upper: i64,
}

impl Holding {
    pub(crate) fn of(holds: Interface) -> Self {
        Self {
            holds,
            item_uuid: None,
            allowed_uuids: None,
            components: Vec::new(),
            lower: 0,
            upper: -1,
        }
    }

    pub(crate) fn is_full(&self) -> bool {
        (0..=self.components.len() as i64).contains(&self.upper)
    }

    pub(crate) fn is_at_minimum(&self) -> bool {
        self.components.len() as i64 <= self.lower
    }

    pub(crate) fn position(&self, component: ObjectId) -> Option<usize> {
        self.components.iter().position(|&held| held == component)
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
            let mut stack = vec![(ObjectId::MODELS, 0), (ObjectId::SERVICES, 0)];
            if Choice::ModelsFirst.is_taken() {
                stack.reverse();
            }
            Self { stack, first: None }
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

    pub(crate) fn container(&self, object: ObjectId) -> Result<&Holding> {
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
        let child = self.child(self.name_space(container), name);
        Ok(child.filter(|&child| {
            self.component(child).is_ok_and(|component| component.container == Some(container))
        }))
    }

    /// 5.2.5.2.d
    pub(crate) fn add_component(&mut self, container: ObjectId, component: ObjectId) -> Result {
        let holding = self.container(container)?;
        let contained = self.component(component)?.container.is_some();
        let space = self.name_space(container);
        let name = self[component].name.clone();
        if holding.is_full() {
            return Err(Thrown::ContainerFull.because(format!("{} is full", self[container].name)));
        }
        if self[space].children.as_ref().is_some_and(|all| all.named.contains_key(&name)) {
            return Err(self.duplicate(space, &name));
        }
        let refuse = |why: &str| Err(Thrown::InvalidObjectType.because(format!("{name} {why}")));
        self.check_item_type(holding, component)?;
        if contained {
            return refuse("is in another container already");
        }
        if successors(Some(space), |&above| self[above].owner).any(|above| above == component) {
            return refuse("cannot contain itself");
        }

        self[space].children.get_or_insert_default().named.insert(name, component);
        self.set_owner(component, space);
        if let Kind::Component(data) = &mut self[component].kind {
            data.container = Some(container);
        }
        if let Kind::Container(data) = &mut self[container].kind {
            data.components.push(component);
        }
        self.adoptions += 1;
        Ok(())
    }

    /// If the container then has several components of one name, the name finds the first.
    pub(crate) fn rename_component(&mut self, component: ObjectId, name: String) -> Result {
        let container = self.component(component)?.container;
        let old_name = std::mem::replace(&mut self[component].name, name.clone());
        let Some(container) = container else { return Ok(()) };
        for name in [old_name, name] {
            let siblings = &self.container(container)?.components;
            let first = siblings.iter().copied().find(|&sibling| self[sibling].name == name);
            let space = self.name_space(container);
            let named = &mut self[space].children.get_or_insert_default().named;
            named.remove(&name);
            named.extend(first.map(|first| (name, first)));
        }
        Ok(())
    }

    /// 5.2.4.2.d.2.b and 5.2.5.2.d.2.c.
    pub(crate) fn check_item_type(&self, holding: &Holding, component: ObjectId) -> Result {
        let uuid = self.component(component)?.behaviour.uuid();
        let fault = match holding.item_uuid {
            _ if !self.offers(component, holding.holds) => format!("is no I{:?}", holding.holds),
            Some(wanted) if wanted != uuid => format!("has the UUID {uuid}, not {wanted}"),
            _ if holding.allowed_uuids.as_ref().is_some_and(|all| !all.contains(&uuid)) => {
                "is not of a type that it takes".to_owned()
            }
            _ => return Ok(()),
        };
        Err(Thrown::InvalidObjectType.because(format!("{} {fault}", self[component].name)))
    }

    /// 5.2.5.2.h.2.a and b.
    pub(crate) fn check_deletion(&self, container: ObjectId, component: ObjectId) -> Result {
        let holding = self.container(container)?;
        let (name, item) = (&self[container].name, &self[component].name);
        if self.component(component)?.container != Some(container) {
            Err(Thrown::NotContained.because(format!("{name} does not contain {item}")))
        } else if holding.is_at_minimum() {
            Err(Thrown::CannotDelete.because(format!("{name} is at its lower bound")))
        } else {
            Ok(())
        }
    }

    /// Takes a component out of its container, and ends the fields of all that it contains. Gives
    /// those components, parents first.
    pub(crate) fn uproot(&mut self, root: ObjectId) -> Vec<ObjectId> {
        if let Kind::Component(data) = &mut self[root].kind
            && let Some(container) = data.container.take()
        {
            if let Kind::Container(holding) = &mut self[container].kind {
                holding.components.retain(|&held| held != root);
            }
            let (space, name) = (self.name_space(container), self[root].name.clone());
            self[space].children.get_or_insert_default().named.remove(&name);
            self[root].owner = None;
            // A walk that counts positions in this container has to start again.
            self.adoptions += 1;
        }
        let mut walk = Walk::from(root);
        let components: Vec<ObjectId> = std::iter::from_fn(|| walk.next(self)).collect();
        for &component in &components {
            self.destroy_fields(component);
        }
        components
    }

    pub(crate) fn adoptions(&self) -> u64 {
        self.adoptions
    }

    /// Every component of the simulation, in the order of a [`Walk`].
    pub(crate) fn components(&self) -> impl Iterator<Item = ObjectId> {
        let mut walk = Walk::from(ObjectId::SIMULATOR);
        std::iter::from_fn(move || walk.next(self))
    }

    /// The object under which the names of a container's components are unique.
    fn name_space(&self, container: ObjectId) -> ObjectId {
        if self.edition.names_per_container { container } else { self.holder_of(container) }
    }
}
