//! Rules on the instances of an assembly, and their values.

mod braces_for_array;
mod duplicate_instance;
mod initial_value;
mod member;
mod missing_value;
mod pinfo_file;
pub(super) mod property_value;
mod unknown_component;
mod value_reference;

use super::Scope;
use crate::Rule;
use crate::finding::Findings;

pub(in crate::rules) static RULES: &[&Rule] = &[
    &duplicate_instance::RULE,
    &unknown_component::RULE,
    &member::RULE,
    &missing_value::RULE,
    &property_value::RULE,
    &braces_for_array::RULE,
    &value_reference::RULE,
    &initial_value::RULE,
    &pinfo_file::RULE,
];

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    duplicate_instance::check(scope, findings);
    unknown_component::check(scope, findings);
    member::check(scope, findings);
    missing_value::check(scope, findings);
    property_value::check(scope, findings);
    value_reference::check(scope, findings);
    initial_value::check(scope, findings);
    pinfo_file::check(scope, findings);
}
