use std::collections::HashSet;

use smp_artefacts::ecoa::{Edition, Number, Shape};

use super::as6_enum_order;
use super::numbers::{misfit, sound};
use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// The labels of an enumeration are not in the order of their values.
    ///
    /// Values rise from the first label to the last. A label with no `valNum` has the value of the
    /// one before it plus one.
    ///
    /// Example: `<value name="LEFT" valNum="5"/><value name="RIGHT" valNum="2"/>`
    ///
    /// Fix: sort the labels.
    "ecoa-enum-order", Error, ["ecoa 9.3.2"]
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    let types = scope.types();
    for (_, ty) in types.types() {
        let Shape::Enum { base, labels } = &ty.shape else { continue };
        // A value that is repeated or out of range is another rule's.
        let mut seen = HashSet::new();
        let fits = |value| {
            base.target.is_none_or(|base| misfit(types, base, Number::Integer(value)).is_none())
        };
        let valued = labels.iter().filter(|label| {
            label.written.as_ref().is_none_or(|written| sound(types, written).is_some())
        });
        let valued: Vec<_> = valued
            .filter_map(|label| Some((label, label.value?)))
            .filter(|(_, value)| fits(*value) && seen.insert(*value))
            .collect();
        if let Some([(before, high), (label, low)]) =
            valued.windows(2).find(|pair| pair[1].1 < pair[0].1)
        {
            let rule = if types[ty.library].edition == Edition::As6 {
                &as6_enum_order::RULE
            } else {
                &RULE
            };
            let message = format!(
                "`{}` is {low}, but comes after `{}`, which is {high}",
                label.name.text, before.name.text
            );
            findings.add(
                rule,
                label.written.as_ref().map_or(label.name.span, |written| written.span),
                message,
            );
        }
    }
}
