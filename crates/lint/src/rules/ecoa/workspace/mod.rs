//! Rules on where the files of a workspace are.

pub(super) mod file_place;
pub(super) mod not_checked;
mod relocation;

use super::Scope;
use crate::Rule;
use crate::finding::Findings;

pub(in crate::rules) static RULES: &[&Rule] =
    &[&file_place::RULE, &relocation::RULE, &not_checked::RULE];

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    file_place::check(scope, findings);
    relocation::check(scope, findings);
}
