use smp_artefacts::Span;
use smp_artefacts::catalogue::{Direction, Member, Parameter};
use smp_artefacts::xml::Node;

use super::{parameter_order, values};
use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::assembly::site::Site;

rule! {
    /// An operation call gives each input parameter once, and no parameter that the operation
    /// lacks.
    ///
    /// The call must match the signature, or one of them if the operation is overloaded. Output
    /// parameters, parameters with a default and the expected return value may be left out.
    ///
    /// Example: a call of `scale(factor, offset)` that gives only `factor`.
    ///
    /// Fix: give the parameters of the operation, by their names.
    "operation-parameters", Error,
    ["smp-l2 5.2.4.2.h", "smp-l2 5.2.4.2.c",
        "smp-l2 5.2.4.2.e"],
    ["AEK_OperationParameterCountMismatch", "AEK_OperationReturnTypeMismatch"]
}

const COUNT: &str = "AEK_OperationParameterCountMismatch";

pub(super) fn check<'a>(
    site: Site<'_, 'a>,
    call: Node<'a>,
    span: Span,
    operation: &Member<'a>,
    findings: &mut Findings,
) {
    let (declared, called) = (&operation.parameters, operation.name);
    let is_return = |parameter: &Parameter| parameter.direction == Some(Direction::Return);
    let (mut is_given, mut is_understood, mut order) =
        (vec![false; declared.len()], true, Vec::new());
    for given in call.children_named("Parameter") {
        let Some(name) = site.arguments.attribute(given, "Parameter") else {
            is_understood = false;
            continue;
        };
        let place = (declared.iter().position(|parameter| parameter.name == name.value))
            .or_else(|| declared.iter().position(is_return).filter(|_| name.value == "return"));
        let (problem, kind) = match place {
            Some(place) if !std::mem::replace(&mut is_given[place], true) => {
                let parameter = &declared[place];
                let role = if is_return(parameter) { values::RETURN } else { values::PARAMETER };
                order.extend((!is_return(parameter)).then_some(place));
                if let Some(value) = given.child("Value") {
                    values::check(site, value, parameter.ty, called, role, findings);
                }
                continue;
            }
            Some(_) => (format!("the parameter `{}` is given twice", name.value), COUNT),
            None if name.value == "return" => {
                (format!("`{called}` returns nothing"), "AEK_OperationReturnTypeMismatch")
            }
            None => (format!("`{called}` has no parameter named `{}`", name.value), COUNT),
        };
        is_understood = false;
        let names = declared.iter().map(|parameter| parameter.name).filter(|_| place.is_none());
        findings
            .add(&RULE, name.span, problem)
            .error_kind(kind)
            .suggest(&name.value, names)
            .instance_path(site.path_below(called));
    }
    let is_needed = |parameter: &Parameter| {
        matches!(parameter.direction, Some(Direction::In | Direction::InOut))
            && parameter.node.child("Default").is_none()
            && parameter.node.attribute("Default").is_none()
    };
    let missing = declared
        .iter()
        .zip(is_given)
        .filter(|(parameter, is_given)| !is_given && is_needed(parameter));
    let missing: Vec<String> =
        missing.map(|(parameter, _)| format!("`{}`", parameter.name)).collect();
    if is_understood && !missing.is_empty() {
        findings
            .add(&RULE, span, format!("this call of `{called}` lacks {}", missing.join(", ")))
            .error_kind(COUNT)
            .related(operation.node.span(), "the operation is defined here")
            .instance_path(site.path_below(called));
    } else if !order.is_sorted() {
        findings
            .add(
                &parameter_order::RULE,
                span,
                format!("the parameters are not in the order in which `{called}` declares them"),
            )
            .instance_path(site.path_below(called));
    }
}
