use smp_artefacts::catalogue::{Shape, Type};
use smp_artefacts::xml::Node;

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// The default of a parameter, written as text, is a number outside the range of its type.
    ///
    /// In the 2025 edition this default is an expression. Only a plain decimal number is judged.
    ///
    /// Example: `<Default>300</Default>` on a `UInt8`.
    ///
    /// Fix: use a value that the type allows.
    "parameter-default-range", Error, ["smp-l1 5.4.1.2.10.e"]
}

pub(super) fn check(default: Node, ty: &Type, findings: &mut Findings) {
    let text = default.text();
    let written = text.value.trim();
    if is_within(written, ty) == Some(false) {
        findings.add(&RULE, text.span, format!("{written} is outside the range of `{}`", ty.name));
    }
}

/// `None` if the text is no plain number, or the type holds no numbers.
pub(super) fn is_within(written: &str, ty: &Type) -> Option<bool> {
    if let Shape::Float { minimum, maximum, min_inclusive, max_inclusive, .. } = ty.shape {
        let value = written.parse::<f64>().ok().filter(|value| value.is_finite())?;
        let is_low =
            minimum.is_some_and(|low| if min_inclusive { value < low } else { value <= low });
        let is_high =
            maximum.is_some_and(|high| if max_inclusive { value > high } else { value >= high });
        return Some(!is_low && !is_high);
    }
    // In C++, a leading zero means octal.
    let value = written.parse::<i128>().ok().filter(|value| value.to_string() == written)?;
    let (mut low, mut high) = ty.primitive()?.integer_range()?;
    if let Shape::Integer { minimum, maximum, .. } = ty.shape {
        (low, high) = (minimum.unwrap_or(low), maximum.unwrap_or(high));
    }
    Some((low..=high).contains(&value))
}
