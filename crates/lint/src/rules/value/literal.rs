use smp_artefacts::Span;
use smp_artefacts::catalogue::{Literal, Type};
use smp_artefacts::value::Value;

use super::Check;
use crate::rule::rule;

rule! {
    /// A value is that of no literal of its enumeration, or contradicts the literal named beside
    /// it.
    ///
    /// Only the literals are values of the type. Where `Value` and `Literal` disagree, the result
    /// depends on which of them a tool reads.
    ///
    /// Example:
    ///
    /// ```xml
    /// <!-- Mode has Off = 0 and On = 1 -->
    /// <FieldValue xsi:type="Types:EnumerationValue" Field="mode" Value="2"/>
    /// ```
    ///
    /// Fix: give the value of a literal, and either its name or no `Literal`.
    "enumeration-value", Error,
    ["smp-l1 5.4.3.2.b", "smp-l1 5.4.1.2.10.e", "smp-l2 5.4.5.i", "smp-l2 5.4.5.j"],
    ["AEK_FieldTypeMismatch", "AEK_PropertyTypeMismatch", "AEK_OperationParameterTypeMismatch",
    "AEK_OperationReturnTypeMismatch", "SEK_ActivityOperationParameterTypeMismatch",
    "SEK_ActivityOperationTypeMismatch", "SEK_ActivityPropertyDoesNotExist"]
}

pub(super) fn check(
    check: &mut Check,
    value: Value,
    span: Span,
    number: i128,
    ty: &Type,
    literals: &[Literal],
) {
    if literals.iter().any(|literal| literal.value.is_none()) {
        return;
    }
    let name = &ty.qualified_name;
    let mut matching =
        literals.iter().filter(|literal| literal.value.map(i128::from) == Some(number));
    let Some(meant) = matching.clone().next() else {
        check.report(&RULE, span, format!("no literal of `{name}` has the value {number}"));
        return;
    };
    let Some(written) = value
        .node
        .attribute("Literal")
        .and_then(|it| check.fill(it))
        .filter(|it| !it.value.is_empty())
    else {
        return;
    };
    // Tools may qualify the literal with its type.
    let short = written.value.trim().rsplit(['.', ':']).next().unwrap_or_default();
    if !matching.any(|literal| literal.name == short) {
        let message = format!(
            "the literal of `{name}` with the value {number} is `{}`, not `{short}`",
            meant.name
        );
        check.report(&RULE, written.span, message);
    }
}
