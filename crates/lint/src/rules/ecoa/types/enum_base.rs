use smp_artefacts::ecoa::Shape;

use super::numbers::nature;
use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// An enumeration is not based on an integer type.
    ///
    /// Its base is a basic integer type, or a simple type that is derived from one.
    ///
    /// Example: `<enum name="Side" type="float32">`
    ///
    /// Fix: take an integer type, such as `uint8`.
    "ecoa-enum-base", Error, ["ecoa 9.3.2"]
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    let types = scope.types();
    for (_, ty) in types.types().filter(|(_, ty)| ty.cycle.is_none()) {
        if let Shape::Enum { base: name, .. } = &ty.shape
            && let Some(base) = name.target.and_then(|base| types[base].underlying)
            && !matches!(types[base].shape, Shape::Basic(basic) if basic.is_integer())
            && let Some(nature) = nature(types, base)
        {
            findings.add(
                &RULE,
                name.span,
                format!("an enumeration needs an integer type, but `{}` is {nature}", name.text),
            );
        }
    }
}
