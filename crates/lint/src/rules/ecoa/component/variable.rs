use smp_artefacts::ecoa::{Basic, ComponentKind};

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;
use crate::rules::ecoa::types::numbers::is_not_discrete;

rule! {
    /// A variable is outside a supervisor, or is not an integer of at most 32 bits.
    ///
    /// Only a supervisor has the operations that read and set variables. An enumeration will do.
    ///
    /// Example: `<variable name="route" type="int64"/>`
    ///
    /// Fix: take `int32`, and declare it in a type of kind `SUPERVISOR`.
    "ecoa-variable", Error, ["ecoa 11.8.3", "ecoa 11.8"]
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    let types = scope.types();
    for component in scope.components() {
        // A composite may pass on the variables of a supervisor inside it.
        let is_composite = component.implementations.iter().any(|each| each.composite.is_some());
        if let Some(first) = component.variables.first()
            && component.kind != ComponentKind::Supervisor
            && !is_composite
            && !scope.invalid.contains(&component.span.file)
        {
            findings
                .add(
                    &RULE,
                    first.name.span,
                    format!("`{}` has variables, but is not of kind `SUPERVISOR`", component.name),
                )
                .clause("ecoa 11.8");
        }
        for name in component.variables.iter().map(|variable| &variable.ty) {
            let is_unfit = |ty| {
                is_not_discrete(types, ty)
                    || matches!(types[ty].basic, Some(Basic::Int64 | Basic::UInt64))
            };
            if name.target.is_some_and(is_unfit) {
                findings.add(
                    &RULE,
                    name.span,
                    format!(
                        "a variable needs an integer type of at most 32 bits, which `{}` is not",
                        name.text
                    ),
                );
            }
        }
    }
}
