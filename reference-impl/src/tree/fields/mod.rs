//! Fields (5.2.11): those over a component's memory, and those that hold their own value.

mod dataflow;
mod expansion;
mod image;
mod memory;
mod values;

use std::collections::BTreeMap;

use indexmap::IndexSet;

pub(crate) use expansion::OwnField;
pub(crate) use memory::{Cells, Memory, Place};

use super::{Interface, Kind, ObjectId, Tree};
use crate::exception::{Result, Thrown};
use crate::value::Value;

/// Table 4-2.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) enum View {
    None,
    Debug,
    Expert,
    #[default]
    All,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct FieldFlags {
    pub(crate) view: View,
    /// Breakpoints hold the value, if the same is true of every field around this one.
    pub(crate) state: bool,
    pub(crate) input: bool,
    pub(crate) output: bool,
}

/// What a field can do beyond any other. The parts of an own field can do the same.
#[derive(Clone, Copy, Default)]
pub(crate) struct Abilities {
    /// `IForcibleField`, for simple fields.
    pub(crate) forcible: bool,
    /// `IDataflowField`. Such a field also pushes whenever its value is set.
    pub(crate) dataflow: bool,
}

pub(crate) struct Field {
    pub(crate) flags: FieldFlags,
    /// Absent for an array or a structure that was published without a type (5.2.11.5.f).
    pub(crate) value_type: Option<ObjectId>,
    shape: Shape,
    /// Present if the field is its component's own, and so outlasts `Unpublish`.
    own: Option<Abilities>,
    /// What the simulator lets it do otherwise.
    granted: Abilities,
    forced: Option<Value>,
    /// The inputs that it pushes to.
    targets: IndexSet<ObjectId>,
}

pub(crate) enum Shape {
    Simple(Cells),
    /// An item becomes an object when it is first asked for, so that a large array costs nothing.
    SimpleArray {
        cells: Cells,
        items: BTreeMap<usize, ObjectId>,
    },
    Array,
    Structure,
    /// Unpublished: its memory may be gone.
    Released,
}

impl Field {
    pub(crate) fn new(flags: FieldFlags, value_type: Option<ObjectId>, shape: Shape) -> Self {
        let granted = Abilities::default();
        Self {
            flags,
            value_type,
            shape,
            own: None,
            granted,
            forced: None,
            targets: IndexSet::new(),
        }
    }

    pub(super) fn offers(&self, interface: Interface) -> bool {
        let can = self.own.unwrap_or(self.granted);
        match (interface, &self.shape) {
            (Interface::Field | Interface::Persist, _)
            | (Interface::SimpleField, Shape::Simple(_))
            | (Interface::SimpleArrayField, Shape::SimpleArray { .. })
            | (Interface::ArrayField, Shape::Array)
            | (Interface::StructureField, Shape::Structure) => true,
            (Interface::ForcibleField, Shape::Simple(_)) => can.forcible,
            (Interface::DataflowField, _) => can.dataflow,
            _ => false,
        }
    }

    fn cells(&self) -> Option<&Cells> {
        match &self.shape {
            Shape::Simple(cells) | Shape::SimpleArray { cells, .. } => Some(cells),
            _ => None,
        }
    }
}

impl Tree {
    pub(crate) fn field(&self, object: ObjectId) -> Result<&Field> {
        match &self[object].kind {
            Kind::Field(field) => Ok(field),
            _ => Err(self.lacks(object, Interface::Field)),
        }
    }

    /// The fields directly under a component, a structure or an array, in the order of publication.
    pub(crate) fn fields(&self, owner: ObjectId) -> &[ObjectId] {
        self[owner].children.as_ref().map_or(&[], |children| &children.fields)
    }

    /// 5.2.11.2.b
    pub(crate) fn field_named(&self, owner: ObjectId, name: &str) -> Option<ObjectId> {
        self.child(owner, name).filter(|&child| self.offers(child, Interface::Field))
    }

