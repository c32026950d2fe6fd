use smp_artefacts::ecoa::Shape;

use super::numbers::is_just_below;
use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// A bound, a label or a constant is one below the minimum of its signed type.
    ///
    /// ECOA's signed types are symmetric: `int8` starts at -127. Two's complement holds -128, so most
    /// platforms take it, but none has to.
    ///
    /// Example: `<simple name="Offset" type="int8" minRange="-128"/>`
    ///
    /// Fix: add one, or take a wider type.
    "ecoa-below-minimum", Warning, ["ecoa 9.2"]
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    let types = scope.types();
    let mut written: Vec<_> =
        types.constants().map(|(_, constant)| (&constant.ty, &constant.value)).collect();
    for (_, ty) in types.types() {
        if let Shape::Simple { base, .. } | Shape::Enum { base, .. } = &ty.shape {
            written.extend(ty.shape.quantities().into_iter().map(|quantity| (base, quantity)));
        }
    }
    for (name, quantity) in written.into_iter().filter(|(_, quantity)| quantity.constant.is_none())
    {
        if let Some((ty, value)) = name.target.zip(quantity.value)
            && is_just_below(types, ty, value)
        {
            findings.add(
                &RULE,
                quantity.span,
                format!("{value} is one below the minimum that ECOA gives `{}`", name.text),
            );
        }
    }
}
