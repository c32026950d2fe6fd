//! Connections between fields (5.2.11.7).

use std::collections::{HashSet, VecDeque};

use super::{Field, Shape};
use crate::exception::{Result, Thrown};
use crate::tree::{Interface, ObjectId, Tree};
use crate::value::Primitive;

/// A step in the outline of a field. Fields with equal outlines are equivalent (Table 5-3).
#[derive(Clone, PartialEq)]
enum Outline {
    Array(usize),
    Structure(usize),
    Simple { primitive: Primitive, size: usize, enumeration: Option<ObjectId> },
}

impl Tree {
    /// 5.2.11.7.b
    pub(crate) fn connect_fields(&mut self, output: ObjectId, target: ObjectId) -> Result {
        self.add_target(output, target)?;
        self.propagate(output) // 5.2.11.7.b.2.f
    }

    /// Connects without a push.
    pub(crate) fn add_target(&mut self, output: ObjectId, target: ObjectId) -> Result {
        self.require(output, Interface::DataflowField)?;
        let (from, to) = (&self[output].name, &self[target].name);
        let refuse = |why: &str| Err(Thrown::InvalidTarget.because(format!("{to} {why}")));
        if self.field(output)?.targets.contains(&target) {
            let message = format!("{from} is connected to {to} already");
            return Err(Thrown::FieldAlreadyConnected.because(message));
        }
        if !self.field(target)?.flags.input {
            return refuse("is no input");
        }
        if output == target {
            return refuse("cannot be connected to itself");
        }
        if !self.are_equivalent(output, target) {
            return refuse(&format!("has a type that is not equivalent to that of {from}"));
        }
        self.field_mut(output)?.targets.insert(target);
        Ok(())
    }

    /// 5.2.3.4.b: ends the connections from the fields of one component to those of another.
    pub(crate) fn disconnect_fields(&mut self, source: ObjectId, target: ObjectId) {
        let inputs: HashSet<ObjectId> = self.field_and_parts(target).into_iter().collect();
        for output in self.field_and_parts(source) {
            if let Ok(output) = self.field_mut(output) {
                output.targets.retain(|input| !inputs.contains(input));
            }
        }
    }

    /// Table 5-3.
    pub(crate) fn are_equivalent(&self, field: ObjectId, other: ObjectId) -> bool {
        self.outline(field) == self.outline(other)
    }

    /// Copies a field once to an equivalent one, which need not be connected.
    pub(crate) fn transfer_field(&self, output: ObjectId, input: ObjectId) -> Result {
        self.copy_field(output, input)?;
        self.propagate(input)
    }

    /// 5.2.11.7.c
    pub(crate) fn push_field(&self, output: ObjectId) -> Result {
        self.require(output, Interface::DataflowField)?;
        self.propagate(output)
    }

    /// Pushes over every connection that holds a part of a field, and on from the targets. Each
    /// connection is used once, so a ring comes to an end.
    pub(super) fn propagate(&self, changed: ObjectId) -> Result {
        let mut pushed = HashSet::new();
        let mut pending = VecDeque::from([changed]);
        while let Some(changed) = pending.pop_front() {
            let wholes = self.field_and_wholes(changed).skip(1).map(|(id, _)| id);
            for output in self.field_and_parts(changed).into_iter().chain(wholes) {
                for &target in &self.field(output)?.targets {
                    if pushed.insert((output, target)) {
                        self.copy_field(output, target)?;
                        pending.push_back(target);
                    }
                }
            }
        }
        Ok(())
    }

    fn copy_field(&self, from: ObjectId, to: ObjectId) -> Result {
        let slots = |field| {
            let with_cells = self.parts_of(field).filter_map(|part| Some((part, part.cells()?)));
            with_cells.flat_map(|(part, cells)| (0..cells.count).map(move |at| (part, cells, at)))
        };
        for ((part, source, from), (_, target, to)) in slots(from).zip(slots(to)) {
            target.set(to, &part.forced.clone().unwrap_or_else(|| source.get(from)))?;
        }
        Ok(())
    }

    fn outline(&self, field: ObjectId) -> Vec<Outline> {
        let mut outline = Vec::new();
        for id in self.field_and_parts(field) {
            let Ok(part) = self.field(id) else { continue };
            match &part.shape {
                Shape::Array => outline.push(Outline::Array(self.fields(id).len())),
                Shape::SimpleArray { cells, .. } => outline.push(Outline::Array(cells.count)),
                Shape::Structure => outline.push(Outline::Structure(self.fields(id).len())),
                Shape::Simple(_) | Shape::Released => {}
            }
            if let Some(cells) = part.cells() {
                let enumeration = Some(cells.value_type)
                    .filter(|&simple| self.offers(simple, Interface::EnumerationType));
                let (primitive, size) = (cells.primitive, cells.size);
                let simple = Outline::Simple { primitive, size, enumeration };
                outline.extend(std::iter::repeat_n(simple, cells.count));
            }
        }
        outline
    }

    fn parts_of(&self, field: ObjectId) -> impl Iterator<Item = &Field> {
        self.field_and_parts(field).into_iter().filter_map(|id| self.field(id).ok())
    }
}
