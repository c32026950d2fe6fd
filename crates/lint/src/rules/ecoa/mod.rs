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

use std::collections::HashMap;

use scope::Scope;

use crate::Finding;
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
        let own = found.drain().filter(|finding| scope.given.contains(&finding.span.file));
        for finding in merge_missing_names(own.collect()) {
            shown.push(finding);
        }
    }
    for finding in shown.drain() {
        findings.push(finding).standard = Some(STANDARD);
    }
}

/// A definition that was renamed is one fault in each file, however often that file uses it.
fn merge_missing_names(mut found: Vec<Finding>) -> Vec<Finding> {
    const ON_NAMES: [&str; 6] = [
        "ecoa-unknown-type",
        "ecoa-unknown-constant",
        "ecoa-unknown-component",
        "ecoa-instance-member",
        "ecoa-link-end",
        "ecoa-link-condition",
    ];
    const USES_SHOWN: usize = 8;
    found.sort_by_key(|finding| finding.span);
    let (mut merged, mut firsts) = (Vec::<Finding>::new(), HashMap::new());
    for finding in found {
        let key = (finding.span.file, finding.rule.id, finding.message.clone());
        let first = *firsts.entry(key).or_insert(merged.len());
        if first == merged.len() || !ON_NAMES.contains(&finding.rule.id) {
            merged.push(finding);
        } else if merged[first].related.len() < USES_SHOWN {
            merged[first].related(finding.span, "also here");
        }
    }
    merged
}
