use smp_artefacts::ecoa::Edition;

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// A workspace defines a library called `ECOA`.
    ///
    /// That is the predefined library, which cannot be changed or extended.
    ///
    /// Example: `00-Types/ECOA.types.xml`
    ///
    /// Fix: give the file another name.
    "ecoa-reserved-library", Error, ["ecoa 9.1"]
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    // AS6 projects keep a copy of the predefined library.
    for (_, library) in
        scope.types().libraries().filter(|(_, library)| library.edition == Edition::As7)
    {
        if library.name == "ECOA" {
            findings.add(&RULE, library.span, "the name `ECOA` belongs to the predefined library");
        }
    }
}
