use std::collections::HashSet;

use smp_artefacts::template::{TemplateError, has_braces};
use smp_artefacts::xml::{Document, Node, Text};

use super::{substituted_value, unchecked_template};
use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::assembly::site::Site;

rule! {
    /// Each placeholder in an assembly or a link base names a template parameter that has a value.
    ///
    /// A link base sees the parameters of the assembly that it is applied to. A literal brace is
    /// doubled. Substitution may make a text at most 4,096 bytes long.
    ///
    /// Example: `Name="Unit{Index}"`, with no `<Parameter Name="Index"/>`.
    ///
    /// Fix: declare the parameter, and give it a default or an argument.
    "assembly-placeholder", Error,
    ["smp-l2 5.2.1.2.d", "smp-l2 5.2.1.2.c",
        "smp-l2 5.2.1.2.e", "smp-l2 5.2.1.2.f",
        "smp-l2 5.2.1.2.i"],
    ["AEK_TemplateArgumentDoesNotExist"]
}

/// The attribute values and texts of a document that hold a brace. Prose is left out.
pub(crate) fn braced_texts(document: &Document) -> Vec<(Node<'_>, Text<'_>)> {
    let mut texts = Vec::new();
    let source = &document.source().text;
    // A character reference can hide a brace.
    if !has_braces(source) && !source.contains("&#") {
        return texts;
    }
    let mut pending: Vec<Node> = document.root().children().collect();
    while let Some(node) = pending.pop() {
        if !matches!(node.name(), "Description" | "Metadata") {
            let all = node.attributes().map(Text::from).chain([node.text()]);
            texts.extend(all.filter(|text| has_braces(&text.value)).map(|text| (node, text)));
            pending.extend(node.children());
        }
    }
    texts.sort_by_key(|(_, text)| text.span);
    texts
}

/// A template that nothing instantiates may leave a parameter without a value.
pub(crate) fn check(
    site: Site,
    texts: &[(Node, Text)],
    is_instantiated: bool,
    findings: &mut Findings,
) {
    let mut valueless = HashSet::new();
    for (node, text) in texts {
        let error = match site.arguments.expand(&text.value) {
            Ok(filled) => {
                if let Some(finding) = substituted_value::check(*node, text, &filled, findings) {
                    finding.error_kind("AEK_InvalidSyntax").instance_path(site.path());
                }
                continue;
            }
            Err(error) => error,
        };
        let finding = match &error {
            TemplateError::UnknownValue(_) => continue,
            TemplateError::NoValue(name) if !valueless.insert(name.clone()) => continue,
            TemplateError::NoValue(_) if !is_instantiated => findings.add(
                &unchecked_template::RULE,
                text.span,
                format!("{error}, so what depends on it is not checked"),
            ),
            TemplateError::NoValue(_) => {
                findings.add(&RULE, text.span, error.to_string()).clause("smp-l2 5.2.1.2.c")
            }
            TemplateError::Undeclared(name) => findings
                .add(&RULE, text.span, error.to_string())
                .suggest(name, site.arguments.names()),
            TemplateError::StrayBrace(_) | TemplateError::TooLong => {
                findings.add(&RULE, text.span, error.to_string()).clause("smp-l2 5.2.1.2.f")
            }
        };
        finding.instance_path(site.path());
    }
}