    /// 5.2.11.3.c, 5.2.11.4.b
    pub(crate) fn array_size(&self, array: ObjectId) -> Result<usize> {
        match &self.field(array)?.shape {
            Shape::Array => Ok(self.fields(array).len()),
            Shape::SimpleArray { cells, .. } => Ok(cells.count),
            _ => Err(self.lacks(array, Interface::ArrayField)),
        }
    }

    /// 5.2.11.3.b.2.a, 5.2.11.4.c.2.a
    pub(crate) fn checked_index(&self, array: ObjectId, index: u64) -> Result<usize> {
        let size = self.array_size(array)?;
        usize::try_from(index).ok().filter(|&index| index < size).ok_or_else(|| {
            let message = format!("{} has {size} items, and no item {index}", self[array].name);
            Thrown::InvalidArrayIndex.because(message)
        })
    }

    /// The item of an array at an index.
    pub(crate) fn item(&mut self, array: ObjectId, index: usize) -> Option<ObjectId> {
        let field = self.field(array).ok()?;
        let item = match &field.shape {
            Shape::Array => return self.fields(array).get(index).copied(),
            Shape::SimpleArray { items, .. } if items.contains_key(&index) => {
                return Some(items[&index]);
            }
            Shape::SimpleArray { cells, .. } if index < cells.count => {
                Field::new(field.flags, Some(cells.value_type), Shape::Simple(cells.only(index)))
            }
            _ => return None,
        };
        let name = self.item_name(array, index);
        let item = self.push_owned(array, &name, "", Kind::Field(Box::new(item))).ok()?;
        if let Shape::SimpleArray { items, .. } = &mut self.field_mut(array).ok()?.shape {
            items.insert(index, item);
        }
        Some(item)
    }

    /// 5.2.1.a.2
    pub(super) fn item_name(&self, array: ObjectId, index: usize) -> String {
        format!("{}[{index}]", self[array].name)
    }

    /// A field and the fields in it, parents first, without the items of simple arrays.
    pub(super) fn field_and_parts(&self, field: ObjectId) -> Vec<ObjectId> {
        let (mut found, mut pending) = (Vec::new(), vec![field]);
        while let Some(next) = pending.pop() {
            found.push(next);
            pending.extend(self.fields(next).iter().rev());
        }
        found
    }

    /// A field and the fields around it, innermost first.
    fn field_and_wholes(&self, field: ObjectId) -> impl Iterator<Item = (ObjectId, &Field)> {
        let upwards = std::iter::successors(Some(field), |&part| self[part].owner);
        upwards.map_while(|id| match &self[id].kind {
            Kind::Field(field) => Some((id, &**field)),
            _ => None,
        })
    }

    /// Ends all fields of a component that is destroyed, and takes its memory along.
    pub(super) fn destroy_fields(&mut self, component: ObjectId) {
        self.unpublish(component);
        let own = self.members(component, Interface::Component, Interface::Field);
        for field in own.unwrap_or_default() {
            for part in self.field_and_parts(field) {
                if let Ok(part) = self.field_mut(part) {
                    part.own = None;
                }
            }
            self.release_field(field);
        }
    }

    /// Lets go of the component's memory under a field.
    pub(super) fn release_field(&mut self, root: ObjectId) {
        let mut pending = vec![root];
        while let Some(id) = pending.pop() {
            self[id].owner = None;
            let Kind::Field(field) = &mut self[id].kind else { continue };
            if field.own.is_some() {
                continue;
            }
            if let Shape::SimpleArray { items, .. } =
                std::mem::replace(&mut field.shape, Shape::Released)
            {
                pending.extend(items.into_values());
            }
            pending.extend(self[id].children.take().into_iter().flat_map(|parts| parts.fields));
        }
    }

    fn field_mut(&mut self, object: ObjectId) -> Result<&mut Field> {
        self.field(object)?;
        match &mut self[object].kind {
            Kind::Field(field) => Ok(field),
            _ => unreachable!("it has just been found to be a field"),
        }
    }
}
