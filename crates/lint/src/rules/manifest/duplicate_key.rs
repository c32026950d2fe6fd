use std::collections::HashMap;

use smp_artefacts::manifest::Manifest;

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A manifest gives a key twice.
    ///
    /// Only one value can count, and tools may differ on which. The case of a key does not matter.
    ///
    /// Example:
    ///
    /// ```text
    /// Require-Bundle: example.power
    /// Require-Bundle: example.thermal
    /// ```
    ///
    /// Fix: keep one; here, with both names and a comma between them.
    "manifest-duplicate-key", Warning, ["smp-l1 D.2.1.g"]
}

pub(super) fn check(manifest: &Manifest, findings: &mut Findings) {
    let mut seen = HashMap::new();
    for header in &manifest.headers {
        let first = *seen.entry(header.key.to_ascii_lowercase()).or_insert(header.key_span);
        if first != header.key_span {
            let message = format!("`{}` is given twice", header.key);
            findings.add(&RULE, header.key_span, message).related(first, "first given here");
        }
    }
}
