use smp_artefacts::Span;
use smp_artefacts::ecoa::{Expression, Term};

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A property's list is written in braces.
    ///
    /// The standard has square brackets. One platform takes braces, as its published examples show,
    /// but no other has to.
    ///
    /// Example: `<propertyValue name="axes" value="{1,2,3}"/>`
    ///
    /// Fix: write `[1,2,3]`.
    "ecoa-braces-for-array", Warning, ["ecoa 11.2.2"]
}

pub(super) fn examine(value: &Expression, span: Span, findings: &mut Findings) {
    if let Term::List { in_braces: true, .. } = value.term {
        findings.add(
            &RULE,
            span,
            "the standard writes a list in `[` and `]`, so a platform may refuse these braces",
        );
    }
}
