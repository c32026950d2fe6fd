use smp_artefacts::value::{Value, ValueKind};
use smp_artefacts::xml::{Node, Text};

use crate::Finding;
use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A value that holds a placeholder is still of its `xsi:type` after substitution.
    ///
    /// The schema cannot see what a placeholder becomes.
    ///
    /// Example: `xsi:type="Types:UInt8Value" Value="{Count}"`, where `Count` is 300.
    ///
    /// Fix: give an argument that the type can hold.
    "substituted-value", Error,
    ["smp-l2 5.2.1.2.e"],
    ["AEK_InvalidSyntax", "SEK_InvalidSyntax"]
}

pub(crate) fn check<'f>(
    node: Node,
    written: &Text,
    filled: &str,
    findings: &'f mut Findings,
) -> Option<&'f mut Finding> {
    let value = Value::read(node).or_else(|| {
        Value::read(node.parent()?).filter(|array| matches!(array.kind, ValueKind::SimpleArray(_)))
    });
    if let Some(ValueKind::Simple(kind) | ValueKind::SimpleArray(kind)) =
        value.map(|value| value.kind)
        && node.attribute("Value").is_some_and(|value| value.span == written.span)
        && kind.parse(filled).is_none()
    {
        let message = format!("this becomes `{filled}`, which is no `{}`", kind.name());
        return Some(findings.add(&RULE, written.span, message));
    }
    None
}
