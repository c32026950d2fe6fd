use smp_artefacts::catalogue::{Primitive, Shape, Type};
use smp_artefacts::value::Scalar;
use smp_artefacts::xml::Attribute;

use super::Check;
use crate::rule::rule;

rule! {
    /// A number is outside the range of its integer or float type.
    ///
    /// The model is written for that range only. `NaN` is within no range. The limits of a
    /// `Float32` type are rounded as its values are.
    ///
    /// Example:
    ///
    /// ```xml
    /// <!-- Percent has Minimum="0" and Maximum="100" -->
    /// <FieldValue xsi:type="Types:Int32Value" Field="charge" Value="101"/>
    /// ```
    ///
    /// Fix: correct the value, or widen the type.
    "value-out-of-range", Error,
    ["smp-l1 5.4.3.2.b", "smp-l1 5.4.1.2.10.e", "smp-l2 5.4.5.i", "smp-l2 5.4.5.j"],
    ["AEK_FieldTypeMismatch", "AEK_PropertyTypeMismatch", "AEK_OperationParameterTypeMismatch",
    "AEK_OperationReturnTypeMismatch", "SEK_ActivityOperationParameterTypeMismatch",
    "SEK_ActivityOperationTypeMismatch", "SEK_ActivityPropertyDoesNotExist"]
}

pub(super) fn check(check: &mut Check, written: Attribute, scalar: Scalar, ty: &Type) {
    let demand = match (scalar, &ty.shape) {
        (Scalar::Integer(number), &Shape::Integer { minimum, maximum, .. }) => {
            match (minimum, maximum) {
                // The type is at fault, and has its own finding.
                (Some(least), Some(greatest)) if least > greatest => return,
                (Some(least), _) if number < least => format!("at least {least}"),
                (_, Some(greatest)) if number > greatest => format!("at most {greatest}"),
                _ => return,
            }
        }
        (
            Scalar::Float(number),
            &Shape::Float { primitive, minimum, maximum, min_inclusive, max_inclusive },
        ) => {
            let is_narrow = primitive == Some(Primitive::Float32);
            let round = |limit: f64| if is_narrow { f64::from(limit as f32) } else { limit };
            let is_ordered =
                |low: f64, high: f64, inclusive| low < high || (inclusive && low == high);
            match (minimum, maximum) {
                (Some(low), Some(high))
                    if !is_ordered(low, high, min_inclusive && max_inclusive) =>
                {
                    return;
                }
                (Some(low), _) if !is_ordered(round(low), number, min_inclusive) => {
                    format!("{} {low:?}", if min_inclusive { "at least" } else { "above" })
                }
                (_, Some(high)) if !is_ordered(number, round(high), max_inclusive) => {
                    format!("{} {high:?}", if max_inclusive { "at most" } else { "below" })
                }
                _ => return,
            }
        }
        _ => return,
    };
    let (name, number) = (&ty.qualified_name, written.value.trim());
    check.report(
        &RULE,
        written.span,
        format!("a value of `{name}` must be {demand}, and this is {number}"),
    );
}
