//! The values of a type: how they lie in memory, what they start as, and how JSON shows them.

use std::sync::Arc;

use serde_json::Value as Json;
use smp_artefacts::catalogue::{Member, Primitive};
use smp_artefacts::value::{Scalar, Value as Written, ValueKind};
use smp_conform_abi::SmpcPrimitiveKind;

use crate::simulate::record::json_of;
use crate::target::{Layout, primitive_kind, simple_value};
use crate::value::Value;

/// A value type that the target knows.
pub(super) struct Form {
    pub uuid: u128,
    /// Of a simple type.
    pub primitive: Option<Primitive>,
    pub layout: Layout,
    pub initial: Value,
    pub parts: Parts,
}

pub(super) enum Parts {
    None,
    Items(Arc<Form>),
    Members(Vec<(String, Arc<Form>)>),
}

impl Form {
    /// A `String8` is a pointer, so only a parameter or a property can be one.
    pub fn has_memory(&self) -> bool {
        !matches!(self.layout, Layout::Primitive(kind) if kind == kind_of(Primitive::String8))
    }

    pub fn uuid_text(&self) -> Value {
        Value::Text(uuid::Uuid::from_u128(self.uuid).to_string())
    }

    pub fn json(&self, value: &Value) -> Json {
        match (&self.parts, value) {
            (Parts::Items(item), Value::List(items)) => {
                items.iter().map(|it| item.json(it)).collect()
            }
            (Parts::Members(members), Value::List(values)) => (members.iter().zip(values))
                .map(|((name, form), value)| (name.clone(), form.json(value)))
                .collect(),
            _ => json_of(value),
        }
    }

    /// The value with which a field starts.
    pub fn default_of(&self, field: &Member) -> Value {
        let mut value = self.initial.clone();
        self.overlay(&mut value, field.node.child("Default").and_then(Written::read));
        value
    }

    /// Takes what fits; the rest is for `lint` to report.
    fn overlay(&self, value: &mut Value, written: Option<Written>) -> Option<()> {
        let written = written?;
        match (&self.parts, value) {
            (Parts::Items(item), Value::List(items)) => {
                let start = usize::try_from(written.start_index().unwrap_or(0)).ok()?;
                for (value, written) in items.iter_mut().skip(start).zip(written.items()) {
                    item.overlay(value, written);
                }
            }
            (Parts::Members(members), Value::List(values)) => {
                (written.kind == ValueKind::Structure).then_some(())?;
                for (place, written) in written.members().enumerate() {
                    let place = written.and_then(Written::field).map_or(Some(place), |name| {
                        members.iter().position(|(known, _)| known == name.value)
                    });
                    if let Some(place) = place.filter(|place| *place < members.len()) {
                        members[place].1.overlay(&mut values[place], written);
                    }
                }
            }
            (_, value) => {
                let content = match (written.scalar()?, &self.layout) {
                    (Scalar::String(text), Layout::Text { length }) => {
                        Value::text(&text[..text.floor_char_boundary(*length)])
                    }
                    (Scalar::String(text), _) => Value::text(text),
                    (Scalar::Bool(flag), _) => Value::Bool(flag),
                    (Scalar::Char8(code), _) => Value::Integer(code.into()),
                    (Scalar::Integer(number), _) => Value::Integer(number),
                    (Scalar::Float(number), _) => Value::Float(number),
                    (Scalar::Duration(time) | Scalar::DateTime(time), _) => {
                        Value::Time(time.into())
                    }
                };
                *value = simple_value(self.primitive?.name(), &content).ok()?;
            }
        }
        Some(())
    }
}

pub(super) fn kind_of(primitive: Primitive) -> SmpcPrimitiveKind {
    primitive_kind(primitive.name()).unwrap_or_default()
}
