use smp_artefacts::ecoa::{Shape, TypeId, Types};

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;
use crate::rules::ecoa::types::numbers::{is_compound, nature};

rule! {
    /// A property has a type for which no value can be written.
    ///
    /// It may be a basic type, a simple type, an enumeration, or an array of one of these.
    ///
    /// Example: `<property name="origin" type="nav.Point"/>`, where `Point` is a record.
    ///
    /// Fix: declare a property for each field.
    "ecoa-property-type", Error, ["ecoa 11.2"]
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    for name in
        scope.components().flat_map(|component| &component.properties).map(|property| &property.ty)
    {
        if let Some(nature) = name.target.and_then(|ty| unfit(scope.types(), ty)) {
            findings.add(
                &RULE,
                name.span,
                format!("a property cannot be of `{}`, which is {nature}", name.text),
            );
        }
    }
}

/// What the type is, if no property may have it.
pub(in crate::rules::ecoa) fn unfit(types: &Types, ty: TypeId) -> Option<String> {
    let compound = |ty: TypeId| nature(types, ty).filter(|_| is_compound(types, ty));
    match &types[types[ty].underlying?].shape {
        Shape::Array { item, .. } => {
            Some(format!("an array in which each item is {}", compound(item.target?)?))
        }
        _ => compound(ty).map(str::to_owned),
    }
}
