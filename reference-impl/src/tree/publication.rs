//! Publication of fields (5.3.9.1). A receiver is the object that the new field goes under: a
//! component, a structure, or an array whose items are published one by one.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{Interface, Kind, ObjectId, Tree, name};
use crate::exception::Result;

/// The primitive types that a field can have: all but `String8` (5.3.9.1.c note 2).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Primitive {
    Char8,
    Bool,
    Int8,
    UInt8,
    Int16,
    UInt16,
    Int32,
    UInt32,
    Int64,
    UInt64,
    Float32,
    Float64,
    Duration,
    DateTime,
}

impl Primitive {
    pub(crate) fn size(self) -> usize {
        match self {
            Self::Char8 | Self::Bool | Self::Int8 | Self::UInt8 => 1,
            Self::Int16 | Self::UInt16 => 2,
            Self::Int32 | Self::UInt32 | Self::Float32 => 4,
            Self::Int64 | Self::UInt64 | Self::Float64 | Self::Duration | Self::DateTime => 8,
        }
    }
}

/// The bytes of a field, which stay its component's. The methods must not call the simulator.
pub(crate) trait Memory: Send {
    fn size(&self) -> usize;

    fn read(&self) -> Vec<u8>;

    /// `bytes` has the length that `size` gives.
    fn write(&self, bytes: &[u8]);
}

pub(crate) struct FieldData {
    pub(crate) primitive: Primitive,
    pub(crate) memory: Box<dyn Memory>,
    /// Whether breakpoints hold the value.
    pub(crate) state: bool,
}

pub(crate) enum Field {
    Simple(FieldData),
    /// An item becomes an object when it is first asked for, so that a large array costs nothing.
    SimpleArray {
        data: FieldData,
        items: BTreeMap<usize, ObjectId>,
    },
    SimpleArrayItem,
    Array {
        items: Vec<ObjectId>,
    },
    Structure,
}

impl Tree {
    /// 5.3.9.1.c, f, g and h.
    pub(crate) fn publish(
        &mut self,
        receiver: ObjectId,
        name: &str,
        description: &str,
        field: Field,
    ) -> Result<ObjectId> {
        let index = match &self[receiver].kind {
            Kind::Field(Field::Array { items }) => items.len(),
            Kind::Component(_) | Kind::Field(Field::Structure) => {
                return self.add_child(receiver, name, description, Kind::Field(field));
            }
            _ => return Err(self.lacks(receiver, Interface::Component)),
        };
        // The standard does not say which name an item is published with (5.2.12.2.b).
        if !name.ends_with(&format!("[{index}]")) {
            name::check(name)?;
        }
        let item = self.push_item(receiver, index, description, field)?;
        if let Kind::Field(Field::Array { items }) = &mut self[receiver].kind {
            items.push(item);
        }
        Ok(item)
    }

    /// The item of an array at an index.
    pub(crate) fn item(&mut self, array: ObjectId, index: usize) -> Option<ObjectId> {
        match &self[array].kind {
            Kind::Field(Field::Array { items }) => items.get(index).copied(),
            Kind::Field(Field::SimpleArray { data, items })
                if index < data.memory.size() / data.primitive.size() =>
            {
                if let Some(&item) = items.get(&index) {
                    return Some(item);
                }
                let item = self.push_item(array, index, "", Field::SimpleArrayItem).ok()?;
                if let Kind::Field(Field::SimpleArray { items, .. }) = &mut self[array].kind {
                    items.insert(index, item);
                }
                Some(item)
            }
            _ => None,
        }
    }

    /// The data of a field that was published with the state flag.
    pub(crate) fn state_field(&self, object: ObjectId) -> Option<&FieldData> {
        match &self[object].kind {
            Kind::Field(Field::Simple(data) | Field::SimpleArray { data, .. }) if data.state => {
                Some(data)
            }
            _ => None,
        }
    }

    fn push_item(
        &mut self,
        array: ObjectId,
        index: usize,
        description: &str,
        field: Field,
    ) -> Result<ObjectId> {
        let name = format!("{}[{index}]", self[array].name); // 5.2.1.a.2
        self.push_owned(array, &name, description, Kind::Field(field))
    }
}
