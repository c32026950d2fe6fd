//! Rules on what the XML schemas allow.

mod placeholder_outside_schema;
mod violation;

use crate::Rule;
use crate::context::Context;
use crate::finding::Findings;

pub(super) static RULES: &[&Rule] = &[&violation::RULE, &placeholder_outside_schema::RULE];

pub(super) fn check(context: &Context, findings: &mut Findings) {
    for document in context.well_formed() {
        for fault in smp_artefacts::schema::validate(document).into_iter().flatten() {
            if fault.is_placeholder {
                placeholder_outside_schema::report(&fault, findings);
            } else {
                violation::report(document, fault, findings);
            }
        }
    }
}
