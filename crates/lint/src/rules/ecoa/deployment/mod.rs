//! Rules on deployments.

mod deployed_instance;
mod duplicate;
mod name_clash;
mod port_operation;
mod undeployed_instance;
mod unknown_assembly;

use super::Scope;
use crate::Rule;
use crate::finding::Findings;

pub(in crate::rules) static RULES: &[&Rule] = &[
    &unknown_assembly::RULE,
    &deployed_instance::RULE,
    &undeployed_instance::RULE,
    &duplicate::RULE,
    &name_clash::RULE,
    &port_operation::RULE,
];

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    unknown_assembly::check(scope, findings);
    deployed_instance::check(scope, findings);
    undeployed_instance::check(scope, findings);
    duplicate::check(scope, findings);
    name_clash::check(scope, findings);
    port_operation::check(scope, findings);
}
