//! The object tree (5.2.1): an arena in which objects refer to each other by id.

mod composition;
mod fields;
mod interface;
mod members;
mod name;
mod operations;
mod publication;
mod types;

use std::collections::HashMap;
use std::ops::{Index, IndexMut};
use std::sync::Arc;

use indexmap::IndexMap;

pub(crate) use composition::{Holding, Walk};
pub(crate) use fields::{
    Abilities, Cells, Field, FieldFlags, Memory, OwnField, Place, Shape, View,
};
pub(crate) use interface::Interface;
pub(crate) use members::Member;
pub(crate) use name::check as check_name;
pub(crate) use operations::{Access, Direction, Property};
pub(crate) use types::{Type, TypeMember};

use crate::component::{Component, ComponentState};
use crate::edition::Edition;
use crate::exception::{Exception, Result, Thrown};
use crate::kit::events::EventSource;
use crate::kit::factories::FactoryData;
use crate::value::{Primitive, Uuid};

/// An object of one tree. Ids are never reused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct ObjectId(u32);

impl ObjectId {
    pub(crate) const SIMULATOR: Self = Self(0);
    pub(crate) const MODELS: Self = Self(1);
    pub(crate) const SERVICES: Self = Self(2);
    pub(crate) const LAST: Self = Self(u32::MAX);

    pub(crate) const fn index(self) -> u32 {
        self.0
    }
}

pub(crate) struct Object {
    pub(crate) name: String,
    pub(crate) description: String,
    /// What `GetParent` returns. A component is given it on creation.
    pub(crate) parent: Option<ObjectId>,
    /// The object under which this one is found. A component has none until a container takes it.
    owner: Option<ObjectId>,
    pub(crate) kind: Kind,
    /// Absent for a leaf, to keep leaves small.
    children: Option<Box<Children>>,
}

/// Containers and references have name spaces of their own (5.2.1.b note). So have operations and
/// properties, whose publication never fails for a name that is taken (5.3.9.1.i and j).
#[derive(Default)]
struct Children {
    named: HashMap<String, ObjectId>,
    containers: IndexMap<String, ObjectId>,
    references: IndexMap<String, ObjectId>,
    operations: IndexMap<String, ObjectId>,
    properties: IndexMap<String, ObjectId>,
    /// In the order of publication. All but the items of an array are also in `named`.
    fields: Vec<ObjectId>,
}

pub(crate) enum Kind {
    Simulator,
    Component(ComponentData),
    Container(Holding),
    Reference(Holding),
    EntryPoint { component: ObjectId, behaviour: Arc<dyn Component> },
    EventSource(EventSource),
    EventSink { argument: Primitive },
    Failure { failed: bool },
    Factory(FactoryData),
    Field(Box<Field>),
    Type(Box<types::RegisteredType>),
    Operation(operations::Operation),
    Parameter(operations::Parameter),
    Property(Property),
}

pub(crate) struct ComponentData {
    pub(crate) state: ComponentState,
    pub(crate) behaviour: Arc<dyn Component>,
    container: Option<ObjectId>,
    /// What it was given to publish to: itself, unless someone else called its `Publish`.
    pub(crate) receiver: ObjectId,
    /// In the order of adding.
    pub(crate) members: Vec<ObjectId>,
}

pub(crate) struct Tree {
    pub(crate) edition: &'static Edition,
    objects: Vec<Object>,
    /// The type registry.
    types: HashMap<Uuid, ObjectId>,
    /// How many components containers have taken, so that a walk can tell that the tree grew.
    adoptions: u64,
    /// The objects that got an owner, while someone wants to know.
    gained: Option<Vec<ObjectId>>,
}

impl Tree {
    /// A simulator with its two containers (5.3.7.b).
    pub(crate) fn new(edition: &'static Edition) -> Result<Self> {
        let mut tree = Self {
            edition,
            objects: Vec::new(),
            types: HashMap::new(),
            adoptions: 0,
            gained: None,
        };
        let root = tree.push("Simulator", "The SMP reference runtime", None, Kind::Simulator)?;
        for (name, description, holds) in [
            ("Models", "The root models", Interface::Model),
            ("Services", "The services", Interface::Service),
        ] {
            tree.add_child(root, name, description, Kind::Container(Holding::of(holds)))?;
        }
        tree.add_predefined_types()?;
        Ok(tree)
    }

    pub(crate) fn check_name(&self, name: &str) -> Result {
        (self.edition.check_name)(name)
    }

    /// The id with this index, if the tree has such an object.
    pub(crate) fn id_at(&self, index: u32) -> Option<ObjectId> {
        ((index as usize) < self.objects.len()).then_some(ObjectId(index))
    }

    pub(crate) fn ids(&self) -> impl Iterator<Item = ObjectId> {
        (0..).map_while(|index| self.id_at(index))
    }

    /// Makes a component in Created, in no container.
    pub(crate) fn create_component(
        &mut self,
        name: &str,
        description: &str,
        parent: Option<ObjectId>,
        behaviour: Arc<dyn Component>,
    ) -> Result<ObjectId> {
        self.check_name(name)?; // 5.2.1.c
        if let Some(parent) = parent {
            self.require(parent, Interface::Composite)?;
        }
        let component = ComponentData {
            state: ComponentState::Created,
            behaviour,
            container: None,
            receiver: self.next_id()?,
            members: Vec::new(),
        };
        self.push(name, description, parent, Kind::Component(component))
    }

