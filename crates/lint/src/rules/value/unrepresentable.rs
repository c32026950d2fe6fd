use smp_artefacts::catalogue::Primitive;
use smp_artefacts::time::{TimeError, parse_date_time, parse_duration};
use smp_artefacts::value::{Scalar, SimpleKind};
use smp_artefacts::xml::Attribute;

use super::Check;
use crate::rule::rule;

rule! {
    /// A value is valid XML, but its primitive type cannot hold it.
    ///
    /// A `Char8` is one character of eight bits. A `Duration` or `DateTime` is an `Int64` of
    /// nanoseconds, which reaches 292 years either side of zero or of the year 2000, and knows no
    /// months. A finite number must not round to infinity.
    ///
    /// Example:
    ///
    /// ```xml
    /// <FieldValue xsi:type="Types:DateTimeValue" Field="launch" Value="2500-01-01T00:00:00Z"/>
    /// ```
    ///
    /// Fix: give a value that the type can hold.
    "unrepresentable-value", Error,
    ["smp-l1 5.4.3.2.b", "smp-l2 5.4.5.i", "smp-l2 5.4.5.j"],
    ["AEK_FieldTypeMismatch", "AEK_PropertyTypeMismatch", "AEK_OperationParameterTypeMismatch",
    "AEK_OperationReturnTypeMismatch", "SEK_ActivityOperationParameterTypeMismatch",
    "SEK_ActivityOperationTypeMismatch", "SEK_ActivityPropertyDoesNotExist"]
}

/// What the value holds, if its primitive type can hold it.
pub(super) fn check<'a>(
    check: &mut Check,
    written: Attribute<'a>,
    kind: SimpleKind,
) -> Option<Scalar<'a>> {
    let text = written.value;
    let time_fault = |error: TimeError| (error != TimeError::Malformed).then(|| error.to_string());
    let fault = match (kind.parse(text), kind.primitive()) {
        (Some(Scalar::Float(number)), primitive)
            if number.is_infinite() && !text.contains("INF") =>
        {
            format!("is too large for a `{}`", primitive.name())
        }
        (Some(scalar), _) => return Some(scalar),
        (None, Primitive::Char8) => "is not one character of eight bits".to_owned(),
        (None, Primitive::Duration) => time_fault(parse_duration(text).err()?)?,
        (None, Primitive::DateTime) => time_fault(parse_date_time(text).err()?)?,
        (None, _) => return None,
    };
    check.report(&RULE, written.span, format!("`{text}` {fault}"));
    None
}
