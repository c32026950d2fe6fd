use smp_artefacts::ecoa::Shape;

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// A type contains itself, or a constant is defined by itself.
    ///
    /// Each is built from what is already defined, and every value has a fixed greatest size. A
    /// variable array does not break the circle.
    ///
    /// Example: the record `Node` has a field of type `Nodes`, an array of `Node`.
    ///
    /// Fix: hold an index instead of the value.
    "ecoa-recursive-definition", Error, ["ecoa 9.3.3", "ecoa 9.3.1", "ecoa 9.5"]
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    let types = scope.types();
    let of_types = scope.cycles(types.types().map(|(_, ty)| {
        let clause =
            if matches!(ty.shape, Shape::Simple { .. }) { "ecoa 9.3.1" } else { "ecoa 9.3.3" };
        (ty.cycle, ty.name.span, (&ty.name.text, clause))
    }));
    let of_constants = scope.cycles(types.constants().map(|(_, constant)| {
        (constant.cycle, constant.name.span, (&constant.name.text, "ecoa 9.5"))
    }));
    for cycle in of_types.iter().chain(&of_constants) {
        let (span, (name, clause)) = cycle[0];
        let finding = findings
            .add(&RULE, span, format!("`{name}` is defined in terms of itself"))
            .clause(clause);
        for (span, (name, _)) in cycle.iter().skip(1).take(8) {
            finding.related(*span, format!("by way of `{name}`"));
        }
    }
}
