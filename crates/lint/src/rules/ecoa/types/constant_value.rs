use super::numbers::{is_compound, misfit, nature, sound};
use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// A constant's value is not one of its type.
    ///
    /// A constant is one number or character, so its type is no record and no array.
    ///
    /// Example: `<constant name="SIZE" type="uint8" value="256"/>`
    ///
    /// Fix: correct the value, or take a wider type.
    "ecoa-constant-value", Error, ["ecoa 9.5"]
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    let types = scope.types();
    for (_, constant) in types.constants() {
        let Some(ty) = constant.ty.target else { continue };
        if let Some(nature) = nature(types, ty).filter(|_| is_compound(types, ty)) {
            findings.add(
                &RULE,
                constant.ty.span,
                format!("a constant cannot be of `{}`, which is {nature}", constant.ty.text),
            );
        } else if let Some(why) =
            sound(types, &constant.value).and_then(|value| misfit(types, ty, value))
        {
            findings.add(&RULE, constant.value.span, why);
        }
    }
}
