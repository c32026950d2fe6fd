//! Assemblies: their instances, templates and values.

mod assembly_argument;
mod assembly_cycle;
mod assembly_description;
pub(super) mod assembly_path;
pub(super) mod assembly_placeholder;
mod container_full;
mod container_type;
mod container_underfilled;
pub(super) mod dot_between_instances;
mod duplicate_instance_name;
mod duplicate_subscription;
mod expansion_limit;
mod instance_file;
mod instance_name;
mod invalid_implementation;
mod operation_parameters;
mod parameter_order;
mod read_only_property;
pub(super) mod report;
pub(super) mod site;
pub(crate) mod substituted_value;
mod unchecked_model;
pub(super) mod unchecked_path;
mod unchecked_template;
mod unknown_container;
mod unknown_entry_point;
mod unknown_field;
mod unknown_instance;
mod unknown_operation;
mod unknown_property;
pub(crate) mod unnamed_global_event;
mod values;
mod walk;

use smp_artefacts::Kind;

use crate::Rule;
use crate::context::Context;
use crate::finding::Findings;

pub(super) static RULES: &[&Rule] = &[
    &instance_name::RULE,
    &duplicate_instance_name::RULE,
    &invalid_implementation::RULE,
    &unchecked_model::RULE,
    &unknown_container::RULE,
    &container_type::RULE,
    &container_full::RULE,
    &container_underfilled::RULE,
    &instance_file::RULE,
    &assembly_cycle::RULE,
    &expansion_limit::RULE,
    &assembly_argument::RULE,
    &assembly_placeholder::RULE,
    &substituted_value::RULE,
    &unchecked_template::RULE,
    &assembly_path::RULE,
    &dot_between_instances::RULE,
    &unchecked_path::RULE,
    &unknown_instance::RULE,
    &unknown_field::RULE,
    &unknown_property::RULE,
    &read_only_property::RULE,
    &unknown_operation::RULE,
    &operation_parameters::RULE,
    &parameter_order::RULE,
    &unknown_entry_point::RULE,
    &duplicate_subscription::RULE,
    &unnamed_global_event::RULE,
    &assembly_description::RULE,
];

pub(super) fn check(context: &Context, findings: &mut Findings) {
    if context.documents(Kind::Assembly).next().is_some() {
        assembly_description::check(context, findings);
        walk::check(context, findings);
    }
}
