use std::collections::HashSet;

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// Type libraries need each other.
    ///
    /// Each library becomes one header, and what it uses must be defined before it, so no order of
    /// these headers compiles.
    ///
    /// Example: `a` has a type based on `b.Count`, and `b` an array of size `%a.SIZE%`.
    ///
    /// Fix: move what both need into a third library.
    "ecoa-library-cycle", Error, ["ecoa 9.1"]
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    let types = scope.types();
    // A recursive definition that spans libraries is one fault, and has its own rule.
    let recursive = types.types().map(|(_, ty)| (ty.cycle, ty.name.span, ty.library));
    let constants = types
        .constants()
        .map(|(_, constant)| (constant.cycle, constant.name.span, constant.library));
    let spanning = scope
        .cycles(recursive)
        .into_iter()
        .chain(scope.cycles(constants))
        .filter(|cycle| cycle.iter().any(|(_, library)| *library != cycle[0].1));
    let explained: HashSet<_> = spanning.map(|cycle| types[cycle[0].1].cycle).collect();
    let steps = types
        .libraries()
        .filter(|(_, library)| !explained.contains(&library.cycle))
        .filter_map(|(_, library)| {
            let (next, span) =
                library.needs.iter().find(|(next, _)| types[*next].cycle == library.cycle)?;
            Some((library.cycle, *span, (&library.name, &types[*next].name)))
        });
    for cycle in scope.cycles(steps) {
        let (span, (name, next)) = cycle[0];
        let finding = findings.add(
            &RULE,
            span,
            format!("`{name}` needs `{next}`, which in turn needs `{name}`"),
        );
        for (span, (name, next)) in cycle.iter().skip(1).take(8) {
            finding.related(*span, format!("`{name}` needs `{next}` here"));
        }
    }
}
