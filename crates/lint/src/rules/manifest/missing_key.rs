use smp_artefacts::Source;
use smp_artefacts::manifest::{Header, Manifest};

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A manifest lacks a mandatory key.
    ///
    /// They are `Bundle-Copyright`, `Bundle-Description`, `Bundle-ManifestVersion`, `Bundle-Name`,
    /// `Bundle-SymbolicName`, `Bundle-Vendor` and `Bundle-Version`. Other keys are free.
    ///
    /// Example:
    ///
    /// ```text
    /// Bundle-Vender: Example Space
    /// ```
    ///
    /// Fix: add the key, or mend its spelling.
    "manifest-missing-key", Error, ["smp-l1 D.2.1.f", "smp-l1 6.2.5.e"]
}

const MANDATORY: [&str; 7] = [
    "Bundle-Copyright",
    "Bundle-Description",
    "Bundle-ManifestVersion",
    "Bundle-Name",
    "Bundle-SymbolicName",
    "Bundle-Vendor",
    "Bundle-Version",
];

pub(super) fn check(source: &Source, manifest: &Manifest, findings: &mut Findings) {
    let mut absent = Vec::new();
    for key in MANDATORY.into_iter().filter(|key| manifest.get(key).is_none()) {
        match manifest.headers.iter().find(|header| misspells(header, key)) {
            // Its syntax is reported already.
            Some(header) if manifest.faults.iter().any(|(at, _)| *at == header.key_span) => {}
            Some(header) => {
                let message = format!("the manifest has no `{key}`");
                findings.add(&RULE, header.key_span, message).suggest(header.key, [key]);
            }
            None => absent.push(key),
        }
    }
    if !absent.is_empty() {
        let message = format!("the manifest has no `{}`", absent.join("`, `"));
        findings.add(&RULE, source.span(0..0), message);
    }
}

fn misspells(header: &Header, key: &str) -> bool {
    header.key.len().abs_diff(key.len()) <= 2
        && !MANDATORY.iter().any(|other| header.is(other))
        && strsim::osa_distance(&header.key.to_lowercase(), &key.to_lowercase()) <= 2
}
