//! The lint rules, and the run that applies them to a set of files.
#![forbid(unsafe_code)]

mod context;
mod finding;
mod fit;
mod rule;
mod rules;

pub use finding::Finding;
pub use rule::{Rule, Severity};
pub use rules::all_rules;

use smp_artefacts::{FileId, Library};

/// Checks the files `given`, following their links. Findings of every rule come back, pedantic ones
/// too, in the order of file and position.
pub fn lint(library: &Library, given: &[FileId]) -> Vec<Finding> {
    let context = context::Context::new(library, given);
    let mut findings = finding::Findings::default();
    rules::check(&context, &mut findings);
    findings.finish(library)
}
