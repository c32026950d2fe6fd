//! Rules on whether a file is an artefact at all.

mod encoding;
mod limit_exceeded;
mod malformed_xml;
mod unreadable_file;

use smp_artefacts::xml::Problem;

use crate::Rule;
use crate::context::Context;
use crate::finding::Findings;

pub(super) static RULES: &[&Rule] =
    &[&unreadable_file::RULE, &encoding::RULE, &malformed_xml::RULE, &limit_exceeded::RULE];

pub(super) fn check(context: &Context, findings: &mut Findings) {
    for file in context.given {
        let is_manifest = smp_artefacts::manifest::is_manifest(&context.library.source(*file).path);
        if !is_manifest && let Err(error) = context.library.document(*file) {
            let rule = match error.problem {
                Problem::Unreadable => &unreadable_file::RULE,
                Problem::Encoding => &encoding::RULE,
                Problem::Malformed => &malformed_xml::RULE,
                Problem::Limit => &limit_exceeded::RULE,
            };
            findings.add(rule, error.span, &error.message);
        }
    }
}
