//! Makes fields from their types (5.3.9.1.c, d and f; 5.3.10.2.d).

use std::collections::{BTreeMap, HashSet};

use super::{Abilities, Cells, Field, FieldFlags, Place, Shape};
use crate::exception::{Exception, Result, Thrown};
use crate::tree::{Kind, ObjectId, Tree, Type};

/// A type that nests deeper than this is taken to contain itself.
const DEEPEST: usize = 64;
/// The most objects that one field may come to. A simple array is one.
const MOST_PARTS: usize = 1 << 22;

/// A field with its parts, worked out in full first, so that a refusal publishes nothing.
struct Plan {
    field: Field,
    /// With their names and descriptions. An item has neither.
    parts: Vec<(String, String, Plan)>,
}

/// A field that a component implements itself (5.3.9.1.e).
pub(crate) struct OwnField {
    pub(crate) value_type: ObjectId,
    pub(crate) flags: FieldFlags,
    pub(crate) abilities: Abilities,
    pub(crate) place: Place,
}

struct Planner<'a> {
    tree: &'a Tree,
    own: Option<Abilities>,
    parts_left: usize,
}

impl Tree {
    /// Publishes a field of a registered type that is at `place`.
    pub(crate) fn publish_typed(
        &mut self,
        receiver: ObjectId,
        name: &str,
        description: &str,
        value_type: ObjectId,
        flags: FieldFlags,
        place: &Place,
    ) -> Result<ObjectId> {
        let mut planner = Planner { tree: self, own: None, parts_left: MOST_PARTS };
        let plan = planner.plan(value_type, flags, place, 0)?;
        self.plant(receiver, name, description, plan)
    }

    /// An array without a type of its own, and without padding (5.2.12.2.a).
    pub(crate) fn packed_array(
        &self,
        item_type: ObjectId,
        count: i64,
        place: &Place,
    ) -> Result<Shape> {
        let count = usize::try_from(count)
            .map_err(|_| Thrown::InvalidArraySize.because(format!("{count} is no array size")))?;
        let cells = self.cells(item_type, count, None, place)?;
        Ok(Shape::SimpleArray { cells, items: BTreeMap::new() })
    }

    /// Makes a field that is the component's own. It is found by name only after
    /// [`Self::publish_own_field`].
    pub(crate) fn create_own_field(
        &mut self,
        component: ObjectId,
        name: &str,
        description: &str,
        own: OwnField,
    ) -> Result<ObjectId> {
        let OwnField { value_type, flags, abilities, place } = own;
        self.component(component)?;
        self.check_name(name)?;
        let mut planner = Planner { tree: self, own: Some(abilities), parts_left: MOST_PARTS };
        let plan = planner.plan(value_type, flags, &place, 0)?;
        let id =
            self.push(name, description, Some(component), Kind::Field(Box::new(plan.field)))?;
        if let Kind::Component(data) = &mut self[component].kind {
            data.members.push(id);
        }
        self.plant_parts(id, plan.parts)
    }

    fn plant(
        &mut self,
        receiver: ObjectId,
        name: &str,
        description: &str,
        plan: Plan,
    ) -> Result<ObjectId> {
        let id = self.publish(receiver, name, description, plan.field)?;
        self.plant_parts(id, plan.parts)
    }

    fn plant_parts(
        &mut self,
        id: ObjectId,
        parts: Vec<(String, String, Plan)>,
    ) -> Result<ObjectId> {
        for (index, (name, description, part)) in parts.into_iter().enumerate() {
            let name = if name.is_empty() { self.item_name(id, index) } else { name };
            self.plant(id, &name, &description, part)?;
        }
        Ok(id)
    }

    fn cells(
        &self,
        value_type: ObjectId,
        count: usize,
        stride: Option<usize>,
        place: &Place,
    ) -> Result<Cells> {
        let simple = &self.registered(value_type)?.definition;
        let size = simple.size().ok_or_else(|| self.unfit(value_type, "has no fixed size"))?;
        let stride = stride.unwrap_or(size);
        if stride < size {
            return Err(self.unfit(value_type, "is larger than the items of its array"));
        }
        place.after(count, stride)?;
        let (place, primitive) = (place.clone(), simple.primitive());
        Ok(Cells { place, value_type, primitive, size, stride, count })
    }

    fn unfit(&self, value_type: ObjectId, why: &str) -> Exception {
        Thrown::InvalidFieldType.because(format!("the type {} {why}", self[value_type].name))
    }
}

impl Planner<'_> {
    fn plan(
        &mut self,
        id: ObjectId,
        flags: FieldFlags,
        place: &Place,
        depth: usize,
    ) -> Result<Plan> {
        let tree = self.tree;
        if depth > DEEPEST {
            return Err(tree.unfit(id, "contains itself, or is nested too deeply"));
        }
        let mut parts = Vec::new();
        let shape = match tree.registered(id)?.definition {
            Type::Array { item, stride, count, is_simple: true }
                if tree.registered(item)?.definition.size().is_some() =>
            {
                let cells = tree.cells(item, count, Some(stride), place)?;
                Shape::SimpleArray { cells, items: BTreeMap::new() }
            }
            Type::Array { item, stride, count, .. } => {
                self.spend(id, count)?;
                for index in 0..count {
                    let plan = self.plan(item, flags, &place.after(index, stride)?, depth + 1)?;
                    parts.push((String::new(), String::new(), plan));
                }
                Shape::Array
            }
            Type::Structure { .. } => {
                let (members, mut names) = (tree.members_of_type(id), HashSet::new());
                self.spend(id, members.len())?;
                for member in members {
                    if !names.insert(&member.name) {
                        return Err(tree.duplicate(id, &member.name));
                    }
                    // A part of an input or an output is one too.
                    let (input, output) =
                        (flags.input || member.flags.input, flags.output || member.flags.output);
                    let flags = FieldFlags { input, output, ..member.flags };
                    let place = place.after(1, member.offset)?;
                    let plan = self.plan(member.value_type, flags, &place, depth + 1)?;
                    parts.push((member.name.clone(), member.description.clone(), plan));
                }
                Shape::Structure
            }
            _ => Shape::Simple(tree.cells(id, 1, None, place)?),
        };
        let granted = Abilities { forcible: flags.input, dataflow: flags.output };
        let field = Field { own: self.own, granted, ..Field::new(flags, Some(id), shape) };
        Ok(Plan { field, parts })
    }

    fn spend(&mut self, id: ObjectId, parts: usize) -> Result {
        self.parts_left = self.parts_left.checked_sub(parts).ok_or_else(|| {
            let name = &self.tree[id].name;
            Thrown::ResourceExhausted.because(format!("{name} makes more than {MOST_PARTS} fields"))
        })?;
        Ok(())
    }
}
