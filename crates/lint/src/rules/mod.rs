//! The rules: one to a file, grouped by what they look at.

mod assembly;
mod call;
mod catalogue;
mod configuration;
mod connection;
mod ecoa;
mod file;
mod link;
mod manifest;
mod package;
mod schedule;
mod schema;
mod value;

use crate::Rule;
use crate::context::Context;
use crate::finding::Findings;

/// Every rule, under the heading of its group.
pub fn all_rules() -> Vec<(&'static str, &'static [&'static Rule])> {
    vec![
        ("Any file", file::RULES),
        ("Schemas", schema::RULES),
        ("Assemblies", assembly::RULES),
        ("Connections", connection::RULES),
        ("Configurations", configuration::RULES),
        ("Schedules", schedule::RULES),
        ("Values", value::RULES),
        ("Links", link::RULES),
        ("Catalogues", catalogue::RULES),
        ("Packages", package::RULES),
        ("Bundle manifests", manifest::RULES),
        ("ECOA workspaces", ecoa::workspace::RULES),
        ("ECOA types", ecoa::types::RULES),
        ("ECOA components", ecoa::component::RULES),
        ("ECOA instances", ecoa::instance::RULES),
        ("ECOA links", ecoa::link::RULES),
        ("ECOA deployments", ecoa::deployment::RULES),
    ]
}

pub(crate) fn check(context: &Context, findings: &mut Findings) {
    file::check(context, findings);
    schema::check(context, findings);
    link::check(context, findings);
    catalogue::check(context, findings);
    package::check(context, findings);
    assembly::check(context, findings);
    connection::check(context, findings);
    configuration::check(context, findings);
    schedule::check(context, findings);
    manifest::check(context, findings);
    ecoa::check(context, findings);
}
