use smp_artefacts::ecoa::Shape;

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;
use crate::rules::ecoa::repeats::report_repeats;

rule! {
    /// Two fields of a record, or two labels of an enumeration, have the same name.
    ///
    /// In a variant record, the selector, the fields and the unions all share one scope.
    ///
    /// Example: `<value name="LEFT"/><value name="LEFT"/>`
    ///
    /// Fix: rename or remove one.
    "ecoa-duplicate-field", Error, ["ecoa 9.3.3", "ecoa 9.3.2"]
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    for (_, ty) in scope.types().types() {
        let (names, noun, clause): (Vec<_>, _, _) = match &ty.shape {
            Shape::Enum { labels, .. } => {
                (labels.iter().map(|label| &label.name).collect(), "a label", "ecoa 9.3.2")
            }
            Shape::Record { fields } => {
                (fields.iter().map(|field| &field.name).collect(), "a field", "ecoa 9.3.3")
            }
            Shape::Variant { selector, fields, members, default } => {
                let all = [selector]
                    .into_iter()
                    .chain(fields)
                    .chain(members.iter().map(|member| &member.field))
                    .chain(default);
                (all.map(|field| &field.name).collect(), "a field", "ecoa 9.3.3")
            }
            _ => continue,
        };
        let mut own = Findings::default();
        report_repeats(&RULE, (&ty.name.text, noun), names, &mut own);
        for finding in own.drain() {
            findings.push(finding).clause(clause);
        }
    }
}
