//! Rules on bundle manifests.

mod bundle_without_package;
mod duplicate_bundle;
mod duplicate_key;
mod file_name;
mod missing_key;
mod not_ascii;
mod syntax;
mod value;

use smp_artefacts::manifest::{Manifest, is_manifest};
use smp_artefacts::xml::Problem;

use crate::Rule;
use crate::context::Context;
use crate::finding::Findings;

pub(super) static RULES: &[&Rule] = &[
    &file_name::RULE,
    &not_ascii::RULE,
    &syntax::RULE,
    &missing_key::RULE,
    &duplicate_key::RULE,
    &value::RULE,
    &duplicate_bundle::RULE,
    &bundle_without_package::RULE,
];

pub(super) fn check(context: &Context, findings: &mut Findings) {
    let mut manifests = Vec::new();
    for file in context.given {
        let source = context.library.source(*file);
        if !is_manifest(&source.path) {
            continue;
        }
        if let Err(error) = context.library.text(*file) {
            if error.problem == Problem::Encoding {
                not_ascii::report(error.span, findings);
            }
            continue;
        }
        let manifest = Manifest::parse(source);
        file_name::check(source, findings);
        not_ascii::check(source, findings);
        syntax::check(source, &manifest, findings);
        missing_key::check(source, &manifest, findings);
        duplicate_key::check(&manifest, findings);
        value::check(&manifest, findings);
        bundle_without_package::check(context, source, findings);
        manifests.push(manifest);
    }
    duplicate_bundle::check(&manifests, findings);
}
