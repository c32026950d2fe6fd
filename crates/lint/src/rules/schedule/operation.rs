use std::collections::HashSet;

use smp_artefacts::catalogue::{Direction, Member, MemberKind};
use smp_artefacts::instances::{Object, Resolved};
use smp_artefacts::xml::Node;

use super::Visit;
use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::value::check_value;

rule! {
    /// An activity does not give an operation the parameters that it takes.
    ///
    /// Each input needs one value, unless the catalogue gives it a default. An overloaded operation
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
    ["SEK_ActivityOperationParameterCountMismatch"]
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
    let trials = forms.map(|form| {
        let mut trial = Findings::default();
        check_form(visit, activity, form, &target, &mut trial);
        (trial.len(), form)
    });
    if let Some((1.., nearest)) = trials.min_by_key(|(faults, _)| *faults) {
        check_form(visit, activity, nearest, &target, findings);
    }
}

fn check_form(
    visit: &Visit,
    activity: Node,
    operation: &Member,
    target: &super::target::Target,
    findings: &mut Findings,
) {
    let (mut given, mut has_stranger) = (HashSet::new(), false);
    for argument in activity.children_named("Parameter") {
        let Some(name) = visit.arguments.attribute(argument, "Parameter") else { return };
        let Some(parameter) = operation.parameters.iter().find(|it| it.name == name.value) else {
            let message = format!("`{}` has no parameter `{}`", operation.name, name.value);
            let names = operation.parameters.iter().map(|it| it.name);
            visit.describe(
                findings.add(&RULE, name.span, message).suggest(&name.value, names),
                &target.path,
            );
            has_stranger = true;
            continue;
        };
        if !given.insert(parameter.name) {
            visit.describe(
                findings.add(&RULE, name.span, format!("`{}` is given twice", name.value)),
                &target.path,
            );
        } else if let Some((value, ty)) = argument.child("Value").zip(parameter.ty) {
            let kind = match parameter.direction {
                Some(Direction::Return) => "SEK_ActivityOperationTypeMismatch",
                _ => "SEK_ActivityOperationParameterTypeMismatch",
            };
            check_value(visit.types, value, ty, findings, &|finding| {
                finding.clause = Some("smp-l2 5.4.5.j");
                finding.error_kind = finding.rule.error_kinds.contains(&kind).then_some(kind);
                visit.describe(finding, &target.path);
            });
        }
    }
    let missing = operation.parameters.iter().filter(|it| {
        let has_default =
            it.node.child("Default").is_some() || it.node.attribute("Default").is_some();
        matches!(it.direction, Some(Direction::In | Direction::InOut))
            && !has_default
            && !given.contains(it.name)
    });
    let missing: Vec<&str> = missing.map(|it| it.name).collect();
    // A misspelt name is one fault, not two.
    if !missing.is_empty() && !has_stranger {
        let message = format!("`{}` needs a value for `{}`", operation.name, missing.join("`, `"));
        visit.describe(findings.add(&RULE, target.span, message), &target.path);
    }
}
