use smp_artefacts::Span;
use smp_artefacts::catalogue::Member;

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::assembly::site::Site;

rule! {
    /// A container gets no more instances than its `Upper` bound.
    ///
    /// Adding one more throws `ContainerFull`. The first instance too many is reported.
    ///
    /// Example: two batteries in a container with `Upper="1"`.
    ///
    /// Fix: remove an instance, or raise the bound in the catalogue.
    "container-full", Error,
    ["smp-l2 5.2.8.i", "smp-l1 5.2.5.2.d"],
    ["AEK_ObjectTypeMismatch"]
}

/// `count` includes this child.
pub(super) fn check(
    child: Site,
    container: &Member,
    count: u64,
    span: Span,
    findings: &mut Findings,
) {
    if container.bounds().and_then(|bounds| bounds.upper) == Some(count - 1) {
        let message =
            format!("the container `{}` is full: its upper bound is {}", container.name, count - 1);
        findings
            .add(&RULE, span, message)
            .related(container.node.span(), "the container is defined here")
            .instance_path(child.path());
    }
}
