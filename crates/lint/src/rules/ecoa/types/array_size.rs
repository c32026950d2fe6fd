use smp_artefacts::ecoa::{Basic, Shape};

use super::numbers::sound;
use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// The `maxNumber` of an array is not a positive integer of 32 bits.
    ///
    /// Example: `<fixedArray name="Pair" type="int8" maxNumber="0"/>`
    ///
    /// Fix: correct the number, or the constant that gives it.
    "ecoa-array-size", Error, ["ecoa 9.3.5", "ecoa 9.3.6"]
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    let types = scope.types();
    for (_, ty) in types.types() {
        let Shape::Array { max, is_fixed, .. } = &ty.shape else { continue };
        let Some(size) = sound(types, max) else { continue };
        let constant_type = max.constant.as_ref().and_then(|name| types[name.target?].ty.target);
        let name = &ty.name.text;
        let message = if constant_type.and_then(|ty| types[ty].basic).is_some_and(Basic::is_real) {
            format!("the size of `{name}` needs a constant of an integer type")
        } else if size.integer().is_none_or(|size| !(1..=u32::MAX.into()).contains(&size)) {
            format!("the size of `{name}` must be from 1 to {}, not {size}", u32::MAX)
        } else {
            continue;
        };
        findings.add(&RULE, max.span, message).clause(if *is_fixed {
            "ecoa 9.3.5"
        } else {
            "ecoa 9.3.6"
        });
    }
}
