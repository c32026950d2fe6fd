use smp_artefacts::catalogue::MemberKind;
use smp_artefacts::xml::Node;

use super::operation_parameters;
use crate::finding::Findings;
use crate::fit::best_fit;
use crate::rule::rule;
use crate::rules::assembly::site::Site;

rule! {
    /// An operation call names an operation of its instance.
    ///
    /// Inherited operations count. The `get_` and `set_` accessors of a property do not, since they
    /// are not published as operations. Any other call is left unresolved, which fails the load.
    ///
    /// Example: `Operation="rest"`, where the model has `reset`.
    ///
    /// Fix: name an operation of the model. If the model creates it at run time, allow this rule
    /// for the path.
    "unknown-operation", Error,
    ["smp-l2 5.2.4.2.h", "smp-l2 5.2.4.2.a",
        "smp-l2 5.2.6.2.e"],
    ["AEK_OperationDoesNotExist"]
}

pub(super) fn check<'a>(site: Site<'_, 'a>, call: Node<'a>, findings: &mut Findings) {
    let (Some(name), Some(ty)) =
        (site.arguments.attribute(call, "Operation"), site.tree[site.instance].ty)
    else {
        return;
    };
    let members = site.types.members(ty);
    let overloads =
        members.named(&name.value).filter(|member| member.kind == MemberKind::Operation);
    let best = best_fit(overloads, |operation, findings| {
        operation_parameters::check(site, call, name.span, operation, findings);
        1
    });
    if let Some((_, mut found)) = best {
        for finding in found.drain() {
            findings.push(finding);
        }
    } else {
        site.member(MemberKind::Operation, &name, &RULE, findings).ok();
    }
}
