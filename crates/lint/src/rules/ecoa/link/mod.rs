//! Rules on the links of an assembly.

mod condition;
mod duplicate_id;
mod empty_selection;
mod end;
mod end_kind;
mod parameters;
mod several_servers;
mod structure;
mod type_name;

use super::Scope;
use crate::Rule;
use crate::finding::Findings;

pub(in crate::rules) static RULES: &[&Rule] = &[
    &end::RULE,
    &end_kind::RULE,
    &parameters::RULE,
    &type_name::RULE,
    &condition::RULE,
    &duplicate_id::RULE,
    &several_servers::RULE,
    &empty_selection::RULE,
];

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    end::check(scope, findings);
    end_kind::check(scope, findings);
    parameters::check(scope, findings);
    condition::check(scope, findings);
    duplicate_id::check(scope, findings);
    several_servers::check(scope, findings);
    empty_selection::check(scope, findings);
}
