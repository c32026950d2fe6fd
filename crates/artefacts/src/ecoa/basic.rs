//! The basic types (9.2).

use super::Number;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Basic {
    Boolean8,
    Char8,
    Byte,
    Int8,
    Int16,
    Int32,
    Int64,
    UInt8,
    UInt16,
    UInt32,
    UInt64,
    Float32,
    Double64,
}

impl Basic {
    pub const ALL: [Self; 13] = [
        Self::Boolean8,
        Self::Char8,
        Self::Byte,
        Self::Int8,
        Self::Int16,
        Self::Int32,
        Self::Int64,
        Self::UInt8,
        Self::UInt16,
        Self::UInt32,
        Self::UInt64,
        Self::Float32,
        Self::Double64,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Boolean8 => "boolean8",
            Self::Char8 => "char8",
            Self::Byte => "byte",
            Self::Int8 => "int8",
            Self::Int16 => "int16",
            Self::Int32 => "int32",
            Self::Int64 => "int64",
            Self::UInt8 => "uint8",
            Self::UInt16 => "uint16",
            Self::UInt32 => "uint32",
            Self::UInt64 => "uint64",
            Self::Float32 => "float32",
            Self::Double64 => "double64",
        }
    }

    pub fn is_real(self) -> bool {
        matches!(self, Self::Float32 | Self::Double64)
    }

    /// `boolean8` and `char8` are not.
    pub fn is_integer(self) -> bool {
        !self.is_real() && !matches!(self, Self::Boolean8 | Self::Char8)
    }

    /// By Table 3, in which signed types are symmetric: `int8` starts at -127.
    pub fn range(self) -> (Number, Number) {
        let unsigned = |max: u64| (Number::Integer(0), Number::Integer(max.into()));
        let signed = |max: i64| (Number::Integer((-max).into()), Number::Integer(max.into()));
        let real = |max: f64| (Number::Real(-max), Number::Real(max));
        match self {
            Self::Boolean8 => unsigned(1),
            Self::Char8 => unsigned(127),
            Self::Byte | Self::UInt8 => unsigned(u8::MAX.into()),
            Self::UInt16 => unsigned(u16::MAX.into()),
            Self::UInt32 => unsigned(u32::MAX.into()),
            Self::UInt64 => unsigned(u64::MAX),
            Self::Int8 => signed(i8::MAX.into()),
            Self::Int16 => signed(i16::MAX.into()),
            Self::Int32 => signed(i32::MAX.into()),
            Self::Int64 => signed(i64::MAX),
            Self::Float32 => real(f32::MAX.into()),
            Self::Double64 => real(f64::MAX),
        }
    }
}
