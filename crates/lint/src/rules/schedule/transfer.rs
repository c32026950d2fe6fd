use smp_artefacts::instances::{FieldPart, Object};
use smp_artefacts::xml::Node;

use super::Visit;
use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A transfer does not go from an output field to an input field of an equivalent type.
    ///
    /// Only such a pair can be connected. Types are equivalent by Table 5-3 of Level 1.
    ///
    /// Example:
    ///
    /// ```xml
    /// <OutputFieldPath>Unit.input</OutputFieldPath>
    /// <InputFieldPath>Unit.output</InputFieldPath>
    /// ```
    ///
    /// Fix: swap or correct the paths, or mark the fields `Output` and `Input` in the catalogue.
    "transfer-fields", Error,
    ["smp-l2 5.4.5.d", "smp-l2 5.4.5.e"],
    ["SEK_ActivityOutputFieldDoesNotExist", "SEK_ActivityInputFieldDoesNotExist"]
}

pub(super) fn check<'a>(visit: &Visit<'_, 'a>, activity: Node<'a>, findings: &mut Findings) {
    let mut end = |role, word: &str, is_marked: fn(FieldPart) -> Option<bool>| {
        let target = super::target::resolve(visit, activity, role, findings)?;
        let Object::Field(part) = target.resolved.object else { return None };
        if is_marked(part) == Some(false) {
            let message = format!("`{}` is not an {word} field", target.path);
            visit.describe(
                findings
                    .add(&RULE, target.span, message)
                    .clause(role.clause)
                    .error_kind(role.error_kind),
                &target.path,
            );
            return None;
        }
        Some((part.ty?, target))
    };
    let output = end(&super::target::OUTPUT, "output", |part| part.output);
    let input = end(&super::target::INPUT, "input", |part| part.input);
    if let Some(((from, _), (to, target))) = output.zip(input)
        && visit.types.are_equivalent(from, to) == Some(false)
    {
        let (from, to) = (&visit.types[from].qualified_name, &visit.types[to].qualified_name);
        let message =
            format!("this field is a `{to}`, which is not equivalent to the output's `{from}`");
        visit.describe(
            findings
                .add(&RULE, target.span, message)
                .clause("smp-l2 5.4.5.e")
                .error_kind(super::target::INPUT.error_kind),
            &target.path,
        );
    }
}
