use smp_artefacts::ecoa::Instance;

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// A composite contains an instance of itself, at some depth.
    ///
    /// It would have no end of instances.
    ///
    /// Example: `Box.Parts.assembly.xml` has an instance of `Box` with the implementation `Parts`.
    ///
    /// Fix: give the inner instance another implementation.
    "ecoa-composite-cycle", Error, []
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    let steps = scope.workspace.assemblies.iter().filter_map(|assembly| {
        let leads_back = |instance: &&Instance| {
            scope.inside(instance).is_some_and(|inner| inner.cycle == assembly.cycle)
        };
        Some((
            assembly.cycle,
            assembly.instances.iter().find(leads_back)?.implementation.span,
            &assembly.name,
        ))
    });
    for cycle in scope.cycles(steps) {
        let (span, name) = cycle[0];
        let finding = findings.add(&RULE, span, format!("the composite `{name}` contains itself"));
        for (span, name) in cycle.iter().skip(1).take(8) {
            finding.related(*span, format!("by way of `{name}`"));
        }
    }
}
