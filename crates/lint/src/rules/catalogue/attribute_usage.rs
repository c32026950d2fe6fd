use smp_artefacts::catalogue::{Target, TypeKind, TypeModel, name_of};
use smp_artefacts::xml::Node;

use super::at_type;
use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// An attribute is on a kind of element that its type does not list under `Usage`.
    ///
    /// Code generators ignore it there. An attribute type with no `Usage` may be used anywhere.
    ///
    /// Example: the attribute `Forcible`, which is for fields, on an operation.
    ///
    /// Fix: move or remove the attribute.
    "attribute-usage", Warning, []
}

pub(super) fn check<'a>(model: &TypeModel<'a>, attribute: Node<'a>, findings: &mut Findings) {
    let ty = attribute.child("Type").and_then(|link| model.target(link));
    let (Some(ty), Some(owner)) = (ty, attribute.parent()) else { return };
    let usage = |node: Node| node.text().value.trim().trim_matches('"').to_owned();
    let usages: Vec<String> = ty.children_named("Usage").map(usage).collect();
    if !usages.is_empty() && !usages.iter().any(|usage| is_a(owner, usage)) {
        let message = format!("`{}` is meant only for: {}", name_of(ty), usages.join(", "));
        findings.add(&RULE, at_type(attribute), message);
    }
}

/// Whether an element has this type of the schemas, or one derived from it.
fn is_a(element: Node, usage: &str) -> bool {
    let Some(kind) = TypeKind::of(element) else {
        return match usage {
            "NamedElement" => true,
            "Document" => element.parent().is_none(),
            "EnumerationLiteral" => element.name() == "Literal",
            "VisibilityElement" => matches!(
                element.name(),
                "Constant" | "Field" | "Property" | "Operation" | "Association"
            ),
            _ => element.name() == usage || element.name() == "Type",
        };
    };
    match usage {
        "NamedElement" | "VisibilityElement" | "Type" => true,
        "LanguageType" => Target::LanguageType.admits(element),
        "ValueType" => kind.is_value(),
        "SimpleType" => kind.is_simple(),
        "Structure" => kind.is_class() || kind == TypeKind::Structure,
        "Class" => kind.is_class(),
        "ReferenceType" => kind.is_reference(),
        "Component" => kind.is_component(),
        _ => kind.name() == usage,
    }
}
