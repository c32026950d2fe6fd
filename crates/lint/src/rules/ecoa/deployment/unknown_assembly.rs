use smp_artefacts::ecoa::{Deployment, Kind};

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// A deployment names an assembly that is not there.
    ///
    /// From the schemas' documentation: the name is that of a file in `02-Assemblies`, or
    /// `Type.Implementation` for the inside of a composite.
    ///
    /// Example: `<application name="app" assembly="dmeo">`
    ///
    /// Fix: correct the name.
    "ecoa-unknown-assembly", Error, []
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    for Deployment { assembly: name, .. } in &scope.workspace.deployments {
        if name.is_dangling && !scope.excuses(Kind::Assembly, &name.text, name.span) {
            findings
                .add(&RULE, name.span, format!("there is no assembly `{}`", name.text))
                .suggest(&name.text, scope.workspace.assemblies.iter().map(|each| &each.name));
        }
    }
}
