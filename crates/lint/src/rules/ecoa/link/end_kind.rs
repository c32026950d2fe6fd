use smp_artefacts::ecoa::{Assembly, End, Link, LinkKind, Operation, OperationKind, Owner};

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// A link's end is an operation of another kind, or of the other direction.
    ///
    /// A `sender` is an `eventSent`, a `client` a `requestSent` and a `writer` a `dataWritten`; the
    /// other ends are their opposites. For `extern` it is the other way round: what the assembly
    /// receives, it sends on to its instances.
    ///
    /// Example: `<writer instance="display" operation="position"/>`, which is a `dataRead`.
    ///
    /// Fix: swap the ends, or use the link of the operation's kind.
    "ecoa-link-end-kind", Error, []
}

fn wanted(link: LinkKind, end: &End, is_source: bool) -> OperationKind {
    match (link, is_source != (end.instance.target == Some(Owner::Extern))) {
        (LinkKind::Event, true) => OperationKind::EventSent,
        (LinkKind::Event, false) => OperationKind::EventReceived,
        (LinkKind::Request, true) => OperationKind::RequestSent,
        (LinkKind::Request, false) => OperationKind::RequestReceived,
        (LinkKind::Data, true) => OperationKind::DataWritten,
        (LinkKind::Data, false) => OperationKind::DataRead,
    }
}

/// Each end whose operation is known, with the kind that its place asks for.
pub(super) fn ends<'a>(
    scope: &'a Scope,
    assembly: &Assembly,
    link: &'a Link,
) -> Vec<(&'a End, &'a Operation, OperationKind)> {
    let known = link.ends().enumerate().filter_map(|(index, end)| {
        Some((
            end,
            scope.workspace.operation_of(assembly, end)?,
            wanted(link.kind, end, index < link.sources.len()),
        ))
    });
    known.collect()
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    for (assembly, link) in scope.links() {
        for (end, operation, wanted) in ends(scope, assembly, link) {
            if operation.kind != wanted {
                let message = format!(
                    "`{}` of `{}` is declared with `{}`, but this end needs `{}`",
                    operation.name.text,
                    end.instance.text,
                    operation.kind.element(),
                    wanted.element()
                );
                findings
                    .add(&RULE, end.operation.span, message)
                    .related(operation.name.span, "it is declared here");
            }
        }
    }
}
