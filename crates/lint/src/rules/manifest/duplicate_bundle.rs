use std::collections::HashMap;

use smp_artefacts::manifest::{Manifest, Version, split_unquoted};

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// Two manifests have the same symbolic name and version.
    ///
    /// These identify a bundle, so only one of the two can be installed.
    ///
    /// Example: `thermal/SMP.MF` was copied from `power/SMP.MF`, and still says
    ///
    /// ```text
    /// Bundle-SymbolicName: example.power
    /// ```
    ///
    /// Fix: give each bundle its own name, or each release its own version.
    "duplicate-bundle", Warning, ["smp-l1 D.2.1.g"]
}

pub(super) fn check(manifests: &[Manifest], findings: &mut Findings) {
    let mut seen = HashMap::new();
    for manifest in manifests {
        let name = manifest.get("Bundle-SymbolicName");
        let Some((name, version)) = name.zip(manifest.get("Bundle-Version")) else { continue };
        let Some(number) = Version::parse(&version.value) else { continue };
        let bare = split_unquoted(&name.value, ';').next().unwrap_or_default();
        let first = *seen.entry((bare, number)).or_insert(name.value_span);
        if first != name.value_span {
            let message = format!("another bundle is `{bare}` {} too", version.value);
            findings.add(&RULE, name.value_span, message).related(first, "the other bundle");
        }
    }
}
