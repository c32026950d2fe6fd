use smp_artefacts::xml::Document;

use super::Walk;
use crate::finding::Findings;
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

pub(super) fn check(walk: &mut Walk) {
    let unplaced = walk.is_placed.iter().filter(|(_, is_placed)| !**is_placed);
    let mut paths: Vec<_> = unplaced.filter_map(|(node, _)| node.attribute("Path")).collect();
    paths.sort_by_key(|path| (path.span.file, path.span.start));
    paths.dedup_by_key(|path| path.span.file);
    for path in paths {
        let message =
            format!("no given assembly has `{}`, so its values were not checked", path.value);
        let names =
            walk.instances.tops().iter().filter_map(|top| walk.instances[*top].name.as_deref());
        walk.findings.add(&RULE, path.span, message).suggest(path.value.trim_matches('/'), names);
    }
}

pub(super) fn report_without_assembly(document: &Document, findings: &mut Findings) {
    if let Some(first) =
        document.root().children().find(|node| matches!(node.name(), "Component" | "Include"))
    {
        findings.add(
            &RULE,
            first.span(),
            "no assembly was given, so the values of this configuration were not checked",
        );
    }
}
