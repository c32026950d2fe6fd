use smp_artefacts::ecoa::{LinkKind, Owner};

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;
use crate::rules::ecoa::repeats::repeats;

rule! {
    /// A port of `external_io` has an operation that it cannot carry, or repeats an `id`.
    ///
    /// From the schemas' documentation. The operation is one of the assembly's own component type. An
    /// `inPort` takes received events and read data, an `outPort` their opposites, and only an
    /// `inOutPort` takes requests.
    ///
    /// Example: `<outPort name="out"><operation name="measure"/></outPort>`, for a request.
    ///
    /// Fix: correct the name, or move it to the right port.
    "ecoa-port-operation", Error, []
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    let workspace = &scope.workspace;
    for deployment in &workspace.deployments {
        let interface = deployment
            .assembly
            .target
            .and_then(|id| workspace.component_of(&workspace[id], Owner::Extern));
        let operations = interface.map_or(&[][..], |component| &component.operations);
        for port in &deployment.ports {
            for name in &port.operations {
                if name.is_dangling {
                    findings
                        .add(
                            &RULE,
                            name.span,
                            format!("the assembly has no operation `{}` of its own", name.text),
                        )
                        .suggest(&name.text, operations.iter().map(|each| &each.name.text));
                }
                let Some(kind) = name.target.map(|index| operations[index].kind) else { continue };
                let is_request = kind.link_kind() == LinkKind::Request;
                if !(port.is_input && port.is_output)
                    && (is_request || kind.is_source() != port.is_output)
                {
                    findings.add(
                        &RULE,
                        name.span,
                        format!(
                            "`{}` is declared with `{}`, which this kind of port cannot carry",
                            name.text,
                            kind.element()
                        ),
                    );
                }
            }
        }
        let Ok(document) = scope.library.document(deployment.span.file) else { continue };
        for port in document.root().children_named("external_io").flat_map(|node| node.children()) {
            let ids = port.children_named("operation").filter_map(|node| node.attribute("id"));
            for (id, first) in repeats(ids.map(|id| (id.value, id))) {
                findings
                    .add(&RULE, id.span, format!("this port already has the id `{}`", id.value))
                    .related(first.span, "the first is here");
            }
        }
    }
}
