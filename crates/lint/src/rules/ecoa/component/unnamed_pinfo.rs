use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// A PINFO has no name.
    ///
    /// The schema lets it go, but the name is part of its functions, and an instance gives it a file
    /// by that name.
    ///
    /// Example: `<pinfo writable="true"/>`
    ///
    /// Fix: add a `name`.
    "ecoa-unnamed-pinfo", Error, ["ecoa 11.6.4"]
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    for pinfo in scope.components().flat_map(|component| &component.pinfos) {
        if pinfo.name.text.is_empty() {
            findings.add(&RULE, pinfo.name.span, "this PINFO needs a `name`");
        }
    }
}
