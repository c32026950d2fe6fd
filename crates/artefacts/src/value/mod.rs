//! The `Value` elements of either edition, typed by their `xsi:type`.

use crate::catalogue::Primitive;
use crate::time::{parse_date_time, parse_duration};
use crate::xml::{Attribute, Node};

#[derive(Debug, Clone, Copy)]
pub struct Value<'a> {
    pub node: Node<'a>,
    pub kind: ValueKind,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ValueKind {
    Simple(SimpleKind),
    /// Such as `Int32ArrayValue`.
    SimpleArray(SimpleKind),
    Array,
    Structure,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SimpleKind {
    Primitive(Primitive),
    Enumeration,
}

/// What a simple value holds.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Scalar<'a> {
    Bool(bool),
    Char8(u8),
    /// Of any integer type, or of an enumeration.
    Integer(i128),
    /// A `Float32` is rounded to that type.
    Float(f64),
    Duration(i64),
    DateTime(i64),
    String(&'a str),
}

impl SimpleKind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Primitive(primitive) => primitive.name(),
            Self::Enumeration => "Enumeration",
        }
    }

    pub fn primitive(self) -> Primitive {
        match self {
            Self::Primitive(primitive) => primitive,
            Self::Enumeration => Primitive::Int32,
        }
    }

    fn from_name(name: &str) -> Option<Self> {
        let enumeration = (name == "Enumeration").then_some(Self::Enumeration);
        enumeration.or_else(|| Primitive::from_name(name).map(Self::Primitive))
    }

    /// `None` if the text is malformed, or the primitive type cannot hold it.
    pub fn parse(self, text: &str) -> Option<Scalar<'_>> {
        let trimmed = text.trim_ascii();
        Some(match self.primitive() {
            Primitive::Bool => match trimmed {
                "true" | "1" => Scalar::Bool(true),
                "false" | "0" => Scalar::Bool(false),
                _ => return None,
            },
            Primitive::Char8 => Scalar::Char8(character(text)?),
            Primitive::String8 => Scalar::String(text),
            Primitive::Duration => Scalar::Duration(parse_duration(text).ok()?),
            Primitive::DateTime => Scalar::DateTime(parse_date_time(text).ok()?),
            Primitive::Float32 => Scalar::Float(float::<f32>(trimmed)?.into()),
            Primitive::Float64 => Scalar::Float(float(trimmed)?),
            integer => {
                let (least, greatest) = integer.integer_range()?;
                Scalar::Integer(trimmed.parse().ok().filter(|n| (least..=greatest).contains(n))?)
            }
        })
    }
}

/// One character, or a C++ escape, which is how tools write a control character.
fn character(text: &str) -> Option<u8> {
    let Some(escape) = text.strip_prefix('\\').filter(|rest| !rest.is_empty()) else {
        return u8::try_from(text.parse::<char>().ok()?).ok();
    };
    match escape.as_bytes() {
        [b'x' | b'u', ..] => u8::from_str_radix(&escape[1..], 16).ok(),
        [b'0'..=b'7', ..] => u8::from_str_radix(escape, 8).ok(),
        [letter] => {
            let place = b"abfnrtv\\'\"?".iter().position(|known| known == letter)?;
            Some(b"\x07\x08\x0c\n\r\t\x0b\\'\"?"[place])
        }
        _ => None,
    }
}

/// Rust knows more spellings of infinity than XML Schema does.
fn float<T: std::str::FromStr>(text: &str) -> Option<T> {
    let is_numeral = text.ends_with(|last: char| last.is_ascii_digit() || last == '.');
    text.parse().ok().filter(|_| is_numeral || matches!(text, "INF" | "-INF" | "NaN"))
}

impl<'a> Value<'a> {
    /// `None` if the element's `xsi:type` is that of no value.
    pub fn read(node: Node<'a>) -> Option<Self> {
        let kind = match node.type_name()?.strip_suffix("Value")? {
            "Array" => ValueKind::Array,
            "Structure" => ValueKind::Structure,
            name => match name.strip_suffix("Array") {
                Some(item) => ValueKind::SimpleArray(SimpleKind::from_name(item)?),
                None => ValueKind::Simple(SimpleKind::from_name(name)?),
            },
        };
        Some(Self { node, kind })
    }

    /// The path of the field that it is for.
    pub fn field(self) -> Option<Attribute<'a>> {
        self.node.attribute("Field")
    }

    /// Of a simple value.
    pub fn written(self) -> Option<Attribute<'a>> {
        self.node.attribute("Value")
    }

    pub fn scalar(self) -> Option<Scalar<'a>> {
        let ValueKind::Simple(kind) = self.kind else { return None };
        kind.parse(self.written()?.value)
    }

    /// The index of the first item, if the array states one.
    pub fn start_index(self) -> Option<u64> {
        self.node.child("StartIndex")?.text().value.trim().parse().ok()
    }

    /// Of an array, in order. An item that cannot be read is `None`.
    pub fn items(self) -> impl Iterator<Item = Option<Self>> + Clone {
        self.node.children_named("ItemValue").map(move |node| match self.kind {
            ValueKind::SimpleArray(kind) => Some(Self { node, kind: ValueKind::Simple(kind) }),
            _ => Self::read(node),
        })
    }

    /// Of a structure, in order. A member that cannot be read is `None`.
    pub fn members(self) -> impl Iterator<Item = Option<Self>> + Clone {
        self.node.children_named("FieldValue").map(Self::read)
    }
}
