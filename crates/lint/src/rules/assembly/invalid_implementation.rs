use smp_artefacts::assembly::is_valid_name;
use smp_artefacts::catalogue::parse_uuid;
use smp_artefacts::xml::{Node, Text};

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::assembly::site::Site;

rule! {
    /// The `Implementation` of a model instance is the UUID or the qualified C++ name of a
    /// component.
    ///
    /// A simulator looks up a factory by it, and only models and services have one.
    ///
    /// Example: `Implementation="kit::IPower"`, which is an interface.
    ///
    /// Fix: name the model that implements it.
    "invalid-implementation", Error,
    ["smp-l2 5.2.8.c"],
    ["AEK_InvalidImplementation"]
}

/// Returns the implementation if it is well-formed, but no catalogue defines it.
pub(super) fn check<'a>(
    site: Site<'_, 'a>,
    model: Node<'a>,
    findings: &mut Findings,
) -> Option<Text<'a>> {
    let text = site.arguments.attribute(model, "Implementation")?;
    let name = &*text.value;
    let is_identifier = |part: &str| is_valid_name(part.trim_start_matches('_'));
    let message = if !name.strip_prefix("::").unwrap_or(name).split("::").all(is_identifier)
        && parse_uuid(name).is_none()
    {
        format!("`{name}` is neither a UUID nor a qualified type name")
    } else if let Some(ty) = site.types.find(name, text.span.file) {
        format!(
            "`{}` is not a model: its kind is {}",
            site.types[ty].qualified_name,
            site.types[ty].kind.name()
        )
    } else {
        return Some(text);
    };
    findings.add(&RULE, text.span, message).instance_path(site.path());
    None
}
