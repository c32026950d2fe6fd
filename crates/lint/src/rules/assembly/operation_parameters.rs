use smp_artefacts::Span;
use smp_artefacts::catalogue::Member;
use smp_artefacts::xml::Node;

use super::{parameter_order, values};
use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::assembly::site::Site;
use crate::rules::call::{Call, is_return};

rule! {
    /// An operation call gives each input parameter once, and no parameter that the operation
    /// lacks.
    ///
    /// The call must match the signature, or one of them if the operation is overloaded. Output
    /// parameters and the expected return value may be left out. A parameter with a default may
    /// not, since a model does not publish its defaults.
    ///
    /// Example: a call of `scale(factor, offset)` that gives only `factor`.
    ///
    /// Fix: give the parameters of the operation, by their names.
    "operation-parameters", Error,
    ["smp-l2 5.2.4.2.h", "smp-l2 5.2.4.2.c",
        "smp-l2 5.2.4.2.e"],
    ["AEK_OperationParameterCountMismatch", "AEK_OperationReturnTypeMismatch"]
}

pub(super) fn check<'a>(
    site: Site<'_, 'a>,
    node: Node<'a>,
    span: Span,
    operation: &Member<'a>,
    findings: &mut Findings,
) {
    let called = operation.name;
    let call = Call {
        node,
        span,
        arguments: site.arguments,
        rule: &RULE,
        no_result: "AEK_OperationReturnTypeMismatch",
        describe: &|finding| {
            finding
                .error_kind("AEK_OperationParameterCountMismatch")
                .instance_path(site.path_below(called));
        },
    };
    let matched = call.match_to(operation, findings);
    for (parameter, value) in matched.values {
        let role = if is_return(parameter) { values::RETURN } else { values::PARAMETER };
        values::check(site, value, parameter.ty, called, role, findings);
    }
    if !matched.is_in_order {
        let message =
            format!("the parameters are not in the order in which `{called}` declares them");
        findings.add(&parameter_order::RULE, span, message).instance_path(site.path_below(called));
    }
}
