use smp_artefacts::xml::{Document, Node};

use super::Walk;
use crate::rule::rule;

rule! {
    /// A configuration is for components that no given assembly has.
    ///
    /// Their fields and values could not be checked. They may be services, or be built by code.
    /// This is said once for a file.
    ///
    /// Example:
    ///
    /// ```xml
    /// <!-- No given assembly has a root named Ground -->
    /// <Component Path="/Ground"/>
    /// ```
    ///
    /// Fix: give the assembly too, or correct the path.
    "configuration-not-checked", Warning,
    ["smp-l1 5.4.3.2.b"]
}

pub(super) fn check(walk: &mut Walk, document: &Document) {
    let is_unplaced = |node: &Node| walk.is_placed.get(node) == Some(&false);
    let Some(first) = document.root().descendants().find(is_unplaced) else { return };
    let Some(path) = first.attribute("Path") else { return };
    let message = format!("no given assembly has `{}`, so its values were not checked", path.value);
    let names = walk.instances.tops().iter().filter_map(|top| walk.instances[*top].name.as_deref());
    walk.findings.add(&RULE, path.span, message).suggest(path.value.trim_matches('/'), names);
}
