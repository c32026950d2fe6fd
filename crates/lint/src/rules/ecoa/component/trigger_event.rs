use smp_artefacts::ecoa::OperationKind;

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// A trigger's event is not a received event with no parameter.
    ///
    /// The component receives that event when the delay ends, and nothing could give it arguments.
    ///
    /// Example: `<trigger name="alarm" event="done"/>`, where `done` is an `eventSent`.
    ///
    /// Fix: declare an `eventReceived` for the trigger.
    "ecoa-trigger-event", Error, ["ecoa 11.5"]
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    for component in scope.components() {
        for event in component.triggers.iter().map(|trigger| &trigger.event) {
            let name = &event.text;
            if let Some(operation) = event.target.map(|index| &component.operations[index]) {
                let message = match operation.kind {
                    OperationKind::EventReceived if operation.inputs.is_empty() => continue,
                    OperationKind::EventReceived => {
                        format!("`{name}` has parameters, which a trigger cannot give")
                    }
                    kind => format!(
                        "a trigger needs an `eventReceived`, but `{name}` is declared with `{}`",
                        kind.element()
                    ),
                };
                findings
                    .add(&RULE, event.span, message)
                    .related(operation.name.span, "it is declared here");
            } else if event.is_dangling && !scope.is_garbled(component.span, "name", name) {
                let received = component
                    .operations
                    .iter()
                    .filter(|each| each.kind == OperationKind::EventReceived);
                findings
                    .add(&RULE, event.span, format!("`{}` has no event `{name}`", component.name))
                    .suggest(name, received.map(|each| &each.name.text));
            }
        }
    }
}
