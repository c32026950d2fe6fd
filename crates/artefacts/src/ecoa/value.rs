//! Numbers and values, and the default value of a type (13).

use std::cmp::Ordering;
use std::fmt;

use super::{Basic, Shape, TypeId, Types};

/// A default value may hold this many numbers and lists, and be nested this deep.
const SIZE_LIMIT: usize = 1 << 22;
pub(super) const DEPTH_LIMIT: usize = 64;

/// Integers and reals compare with each other.
#[derive(Debug, Clone, Copy)]
pub enum Number {
    Integer(i128),
    Real(f64),
}

/// It prints as in the messages of a probe: `[1,[2.5,3]]`.
#[derive(Debug, Clone, PartialEq)]
pub enum Value {
    /// Also a `boolean8`, a `char8`, or the number of a label.
    Integer(i128),
    Real(f64),
    /// Items or fields. For a variant record: the selector, the fields, then any selected member.
    List(Vec<Value>),
}

impl Number {
    /// A decimal or hexadecimal integer, or a decimal real.
    pub(super) fn parse(text: &str) -> Option<Self> {
        let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
        if let Some(hex) = digits.strip_prefix("0x").or(digits.strip_prefix("0X")) {
            let size =
                i128::from_str_radix(hex, 16).ok().filter(|_| !hex.starts_with(['+', '-']))?;
            return Some(Self::Integer(if text.starts_with('-') { -size } else { size }));
        }
        if !digits.starts_with(|c: char| c.is_ascii_digit() || c == '.') {
            return None;
        }
        text.parse().map(Self::Integer).or_else(|_| text.parse().map(Self::Real)).ok()
    }

    /// Also of a real that is whole, such as `1e3`.
    pub fn integer(self) -> Option<i128> {
        match self {
            Self::Integer(integer) => Some(integer),
            Self::Real(real) => (real.fract() == 0.0).then_some(real as i128),
        }
    }

    pub fn real(self) -> f64 {
        match self {
            Self::Integer(integer) => integer as f64,
            Self::Real(real) => real,
        }
    }
}

impl PartialOrd for Number {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        match (self, other) {
            (Self::Integer(this), Self::Integer(other)) => this.partial_cmp(other),
            _ => self.real().partial_cmp(&other.real()),
        }
    }
}

impl PartialEq for Number {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl fmt::Display for Number {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Integer(integer) => write!(out, "{integer}"),
            Self::Real(real) if *real == 0.0 || (1e-5..1e16).contains(&real.abs()) => {
                write!(out, "{real}")
            }
            Self::Real(real) => write!(out, "{real:e}"),
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Integer(integer) => write!(out, "{integer}"),
            Self::Real(real) => write!(out, "{}", Number::Real(*real)),
            Self::List(items) => {
                out.write_str("[")?;
                for (index, item) in items.iter().enumerate() {
                    write!(out, "{}{item}", if index == 0 { "" } else { "," })?;
                }
                out.write_str("]")
            }
        }
    }
}

impl Types {
    /// Section 13: the lowest value of each number and enumeration. A variable array is empty.
    /// `None` if the type is broken or enormous.
    pub fn default_value(&self, id: TypeId) -> Option<Value> {
        self.lowest(id, 0, &mut { SIZE_LIMIT })
    }

    fn lowest(&self, id: TypeId, depth: usize, budget: &mut usize) -> Option<Value> {
        *budget = budget.checked_sub(1).filter(|_| depth < DEPTH_LIMIT)?;
        let mut of = |part: Option<TypeId>| self.lowest(part?, depth + 1, budget);
        Some(match &self[self[id].underlying?].shape {
            Shape::Basic(Basic::Float32 | Basic::Double64) => Value::Real(self[id].range?.0.real()),
            Shape::Basic(_) | Shape::Simple { .. } => {
                let min = self[id].range?.0;
                Value::Integer(min.integer().unwrap_or(min.real().ceil() as i128))
            }
            Shape::Enum { labels, .. } => {
                let min = self[id].range?.0;
                let values = labels.iter().filter_map(|label| label.value);
                Value::Integer(values.filter(|value| Number::Integer(*value) >= min).min()?)
            }
            Shape::Array { is_fixed: false, .. } => Value::List(Vec::new()),
            Shape::Array { item, max, .. } => {
                Value::List((0..max.count()?).map(|_| of(item.target)).collect::<Option<_>>()?)
            }
            Shape::Record { fields } => {
                Value::List(fields.iter().map(|field| of(field.ty.target)).collect::<Option<_>>()?)
            }
            shape @ Shape::Variant { selector, fields, .. } => {
                let Value::Integer(selected) = of(selector.ty.target)? else { return None };
                let parts = fields.iter().chain(shape.member(selected));
                let rest = parts.map(|field| of(field.ty.target));
                let all = std::iter::once(Some(Value::Integer(selected))).chain(rest);
                Value::List(all.collect::<Option<_>>()?)
            }
        })
    }
}
