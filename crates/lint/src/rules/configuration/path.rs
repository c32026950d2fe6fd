use smp_artefacts::path::Path;
use smp_artefacts::xml::Document;

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A path in a configuration is not a valid path string.
    ///
    /// The resolver cannot follow it, whatever the simulator holds.
    ///
    /// Example:
    ///
    /// ```xml
    /// <FieldValue xsi:type="Types:BoolValue" Field="cells[x]" Value="true"/>
    /// ```
    ///
    /// Fix: write names parted by `/` or `.`, and indices as numbers in brackets.
    "configuration-path", Error,
    ["smp-l1 5.4.3.2.a"]
}

pub(super) fn check(document: &Document, findings: &mut Findings) {
    let paths = document.root().descendants().filter_map(|node| match node.name() {
        "Component" | "Include" => node.attribute("Path"),
        "FieldValue" if node.parent()?.name() == "Component" => node.attribute("Field"),
        _ => None,
    });
    for written in paths {
        if let Err(error) = Path::parse(written.value.trim()) {
            findings.add(
                &RULE,
                written.span,
                format!("`{}` is not a path: {error}", written.value),
            );
        }
    }
}
