//! ECOA models: AS7 workspaces, and AS6 type libraries.
//!
//! A `Workspace` keeps whatever was written, with its position, however broken it is. An
//! `application::Application` is one deployment of a sound workspace, flat and fully resolved.

pub mod application;
mod assembly;
mod basic;
mod component;
mod cycles;
mod deployment;
mod evaluate;
mod flatten;
mod grammar;
mod implicit;
mod kind;
mod layout;
mod nesting;
mod read_types;
#[cfg(test)]
mod tests;
mod types;
mod value;
mod wiring;
mod workspace;

pub use assembly::{Alias, Assembly, Condition, End, Instance, Link, LinkKind, Owner, Setting};
pub use basic::Basic;
pub use component::{
    ComponentKind, ComponentType, Implementation, Milliseconds, Operation, OperationKind, Pinfo,
    Trigger,
};
pub use deployment::{Deployment, Executable, Port, StartMode, Task};
pub use grammar::{Expression, Problem, Term, ValueError};
pub use implicit::Selector;
pub use kind::{Edition, Kind, Recognised};
pub use nesting::{Leaf, Nesting};
pub use types::{
    Constant, ConstantId, Field, Label, LibraryId, Member, Quantity, Shape, Type, TypeId,
    TypeLibrary, Types,
};
pub use value::{Number, Value};
pub use workspace::{AssemblyId, ComponentTypeId, Workspace};

use crate::Span;
use crate::xml::Node;

/// An attribute's value. If the attribute is missing, it is empty and the span is the element's.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Word {
    pub text: String,
    pub span: Span,
}

/// A name as it is written, and what it stands for.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Ref<T> {
    pub text: String,
    pub span: Span,
    pub target: Option<T>,
    /// It stands for nothing, and no other fault explains that. A name that is missing, or that
    /// leads through a broken name or into an unreadable file, has no target but does not dangle.
    pub is_dangling: bool,
}

/// What a look-up gave.
#[derive(Clone, Copy)]
enum Found<T> {
    Yes(T),
    No,
    Unknown,
}

impl<T> From<Option<T>> for Found<T> {
    fn from(found: Option<T>) -> Self {
        found.map_or(Self::No, Self::Yes)
    }
}

impl<T> Found<T> {
    fn target(self) -> Option<T> {
        match self {
            Self::Yes(target) => Some(target),
            Self::No | Self::Unknown => None,
        }
    }
}

impl Word {
    fn optional(node: Node, attribute: &str) -> Option<Self> {
        let found = node.attribute(attribute)?;
        Some(Self { text: found.value.to_owned(), span: found.span })
    }

    fn verbatim(node: Node, attribute: &str) -> Self {
        Self::optional(node, attribute)
            .unwrap_or_else(|| Self { text: String::new(), span: node.span() })
    }

    fn name(node: Node, attribute: &str) -> Self {
        let Self { text, span } = Self::verbatim(node, attribute);
        Self { text: text.trim().to_owned(), span }
    }

    fn resolve<T>(self, find: impl FnOnce(&str) -> Found<T>) -> Ref<T> {
        let found = if self.text.is_empty() { Found::Unknown } else { find(&self.text) };
        let is_dangling = matches!(found, Found::No);
        Ref { text: self.text, span: self.span, target: found.target(), is_dangling }
    }
}

/// What is missing or malformed takes the default: schema validation reports it.
fn flag(node: Node, attribute: &str, default: bool) -> bool {
    crate::catalogue::flag(node, attribute, default).unwrap_or(default)
}

fn count(node: Node, attribute: &str) -> Option<u32> {
    node.attribute(attribute)?.value.trim().parse().ok()
}
