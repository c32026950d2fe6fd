//! The type registry (5.3.10). Types are objects without a parent.

mod predefined;

use std::iter::successors;

use super::{FieldFlags, Interface, Kind, ObjectId, Tree};
use crate::exception::{Result, Thrown};
use crate::value::{Primitive, Uuid};

pub(crate) struct RegisteredType {
    pub(crate) uuid: Uuid,
    pub(crate) definition: Type,
}

/// Ranges and units are not kept: no interface gives them back, and no value is held to them.
pub(crate) enum Type {
    /// A primitive, float or integer type.
    Simple(Primitive),
    Enumeration {
        primitive: Primitive,
        literals: Vec<(String, i32)>,
    },
    String {
        length: usize,
    },
    Array {
        item: ObjectId,
        stride: usize,
        count: usize,
        is_simple: bool,
    },
    Structure {
        members: Vec<TypeMember>,
        is_class: bool,
        base: Option<ObjectId>,
    },
}

pub(crate) struct TypeMember {
    pub(crate) name: String,
    pub(crate) description: String,
    pub(crate) value_type: ObjectId,
    pub(crate) offset: usize,
    pub(crate) flags: FieldFlags,
}

impl Type {
    /// 5.3.10.1.e
    pub(crate) fn float(primitive: Primitive) -> Result<Self> {
        Self::simple(primitive, primitive.is_float(), "float")
    }

    /// 5.3.10.1.f
    pub(crate) fn integer(primitive: Primitive) -> Result<Self> {
        Self::simple(primitive, primitive.is_integer(), "integer")
    }

    /// 5.3.10.1.g. Its values are the signed integers of its size.
    pub(crate) fn enumeration(size: i64) -> Result<Self> {
        let primitive = match size {
            1 => Primitive::Int8,
            2 => Primitive::Int16,
            4 => Primitive::Int32,
            8 => Primitive::Int64,
            _ => {
                let message = format!("an enumeration has 1, 2, 4 or 8 bytes, not {size}");
                return Err(Thrown::InvalidPrimitiveType.because(message));
            }
        };
        Ok(Self::Enumeration { primitive, literals: Vec::new() })
    }

    /// 5.3.10.1.h
    pub(crate) fn array(item: ObjectId, stride: i64, count: i64, is_simple: bool) -> Result<Self> {
        let (stride, count) = (natural(stride, "item size")?, natural(count, "array size")?);
        Ok(Self::Array { item, stride, count, is_simple })
    }

    /// 5.3.10.1.i
    pub(crate) fn string(length: i64) -> Result<Self> {
        Ok(Self::String { length: natural(length, "string length")? })
    }

    /// 5.3.10.1.j
    pub(crate) fn structure() -> Self {
        Self::Structure { members: Vec::new(), is_class: false, base: None }
    }

    /// 5.3.10.2.b
    pub(crate) fn primitive(&self) -> Primitive {
        match self {
            Self::Simple(primitive) | Self::Enumeration { primitive, .. } => *primitive,
            Self::String { .. } => Primitive::String8,
            Self::Array { .. } | Self::Structure { .. } => Primitive::None,
        }
    }

    /// The bytes of a simple field of this type, if there can be one.
    pub(super) fn size(&self) -> Option<usize> {
        match self {
            Self::String { length } => Some(length + 1),
            _ => self.primitive().size(),
        }
    }

    pub(super) fn offers(&self, interface: Interface) -> bool {
        matches!(
            (interface, self),
            (Interface::Type, _)
                | (Interface::EnumerationType, Self::Enumeration { .. })
                | (Interface::ArrayType, Self::Array { .. })
                | (Interface::StructureType, Self::Structure { .. })
                | (Interface::ClassType, Self::Structure { is_class: true, .. })
        )
    }

    fn simple(primitive: Primitive, is_fit: bool, family: &str) -> Result<Self> {
        is_fit.then_some(Self::Simple(primitive)).ok_or_else(|| {
            Thrown::InvalidPrimitiveType.because(format!("{primitive:?} is no {family} type"))
        })
    }
}

fn natural(number: i64, what: &str) -> Result<usize> {
    usize::try_from(number)
        .map_err(|_| Thrown::InvalidArraySize.because(format!("{number} is no {what}")))
}

