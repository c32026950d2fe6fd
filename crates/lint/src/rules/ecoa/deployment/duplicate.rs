use smp_artefacts::ecoa::Deployment;

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;
use crate::rules::ecoa::repeats::{repeats, report_repeats};

rule! {
    /// An instance is deployed twice, or two tasks or executables have the same name.
    ///
    /// From the schemas' documentation. Names are unique in the whole application, which is itself
    /// the first executable.
    ///
    /// Example: two executables each have a `<task name="main">`.
    ///
    /// Fix: rename or remove one.
    "ecoa-duplicate-deployment", Error, []
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    for Deployment { name, executables, .. } in &scope.workspace.deployments {
        report_repeats(
            &RULE,
            (name, "an executable"),
            executables.iter().map(|each| &each.name),
            findings,
        );
        let tasks = executables.iter().flat_map(|executable| &executable.tasks);
        report_repeats(&RULE, (name, "a task"), tasks.clone().map(|task| &task.name), findings);
        let deployed = tasks.flat_map(|task| &task.instances).filter(|name| !name.text.is_empty());
        for (name, first) in repeats(deployed.map(|name| (&name.text, name))) {
            findings
                .add(&RULE, name.span, format!("`{}` is deployed twice", name.text))
                .related(first.span, "the first is here");
        }
    }
}
