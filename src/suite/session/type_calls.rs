//! Calls that register types. The toolkit keeps each type's layout, to give its fields memory.
//!
//! A scenario names a type by a primitive kind, a label, or a UUID. A label's UUID follows from it.

use std::collections::HashMap;

use smp_conform_abi::*;
use uuid::Uuid;

use super::builtins::{Builtin, builtin_table};
use super::publication::{checked, count_of};
use super::{Answer, Session, lock, uuid_of_label};
use crate::suite::stop::StepResult;
use crate::target::Parameter::{Plain, Type};
use crate::target::{Fault, Layout, TypeShape, description_of, kind_of, uuid_of};
use crate::value::Value::{self, List, Symbol, Text};

/// The layout of each registered type, by label.
pub type Layouts = HashMap<String, Layout>;

pub(super) const BUILTINS: &[Builtin] = builtin_table! {
    UuidOf(type_name as Type: uuid) |_| Ok(uuid.clone());
    AddFloatType(label as Plain: Text(label), kind as Plain: kind) |session| {
        let kind = checked(kind_of(kind))?;
        session.add_type(label, TypeShape::Float(kind), Layout::Primitive(kind))?
    };
    AddIntegerType(label as Plain: Text(label), kind as Plain: kind) |session| {
        let kind = checked(kind_of(kind))?;
        session.add_type(label, TypeShape::Integer(kind), Layout::Primitive(kind))?
    };
    AddEnumerationType(label as Plain: Text(label), size as Plain: size) |session| {
        let size = count_of(size)?;
        session.add_type(label, TypeShape::Enumeration { size }, integer_of(size))?
    };
    AddLiteral(enumeration as Plain: enumeration, name as Plain: Text(name), value as Plain: value)
        |session| {
        let arguments = [enumeration.clone(), Value::text(name), description_of(name), value.clone()];
        session.call("AddLiteral", &arguments)?
    };
    AddStringType(label as Plain: Text(label), length as Plain: length) |session| {
        let length = count_of(length)?;
        session.add_type(label, TypeShape::Text { length }, Layout::Text { length })?
    };

    AddArrayType(label as Plain: Text(label), item as Plain: item, count as Plain: count)
        |session| session.add_array(label, item, count, None, false)?;
    AddArrayType(label as Plain: Text(label), item as Plain: item, count as Plain: count,
        item_size as Plain: size)
        |session| session.add_array(label, item, count, Some(count_of(size)?), false)?;
    AddSimpleArrayType(label as Plain: Text(label), item as Plain: item, count as Plain: count)
        |session| session.add_array(label, item, count, None, true)?;
    AddSimpleArrayType(label as Plain: Text(label), item as Plain: item, count as Plain: count,
        item_size as Plain: size)
        |session| session.add_array(label, item, count, Some(count_of(size)?), true)?;

    AddStructureType(label as Plain: Text(label)) |session| session.add_structure(label, &[])?;
    AddStructureType(label as Plain: Text(label), member_types as Plain: List(members))
        |session| session.add_structure(label, members)?;
    AddClassType(label as Plain: Text(label)) |session| {
        let base = SmpcUuid { bytes: predefined_uuid("Void").into_bytes() };
        session.add_type(label, TypeShape::Class { base }, Layout::Structure(Vec::new()))?
    };
    AddClassType(label as Plain: Text(label), base as Plain: base) |session| {
        let shape = TypeShape::Class { base: session.raw_type_uuid(base)? };
        session.add_type(label, shape, session.layout(base))?
    };
    AddField(structure as Plain: Text(structure), name as Plain: Text(name), type_name as Plain: of)
        |session| session.add_field(structure, name, of, &[], None)?;
    AddField(structure as Plain: Text(structure), name as Plain: Text(name), type_name as Plain: of,
        options as Plain: List(options))
        |session| session.add_field(structure, name, of, options, None)?;
    AddField(structure as Plain: Text(structure), name as Plain: Text(name), type_name as Plain: of,
        options as Plain: List(options), offset as Plain: offset)
        |session| session.add_field(structure, name, of, options, Some(count_of(offset)?))?;
};

/// The memory for a field of a type that the toolkit did not register.
const UNKNOWN_LAYOUT: Layout = Layout::Text { length: 255 };

