use std::collections::BTreeSet;

use smp_artefacts::{FileId, Span};

use crate::Severity;
use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// Some of an ECOA file could not be checked, because what it relies on is missing or broken.
    ///
    /// The file lies in no workspace, or files of its workspace that were not given have errors, or a
    /// path in `workspace.xml` has a variable that is not set. It is said once for each workspace.
    ///
    /// Example: `smp-conform lint demo.assembly.xml`, on a copy that has no `01-Components` near it.
    ///
    /// Fix: lint the whole workspace, or give its root with `--search-path`.
    "ecoa-not-checked", Warning, []
}

const NAMES_SHOWN: usize = 5;

/// `found` is all that the other rules found in this workspace, in given files or not.
pub(in crate::rules::ecoa) fn report(
    scope: &Scope,
    found: &[crate::Finding],
    findings: &mut Findings,
) {
    let errors = found.iter().filter(|finding| finding.rule.severity == Severity::Error);
    let broken: BTreeSet<FileId> =
        errors.map(|finding| finding.span.file).chain(scope.invalid.iter().copied()).collect();
    let absent = scope.absent.borrow();
    let mut unset = scope
        .workspace
        .relocations
        .iter()
        .filter(|place| place.target.is_none() && !place.is_dangling);
    let Some(start) = scope.given.iter().min().map(|file| scope.library.source(*file).span(0..0))
    else {
        return;
    };
    let is_given = |span: &Span| scope.given.contains(&span.file);
    // Files that merely share a folder need not rely on each other.
    let matters = |file: FileId| scope.root.is_some() || scope.library.document(file).is_err();
    let elsewhere = broken.iter().find(|file| !scope.given.contains(file) && matters(**file));
    let (span, message) = if let Some(span) = absent.values().min() {
        let mut names = absent.keys().take(NAMES_SHOWN).cloned().collect::<Vec<_>>().join(", ");
        if absent.len() > NAMES_SHOWN {
            names += &format!(" and {} more", absent.len() - NAMES_SHOWN);
        }
        (
            *span,
            format!(
                "this file is in no workspace, so what relies on {names} is not checked; give the workspace with `--search-path`"
            ),
        )
    } else if let Some(place) = unset.find(|place| !place.text.is_empty()) {
        let message = format!(
            "`{}` in `workspace.xml` has a variable that is not set, so what relies on it is not checked",
            place.text
        );
        (Some(place.span).filter(is_given).unwrap_or(start), message)
    } else if let Some(file) = elsewhere {
        let path = scope.library.source(*file).path.display();
        (
            start,
            format!("`{path}` has errors, so what relies on it may not be checked; lint it too"),
        )
    } else if let Some(deployment) = scope
        .workspace
        .deployments
        .iter()
        .find(|d| broken.is_empty() && is_given(&d.span) && !d.nesting.is_complete)
    {
        (deployment.assembly.span, "this assembly has too many instances or levels, so its deployment is not fully checked".to_owned())
    } else {
        return;
    };
    findings.add(&RULE, span, message);
}
