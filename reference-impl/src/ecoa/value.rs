//! What a type can hold (9.2, 9.3), and its default value (13).

use std::ops::RangeInclusive;
use std::sync::Arc;

use smp_artefacts::ecoa::{Basic, Shape, TypeId, Types, Value};

#[derive(Clone)]
pub(super) struct Type {
    pub(super) types: Arc<Types>,
    pub(super) id: TypeId,
}

impl Type {
    /// 13. A workspace in which some type has none does not load.
    pub(super) fn default_value(&self) -> Value {
        self.types.default_value(self.id).unwrap_or_else(|| self.zero())
    }

    /// Memory that is all zeros, in range or not.
    pub(super) fn zero(&self) -> Value {
        match self.basic() {
            Some(basic) if basic.is_real() => Value::Real(0.0),
            Some(_) => Value::Integer(0),
            None => {
                let mut items = Vec::new();
                while let Some(next) = self.required_after(&items) {
                    items.push(next.zero());
                }
                Value::List(items)
            }
        }
    }

    /// `None` for an array or a record.
    pub(super) fn basic(&self) -> Option<Basic> {
        self.types[self.id].basic
    }

    /// Whether a variable of this type can store `value`. As in C, a sub-range is not enforced.
    pub(super) fn holds(&self, value: &Value) -> bool {
        match (self.basic(), value) {
            (Some(basic), Value::Real(_)) => basic.is_real(),
            (Some(basic), Value::Integer(number)) => {
                storage(basic).is_some_and(|range| range.contains(number))
            }
            (None, Value::List(items)) => {
                let fits =
                    |at| self.type_after(&items[..at]).is_some_and(|it| it.holds(&items[at]));
                (0..items.len()).all(fits) && self.required_after(items).is_none()
            }
            _ => false,
        }
    }

    /// The type of the item that can follow `items` in a value of this type.
    pub(super) fn type_after(&self, items: &[Value]) -> Option<Self> {
        let next = match self.shape()? {
            Shape::Basic(_) | Shape::Simple { .. } | Shape::Enum { .. } => return None,
            Shape::Array { item, max, .. } => (items.len() < max.count()?).then_some(item)?,
            Shape::Record { fields } => &fields.get(items.len())?.ty,
            shape @ Shape::Variant { selector, fields, .. } => match *items {
                [] => &selector.ty,
                [Value::Integer(selected), ref rest @ ..] => {
                    &fields.iter().chain(shape.member(selected)).nth(rest.len())?.ty
                }
                _ => return None,
            },
        };
        Some(Self { types: self.types.clone(), id: next.target? })
    }

    fn required_after(&self, items: &[Value]) -> Option<Self> {
        match self.shape()? {
            Shape::Array { is_fixed: false, .. } => None,
            _ => self.type_after(items),
        }
    }

    fn shape(&self) -> Option<&Shape> {
        Some(&self.types[self.types[self.id].underlying?].shape)
    }
}

/// What the bits can hold, which is a little more than Table 3 allows.
fn storage(basic: Basic) -> Option<RangeInclusive<i128>> {
    Some(match basic {
        Basic::Boolean8 | Basic::Char8 | Basic::Byte | Basic::UInt8 => 0..=u8::MAX.into(),
        Basic::UInt16 => 0..=u16::MAX.into(),
        Basic::UInt32 => 0..=u32::MAX.into(),
        Basic::UInt64 => 0..=u64::MAX.into(),
        Basic::Int8 => i8::MIN.into()..=i8::MAX.into(),
        Basic::Int16 => i16::MIN.into()..=i16::MAX.into(),
        Basic::Int32 => i32::MIN.into()..=i32::MAX.into(),
        Basic::Int64 => i64::MIN.into()..=i64::MAX.into(),
        Basic::Float32 | Basic::Double64 => return None,
    })
}
