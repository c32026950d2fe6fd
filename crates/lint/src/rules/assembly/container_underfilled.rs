use std::collections::HashMap;

use smp_artefacts::catalogue::MemberKind;
use smp_artefacts::xml::Node;

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::assembly::site::Site;

rule! {
    /// A container gets at least as many instances as its `Lower` bound.
    ///
    /// The model counts on them. The assembly still loads, and code or a later assembly may add the
    /// rest.
    ///
    /// Example: a `Rack` with no child, whose `slot` has `Lower="1"`.
    ///
    /// Fix: add the instances. If they come from elsewhere, allow this rule for the path.
    "container-underfilled", Warning,
    ["smp-l2 5.2.8.g"]
}

pub(super) fn check(
    parent: Site,
    model: Node,
    counts: &HashMap<&str, u64>,
    findings: &mut Findings,
) {
    for container in parent.members(MemberKind::Container) {
        let count = counts.get(container.name).copied().unwrap_or(0);
        if let Some(bounds) = container.bounds().filter(|bounds| count < bounds.lower) {
            let message = format!(
                "the container `{}` gets {count}, but its lower bound is {}",
                container.name, bounds.lower
            );
            findings
                .add(&RULE, model.span(), message)
                .instance_path(parent.path_below(container.name));
        }
    }
}