impl Tree {
    pub(crate) fn add_type(
        &mut self,
        name: &str,
        description: &str,
        uuid: Uuid,
        definition: Type,
    ) -> Result<ObjectId> {
        if let Some(other) = self.find_type(uuid) {
            let message = format!("{uuid} is the UUID of {} already", self[other].name);
            return Err(Thrown::TypeAlreadyRegistered.because(message));
        }
        self.check_name(name)?; // 5.2.1.c
        let kind = Kind::Type(Box::new(RegisteredType { uuid, definition }));
        let id = self.push(name, description, None, kind)?;
        self.types.insert(uuid, id);
        Ok(id)
    }

    /// 5.3.10.1.k
    pub(crate) fn class(&self, base: Uuid) -> Result<Type> {
        let has_base = base != predefined::VOID && base != Uuid::NIL;
        let base = has_base.then(|| self.type_with(base)).transpose()?;
        if let Some(base) = base.filter(|&base| !self.offers(base, Interface::StructureType)) {
            let message = format!("{} cannot be the base of a class", self[base].name);
            return Err(Thrown::InvalidArgument.because(message));
        }
        Ok(Type::Structure { members: Vec::new(), is_class: true, base })
    }

    /// 5.3.10.1.d
    pub(crate) fn find_type(&self, uuid: Uuid) -> Option<ObjectId> {
        self.types.get(&uuid).copied()
    }

    pub(crate) fn type_with(&self, uuid: Uuid) -> Result<ObjectId> {
        let found = self.find_type(uuid);
        found.ok_or_else(|| {
            Thrown::TypeNotRegistered.because(format!("no type has the UUID {uuid}"))
        })
    }

    /// 5.3.10.1.c. `None` has no type.
    pub(crate) fn find_primitive_type(&self, primitive: Primitive) -> Option<ObjectId> {
        self.find_type(predefined::uuid_of(primitive))
    }

    /// The type for a field of a primitive kind.
    pub(crate) fn primitive_type(&self, primitive: Primitive) -> Result<ObjectId> {
        let found = self.find_primitive_type(primitive);
        found.ok_or_else(|| Thrown::InvalidFieldType.because("a field cannot be of the kind None"))
    }

    pub(crate) fn registered(&self, object: ObjectId) -> Result<&RegisteredType> {
        match &self[object].kind {
            Kind::Type(registered) => Ok(registered),
            _ => Err(self.lacks(object, Interface::Type)),
        }
    }

    /// The item type and the size of an array type (5.3.10.5).
    pub(crate) fn array_type(&self, object: ObjectId) -> Result<(ObjectId, usize)> {
        match self.registered(object)?.definition {
            Type::Array { item, count, .. } => Ok((item, count)),
            _ => Err(self.lacks(object, Interface::ArrayType)),
        }
    }

    /// 5.3.10.3.b
    pub(crate) fn add_type_member(&mut self, structure: ObjectId, member: TypeMember) -> Result {
        self.require(structure, Interface::StructureType)?;
        self.check_name(&member.name)?;
        if self.members_of_type(structure).iter().any(|other| other.name == member.name) {
            return Err(self.duplicate(structure, &member.name));
        }
        if let Some(Type::Structure { members, .. }) = self.definition_mut(structure) {
            members.push(member);
        }
        Ok(())
    }

    /// 5.3.10.6.b
    pub(crate) fn add_literal(&mut self, enumeration: ObjectId, name: &str, value: i32) -> Result {
        let Type::Enumeration { literals, .. } = &self.registered(enumeration)?.definition else {
            return Err(self.lacks(enumeration, Interface::EnumerationType));
        };
        self.check_name(name)?;
        if literals.iter().any(|(other, _)| other == name) {
            return Err(self.duplicate(enumeration, name));
        }
        if let Some((other, _)) = literals.iter().find(|(_, other)| *other == value) {
            return Err(Thrown::DuplicateLiteral.because(format!("{other} is {value} already")));
        }
        if let Some(Type::Enumeration { literals, .. }) = self.definition_mut(enumeration) {
            literals.push((name.into(), value));
        }
        Ok(())
    }

    /// Those of the bases come first.
    pub(super) fn members_of_type(&self, structure: ObjectId) -> Vec<&TypeMember> {
        let level = |id: ObjectId| match &self.registered(id).ok()?.definition {
            Type::Structure { members, base, .. } => Some((members, *base)),
            _ => None,
        };
        let levels: Vec<_> = successors(level(structure), |(_, base)| level((*base)?)).collect();
        levels.into_iter().rev().flat_map(|(members, _)| members).collect()
    }

    fn definition_mut(&mut self, object: ObjectId) -> Option<&mut Type> {
        match &mut self[object].kind {
            Kind::Type(registered) => Some(&mut registered.definition),
            _ => None,
        }
    }
}
