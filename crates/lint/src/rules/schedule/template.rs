use smp_artefacts::template::{Arguments, TemplateError};
use smp_artefacts::xml::{Node, Text};

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::assembly::substituted_value;

rule! {
    /// A placeholder or an argument in a schedule matches no parameter, or has no value.
    ///
    /// Placeholders are filled when the schedule is loaded, from its parameters and from the
    /// arguments of the `ExecuteTask` that calls it.
    ///
    /// Example:
    ///
    /// ```xml
    /// <EntryPoint>Unit{index}.step</EntryPoint>
    /// ```
    ///
    /// Fix: declare the parameter and give it a value, or correct the name.
    "schedule-template", Error,
    ["smp-l2 5.4.3.2.a", "smp-l2 5.4.5.n"],
    ["SEK_TemplateArgumentDoesNotExist", "SEK_ActivityTemplateArgDoesNotExist"]
}

/// The placeholders in an event or an activity.
pub(super) fn check_placeholders(element: Node, arguments: &Arguments, findings: &mut Findings) {
    let is_prose = |node: &Node| matches!(node.name(), "Description" | "Metadata" | "Task");
    let parts = element.children().filter(|node| !is_prose(node)).flat_map(Node::descendants);
    for node in parts.chain([element]) {
        for text in node.attributes().map(Text::from).chain([node.text()]) {
            let error = match arguments.expand(&text.value) {
                Ok(filled) if filled != text.value => {
                    if let Some(finding) = substituted_value::check(node, &text, &filled, findings)
                    {
                        finding.error_kind("SEK_InvalidSyntax");
                    }
                    continue;
                }
                Ok(_) | Err(TemplateError::UnknownValue(_)) => continue,
                Err(error) => error,
            };
            let finding = findings.add(&RULE, text.span, error.to_string());
            if let TemplateError::Undeclared(name) | TemplateError::NoValue(name) = &error {
                finding
                    .error_kind("SEK_TemplateArgumentDoesNotExist")
                    .suggest(name, arguments.names());
            }
        }
    }
}

/// The arguments of an `ExecuteTask`, against the parameters of the schedule that it calls.
pub(super) fn check_arguments(call: Node, declared: &Arguments, findings: &mut Findings) {
    let names = call.children_named("Argument").filter_map(|it| it.attribute("Name"));
    for name in names.filter(|name| declared.get(name.value).is_none()) {
        let message = format!("the schedule of this task has no parameter `{}`", name.value);
        findings
            .add(&RULE, name.span, message)
            .clause("smp-l2 5.4.5.n")
            .error_kind("SEK_ActivityTemplateArgDoesNotExist")
            .suggest(name.value, declared.names());
    }
}
