use smp_artefacts::{Source, Span};

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A manifest holds a character outside ASCII.
    ///
    /// It has no way to declare an encoding, so the standard allows only ASCII. The first such
    /// character is reported.
    ///
    /// Example:
    ///
    /// ```text
    /// Bundle-Copyright: © Example Space
    /// ```
    ///
    /// Fix: spell it in ASCII; here, `(c)`.
    "manifest-not-ascii", Error, ["smp-l1 D.2.1.b"]
}

pub(super) fn check(source: &Source, findings: &mut Findings) {
    if let Some((at, character)) = source.text.char_indices().find(|(_, c)| !c.is_ascii()) {
        report(source.span(at..at + character.len_utf8()), findings);
    }
}

pub(super) fn report(span: Span, findings: &mut Findings) {
    findings.add(&RULE, span, "a manifest holds only ASCII, and this character is not");
}
