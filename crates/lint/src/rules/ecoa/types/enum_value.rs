use std::collections::HashMap;

use smp_artefacts::ecoa::{Number, Shape};

use super::numbers::{misfit, sound};
use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// A label has the value of another, or one that the enumeration's base cannot hold.
    ///
    /// A label with no `valNum` has the value of the one before it plus one.
    ///
    /// Example: `<value name="LEFT"/><value name="RIGHT" valNum="0"/>`
    ///
    /// Fix: give it another value, or take a wider base.
    "ecoa-enum-value", Error, ["ecoa 9.3.2"]
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    let types = scope.types();
    for (_, ty) in types.types() {
        let Shape::Enum { base, labels } = &ty.shape else { continue };
        let (mut firsts, mut follows_fault) = (HashMap::new(), false);
        for label in labels {
            // The labels that count on from a wrong one are wrong only because of it.
            let (span, value) = match &label.written {
                Some(written) => (written.span, sound(types, written)),
                None => {
                    (label.name.span, label.value.map(Number::Integer).filter(|_| !follows_fault))
                }
            };
            follows_fault = true;
            let Some(value) = value else { continue };
            let name = &label.name.text;
            if let Some(why) = base.target.and_then(|base| misfit(types, base, value)) {
                findings.add(&RULE, span, format!("`{name}` cannot have its value: {why}"));
            } else if let Some(first) = firsts.insert(value.integer(), &label.name) {
                findings
                    .add(
                        &RULE,
                        span,
                        format!("`{name}` has the same value as `{}`, {value}", first.text),
                    )
                    .related(first.span, "the other is here");
            } else {
                follows_fault = false;
            }
        }
    }
}
