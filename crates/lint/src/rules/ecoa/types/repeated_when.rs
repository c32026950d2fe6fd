use smp_artefacts::ecoa::Shape;

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;
use crate::rules::ecoa::repeats::repeats;

rule! {
    /// Two unions of a variant record have the same selector value.
    ///
    /// Values are compared, however they are written: as a label, a number or a constant.
    ///
    /// Example: `when="100"` and `when="%LIMIT%"`, where that constant is 100.
    ///
    /// Fix: put both fields into one record, or correct a value.
    "ecoa-repeated-when", Error, ["ecoa 9.3.4"]
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    for (_, ty) in scope.types().types() {
        let Shape::Variant { members, .. } = &ty.shape else { continue };
        for (member, first) in
            repeats(members.iter().filter_map(|member| Some((member.when.target?, member))))
        {
            let message =
                format!("`{}` already selects `{}`", member.when.text, first.field.name.text);
            findings
                .add(&RULE, member.when.span, message)
                .related(first.when.span, "the first is here");
        }
    }
}
