use std::collections::HashSet;

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;
use crate::rules::ecoa::repeats::repeats;

rule! {
    /// Two instances, or two C implementations, have the same name once they are in one application.
    ///
    /// From the schemas' documentation. An instance inside a composite is called
    /// `composite_instance`, and a `fullName` starts every symbol of the component's code.
    ///
    /// Example: the instance `box_inner`, beside a composite `box` that holds `inner`.
    ///
    /// Fix: rename one.
    "ecoa-name-clash", Error, []
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    let workspace = &scope.workspace;
    for deployment in &workspace.deployments {
        let leaves = deployment
            .nesting
            .leaves
            .iter()
            .map(|leaf| (&leaf.name, &workspace[leaf.assembly].instances[leaf.instance]));
        let mut clashes = Vec::new();
        for ((name, later), (_, first)) in repeats(leaves.clone().map(|leaf| (leaf.0, leaf))) {
            // Equal names within one assembly have their own rule.
            if later.name.text != first.name.text {
                clashes.push((
                    format!("two instances are deployed as `{name}`"),
                    first.name.span,
                    later.name.span,
                ));
            }
        }
        let mut seen = HashSet::new();
        let in_c = leaves
            .filter_map(|(_, instance)| workspace.implementation_of(instance))
            .filter(|each| each.language.as_deref() == Some("c"));
        let names = in_c.flat_map(|each| &each.full_name).filter(|name| seen.insert(name.span));
        for (later, first) in repeats(names.map(|name| (&name.text, name))) {
            clashes.push((
                format!("two implementations have the fullName `{}`", first.text),
                first.span,
                later.span,
            ));
        }
        for (message, first, later) in clashes {
            findings
                .add(&RULE, deployment.assembly.span, message)
                .related(first, "one is here")
                .related(later, "the other is here");
        }
    }
}
