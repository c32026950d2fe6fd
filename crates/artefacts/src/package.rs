//! What a package implements, and what it depends on.

use std::collections::HashSet;

use crate::catalogue::{TypeId, TypeModel};
use crate::xml::{Document, Node};

/// Dependencies are followed through this many packages.
const DEPENDENCY_LIMIT: usize = 1_024;

#[derive(Clone, Copy)]
pub struct Package<'a>(pub &'a Document);

impl<'a> Package<'a> {
    /// Each `Implementation` link, with its type if that is known.
    pub fn implementations(
        self,
        model: &TypeModel<'a>,
    ) -> impl Iterator<Item = (Node<'a>, Option<TypeId>)> {
        self.0.root().children_named("Implementation").map(|link| (link, model.linked(link)))
    }

    /// Every package that this one needs, directly or not, once; each with the `Dependency` link of
    /// this package that first leads to it.
    pub fn dependencies(self, model: &TypeModel<'a>) -> Vec<(Node<'a>, Self)> {
        let (mut found, mut seen) = (Vec::new(), HashSet::from([self.0.id()]));
        for via in self.0.root().children_named("Dependency") {
            let mut pending = vec![via];
            while let Some(link) = pending.pop().filter(|_| found.len() < DEPENDENCY_LIMIT) {
                if let Some(root) =
                    model.target(link).filter(|root| seen.insert(root.document().id()))
                {
                    found.push((via, Self(root.document())));
                    pending.extend(root.children_named("Dependency"));
                }
            }
        }
        found
    }
}
