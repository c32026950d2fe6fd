//! The instance trees that a set of assemblies builds, typed from the catalogues.
//!
//! Each top-level assembly stands under a simulator node of its own, because the assemblies may be
//! alternatives. From that node the roots of the others are seen too, because they may be parts of
//! one simulation.

mod build;
mod resolve;
mod size;
#[cfg(test)]
mod tests;

use std::borrow::Cow;
use std::collections::HashMap;
use std::ops::Index;

pub use resolve::{FieldPart, Object, Resolved, Unresolved};
pub use size::{DEPTH_LIMIT, EXPANDED_SIZE_LIMIT, INSTANCE_LIMIT, NESTING_LIMIT};

use crate::assembly::Unusable;
use crate::catalogue::TypeId;
use crate::template::Arguments;
use crate::xml::{Document, Node};
use crate::{Kind, Span};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct InstanceId(u32);

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ScopeId(u32);

#[derive(Debug)]
pub struct Instance<'a> {
    /// `None` for a simulator node.
    pub parent: Option<InstanceId>,
    /// `None` if it is absent, or a placeholder in it cannot be filled.
    pub name: Option<Cow<'a, str>>,
    /// The `Model` or `Assembly` element that names and places it.
    pub declaration: Node<'a>,
    /// The scope of `declaration`.
    pub declared_in: ScopeId,
    /// The `Model` element that gives its content; `None` if its assembly could not be expanded.
    pub model: Option<Node<'a>>,
    /// The scope of `model`.
    pub scope: ScopeId,
    pub ty: Option<TypeId>,
    /// By name, those with none first, and then in the order of the file.
    pub children: Vec<InstanceId>,
    /// The simulator node above it.
    pub simulator: InstanceId,
    /// Whether `model` holds a link, which spares a pass over the many that hold none.
    pub has_links: bool,
    depth: u16,
}

/// One instantiation of an assembly.
pub struct Scope<'a> {
    pub document: &'a Document,
    pub arguments: Arguments,
    pub root: InstanceId,
    /// The assembly instance that made it, and the scope of that element.
    pub site: Option<(Node<'a>, ScopeId)>,
}

/// A configuration or link base that an assembly instance names.
#[derive(Clone, Copy)]
pub struct Application<'a> {
    pub document: &'a Document,
    pub instance: InstanceId,
    /// Where it is named.
    pub span: Span,
}

/// What kept a part of a tree from being built.
pub struct Fault<'a> {
    pub instance: InstanceId,
    pub span: Span,
    pub cause: Cause<'a>,
}

pub enum Cause<'a> {
    File { kind: Kind, name: String, why: Unusable<'a> },
    Cycle,
    TooDeep,
    TooLarge,
}

#[derive(Default)]
pub struct Instances<'a> {
    instances: Vec<Instance<'a>>,
    scopes: Vec<Scope<'a>>,
    tops: Vec<InstanceId>,
    tops_by_name: HashMap<String, InstanceId>,
    pub configurations: Vec<Application<'a>>,
    pub link_bases: Vec<Application<'a>>,
    pub faults: Vec<Fault<'a>>,
}

impl<'a> Index<InstanceId> for Instances<'a> {
    type Output = Instance<'a>;

    fn index(&self, id: InstanceId) -> &Instance<'a> {
        &self.instances[id.0 as usize]
    }
}

impl<'a> Index<ScopeId> for Instances<'a> {
    type Output = Scope<'a>;

    fn index(&self, id: ScopeId) -> &Scope<'a> {
        &self.scopes[id.0 as usize]
    }
}

impl<'a> Instances<'a> {
    /// Every instance, parents before children. Simulator nodes are left out.
    pub fn ids(&self) -> impl Iterator<Item = InstanceId> {
        (0..self.instances.len() as u32).map(InstanceId).filter(|id| self[*id].parent.is_some())
    }

    pub fn scope_ids(&self) -> impl Iterator<Item = ScopeId> + use<> {
        (0..self.scopes.len() as u32).map(ScopeId)
    }

    /// The root instances of the top-level assemblies.
    pub fn tops(&self) -> &[InstanceId] {
        &self.tops
    }

    /// One for each top-level assembly.
    pub fn simulators(&self) -> impl Iterator<Item = InstanceId> {
        self.tops.iter().map(|top| self[*top].simulator)
    }

    pub fn child(&self, parent: InstanceId, name: &str) -> Option<InstanceId> {
        let children = &self[parent].children;
        let place = children.partition_point(|child| self[*child].name.as_deref() < Some(name));
        let own = children.get(place).filter(|child| self[**child].name.as_deref() == Some(name));
        own.or_else(|| self[parent].parent.is_none().then(|| self.tops_by_name.get(name))?).copied()
    }

    /// The instance itself, then its parent, up to the root of its top-level assembly.
    pub fn ancestry(&self, id: InstanceId) -> impl Iterator<Item = InstanceId> {
        std::iter::successors(Some(id), |id| self[*id].parent)
            .filter(|id| self[*id].parent.is_some())
    }

    /// The absolute path, such as `/Satellite/Battery`.
    pub fn path(&self, id: InstanceId) -> String {
        let mut names: Vec<&str> =
            self.ancestry(id).map(|id| self[id].name.as_deref().unwrap_or("?")).collect();
        names.reverse();
        format!("/{}", names.join("/"))
    }

    /// The absolute path of what `relative` names, whether or not that exists.
    pub fn path_below(&self, id: InstanceId, relative: &str) -> String {
        let mut path = if relative.starts_with('/') { String::from("/") } else { self.path(id) };
        for name in relative.split(['/', '.']).filter(|name| !name.is_empty()) {
            if !path.ends_with('/') {
                path.push('/');
            }
            path.push_str(name);
        }
        path
    }

    /// The assembly instances that led to a scope, innermost first, each with the instance it made.
    pub fn instantiations(&self, scope: ScopeId) -> impl Iterator<Item = (Node<'a>, InstanceId)> {
        let scopes = std::iter::successors(Some(scope), |scope| Some(self[*scope].site?.1));
        scopes.filter_map(|scope| Some((self[scope].site?.0, self[scope].root)))
    }
}
