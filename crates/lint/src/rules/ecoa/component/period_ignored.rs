use smp_artefacts::ecoa::ComponentKind;

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// An event has a `period`, but its component is no periodic trigger manager.
    ///
    /// Only for that kind does the standard have the platform send the event.
    ///
    /// Example: `<eventSent name="tick" period="20"/>` in a `componentType` with no `kind`.
    ///
    /// Fix: add `kind="PERIODIC_TRIGGER_MANAGER"`, or remove the period.
    "ecoa-period-ignored", Warning, ["ecoa 16.1"]
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    for component in scope.components().filter(|each| {
        each.kind != ComponentKind::PeriodicTriggerManager
            && !scope.invalid.contains(&each.span.file)
    }) {
        if let Some(period) = component.operations.iter().find_map(|operation| operation.period) {
            findings.add(
                &RULE,
                period.span,
                format!(
                    "`{}` is no periodic trigger manager, so its periods have no effect",
                    component.name
                ),
            );
        }
    }
}
