use smp_artefacts::Source;
use smp_artefacts::manifest::{Fault, Manifest};

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A line of a manifest is neither `Key: Value` nor the continuation of a value.
    ///
    /// A key is made of letters, digits, `_` and `-`. A value ends with its line, unless the next
    /// line starts with a space. A blank line ends the part that describes the bundle.
    ///
    /// Example:
    ///
    /// ```text
    /// Bundle-Name = Power models
    /// ```
    ///
    /// Fix: write `Bundle-Name: Power models`.
    "manifest-syntax", Error,
    ["smp-l1 D.2.1.b", "smp-l1 D.2.1.c", "smp-l1 D.2.1.d", "smp-l1 D.2.1.e", "smp-l1 D.2.1.g"]
}

pub(super) fn check(source: &Source, manifest: &Manifest, findings: &mut Findings) {
    for (span, fault) in &manifest.faults {
        let written = &source.text[span.range()];
        let (clause, message) = match fault {
            Fault::NoColon => (
                "smp-l1 D.2.1.c",
                "this line has no colon after a key; to continue a value, start it with a space"
                    .into(),
            ),
            Fault::BadKey => (
                "smp-l1 D.2.1.d",
                format!("`{written}` is not a key: use letters, digits, `_` and `-`"),
            ),
            Fault::NothingToContinue => {
                ("smp-l1 D.2.1.b", "this line is indented, but has no value to continue".into())
            }
            Fault::AfterBlankLine => (
                "smp-l1 D.2.1.g",
                format!("`{written}` follows a blank line, which ends the bundle's keys"),
            ),
        };
        findings.add(&RULE, *span, message).clause(clause);
    }
}
