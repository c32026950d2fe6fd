use smp_artefacts::ecoa::{End, LinkKind};

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;
use crate::rules::ecoa::repeats::repeats;

rule! {
    /// A client has two servers, and no `when` chooses between them.
    ///
    /// From the schemas' documentation: a request has one server, and the others are backups.
    ///
    /// Example: a `requestLink` with two `server` elements and no condition.
    ///
    /// Fix: give the servers `when` conditions, or remove one.
    "ecoa-several-servers", Warning, []
}

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    let is_always = |end: &&End| end.conditions.is_empty() && end.operation.target.is_some();
    let mut routes = Vec::new();
    for (assembly, link) in scope.links().filter(|(_, link)| link.kind == LinkKind::Request) {
        let Some(client) = link.sources.first().filter(is_always) else { continue };
        let key = (assembly.span, client.instance.target, client.operation.target);
        routes.extend(link.targets.iter().filter(is_always).map(|server| (key, (client, server))));
    }
    for ((client, server), (_, first)) in repeats(routes) {
        let message = format!(
            "`{}.{}` is already served by `{}`",
            client.instance.text, client.operation.text, first.instance.text
        );
        findings
            .add(&RULE, server.instance.span, message)
            .related(first.instance.span, "the first server is here");
    }
}
