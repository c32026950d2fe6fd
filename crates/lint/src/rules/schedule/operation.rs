use smp_artefacts::catalogue::{Member, MemberKind};
use smp_artefacts::instances::{Object, Resolved};
use smp_artefacts::xml::Node;

use super::Visit;
use crate::finding::Findings;
use crate::fit::best_fit;
use crate::rule::rule;
use crate::rules::call::{Call, is_return};
use crate::rules::value::check_value;

rule! {
    /// An activity does not give an operation the parameters that it takes.
    ///
    /// Each input needs one value, even if the catalogue gives it a default. An overloaded operation
    /// is accepted if any of its forms fits.
    ///
    /// Example:
    ///
    /// ```xml
    /// <!-- scale takes factor and offset -->
    /// <OperationPath>Unit.scale</OperationPath>
    /// <Parameter Parameter="factor">...</Parameter>
    /// ```
    ///
    /// Fix: give each parameter once, by its name in the catalogue.
    "activity-parameters", Error,
    ["smp-l2 5.4.5.j"],
    ["SEK_ActivityOperationParameterCountMismatch", "SEK_ActivityOperationTypeMismatch"]
}

pub(super) fn check<'a>(visit: &Visit<'_, 'a>, activity: Node<'a>, findings: &mut Findings) {
    let Some(target) = super::target::resolve(visit, activity, &super::target::OPERATION, findings)
    else {
        return;
    };
    let Resolved { object: Object::Member(first), instance, .. } = target.resolved else { return };
    let Some(owner) = visit.instances[instance].ty else { return };
    let forms =
        visit.types.members(owner).named(first.name).filter(|it| it.kind == MemberKind::Operation);
    let best = best_fit(forms, |form, findings| {
        check_form(visit, activity, form, &target, findings);
        1
    });
    if let Some((_, mut found)) = best {
        for finding in found.drain() {
            findings.push(finding);
        }
    }
}

fn check_form<'a>(
    visit: &Visit<'_, 'a>,
    activity: Node<'a>,
    operation: &Member<'a>,
    target: &super::target::Target,
    findings: &mut Findings,
) {
    const RETURN: &str = "SEK_ActivityOperationTypeMismatch";
    let call = Call {
        node: activity,
        span: target.span,
        arguments: &visit.arguments,
        rule: &RULE,
        no_result: RETURN,
        describe: &|finding| {
            visit.describe(
                finding.error_kind("SEK_ActivityOperationParameterCountMismatch"),
                &target.path,
            );
        },
    };
    for (parameter, value) in call.match_to(operation, findings).values {
        let Some(ty) = parameter.ty else { continue };
        let kind = if is_return(parameter) {
            RETURN
        } else {
            "SEK_ActivityOperationParameterTypeMismatch"
        };
        check_value(visit.types, value, Some(&visit.arguments), ty, findings, &|finding| {
            finding.clause = Some("smp-l2 5.4.5.j");
            finding.error_kind = finding.rule.error_kinds.contains(&kind).then_some(kind);
            visit.describe(finding, &target.path);
        });
    }
}
