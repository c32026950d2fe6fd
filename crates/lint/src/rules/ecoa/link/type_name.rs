use smp_artefacts::ecoa::{End, Operation, TypeId, Types};

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// Linked operations use different types that have the same structure.
    ///
    /// The bytes fit, and a generator that compares structures takes the link. But ranges, units or
    /// meanings may differ, and another generator may compare names.
    ///
    /// Example: data of the record `Size` is linked to data of the record `Point`, both two `int32`.
    ///
    /// Fix: use one type at both ends.
    "ecoa-link-type-name", Warning, []
}

pub(super) fn examine(
    types: &Types,
    (end, operation): (&End, &Operation),
    (other_end, other): (&End, &Operation),
    findings: &mut Findings,
) {
    let mut pairs = operation
        .types()
        .zip(other.types())
        .filter_map(|(own, other)| own.target.zip(other.target));
    let is_sound = |ty: TypeId| types[ty].underlying.is_some();
    if let Some((own, other)) =
        pairs.find(|(own, other)| own != other && is_sound(*own) && is_sound(*other))
    {
        let message = format!(
            "`{}.{}` has `{}` where `{}.{}` has `{}`, another type of the same structure",
            end.instance.text,
            end.operation.text,
            types.name(own),
            other_end.instance.text,
            other_end.operation.text,
            types.name(other)
        );
        findings.add(&RULE, end.operation.span, message);
    }
}
