//! The validation rules of packages.

mod package_name_clash;
mod package_uuid_clash;

use smp_artefacts::catalogue::Type;
use smp_artefacts::package::Package;
use smp_artefacts::{Kind, Span};

use crate::Rule;
use crate::context::Context;
use crate::finding::Findings;

pub(super) static RULES: &[&Rule] = &[&package_name_clash::RULE, &package_uuid_clash::RULE];

/// A type that loading a package brings into a simulator.
struct Implemented<'m, 'a> {
    ty: &'m Type<'a>,
    /// Its `Implementation` link, in whichever package.
    listed: Span,
    /// The link of the checked package that brings it in.
    via: Span,
}

impl Implemented<'_, '_> {
    /// Whether the two first come together in the checked package, and not within one dependency.
    fn meets(&self, other: &Self) -> bool {
        self.via != other.via
    }
}

pub(super) fn check(context: &Context, findings: &mut Findings) {
    for document in context.documents(Kind::Package) {
        let (model, package) = (context.types(), Package(document));
        let inherited =
            package.dependencies(model).into_iter().map(|(via, other)| (via.href(), other));
        let mut implemented = Vec::new();
        for (via, package) in inherited.chain([(None, package)]) {
            implemented.extend(package.implementations(model).filter_map(|(link, ty)| {
                let listed = link.href()?.span;
                Some(Implemented {
                    ty: &model[ty?],
                    listed,
                    via: via.map_or(listed, |via| via.span),
                })
            }));
        }
        package_name_clash::check(&implemented, findings);
        package_uuid_clash::check(&implemented, findings);
    }
}
