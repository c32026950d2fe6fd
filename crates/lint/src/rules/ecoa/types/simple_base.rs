use smp_artefacts::ecoa::Shape;

use super::numbers::{is_compound, nature};
use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// A simple type is based on a record or an array.
    ///
    /// It refines a basic type or another simple type. The schemas also allow an enumeration.
    ///
    /// Example: `<simple name="Place" type="nav.Point"/>`, where `Point` is a record.
    ///
    /// Fix: use the record itself.
    "ecoa-simple-base", Error, ["ecoa 9.3.1"]
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    let types = scope.types();
    for (_, ty) in types.types().filter(|(_, ty)| ty.cycle.is_none()) {
        if let Shape::Simple { base: name, .. } = &ty.shape
            && let Some(base) = name.target.filter(|base| is_compound(types, *base))
            && types[base].underlying == Some(base)
            && let Some(nature) = nature(types, base)
        {
            findings.add(
                &RULE,
                name.span,
                format!("a simple type cannot be based on `{}`, which is {nature}", name.text),
            );
        }
    }
}
