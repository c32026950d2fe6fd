//! `ITypeRegistry`, and `IType` with the interfaces that derive from it.

use smp_conform_abi::*;

use super::convert::{Argument, Label, growable};
use super::handles::Session;
use super::publication::{Description, NewField, Receiver};
use super::value::{primitive, uuid};
use crate::exception::{Result, Thrown};
use crate::tree::{ObjectId, Type, TypeMember};
use crate::value::{Primitive, Uuid};

table! {
    TYPE_REGISTRY: SmpcTypeRegistryTable {}

    fn get_primitive_type(session, kind: Primitive) -> Option<ObjectId> {
        Ok(session.lock().tree.find_primitive_type(kind))
    }
    fn get_type(session, uuid: Uuid) -> Option<ObjectId> { Ok(session.lock().tree.find_type(uuid)) }
    fn add_float_type(session, new: NewType) -> ObjectId {
        new.add(session, Type::float(primitive(new.spec.primitive)?)?)
    }
    fn add_integer_type(session, new: NewType) -> ObjectId {
        new.add(session, Type::integer(primitive(new.spec.primitive)?)?)
    }
    fn add_enumeration_type(session, new: NewType) -> ObjectId {
        new.add(session, Type::enumeration(new.spec.memory_size)?)
    }
    fn add_array_type(session, new: NewType) -> ObjectId {
        let SmpcTypeSpec { other_uuid, memory_size, count, simple_array, .. } = new.spec;
        let item = session.lock().tree.type_with(uuid(other_uuid))?;
        new.add(session, Type::array(item, memory_size, count, simple_array)?)
    }
    fn add_string_type(session, new: NewType) -> ObjectId {
        new.add(session, Type::string(new.spec.count)?)
    }
    fn add_structure_type(session, new: NewType) -> ObjectId { new.add(session, Type::structure()) }
    fn add_class_type(session, new: NewType) -> ObjectId {
        let class = session.lock().tree.class(uuid(new.spec.other_uuid))?;
        new.add(session, class)
    }
}

table! {
    TYPES: SmpcTypesTable {}

    fn get_primitive_type_kind(session, object: ObjectId) -> Primitive {
        Ok(session.lock().tree.registered(object)?.definition.primitive())
    }
    fn get_uuid(session, object: ObjectId) -> Uuid {
        Ok(session.lock().tree.registered(object)?.uuid)
    }
    fn publish(session, object: ObjectId, receiver: Receiver, new: NewField) {
        new.publish_typed(&mut session.lock().tree, receiver, object)
    }
    fn add_field(session, structure: ObjectId, new: NewField, offset: i64) {
        let NewField { label: Label { name, description }, flags, spec } = new;
        let offset = usize::try_from(offset)
            .map_err(|_| Thrown::InvalidArgument.because(format!("{offset} is no offset")))?;
        let tree = &mut session.lock().tree;
        let value_type = tree.type_with(uuid(spec.type_uuid))?;
        tree.add_type_member(structure, TypeMember { name, description, value_type, offset, flags })
    }
    fn add_literal(session, object: ObjectId, name: String, _description: Description, value: i32) {
        session.lock().tree.add_literal(object, &name, value)
    }
    fn get_size(session, array: ObjectId) -> u64 {
        session.lock().tree.array_type(array).map(|(_, count)| count as u64)
    }
    fn get_item_type(session, array: ObjectId) -> ObjectId {
        session.lock().tree.array_type(array).map(|(item, _)| item)
    }
}

struct NewType {
    label: Label,
    spec: SmpcTypeSpec,
}

impl Argument for NewType {
    type Raw = *const SmpcTypeSpec;

    unsafe fn read(raw: Self::Raw, _: &Session) -> Result<Self> {
        // SAFETY: passed on from the caller.
        let spec = unsafe { growable(raw) }?;
        // SAFETY: passed on from the caller.
        Ok(Self { label: unsafe { Label::read(spec.name, spec.description) }?, spec })
    }
}

impl NewType {
    fn add(&self, session: &Session, definition: Type) -> Result<ObjectId> {
        let Label { name, description } = &self.label;
        session.lock().tree.add_type(name, description, uuid(self.spec.uuid), definition)
    }
}
