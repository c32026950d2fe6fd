//! The values of an artefact, and how they meet the published types (5.8.2.h).

use smp_artefacts::template::Arguments;
use smp_artefacts::value::{self as written, Scalar, ValueKind};
use smp_artefacts::xml::Node;

use crate::tree::{ObjectId, Tree, Type};
use crate::value::{Primitive, Value};

/// A value, or why there is none.
pub(crate) type Read<T> = std::result::Result<T, String>;

/// The value of a field. Arrays and structures may be partial.
pub(super) enum Literal {
    Simple(Value),
    Array {
        start: u64,
        items: Vec<Self>,
    },
    /// A member without a name is matched by its position.
    Structure(Vec<(Option<String>, Self)>),
}

/// A `Value` element of a simple type, with its placeholders filled. An enumeration is an `Int32`.
pub(crate) fn simple(node: Node, arguments: &Arguments) -> Read<Value> {
    match Literal::read(node, Some(arguments))? {
        Literal::Simple(value) => Ok(value),
        _ => Err("this is no simple value".into()),
    }
}

impl Literal {
    pub(super) fn read(node: Node, arguments: Option<&Arguments>) -> Read<Self> {
        Self::from_written(written::Value::read(node), arguments)
    }

    /// Recurses as deep as the XML nests, which the reader limits.
    fn from_written(value: Option<written::Value>, arguments: Option<&Arguments>) -> Read<Self> {
        let value = value.ok_or("the `xsi:type` is that of no value")?;
        let fill = |text| match arguments {
            Some(arguments) => arguments.expand(text).map_err(|error| error.to_string()),
            None => Ok(text.into()),
        };
        match value.kind {
            ValueKind::Simple(kind) => {
                let text = fill(value.written().map_or("", |text| text.value))?;
                let name = kind.primitive().name();
                let primitive = Primitive::ALL.into_iter().find(|own| format!("{own:?}") == name);
                let simple = kind.parse(&text).zip(primitive).and_then(from_scalar);
                simple.map(Self::Simple).ok_or_else(|| format!("`{text}` is no {}", kind.name()))
            }
            ValueKind::SimpleArray(_) | ValueKind::Array => {
                let items = value.items().map(|item| Self::from_written(item, arguments));
                let start = value.start_index().unwrap_or(0);
                Ok(Self::Array { start, items: items.collect::<Read<_>>()? })
            }
            ValueKind::Structure => {
                let members = value.members().map(|member| {
                    let name = member.and_then(written::Value::field).map(|name| name.value.trim());
                    let name = name.filter(|name| !name.is_empty()).map(fill).transpose()?;
                    Ok((name.map(String::from), Self::from_written(member, arguments)?))
                });
                members.collect::<Read<_>>().map(Self::Structure)
            }
        }
    }
}

fn from_scalar((scalar, primitive): (Scalar, Primitive)) -> Option<Value> {
    Some(match scalar {
        Scalar::Bool(value) => Value::Bool(value),
        Scalar::Char8(value) => Value::Char8(value),
        Scalar::Integer(number) => Value::from_integer(primitive, number)?,
        Scalar::Float(number) if primitive == Primitive::Float32 => Value::Float32(number as f32),
        Scalar::Float(number) => Value::Float64(number),
        Scalar::Duration(value) => Value::Duration(value),
        Scalar::DateTime(value) => Value::DateTime(value),
        Scalar::String(text) => Value::String8(text.into()),
    })
}

/// The value as a registered type holds it. Only an `Int32` is converted, for an enumeration.
pub(super) fn fit(tree: &Tree, value: &Value, value_type: ObjectId) -> Read<Value> {
    let definition = &tree.registered(value_type).map_err(|error| error.message)?.definition;
    let name = &tree[value_type].name;
    match (definition, value) {
        (Type::Enumeration { primitive, literals }, &Value::Int32(number)) => {
            let is_literal = literals.is_empty() || literals.iter().any(|own| own.1 == number);
            let converted = value.convert(*primitive).ok().filter(|_| is_literal);
            converted.ok_or_else(|| format!("`{name}` has no literal with the value {number}"))
        }
        (Type::String { length }, Value::String8(text)) if text.len() > *length => {
            Err(format!("`{name}` holds {length} bytes, not {}", text.len()))
        }
        _ if definition.primitive() == value.kind() => Ok(value.clone()),
        _ => Err(format!("the type is `{name}`, but the value is of the type {:?}", value.kind())),
    }
}
