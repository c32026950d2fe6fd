use smp_artefacts::ecoa::End;

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// A link names an instance or an operation that is not there.
    ///
    /// From the schemas' documentation. The instance is one of the same assembly, or `extern` for the
    /// assembly's own component type.
    ///
    /// Example: `<receiver instance="display" operation="shwo"/>`
    ///
    /// Fix: correct the name.
    "ecoa-link-end", Error, []
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    for (assembly, link) in scope.links() {
        for End { instance, operation, .. } in link.ends() {
            if instance.is_dangling && instance.text == "extern" {
                if scope.root.is_some() {
                    findings.add(
                        &RULE,
                        instance.span,
                        "`extern` needs a `componentType` on this assembly",
                    );
                }
            } else if instance.is_dangling
                && !scope.is_garbled(assembly.span, "name", &instance.text)
            {
                let names =
                    assembly.instances.iter().map(|each| &*each.name.text).chain(["extern"]);
                findings
                    .add(
                        &RULE,
                        instance.span,
                        format!("`{}` has no instance `{}`", assembly.name, instance.text),
                    )
                    .suggest(&instance.text, names);
            } else if let Some(component) =
                instance.target.and_then(|owner| scope.workspace.component_of(assembly, owner))
                && operation.is_dangling
                && !scope.is_garbled(component.span, "name", &operation.text)
            {
                let fitting =
                    component.operations.iter().filter(|each| each.kind.link_kind() == link.kind);
                findings
                    .add(
                        &RULE,
                        operation.span,
                        format!("`{}` has no operation `{}`", component.name, operation.text),
                    )
                    .suggest(&operation.text, fitting.map(|each| &each.name.text));
            }
        }
    }
}
