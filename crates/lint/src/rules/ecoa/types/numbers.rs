//! Whether a number suits a type.

use smp_artefacts::ecoa::{Basic, Number, Quantity, Shape, TypeId, Types};

/// The value, unless it comes from a constant that is itself at fault.
pub(in crate::rules::ecoa) fn sound(types: &Types, quantity: &Quantity) -> Option<Number> {
    let value = quantity.value?;
    let source = quantity.constant.as_ref().and_then(|name| types[name.target?].ty.target);
    source.and_then(|ty| misfit(types, ty, value)).is_none().then_some(value)
}

/// One below the symmetric range of Table 3, where two's complement still holds it.
pub(in crate::rules::ecoa) fn is_just_below(types: &Types, ty: TypeId, number: Number) -> bool {
    let lowest = types[ty].basic.filter(|basic| basic.is_integer()).map(|basic| basic.range().0);
    let is_unnarrowed = lowest == types[ty].range.map(|(low, _)| low);
    is_unnarrowed
        && lowest
            .and_then(Number::integer)
            .is_some_and(|low| low < 0 && number.integer() == Some(low - 1))
}

/// Why the type cannot hold the number. A broken type holds any.
pub(in crate::rules::ecoa) fn misfit(types: &Types, ty: TypeId, number: Number) -> Option<String> {
    let (basic, (low, high)) =
        types[ty].basic.zip(types[ty].range.filter(|(low, high)| low <= high))?;
    if !basic.is_real() && number.integer().is_none() {
        return Some(format!("{number} is not an integer, as `{}` needs", types.name(ty)));
    }
    let stored = |number: Number| match basic {
        Basic::Float32 => Number::Real((number.real() as f32).into()),
        _ => number,
    };
    let fits = (stored(low)..=stored(high)).contains(&stored(number))
        || !number.real().is_finite()
        || is_just_below(types, ty, number);
    (!fits)
        .then(|| format!("{number} is outside the range of `{}`, {low} to {high}", types.name(ty)))
}

/// What a type comes down to, for a message. `None` if it is broken.
pub(in crate::rules::ecoa) fn nature(types: &Types, ty: TypeId) -> Option<&'static str> {
    Some(match &types[types[ty].underlying?].shape {
        Shape::Basic(basic) if basic.is_real() => "a floating-point type",
        Shape::Basic(Basic::Boolean8) => "a boolean type",
        Shape::Basic(Basic::Char8) => "a character type",
        Shape::Basic(_) | Shape::Simple { .. } => "an integer type",
        Shape::Enum { .. } => "an enumeration",
        Shape::Record { .. } => "a record",
        Shape::Variant { .. } => "a variant record",
        Shape::Array { .. } => "an array",
    })
}

/// It is a record, a variant record or an array.
pub(in crate::rules::ecoa) fn is_compound(types: &Types, ty: TypeId) -> bool {
    types[ty].underlying.is_some_and(|ty| {
        matches!(
            types[ty].shape,
            Shape::Record { .. } | Shape::Variant { .. } | Shape::Array { .. }
        )
    })
}

/// It is known to be no integer and no enumeration. Booleans and characters count as integers.
pub(in crate::rules::ecoa) fn is_not_discrete(types: &Types, ty: TypeId) -> bool {
    is_compound(types, ty)
        || (types.labels(ty).is_none() && types[ty].basic.is_some_and(Basic::is_real))
}

/// Why a `when` or a variable cannot have this value.
pub(in crate::rules::ecoa) fn discrete_misfit(
    types: &Types,
    ty: TypeId,
    value: i128,
) -> Option<String> {
    match types.labels(ty) {
        Some(labels) if labels.iter().any(|label| label.value.is_none_or(|own| own == value)) => {
            None
        }
        Some(_) => Some(format!("no label of `{}` has the value {value}", types.name(ty))),
        None => misfit(types, ty, Number::Integer(value)),
    }
}

pub(in crate::rules::ecoa) fn label_names(types: &Types, ty: TypeId) -> impl Iterator<Item = &str> {
    types.labels(ty).into_iter().flatten().map(|label| &*label.name.text)
}
