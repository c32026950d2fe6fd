use std::collections::HashSet;

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// An instance of the assembly is in no task of a deployment.
    ///
    /// No thread would run it. This holds for trigger managers, and inside composites, too.
    ///
    /// Example: the assembly has `sensor` and `display`, and the deployment names only `sensor`.
    ///
    /// Fix: add `<deployedInstance ref="display"/>` to a task.
    "ecoa-undeployed-instance", Error, []
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    for deployment in &scope.workspace.deployments {
        let tasks = deployment.executables.iter().flat_map(|executable| &executable.tasks);
        let deployed = tasks.flat_map(|task| &task.instances);
        // A misspelt name is probably the missing one.
        if deployed.clone().any(|name| name.is_dangling || name.text.is_empty()) {
            continue;
        }
        let mut names: HashSet<&str> = deployed.map(|name| &*name.text).chain([""]).collect();
        for leaf in &deployment.nesting.leaves {
            if names.insert(&leaf.name) && !scope.is_garbled(deployment.span, "ref", &leaf.name) {
                let declared = scope.workspace[leaf.assembly].instances[leaf.instance].name.span;
                findings
                    .add(&RULE, deployment.assembly.span, format!("`{}` is in no task", leaf.name))
                    .related(declared, "it is declared here");
            }
        }
    }
}
