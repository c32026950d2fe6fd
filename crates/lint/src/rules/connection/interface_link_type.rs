use smp_artefacts::Span;
use smp_artefacts::catalogue::Member;
use smp_artefacts::instances::InstanceId;

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::assembly::site::Site;

rule! {
    /// The client of an interface link implements the type of the reference, and the owner that of
    /// the back reference.
    ///
    /// A reference refuses any other component.
    ///
    /// Example: a reference of `IPower` linked to a model that implements only `IBus`.
    ///
    /// Fix: link an instance that implements the interface.
    "interface-link-type", Error,
    ["smp-l2 5.2.7.2.f", "smp-l2 5.2.7.2.g",
        "smp-l2 5.2.7.2.a", "smp-l2 5.2.7.2.d"],
    ["AEK_LinkProvidedInterfaceMismatch", "AEK_BackLinkProvidedInterfaceMismatch"]
}

pub(super) fn check(
    holder: Site,
    reference: &Member,
    provider: InstanceId,
    span: Span,
    is_back: bool,
    findings: &mut Findings,
) {
    if let (Some(ty), Some(wanted)) = (holder.tree[provider].ty, reference.ty)
        && holder.types.derives_from(ty, wanted) == Some(false)
    {
        let (clause, error_kind) = if is_back {
            ("smp-l2 5.2.7.2.g", "AEK_BackLinkProvidedInterfaceMismatch")
        } else {
            ("smp-l2 5.2.7.2.f", "AEK_LinkProvidedInterfaceMismatch")
        };
        let (found, wanted) =
            (&holder.types[ty].qualified_name, &holder.types[wanted].qualified_name);
        findings
            .add(
                &RULE,
                span,
                format!(
                    "the reference `{}` needs `{wanted}`, which `{found}` does not implement",
                    reference.name
                ),
            )
            .clause(clause)
            .error_kind(error_kind)
            .related(reference.node.span(), "the reference is defined here")
            .instance_path(holder.path_below(reference.name));
    }
}
