use smp_artefacts::instances::Resolved;
use smp_artefacts::xml::Text;

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::assembly::site::Site;

rule! {
    /// A path has `/` between the names of two instances.
    ///
    /// A `.` is defined only before a member. Common tools write and accept it between instances
    /// too, but a simulator need not.
    ///
    /// Example: `Unit.Battery.voltage`.
    ///
    /// Fix: write `Unit/Battery.voltage`.
    "dot-between-instances", Warning,
    ["smp-l1 5.1.3.c"]
}

pub(crate) fn check(site: Site, text: &Text, resolved: &Resolved, findings: &mut Findings) {
    if resolved.has_dot_between_instances {
        findings
            .add(
                &RULE,
                text.span,
                format!("`{}` has a `.` between two instances, where `/` belongs", text.value),
            )
            .instance_path(site.path_below(&text.value));
    }
}
