use smp_artefacts::ecoa::{Field, Shape};

use super::numbers::{is_not_discrete, nature};
use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// The selector of a variant record is neither an integer nor an enumeration.
    ///
    /// From the schemas' documentation. `boolean8` and `char8` count as integers here.
    ///
    /// Example: `<variantRecord name="Shape" selectName="kind" selectType="float32">`
    ///
    /// Fix: select by an enumeration.
    "ecoa-variant-selector", Error, []
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    let types = scope.types();
    for (_, ty) in types.types() {
        if let Shape::Variant { selector: Field { ty: name, .. }, .. } = &ty.shape
            && let Some(selector) = name.target.filter(|selector| is_not_discrete(types, *selector))
            && let Some(nature) = nature(types, selector)
        {
            findings.add(
                &RULE,
                name.span,
                format!(
                    "a selector is an integer or an enumeration, but `{}` is {nature}",
                    name.text
                ),
            );
        }
    }
}
