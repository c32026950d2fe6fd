//! Primitive types, `AnySimple` (5.1.1) and UUIDs (5.1.4).

mod uuid;

use serde::{Deserialize, Serialize};

pub(crate) use uuid::Uuid;

use crate::exception::{Result, Thrown};

/// `PrimitiveTypeKind`: the types of Table 5-1, and `None`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Primitive {
    None,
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
    String8,
}

impl Primitive {
    /// In the order of their numbers.
    #[rustfmt::skip]
    pub(crate) const ALL: [Self; 16] = [
        Self::None, Self::Char8, Self::Bool, Self::Int8, Self::UInt8, Self::Int16, Self::UInt16,
        Self::Int32, Self::UInt32, Self::Int64, Self::UInt64, Self::Float32, Self::Float64,
        Self::Duration, Self::DateTime, Self::String8,
    ];

    /// The bytes of a value, if the kind decides them.
    pub(crate) fn size(self) -> Option<usize> {
        match self {
            Self::None | Self::String8 => None,
            Self::Char8 | Self::Bool | Self::Int8 | Self::UInt8 => Some(1),
            Self::Int16 | Self::UInt16 => Some(2),
            Self::Int32 | Self::UInt32 | Self::Float32 => Some(4),
            Self::Int64 | Self::UInt64 | Self::Float64 | Self::Duration | Self::DateTime => Some(8),
        }
    }

    pub(crate) fn is_integer(self) -> bool {
        (Self::Int8 as u8..=Self::UInt64 as u8).contains(&(self as u8))
    }

    pub(crate) fn is_float(self) -> bool {
        matches!(self, Self::Float32 | Self::Float64)
    }
}

/// `AnySimple`. Values of different kinds are never equal.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Value {
    #[default]
    None,
    Char8(u8),
    Bool(bool),
    Int8(i8),
    UInt8(u8),
    Int16(i16),
    UInt16(u16),
    Int32(i32),
    UInt32(u32),
    Int64(i64),
    UInt64(u64),
    Float32(f32),
    Float64(f64),
    Duration(i64),
    DateTime(i64),
    String8(String),
}

/// Defines what is alike for all kinds that hold a Rust number.
macro_rules! numbers {
    ($($kind:ident $type:ty),*) => {
        impl Value {
            pub(crate) fn kind(&self) -> Primitive {
                match self {
                    Self::None => Primitive::None,
                    Self::Bool(_) => Primitive::Bool,
                    Self::String8(_) => Primitive::String8,
                    $(Self::$kind(_) => Primitive::$kind,)*
                }
            }

            /// Reads a value as C++ lays it out. Missing bytes count as zero.
            pub(crate) fn from_bytes(kind: Primitive, bytes: &[u8]) -> Self {
                match kind {
                    Primitive::None => Self::None,
                    Primitive::Bool => Self::Bool(padded(bytes) != [0]),
                    Primitive::String8 => {
                        let text = bytes.split(|&byte| byte == 0).next().unwrap_or_default();
                        Self::String8(String::from_utf8_lossy(text).into())
                    }
                    $(Primitive::$kind => Self::$kind(<$type>::from_ne_bytes(padded(bytes))),)*
                }
            }

            /// The value as C++ lays it out; a string with its terminator.
            pub(crate) fn to_bytes(&self) -> Vec<u8> {
                match self {
                    Self::None => Vec::new(),
                    Self::Bool(value) => vec![u8::from(*value)],
                    Self::String8(text) => [text.as_bytes(), &[0]].concat(),
                    $(Self::$kind(value) => value.to_ne_bytes().into(),)*
                }
            }
        }
    };
}

numbers!(
    Char8 u8, Int8 i8, UInt8 u8, Int16 i16, UInt16 u16, Int32 i32, UInt32 u32, Int64 i64,
    UInt64 u64, Float32 f32, Float64 f64, Duration i64, DateTime i64
);

fn padded<const SIZE: usize>(bytes: &[u8]) -> [u8; SIZE] {
    std::array::from_fn(|index| bytes.get(index).copied().unwrap_or(0))
}

impl Value {
    /// Zero, false or empty.
    pub(crate) fn zero(kind: Primitive) -> Self {
        Self::from_bytes(kind, &[])
    }

    /// The number in an integer or a time.
    pub(crate) fn integer(&self) -> Option<i128> {
        Some(match *self {
            Self::Int8(value) => value.into(),
            Self::UInt8(value) => value.into(),
            Self::Int16(value) => value.into(),
            Self::UInt16(value) => value.into(),
            Self::Int32(value) => value.into(),
            Self::UInt32(value) => value.into(),
            Self::Int64(value) | Self::Duration(value) | Self::DateTime(value) => value.into(),
            Self::UInt64(value) => value.into(),
            _ => return None,
        })
    }

    /// An integer or a time, if that kind can hold the number.
    pub(crate) fn from_integer(kind: Primitive, number: i128) -> Option<Self> {
        Some(match kind {
            Primitive::Int8 => Self::Int8(number.try_into().ok()?),
            Primitive::UInt8 => Self::UInt8(number.try_into().ok()?),
            Primitive::Int16 => Self::Int16(number.try_into().ok()?),
            Primitive::UInt16 => Self::UInt16(number.try_into().ok()?),
            Primitive::Int32 => Self::Int32(number.try_into().ok()?),
            Primitive::UInt32 => Self::UInt32(number.try_into().ok()?),
            Primitive::Int64 => Self::Int64(number.try_into().ok()?),
            Primitive::UInt64 => Self::UInt64(number.try_into().ok()?),
            Primitive::Duration => Self::Duration(number.try_into().ok()?),
            Primitive::DateTime => Self::DateTime(number.try_into().ok()?),
            _ => return None,
        })
    }

    /// Converts among integers and times, or among floats, if nothing is lost.
    pub(crate) fn convert(&self, kind: Primitive) -> Result<Self> {
        let converted = match (self, kind) {
            _ if self.kind() == kind => Some(self.clone()),
            (&Self::Float32(value), Primitive::Float64) => Some(Self::Float64(value.into())),
            (&Self::Float64(value), Primitive::Float32) => {
                let narrow = value as f32;
                (f64::from(narrow) == value || value.is_nan()).then_some(Self::Float32(narrow))
            }
            _ => self.integer().and_then(|number| Self::from_integer(kind, number)),
        };
        converted.ok_or_else(|| Thrown::InvalidAnyType.because(format!("{self:?} is no {kind:?}")))
    }
}
