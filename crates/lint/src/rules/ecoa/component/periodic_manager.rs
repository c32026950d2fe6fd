use smp_artefacts::ecoa::{ComponentKind, OperationKind, Word};

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// A periodic trigger manager has something other than periodic events.
    ///
    /// The platform supplies its code. Each operation is an `eventSent` with a `period` and no
    /// parameter, and it has no property and no PINFO. A `delay` may exceed the period.
    ///
    /// Example: `<eventSent name="tick"/>` in a type of kind `PERIODIC_TRIGGER_MANAGER`.
    ///
    /// Fix: give each event a `period`, and move the rest to a standard component.
    "ecoa-periodic-manager", Error, ["ecoa 16.1"]
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    for component in
        scope.components().filter(|each| each.kind == ComponentKind::PeriodicTriggerManager)
    {
        let mut refuse = |name: &Word, why: &str| {
            findings.add(&RULE, name.span, format!("`{}` {why}", name.text));
        };
        for property in &component.properties {
            refuse(&property.name, "is a property, which a periodic trigger manager cannot have");
        }
        for pinfo in &component.pinfos {
            refuse(&pinfo.name, "is a PINFO, which a periodic trigger manager cannot have");
        }
        for operation in &component.operations {
            if operation.kind != OperationKind::EventSent {
                refuse(
                    &operation.name,
                    "is not an `eventSent`, the only operation of a periodic trigger manager",
                );
                continue;
            }
            if operation.period.is_none() {
                refuse(
                    &operation.name,
                    "needs a `period`, as every event of a periodic trigger manager does",
                );
            }
            if let Some(parameter) = operation.inputs.first() {
                refuse(&parameter.name, "is a parameter, which a periodic event cannot have");
            }
        }
    }
}
