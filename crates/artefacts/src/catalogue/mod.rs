//! The types that a set of catalogues defines.
//!
//! Wherever a link is broken or an attribute malformed, the answer is `None`, which means
//! "unknown": a caller must not take it for "no".

mod build;
mod kinds;
mod relations;
pub mod standard;
mod types;

use std::collections::HashMap;
use std::ops::Index;

pub use kinds::{Primitive, Target, TypeKind};
pub use relations::Members;
pub use types::{
    Access, Bounds, Direction, Literal, Member, MemberKind, Parameter, Shape, Type, TypeId, flag,
    name_of, number, parse_uuid,
};

use crate::FileId;
use crate::links::Links;
use crate::xml::{Document, Node};

/// Holds the given catalogues, those that links reach, those directly in a search path, and the
/// standard's own. Index it with a `TypeId`.
pub struct TypeModel<'a> {
    pub links: Links<'a>,
    documents: Vec<&'a Document>,
    /// How many of `documents` are given, or reached from those.
    reached: usize,
    types: Vec<Type<'a>>,
    by_node: HashMap<Node<'a>, TypeId>,
    by_name: HashMap<String, Vec<TypeId>>,
    by_uuid: HashMap<u128, Vec<TypeId>>,
}

/// How a catalogue came into the model. Of two types with one name, the earlier origin wins.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Origin {
    Given,
    Linked,
    SearchPath,
    BuiltIn,
}

impl<'a> Index<TypeId> for TypeModel<'a> {
    type Output = Type<'a>;

    fn index(&self, id: TypeId) -> &Type<'a> {
        &self.types[id.0 as usize]
    }
}

impl<'a> TypeModel<'a> {
    pub fn types(&self) -> &[Type<'a>] {
        &self.types
    }

    /// Every catalogue and package that was read for the model.
    pub fn documents(&self) -> &[&'a Document] {
        &self.documents
    }

    /// The given catalogues and packages, and those that their links reach.
    pub fn reached_documents(&self) -> &[&'a Document] {
        &self.documents[..self.reached]
    }

    /// The type that an `Implementation` names, by UUID or by C++ name. If copies of a project
    /// define it more than once, the copy nearest to the file `from` is meant.
    pub fn find(&self, name_or_uuid: &str, from: FileId) -> Option<TypeId> {
        let name = name_or_uuid.trim();
        let candidates = match parse_uuid(name) {
            Some(uuid) => self.by_uuid.get(&uuid),
            None => self.by_name.get(name.strip_prefix("::").unwrap_or(name)),
        };
        let here = &self.links.library().source(from).path;
        candidates?.iter().copied().min_by_key(|id| {
            let there = &self[*id].node.document().source().path;
            let shared =
                here.components().zip(there.components()).take_while(|(a, b)| a == b).count();
            (self[*id].origin, std::cmp::Reverse(shared), there.components().count())
        })
    }

    /// By a name such as `Smp::Int32`.
    pub fn by_name(&self, qualified_name: &str) -> Option<TypeId> {
        self.by_name.get(qualified_name)?.first().copied()
    }

    pub fn by_uuid(&self, uuid: u128) -> Option<TypeId> {
        self.by_uuid.get(&uuid)?.first().copied()
    }

    /// The type that this element defines.
    pub fn defined_by(&self, node: Node<'a>) -> Option<TypeId> {
        self.by_node.get(&node).copied()
    }

    /// The element that a link leads to, if it is of a kind that the link may have.
    pub fn target(&self, link: Node<'a>) -> Option<Node<'a>> {
        let found = self.links.follow(link).ok()?;
        Target::of(link).is_none_or(|target| target.admits(found)).then_some(found)
    }

    /// The type that a link leads to, if it is of a kind that the link may have.
    pub fn linked(&self, link: Node<'a>) -> Option<TypeId> {
        self.defined_by(self.target(link)?)
    }

    /// The `Attribute` by which `element` switches on a Boolean attribute of the standard, such as
    /// `Static`.
    pub fn switch(&self, element: Node<'a>, name: &str) -> Option<Node<'a>> {
        element.children_named("Metadata").find(|attribute| {
            let ty = attribute.child("Type").and_then(|link| self.linked(link));
            let is_on = attribute.child("Value").and_then(|value| flag(value, "Value", false));
            let is_it = |ty: &Type| {
                ty.name == name
                    && ty.qualified_name.trim_start_matches("Smp::").starts_with("Attributes::")
            };
            is_on == Some(true) && ty.is_some_and(|ty| is_it(&self[ty]))
        })
    }
}
