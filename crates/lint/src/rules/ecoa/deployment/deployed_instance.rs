use smp_artefacts::ecoa::Ref;

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// A task deploys an instance that the assembly does not have.
    ///
    /// From the schemas' documentation. A composite is not deployed itself: each instance inside it
    /// is, as `composite_instance`.
    ///
    /// Example: `<deployedInstance ref="box"/>`, where `box` is a composite that holds `inner`.
    ///
    /// Fix: correct the name; here, `box_inner`.
    "ecoa-deployed-instance", Error, []
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    for deployment in &scope.workspace.deployments {
        let Some(assembly) = deployment.assembly.target.map(|id| &scope.workspace[id]) else {
            continue;
        };
        let leaves = deployment.nesting.leaves.iter().map(|leaf| &leaf.name);
        let tasks = deployment.executables.iter().flat_map(|executable| &executable.tasks);
        for name in tasks.flat_map(|task| &task.instances).filter(|name| name.is_dangling) {
            let Ref { text, span, .. } = name;
            if assembly.instances.iter().any(|instance| instance.name.text == *text) {
                let finding = findings.add(
                    &RULE,
                    *span,
                    format!("`{text}` is a composite: deploy the instances inside it"),
                );
                finding.suggestion =
                    leaves.clone().find(|leaf| leaf.starts_with(&format!("{text}_"))).cloned();
            } else if !scope.is_garbled(assembly.span, "name", text) {
                findings
                    .add(&RULE, *span, format!("`{}` has no instance `{text}`", assembly.name))
                    .suggest(text, leaves.clone());
            }
        }
    }
}
