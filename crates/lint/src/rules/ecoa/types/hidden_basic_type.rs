use smp_artefacts::ecoa::{Basic, Edition};

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// An AS7 type has the name of a basic type.
    ///
    /// Inside its library the name then has two meanings, and generators may refuse it. AS6 can tell
    /// them apart by `ECOA:`, so its libraries may do this.
    ///
    /// Example: `<simple name="uint32" type="uint16"/>`
    ///
    /// Fix: give the type another name.
    "ecoa-hidden-basic-type", Warning, ["ecoa 9.2"]
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    let types = scope.types();
    for (_, ty) in types.types().filter(|(_, ty)| types[ty.library].edition == Edition::As7) {
        // The AS7 schemas have no `byte`.
        if Basic::ALL.iter().any(|basic| *basic != Basic::Byte && basic.name() == ty.name.text) {
            findings.add(
                &RULE,
                ty.name.span,
                format!("`{}` hides the basic type of that name", ty.name.text),
            );
        }
    }
}
