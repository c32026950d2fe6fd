use smp_artefacts::catalogue::Type;
use smp_artefacts::xml::Attribute;

use super::Check;
use crate::rule::rule;

rule! {
    /// A string is longer than its type allows.
    ///
    /// The model has room for `Length` bytes, so the rest is refused or lost. A `String8` is UTF-8,
    /// in which a character outside ASCII takes two to four.
    ///
    /// Example:
    ///
    /// ```xml
    /// <!-- label has a type with Length="4" -->
    /// <FieldValue xsi:type="Types:String8Value" Field="label" Value="nominal"/>
    /// ```
    ///
    /// Fix: shorten the string, or lengthen the type.
    "string-too-long", Error,
    ["smp-l1 5.4.1.2.2.f", "smp-l1 5.4.3.2.b", "smp-l2 5.4.5.i", "smp-l2 5.4.5.j"],
    ["AEK_FieldTypeMismatch", "AEK_PropertyTypeMismatch", "AEK_OperationParameterTypeMismatch",
    "AEK_OperationReturnTypeMismatch", "SEK_ActivityOperationParameterTypeMismatch",
    "SEK_ActivityOperationTypeMismatch", "SEK_ActivityPropertyDoesNotExist"]
}

pub(super) fn check(check: &mut Check, written: Attribute, ty: &Type, limit: u64) {
    let (name, length) = (&ty.qualified_name, written.value.len() as u64);
    if length > limit {
        check.report(
            &RULE,
            written.span,
            format!("`{name}` holds {limit} bytes, and this string has {length}"),
        );
    }
}
