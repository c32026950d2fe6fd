//! Rules on component types and their implementations.

mod composite_assembly;
mod composite_cycle;
mod duplicate_declaration;
mod misspelt_option;
mod period_ignored;
mod periodic_manager;
pub(super) mod property_type;
mod trigger_event;
mod unnamed_pinfo;
mod variable;

use super::Scope;
use crate::Rule;
use crate::finding::Findings;

pub(in crate::rules) static RULES: &[&Rule] = &[
    &duplicate_declaration::RULE,
    &property_type::RULE,
    &trigger_event::RULE,
    &periodic_manager::RULE,
    &period_ignored::RULE,
    &variable::RULE,
    &unnamed_pinfo::RULE,
    &misspelt_option::RULE,
    &composite_assembly::RULE,
    &composite_cycle::RULE,
];

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    duplicate_declaration::check(scope, findings);
    property_type::check(scope, findings);
    trigger_event::check(scope, findings);
    periodic_manager::check(scope, findings);
    period_ignored::check(scope, findings);
    variable::check(scope, findings);
    unnamed_pinfo::check(scope, findings);
    misspelt_option::check(scope, findings);
    composite_assembly::check(scope, findings);
    composite_cycle::check(scope, findings);
}
