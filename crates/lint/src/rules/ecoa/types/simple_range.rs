use smp_artefacts::ecoa::Shape;

use super::numbers::{misfit, sound};
use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// The range of a simple type is empty, or is not within that of its base.
    ///
    /// A simple type can only narrow its base. Its minimum is also its default value.
    ///
    /// Example: `<simple name="Octet" type="uint8" maxRange="256"/>`
    ///
    /// Fix: correct the bound, or take a wider base.
    "ecoa-simple-range", Error, ["ecoa 9.3.1"]
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    let types = scope.types();
    for (_, ty) in types.types() {
        let Shape::Simple { base, min, max } = &ty.shape else { continue };
        let Some(base) = base.target else { continue };
        let mut fitting = Vec::new();
        for bound in min.iter().chain(max) {
            let Some(value) = sound(types, bound) else { continue };
            if let Some(why) = misfit(types, base, value) {
                findings.add(&RULE, bound.span, why);
            } else {
                fitting.push((value, bound.span));
            }
        }
        if let [(low, span), (high, _)] = fitting[..]
            && low > high
        {
            findings.add(
                &RULE,
                span,
                format!("the minRange of `{}`, {low}, is above its maxRange, {high}", ty.name.text),
            );
        }
    }
}
