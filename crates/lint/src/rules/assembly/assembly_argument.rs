use std::collections::HashMap;

use smp_artefacts::catalogue::name_of;
use smp_artefacts::xml::{Document, Node};

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::assembly::site::Site;

rule! {
    /// Each argument of an assembly instance matches a template parameter of its assembly.
    ///
    /// An argument with another name fills nothing, and an integer parameter cannot take text.
    ///
    /// Example: `<Argument Name="Sied"/>`, where the parameter is `Side`.
    ///
    /// Fix: use the name and the type of the parameter.
    "assembly-argument", Error,
    ["smp-l2 5.2.1.2.e", "smp-l2 5.2.9.j",
        "smp-l2 5.2.1.2.g", "smp-l2 5.2.1.2.h"],
    ["AEK_TemplateArgumentDoesNotExist"]
}

pub(super) fn check(site: Site, instance: Node, assembly: &Document, findings: &mut Findings) {
    let declared = assembly.root().children_named("Parameter");
    let parameters: HashMap<&str, Node> =
        declared.clone().map(|node| (name_of(node), node)).collect();
    for argument in instance.children_named("Argument") {
        let Some(name) = argument.attribute("Name") else { continue };
        let Some(parameter) = parameters.get(name.value) else {
            findings
                .add(
                    &RULE,
                    name.span,
                    format!("the assembly has no template parameter named `{}`", name.value),
                )
                .suggest(name.value, declared.clone().map(name_of))
                .instance_path(site.path());
            continue;
        };
        if (parameter.type_name(), argument.type_name())
            == (Some("Int32Argument"), Some("StringArgument"))
            && let Some(value) = site.arguments.attribute(argument, "Value")
            && value.value.parse::<i32>().is_err()
        {
            findings
                .add(
                    &RULE,
                    value.span,
                    format!(
                        "the parameter `{}` is an integer, which `{}` is not",
                        name.value, value.value
                    ),
                )
                .related(parameter.span(), "the parameter is declared here")
                .instance_path(site.path());
        }
    }
}
