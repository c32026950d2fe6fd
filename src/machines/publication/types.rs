//! The type registry (5.3.10), and the shapes that its types give to fields.

use std::collections::BTreeMap;

use proptest::prelude::*;
use proptest::sample::select;

use crate::machines::{Move, Step};

/// A primitive type, by the name of its `AnySimple`.
pub type Kind = &'static str;
pub type Label = &'static str;

pub const KINDS: [Kind; 12] = [
    "Int32", "Bool", "Char8", "Int8", "UInt8", "Int16", "UInt16", "UInt32", "Int64", "UInt64",
    "Float32", "Float64",
];
/// Those with a `#` share a name with another, but not its UUID.
pub const LABELS: [Label; 6] = ["T", "U", "V", "W", "T#2", "U#2"];
const LITERALS: [&str; 3] = ["Off", "On", "Safe"];
const MOST_LEAVES: usize = 12;

#[derive(Debug, Clone, Copy)]
pub enum Type {
    Primitive(Kind),
    Registered(Label),
}

#[derive(Debug, Clone)]
pub enum Definition {
    Integer(Kind),
    Float(Kind),
    Text(usize),
    Enumeration(usize),
    Array(Type, usize),
    SimpleArray(Kind, usize),
    Structure(Vec<Type>),
}

#[derive(Debug, Clone)]
pub enum Shape {
    Simple(Kind),
    Text(usize),
    SimpleArray(Kind, usize),
    Array(Box<Shape>, usize),
    Structure(Vec<Shape>),
    /// With its literals. Its kind is the target's choice, so nothing is made of it.
    Enumeration(Vec<(&'static str, i32)>),
}

/// A single value within a field.
pub struct Leaf {
    /// From the field to the simple field, or to the simple array, that holds the value.
    pub path: String,
    pub index: Option<usize>,
    pub shape: Shape,
}

#[derive(Debug, Clone, Default)]
pub struct Registry(BTreeMap<Label, Shape>);

#[derive(Debug, Clone)]
pub enum Change {
    Register(Label, Definition),
    AddLiteral(Label, &'static str, i32),
    Find(Label),
}

impl Type {
    pub fn text(self) -> String {
        match self {
            Self::Primitive(kind) => format!("PTK_{kind}"),
            Self::Registered(label) => format!("{label:?}"),
        }
    }
}

/// Within the range of every integer and float type, and exact as a `Float32`.
pub fn content(kind: Kind, seed: usize) -> String {
    let number = seed % 99 + 1;
    match kind {
        "Bool" => seed.is_multiple_of(2).to_string(),
        "Float32" | "Float64" => format!("{number}.5"),
        _ => number.to_string(),
    }
}

impl Shape {
    pub fn leaves(&self, path: &str) -> Vec<Leaf> {
        let leaf = |index, shape| Leaf { path: path.to_owned(), index, shape };
        match self {
            Self::SimpleArray(kind, count) => {
                (0..*count).map(|index| leaf(Some(index), Self::Simple(kind))).collect()
            }
            Self::Array(item, count) => {
                (0..*count).flat_map(|index| item.leaves(&format!("{path}[{index}]"))).collect()
            }
            Self::Structure(members) => (members.iter().enumerate())
                .flat_map(|(index, member)| member.leaves(&format!("{path}.member{index}")))
                .collect(),
            _ => vec![leaf(None, self.clone())],
        }
    }

    /// A value for the field's memory, in which neighbours differ.
    pub fn content(&self, seed: &mut usize) -> String {
        let items: Vec<String> = match self {
            Self::SimpleArray(kind, count) => {
                (0..*count).map(|_| Self::Simple(kind).content(seed)).collect()
            }
            Self::Array(item, count) => (0..*count).map(|_| item.content(seed)).collect(),
            Self::Structure(members) => members.iter().map(|it| it.content(seed)).collect(),
            simple => {
                *seed += 1;
                return match simple {
                    Self::Simple(kind) => content(kind, *seed),
                    Self::Text(length) => format!("{:?}", "z".repeat(*seed % (length + 1))),
                    _ => "0".to_owned(),
                };
            }
        };
        format!("[{}]", items.join(", "))
    }

    /// An `AnySimple` for a leaf.
    pub fn value(&self, mut seed: usize) -> String {
        let kind = if let Self::Simple(kind) = self { kind } else { "String8" };
        format!("{kind}({})", self.content(&mut seed))
    }
}

impl Definition {
    fn has_wrong_kind(&self) -> bool {
        match self {
            Self::Integer(kind) => !kind.contains("Int"),
            Self::Float(kind) => !kind.contains("Float"),
            _ => false,
        }
    }
}

impl Registry {
    pub fn shape(&self, of: Type) -> Option<Shape> {
        match of {
            Type::Primitive(kind) => Some(Shape::Simple(kind)),
            Type::Registered(label) => {
                self.0.get(label).filter(|it| !matches!(it, Shape::Enumeration(_))).cloned()
            }
        }
    }

    fn define(&self, definition: &Definition) -> Option<Shape> {
        let shape = match definition {
            Definition::Integer(kind) | Definition::Float(kind) => Shape::Simple(kind),
            Definition::Text(length) => Shape::Text(*length),
            Definition::Enumeration(_) => Shape::Enumeration(Vec::new()),
            Definition::Array(item, count) => Shape::Array(Box::new(self.shape(*item)?), *count),
            Definition::SimpleArray(kind, count) => Shape::SimpleArray(kind, *count),
            Definition::Structure(members) => {
                Shape::Structure(members.iter().map(|it| self.shape(*it)).collect::<Option<_>>()?)
            }
        };
        (shape.leaves("").len() <= MOST_LEAVES).then_some(shape)
    }

    pub fn types(&self) -> BoxedStrategy<Type> {
        let primitive = select(&KINDS[..]).prop_map(Type::Primitive);
        let known: Vec<Type> = self.0.keys().map(|label| Type::Registered(label)).collect();
        match known.is_empty() {
            true => primitive.boxed(),
            false => prop_oneof![1 => primitive, 3 => select(known)].boxed(),
        }
    }

    pub fn changes(&self) -> BoxedStrategy<Change> {
        let (label, kind) = (|| select(&LABELS[..]), || select(&KINDS[..]));
        let definition = prop_oneof![
            1 => kind().prop_map(Definition::Integer),
            1 => select(&["Float64", "Float32", "Int32"][..]).prop_map(Definition::Float),
            1 => (1..9usize).prop_map(Definition::Text),
            1 => select(&[4, 1, 2, 8][..]).prop_map(Definition::Enumeration),
            3 => (self.types(), 1..4usize).prop_map(|(of, count)| Definition::Array(of, count)),
            1 => (kind(), 1..4usize).prop_map(|(of, count)| Definition::SimpleArray(of, count)),
            3 => proptest::collection::vec(self.types(), 1..4).prop_map(Definition::Structure),
        ];
        let enumerations = self.0.iter().filter(|(_, it)| matches!(it, Shape::Enumeration(_)));
        let enumeration = enumerations.map(|(label, _)| *label).next();
        let literal = (Just(enumeration.unwrap_or_default()), select(&LITERALS[..]), -1..2);
        prop_oneof![
            5 => (label(), definition).prop_map(|(label, it)| Change::Register(label, it)),
            if enumeration.is_some() { 8 } else { 1 } => literal.prop_map(|(label, name, value)| Change::AddLiteral(label, name, value)),
            1 => label().prop_map(Change::Find),
        ]
        .boxed()
    }

    /// Whether a literal's name, and whether its value, is taken.
    fn clashes(&self, label: Label, name: &str, value: i32) -> Option<(bool, bool)> {
        let Shape::Enumeration(literals) = self.0.get(label)? else { return None };
        Some((literals.iter().any(|it| it.0 == name), literals.iter().any(|it| it.1 == value)))
    }

    /// No call has two faults, since either exception would do.
    pub fn allows(&self, change: &Change) -> bool {
        match change {
            Change::Register(label, definition) => {
                self.define(definition).is_some()
                    && !(definition.has_wrong_kind() && self.0.contains_key(label))
            }
            Change::AddLiteral(label, name, value) => {
                self.clashes(label, name, *value).is_some_and(|both| both != (true, true))
            }
            Change::Find(_) => true,
        }
    }

    pub fn apply(&mut self, change: &Change) {
        match *change {
            Change::Register(label, ref definition) if !definition.has_wrong_kind() => {
                if let Some(shape) = self.define(definition) {
                    self.0.entry(label).or_insert(shape);
                }
            }
            Change::AddLiteral(label, name, value) => {
                let is_new = self.clashes(label, name, value) == Some((false, false));
                if let (true, Some(Shape::Enumeration(literals))) = (is_new, self.0.get_mut(label))
                {
                    literals.push((name, value));
                }
            }
            _ => {}
        }
    }

    pub fn render(&self, change: &Change) -> Move {
        let find = |label| Step::observe(format!(r#"FindType("{label}")"#));
        match *change {
            Change::Register(label, ref definition) => {
                let (clause, call, rest) = registration(definition);
                let is_refused = definition.has_wrong_kind() || self.0.contains_key(label);
                let needs = ["a registration that must fail", call];
                let register = Step::call(format!(r#"{call}("{label}", {rest})"#)).any_value();
                Move::new(clause, &needs[usize::from(!is_refused)..], [register, find(label)])
            }
            Change::AddLiteral(label, name, value) => {
                let need = match self.clashes(label, name, value) {
                    Some((true, _)) => "a literal whose name is taken",
                    Some((_, true)) => "a literal whose value is taken",
                    _ => "AddLiteral",
                };
                let add = Step::call(format!(r#"AddLiteral("{label}", "{name}", {value})"#));
                Move::new("5.3.10.6.b", &[need], [add])
            }
            Change::Find(label) => Move::new("5.3.10.1.d", &["GetType"], [find(label)]),
        }
    }
}

/// The clause, the call, and its arguments after the label.
fn registration(definition: &Definition) -> (&'static str, &'static str, String) {
    match definition {
        Definition::Float(kind) => ("5.3.10.1.e", "AddFloatType", format!("PTK_{kind}")),
        Definition::Integer(kind) => ("5.3.10.1.f", "AddIntegerType", format!("PTK_{kind}")),
        Definition::Enumeration(size) => ("5.3.10.1.g", "AddEnumerationType", size.to_string()),
        Definition::Array(item, count) => {
            ("5.3.10.1.h", "AddArrayType", format!("{}, {count}", item.text()))
        }
        Definition::SimpleArray(kind, count) => {
            ("5.3.10.1.h", "AddSimpleArrayType", format!("PTK_{kind}, {count}"))
        }
        Definition::Text(length) => ("5.3.10.1.i", "AddStringType", length.to_string()),
        Definition::Structure(members) => {
            let members: Vec<String> = members.iter().map(|member| member.text()).collect();
            ("5.3.10.1.j", "AddStructureType", format!("[{}]", members.join(", ")))
        }
    }
}
