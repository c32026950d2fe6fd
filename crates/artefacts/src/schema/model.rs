//! A compiled schema: every type with its inheritance and groups spelled out.

use std::borrow::Cow;

use regex::Regex;
use rustc_hash::FxHashMap;

use super::lexical::{self, Lexical, Space};

pub(super) type TypeId = usize;

pub struct Schema {
    pub(super) types: Vec<Type>,
    pub(super) types_by_local_name: FxHashMap<String, Vec<TypeId>>,
    /// The global ones.
    pub(super) elements: Vec<Element>,
    pub(super) attributes: Vec<Attribute>,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub(super) struct Name {
    pub namespace: Option<String>,
    pub local: String,
}

#[derive(Clone)]
pub(super) struct Type {
    pub name: Name,
    pub base: Option<TypeId>,
    pub is_abstract: bool,
    pub body: Body,
}

#[derive(Clone)]
pub(super) enum Body {
    Simple(Simple),
    Complex(Complex),
}

#[derive(Clone)]
pub(super) struct Simple {
    pub lexical: Lexical,
    pub space: Space,
    pub is_id: bool,
    /// Each with its XSD spelling. All must match.
    pub patterns: Vec<(String, Regex)>,
    pub choices: Vec<String>,
    pub min_length: usize,
    pub max_length: Option<usize>,
    /// Its `documentation`: what a message says that it expected.
    pub description: Option<String>,
}

#[derive(Clone, Default)]
pub(super) struct Complex {
    pub attributes: Vec<Attribute>,
    /// In order. No name is in two slots, so a child's name alone says where it belongs.
    pub slots: Vec<Slot>,
    /// Any text and any elements, which are checked only where the schema declares them.
    pub is_open: bool,
    /// Any text, and no element.
    pub is_text: bool,
    /// After its own elements may come any that are in a namespace other than this one.
    pub ends_outside: Option<String>,
}

/// A place for one element, or for a choice of elements.
#[derive(Clone)]
pub(super) struct Slot {
    pub elements: Vec<Element>,
    pub min: usize,
    pub max: usize,
}

#[derive(Clone)]
pub(super) struct Element {
    pub name: Name,
    pub type_id: TypeId,
    pub default: Option<String>,
    pub is_abstract: bool,
}

#[derive(Clone)]
pub(super) struct Attribute {
    pub name: Name,
    pub type_id: TypeId,
    pub is_required: bool,
    pub fixed: Option<String>,
}

impl Name {
    pub fn new(namespace: Option<&str>, local: &str) -> Self {
        Self { namespace: namespace.map(str::to_owned), local: local.to_owned() }
    }

    pub fn is(&self, namespace: Option<&str>, local: &str) -> bool {
        self.local == local && self.namespace.as_deref() == namespace
    }
}

impl Schema {
    pub(super) fn derives(&self, id: TypeId, ancestor: TypeId) -> bool {
        std::iter::successors(Some(id), |id| self.types[*id].base).any(|id| id == ancestor)
    }

    /// The types that `xsi:type` may name where `declared` is expected.
    pub(super) fn substitutes(&self, declared: TypeId) -> impl Iterator<Item = &Type> + Clone {
        let fitting = (0..self.types.len()).filter(move |id| self.derives(*id, declared));
        fitting.map(|id| &self.types[id]).filter(|t| !t.is_abstract)
    }
}

impl Complex {
    pub fn elements(&self) -> impl Iterator<Item = &Element> + Clone {
        self.slots.iter().flat_map(|slot| &slot.elements)
    }

    /// The element of this local name, and the index of its slot.
    pub fn element(&self, local: &str) -> Option<(usize, &Element)> {
        self.slots.iter().enumerate().find_map(|(index, slot)| {
            slot.elements.iter().find(|element| element.name.local == local).map(|e| (index, e))
        })
    }
}

impl Simple {
    /// The value with its white space normalised, if it is one of this type.
    pub fn accept<'v>(&self, written: &'v str) -> Option<Cow<'v, str>> {
        let value = lexical::normalise(written, self.space);
        let is_valid = self.lexical.accepts(&value)
            && self.patterns.iter().all(|(_, pattern)| pattern.is_match(&value))
            && (self.choices.is_empty() || self.choices.iter().any(|choice| *choice == value))
            && value.chars().take(self.min_length).count() == self.min_length
            && self.max_length.is_none_or(|max| value.chars().nth(max).is_none());
        is_valid.then_some(value)
    }
}
