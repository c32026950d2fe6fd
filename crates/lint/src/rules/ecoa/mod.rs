//! Rules on ECOA workspaces. Each workspace is checked alone, and whole.

pub(super) mod component;
pub(super) mod deployment;
mod discover;
pub(super) mod instance;
pub(super) mod link;
mod repeats;
mod scope;
pub(super) mod types;
pub(super) mod workspace;

use scope::Scope;

use crate::context::Context;
use crate::finding::Findings;

pub(super) const STANDARD: &str = "ecoa";

pub(super) fn check(context: &Context, findings: &mut Findings) {
    let mut shown = Findings::default();
    for scope in discover::scopes(context, &mut shown) {
        let mut found = Findings::default();
        workspace::check(&scope, &mut found);
        types::check(&scope, &mut found);
        component::check(&scope, &mut found);
        instance::check(&scope, &mut found);
        link::check(&scope, &mut found);
        deployment::check(&scope, &mut found);
        workspace::not_checked::report(&scope, found.as_slice(), &mut shown);
        for finding in found.drain().filter(|finding| scope.given.contains(&finding.span.file)) {
            shown.push(finding);
        }
    }
    for finding in shown.drain() {
        findings.push(finding).standard = Some(STANDARD);
    }
}
