use smp_artefacts::path::{Path, Step};
use smp_artefacts::xml::Text;

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::assembly::site::Site;

rule! {
    /// An absolute path starts with a root instance of an assembly that is at hand.
    ///
    /// It may name a service, or the root of another assembly, but what it names there cannot be
    /// checked.
    ///
    /// Example: `InstancePath="/Ground"`, with no assembly whose root is `Ground`.
    ///
    /// Fix: give that assembly too. For a service, allow this rule for the path.
    "unchecked-path", Warning,
    ["smp-l2 5.2.6.2.b", "smp-l2 5.7.3.3.b"]
}

pub(crate) const STANDARD_SERVICES: [&str; 6] =
    ["Logger", "TimeKeeper", "Scheduler", "EventManager", "LinkRegistry", "Resolver"];

pub(crate) fn check(site: Site, text: &Text, path: &Path, findings: &mut Findings) {
    let simulator = site.tree[site.instance].simulator;
    if let Some(Step::Name { name, .. }) = path.steps.first()
        && (path.is_absolute || site.instance == simulator)
        && site.tree.child(simulator, name).is_none()
        && !STANDARD_SERVICES.contains(name)
    {
        findings
            .add(
                &RULE,
                text.span,
                format!(
                    "no assembly at hand has a root named `{name}`, so this path is not checked"
                ),
            )
            .instance_path(site.path_below(&text.value));
    }
}
