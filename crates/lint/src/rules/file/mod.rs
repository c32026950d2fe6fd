//! Rules on whether a file is an artefact at all.

mod encoding;
mod limit_exceeded;
mod malformed_xml;
mod old_edition;
mod unknown_root;
mod unreadable_file;
mod wrong_suffix;

use smp_artefacts::ReadError;
use smp_artefacts::manifest::is_manifest;
use smp_artefacts::xml::{Document, Problem};

use crate::Rule;
use crate::context::Context;
use crate::finding::Findings;

pub(super) static RULES: &[&Rule] = &[
    &unreadable_file::RULE,
    &encoding::RULE,
    &malformed_xml::RULE,
    &limit_exceeded::RULE,
    &old_edition::RULE,
    &unknown_root::RULE,
    &wrong_suffix::RULE,
];

pub(super) fn check(context: &Context, findings: &mut Findings) {
    let library = context.library;
    for file in context.given {
        if is_manifest(&library.source(*file).path) {
            // A manifest is not XML, and has its own rule on encoding.
            match library.text(*file) {
                Err(error) if error.problem != Problem::Encoding => report(error, findings),
                _ => {}
            }
        } else {
            match library.document(*file) {
                Ok(document) => check_root(document, findings),
                Err(error) => report(error, findings),
            }
        }
    }
}

fn report(error: &ReadError, findings: &mut Findings) {
    let rule = match error.problem {
        Problem::Unreadable => &unreadable_file::RULE,
        Problem::Encoding => &encoding::RULE,
        Problem::Malformed => &malformed_xml::RULE,
        Problem::Limit => &limit_exceeded::RULE,
    };
    findings.add(rule, error.span, &error.message);
}

fn check_root(document: &Document, findings: &mut Findings) {
    if let Some(kind) = document.kind() {
        wrong_suffix::check(document, kind, findings);
    } else if document.ecoa_kind().is_none() && !old_edition::check(document.root(), findings) {
        unknown_root::report(document.root(), findings);
    }
}