fn integer_of(size: usize) -> Layout {
    Layout::Primitive(match size {
        1 => SMPC_PRIMITIVE_INT8,
        2 => SMPC_PRIMITIVE_INT16,
        4 => SMPC_PRIMITIVE_INT32,
        _ => SMPC_PRIMITIVE_INT64,
    })
}

/// In the C++ mapping, a primitive type's UUID is zeros and then its name, padded to eight bytes.
fn predefined_uuid(name: &str) -> Uuid {
    let tail = format!("{name:>8}").bytes().fold(0, |bits, byte| bits << 8 | u128::from(byte));
    Uuid::from_u128(tail)
}

impl Session {
    /// The standard's catalogue and its header disagree on the UUIDs of most primitive types, so the
    /// target's own is taken where it tells.
    pub(super) fn type_uuid(&'static self, of: &Value) -> StepResult<Value> {
        let uuid = match of {
            Symbol(kind) => {
                checked(kind_of(of))?;
                let own = self.lean_on("GetPrimitiveType", std::slice::from_ref(of));
                match own.and_then(|own| self.lean_on("GetTypeUuid", &[own])) {
                    Ok(uuid) => return Ok(uuid),
                    Err(_) => predefined_uuid(kind.trim_start_matches("PTK_")),
                }
            }
            Text(text) => Uuid::try_parse(text).unwrap_or_else(|_| uuid_of_label(text)),
            other => return Ok(other.clone()),
        };
        Ok(Text(uuid.to_string()))
    }

    pub(super) fn raw_type_uuid(&'static self, of: &Value) -> StepResult<SmpcUuid> {
        checked(uuid_of(&self.type_uuid(of)?))
    }

    pub(super) fn layout(&self, of: &Value) -> Layout {
        let known = match of {
            Text(label) => lock(&self.cast).layouts.get(label).cloned(),
            kind => kind_of(kind).ok().map(Layout::Primitive),
        };
        known.unwrap_or(UNKNOWN_LAYOUT)
    }

    /// A `#` and what follows it tell apart two labels of the same name.
    fn add_type(
        &'static self,
        label: &str,
        shape: TypeShape,
        layout: Layout,
    ) -> StepResult<Answer> {
        let name = label.split('#').next().unwrap_or(label);
        let uuid = self.raw_type_uuid(&Value::text(label))?;
        let answer = self.simulator()?.add_type(name, uuid, shape);
        if let Ok(Value::Object(object)) = answer {
            let mut cast = lock(&self.cast);
            cast.name(label, object);
            cast.layouts.insert(label.to_owned(), layout);
        }
        Ok(answer)
    }

    fn add_array(
        &'static self,
        label: &str,
        item: &Value,
        count: &Value,
        item_size: Option<usize>,
        is_simple: bool,
    ) -> StepResult<Answer> {
        let (count, item_layout) = (count_of(count)?, self.layout(item));
        let item_size = item_size.unwrap_or(item_layout.size());
        let shape =
            TypeShape::Array { item: self.raw_type_uuid(item)?, item_size, count, is_simple };
        self.add_type(label, shape, Layout::array(item_layout, count, Some(item_size)))
    }

    /// The members are named `member0`, `member1` and so on.
    fn add_structure(&'static self, label: &str, members: &[Value]) -> StepResult<Answer> {
        let mut answer =
            self.add_type(label, TypeShape::Structure, Layout::Structure(Vec::new()))?;
        for (index, member) in members.iter().enumerate() {
            if answer.is_ok() {
                answer = self
                    .add_field(label, &format!("member{index}"), member, &[], None)?
                    .and(answer);
            }
        }
        Ok(answer)
    }

    /// Without an offset, the field follows the others as it would in C.
    fn add_field(
        &'static self,
        structure: &str,
        name: &str,
        of: &Value,
        options: &[Value],
        offset: Option<usize>,
    ) -> StepResult<Answer> {
        // A registry that gave null for the structure left it without a label.
        let Some(object) = self.find_object(structure) else { return Ok(Err(Fault::NullArgument)) };
        let (member, uuid) = (self.layout(of), self.raw_type_uuid(of)?);
        let offset = offset.unwrap_or(self.layout(&Value::text(structure)).offset_for(&member));
        let added = self.simulator()?.add_field_to_type(object, name, uuid, offset, options);
        if let (Ok(()), Some(Layout::Structure(members))) =
            (&added, lock(&self.cast).layouts.get_mut(structure))
        {
            members.push((offset, member));
        }
        Ok(added.map(|()| Value::Void))
    }
}
