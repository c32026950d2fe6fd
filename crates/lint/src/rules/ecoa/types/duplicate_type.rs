use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;
use crate::rules::ecoa::repeats::report_repeats;

rule! {
    /// Two types or constants of a library have the same name.
    ///
    /// Example: `<simple name="Count" .../>` and `<array name="Count" .../>` in one file.
    ///
    /// Fix: rename or remove one.
    "ecoa-duplicate-type", Error, ["ecoa 9.1"]
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    let types = scope.types();
    for (_, library) in types.libraries() {
        let mut names: Vec<_> = library.types.iter().map(|id| &types[*id].name).collect();
        names.extend(library.constants.iter().map(|id| &types[*id].name));
        names.sort_by_key(|name| name.span);
        report_repeats(&RULE, (&library.name, "a type or constant"), names, findings);
    }
}