    pub(crate) fn create_factory(
        &mut self,
        name: &str,
        description: &str,
        parent: Option<ObjectId>,
        factory: FactoryData,
    ) -> Result<ObjectId> {
        self.check_name(name)?; // 5.2.1.c
        self.push(name, description, parent, Kind::Factory(factory))
    }

    pub(crate) fn component(&self, object: ObjectId) -> Result<&ComponentData> {
        match &self[object].kind {
            Kind::Component(component) => Ok(component),
            _ => Err(self.lacks(object, Interface::Component)),
        }
    }

    pub(crate) fn set_component_state(&mut self, object: ObjectId, state: ComponentState) {
        if let Kind::Component(component) = &mut self[object].kind {
            component.state = state;
        }
    }

    /// The child that a name in a path stands for. Containers and references come last, since
    /// 5.3.5.b resolves them while 5.2.1.b lets them share a name with another child.
    pub(crate) fn child(&self, owner: ObjectId, name: &str) -> Option<ObjectId> {
        let children = self[owner].children.as_ref()?;
        let Children { named, operations, properties, containers, references, .. } = &**children;
        let others = [properties, operations, containers, references];
        named.get(name).or_else(|| others.into_iter().find_map(|space| space.get(name))).copied()
    }

    /// Whether an object has a path.
    pub(crate) fn is_reachable(&self, object: ObjectId) -> bool {
        let top = std::iter::successors(Some(object), |&id| self[id].owner).last();
        top == Some(ObjectId::SIMULATOR)
    }

    /// The absolute path of an object, if it can be reached from the simulator.
    pub(crate) fn path(&self, object: ObjectId) -> Option<String> {
        let mut names = Vec::new();
        let (mut current, mut below_is_item) = (object, false);
        while current != ObjectId::SIMULATOR {
            let Object { name, owner, .. } = &self[current];
            // An item's name already holds the name of its array (5.2.1.a.2).
            if !below_is_item {
                names.push(name.as_str());
            }
            current = (*owner)?;
            below_is_item = name.ends_with(']') && self.array_size(current).is_ok();
        }
        names.reverse();
        Some(format!("/{}", names.join("/")))
    }

    pub(crate) fn owner(&self, object: ObjectId) -> Option<ObjectId> {
        self[object].owner
    }

    /// Starts or stops the record that [`Self::take_gained`] gives.
    pub(crate) fn note_gains(&mut self, is_wanted: bool) {
        self.gained = is_wanted.then(|| self.gained.take().unwrap_or_default());
    }

    pub(crate) fn take_gained(&mut self) -> Vec<ObjectId> {
        self.gained.as_mut().map(std::mem::take).unwrap_or_default()
    }

    fn set_owner(&mut self, object: ObjectId, owner: ObjectId) {
        self[object].owner = Some(owner);
        if let Some(gained) = &mut self.gained {
            gained.push(object);
        }
    }

    fn add_child(
        &mut self,
        owner: ObjectId,
        name: &str,
        description: &str,
        kind: Kind,
    ) -> Result<ObjectId> {
        self.check_name(name)?; // 5.2.1.c
        let id = self.next_id()?;
        let children = self[owner].children.get_or_insert_default();
        let holder = match kind {
            Kind::Container(_) => children.containers.entry(name.into()).or_insert(id),
            Kind::Reference(_) => children.references.entry(name.into()).or_insert(id),
            _ => children.named.entry(name.into()).or_insert(id),
        };
        if *holder != id {
            return Err(self.duplicate(owner, name));
        }
        self.push_owned(owner, name, description, kind)
    }

    fn push_owned(
        &mut self,
        owner: ObjectId,
        name: &str,
        description: &str,
        kind: Kind,
    ) -> Result<ObjectId> {
        let id = self.push(name, description, Some(owner), kind)?;
        self.set_owner(id, owner);
        Ok(id)
    }

    fn push(
        &mut self,
        name: &str,
        description: &str,
        parent: Option<ObjectId>,
        kind: Kind,
    ) -> Result<ObjectId> {
        let id = self.next_id()?;
        let (name, description) = (name.into(), description.into());
        self.objects.push(Object { name, description, parent, owner: None, kind, children: None });
        Ok(id)
    }

    fn next_id(&self) -> Result<ObjectId> {
        u32::try_from(self.objects.len())
            .map(ObjectId)
            .map_err(|_| Thrown::ResourceExhausted.because("there are too many objects"))
    }

    fn duplicate(&self, owner: ObjectId, name: &str) -> Exception {
        Thrown::DuplicateName.because(format!("{} already has a {name}", self[owner].name))
    }
}

impl Index<ObjectId> for Tree {
    type Output = Object;

    fn index(&self, id: ObjectId) -> &Object {
        &self.objects[id.0 as usize]
    }
}

impl IndexMut<ObjectId> for Tree {
    fn index_mut(&mut self, id: ObjectId) -> &mut Object {
        &mut self.objects[id.0 as usize]
    }
}
