use smp_artefacts::ecoa::Kind;

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// A composite implementation has no assembly.
    ///
    /// Its instances and links stand in a file beside the implementation's own.
    ///
    /// Example: `Box.Parts.impl.xml` says `<composite/>`, and there is no `Box.Parts.assembly.xml`.
    ///
    /// Fix: add that file.
    "ecoa-composite-assembly", Error, []
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    let implementations = scope.components().flat_map(|component| &component.implementations);
    for inner in implementations.filter_map(|implementation| implementation.composite.as_ref()) {
        if inner.is_dangling && !scope.excuses(Kind::Assembly, &inner.text, inner.span) {
            findings.add(
                &RULE,
                inner.span,
                format!("this composite needs `{}.assembly.xml` beside it", inner.text),
            );
        }
    }
}
