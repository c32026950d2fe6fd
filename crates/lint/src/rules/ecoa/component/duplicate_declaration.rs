use smp_artefacts::ecoa::Word;

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;
use crate::rules::ecoa::repeats::report_repeats;

rule! {
    /// A component type has two operations, properties, PINFO, variables or triggers of one name.
    ///
    /// Or an operation has two such parameters, in or out. The names become functions and
    /// arguments of the generated code, and the schemas mean them to be unique.
    ///
    /// Example: `<eventReceived name="tick"/><eventSent name="tick"/>`
    ///
    /// Fix: rename or remove one.
    "ecoa-duplicate-declaration", Error, []
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    for component in scope.components() {
        let lists: [(&str, Vec<&Word>); 5] = [
            ("an operation", component.operations.iter().map(|each| &each.name).collect()),
            ("a property", component.properties.iter().map(|each| &each.name).collect()),
            ("a PINFO", component.pinfos.iter().map(|each| &each.name).collect()),
            ("a variable", component.variables.iter().map(|each| &each.name).collect()),
            ("a trigger", component.triggers.iter().map(|each| &each.name).collect()),
        ];
        for (noun, names) in lists {
            report_repeats(&RULE, (&component.name, noun), names, findings);
        }
        for operation in &component.operations {
            let names = operation.inputs.iter().chain(&operation.outputs).map(|field| &field.name);
            report_repeats(&RULE, (&operation.name.text, "a parameter"), names, findings);
        }
    }
}
