use smp_artefacts::ecoa::Shape;

use super::numbers::{discrete_misfit, is_not_discrete, label_names};
use super::unknown_constant;
use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// A `when` of a variant record is no value of its selector.
    ///
    /// It is a label of the selector's enumeration, an integer, or a constant.
    ///
    /// Example: `<union name="height" type="int32" when="Air"/>`, where the label is `AIR`.
    ///
    /// Fix: write a value that the selector can have.
    "ecoa-variant-when", Error, ["ecoa 9.3.4"]
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    let types = scope.types();
    for (_, ty) in types.types() {
        let Shape::Variant { selector, members, .. } = &ty.shape else { continue };
        let Some(selector) = selector.ty.target.filter(|ty| !is_not_discrete(types, *ty)) else {
            continue;
        };
        for when in members.iter().map(|member| &member.when) {
            let constant = when.text.strip_prefix('%').and_then(|rest| rest.strip_suffix('%'));
            if let Some(why) = when.target.and_then(|value| discrete_misfit(types, selector, value))
            {
                findings.add(&RULE, when.span, why);
            } else if let Some(name) = constant.filter(|_| when.is_dangling) {
                unknown_constant::report(scope, (name, when.span), Some(ty.library), findings);
            } else if when.is_dangling {
                let message = format!("`{}` is no value of `{}`", when.text, types.name(selector));
                findings
                    .add(&RULE, when.span, message)
                    .suggest(&when.text, label_names(types, selector));
            }
        }
    }
}
