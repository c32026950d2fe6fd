use smp_artefacts::Span;
use smp_artefacts::catalogue::Member;

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::assembly::site::Site;

rule! {
    /// An instance derives from, or implements, the type of its container.
    ///
    /// A container refuses any other component.
    ///
    /// Example: a `Battery` in a container of `Unit`.
    ///
    /// Fix: choose another container, or another model.
    "container-type", Error,
    ["smp-l2 5.2.8.i", "smp-l2 5.2.9.f"],
    ["AEK_ObjectTypeMismatch"]
}

pub(super) fn check(child: Site, container: &Member, span: Span, findings: &mut Findings) {
    if let (Some(ty), Some(wanted)) = (child.tree[child.instance].ty, container.ty)
        && child.types.derives_from(ty, wanted) == Some(false)
    {
        let message = format!(
            "the container `{}` holds `{}`, which `{}` is not",
            container.name,
            child.types[wanted].qualified_name,
            child.type_name()
        );
        findings
            .add(&RULE, span, message)
            .related(container.node.span(), "the container is defined here")
            .instance_path(child.path());
    }
}
