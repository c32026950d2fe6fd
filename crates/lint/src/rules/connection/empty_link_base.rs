use smp_artefacts::xml::Node;

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A link base holds a link, as does each of its components, directly or in a component within
    /// it.
    ///
    /// The standard asks for at least one, though the schema does not.
    ///
    /// Example: `<Component Path="Unit"/>`.
    ///
    /// Fix: add the links, or remove the element.
    "empty-link-base", Error,
    ["smp-l2 5.3.c", "smp-l2 5.3.a",
        "smp-l2 5.3.b"]
}

/// Reports the outermost empty element only.
pub(super) fn check(parent: Node, findings: &mut Findings) {
    let mut pending = vec![parent];
    while let Some(node) = pending.pop() {
        if node.descendants().any(|inner| inner.name() == "Link") {
            pending.extend(node.children_named("Component"));
        } else {
            findings.add(&RULE, node.span(), "this element holds no link");
        }
    }
}
