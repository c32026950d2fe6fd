//! A type and its members.

use std::cell::OnceCell;
use std::str::FromStr;

use super::kinds::named;
use super::relations::Lineage;
use super::{Origin, Primitive, TypeKind};
use crate::xml::Node;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TypeId(pub(super) u32);

impl TypeId {
    /// Its place in `TypeModel::types`.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Debug)]
pub struct Type<'a> {
    pub id: TypeId,
    pub node: Node<'a>,
    pub origin: Origin,
    pub kind: TypeKind,
    pub name: &'a str,
    /// As in C++: `Smp::Services::ILogger`.
    pub qualified_name: String,
    pub uuid: Option<u128>,
    pub shape: Shape<'a>,
    /// Its base types, and the interfaces that it implements.
    pub bases: Vec<Option<TypeId>>,
    /// Its own only; `TypeModel::members` adds the inherited ones.
    pub members: Vec<Member<'a>>,
    pub(super) lineage: OnceCell<Lineage<'a>>,
}

/// What values of a type look like. An absent limit is `None`.
#[derive(Debug, Clone, PartialEq)]
pub enum Shape<'a> {
    Primitive(Primitive),
    Integer {
        primitive: Option<Primitive>,
        minimum: Option<i128>,
        maximum: Option<i128>,
    },
    Float {
        primitive: Option<Primitive>,
        minimum: Option<f64>,
        maximum: Option<f64>,
        min_inclusive: bool,
        max_inclusive: bool,
    },
    Enumeration(Vec<Literal<'a>>),
    String {
        length: Option<u64>,
    },
    /// `simple` is the `SimpleArray` attribute.
    Array {
        item: Option<TypeId>,
        size: Option<u64>,
        simple: bool,
    },
    /// A structure, class or exception; see `TypeModel::members`.
    Structure,
    /// The outer `None` is an event with no argument.
    Event {
        argument: Option<Option<TypeId>>,
    },
    /// A type with no values, or one that is not understood.
    Other,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Literal<'a> {
    pub node: Node<'a>,
    pub name: &'a str,
    pub value: Option<i32>,
}

named! {
    MemberKind {
        Constant, Field, Property, Operation, Association, EntryPoint, EventSink, EventSource,
        Container, Reference, Realization,
    }
}

#[derive(Debug, Clone)]
pub struct Member<'a> {
    pub node: Node<'a>,
    pub owner: TypeId,
    pub kind: MemberKind,
    pub name: &'a str,
    /// `None` if unknown, and for operations and entry points.
    pub ty: Option<TypeId>,
    /// Of a field; `None` if malformed.
    pub input: Option<bool>,
    pub output: Option<bool>,
    /// Of an operation, its return parameter included.
    pub parameters: Vec<Parameter<'a>>,
}

#[derive(Debug, Clone, Copy)]
pub struct Parameter<'a> {
    pub node: Node<'a>,
    pub name: &'a str,
    pub ty: Option<TypeId>,
    pub direction: Option<Direction>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Direction {
    In,
    Out,
    InOut,
    Return,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Access {
    ReadWrite,
    ReadOnly,
    WriteOnly,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Bounds {
    pub lower: u64,
    /// `None` is no limit.
    pub upper: Option<u64>,
}

impl Type<'_> {
    /// The primitive type that holds a value of this simple type.
    pub fn primitive(&self) -> Option<Primitive> {
        match self.shape {
            Shape::Primitive(primitive) => Some(primitive),
            Shape::Integer { primitive, .. } | Shape::Float { primitive, .. } => primitive,
            Shape::Enumeration(_) => Some(Primitive::Int32),
            Shape::String { .. } => Some(Primitive::String8),
            _ => None,
        }
    }
}

impl Member<'_> {
    /// Of a container or reference; `None` if they are malformed or contradict each other.
    pub fn bounds(&self) -> Option<Bounds> {
        let bound =
            |name| self.node.attribute(name).map_or(Some(1_i64), |_| number(self.node, name));
        let (lower, upper) = (u64::try_from(bound("Lower")?).ok()?, bound("Upper")?);
        let upper = if upper == -1 { None } else { Some(u64::try_from(upper).ok()?) };
        upper.is_none_or(|upper| lower <= upper).then_some(Bounds { lower, upper })
    }

    /// Of a property.
    pub fn access(&self) -> Option<Access> {
        match self.node.attribute("Access").map_or("readWrite", |access| access.value) {
            "readWrite" => Some(Access::ReadWrite),
            "readOnly" => Some(Access::ReadOnly),
            "writeOnly" => Some(Access::WriteOnly),
            _ => None,
        }
    }

    /// Of an event source.
    pub fn is_multicast(&self) -> Option<bool> {
        flag(self.node, "Multicast", true)
    }
}

/// Empty if it has none.
pub fn name_of(node: Node<'_>) -> &str {
    node.attribute("Name").map_or("", |name| name.value)
}

/// A numeric attribute; `None` if absent or malformed.
pub fn number<T: FromStr>(node: Node, name: &str) -> Option<T> {
    node.attribute(name)?.value.trim().parse().ok()
}

/// A Boolean attribute; `None` if malformed.
pub fn flag(node: Node, name: &str, default: bool) -> Option<bool> {
    match node.attribute(name).map(|flag| flag.value.trim()) {
        None => Some(default),
        Some("true" | "1") => Some(true),
        Some("false" | "0") => Some(false),
        Some(_) => None,
    }
}

/// Five groups of hexadecimal digits, in either case.
pub fn parse_uuid(text: &str) -> Option<u128> {
    if !text.split('-').map(str::len).eq([8, 4, 4, 4, 12]) {
        return None;
    }
    let mut digits = text.chars().filter(|c| *c != '-');
    digits.try_fold(0, |uuid: u128, digit| Some(uuid << 4 | u128::from(digit.to_digit(16)?)))
}
