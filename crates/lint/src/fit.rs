//! Chooses the assembly that a link base, configuration or schedule is meant for.

use std::cmp::Reverse;
use std::collections::HashSet;

use smp_artefacts::FileId;
use smp_artefacts::instances::{InstanceId, Instances};

use crate::Severity;
use crate::context::Context;
use crate::finding::Findings;

/// Where a file that no assembly instance names may be applied: the first root of each assembly,
/// then the simulator nodes. Those of assemblies in a nearer folder come first.
pub(crate) fn anchors(context: &Context, file: FileId) -> Vec<InstanceId> {
    let tree: &Instances = context.instances();
    let mut seen = HashSet::new();
    let scopes = tree.scope_ids().filter(|scope| seen.insert(tree[*scope].document.id()));
    let mut anchors: Vec<_> =
        scopes.map(|scope| tree[scope].root).chain(tree.simulators()).collect();
    let here = &context.library.source(file).path;
    anchors.sort_by_cached_key(|anchor| {
        let there = &tree[tree[*anchor].scope].document.source().path;
        Reverse(here.components().zip(there.components()).take_while(|(a, b)| a == b).count())
    });
    anchors
}

/// Runs `check` on each candidate, and returns the one that fits best with its findings.
///
/// `check` returns how many paths it resolved. The best has no error if any has none; beyond that
/// it resolves the most paths, then has the fewest errors, then comes first. A candidate in which
/// nothing resolves is no evidence of a fit, so it loses to any in which something does.
pub(crate) fn best_fit<C: Copy>(
    candidates: impl IntoIterator<Item = C>,
    mut check: impl FnMut(C, &mut Findings) -> usize,
) -> Option<(C, Findings)> {
    let mut best = None;
    for candidate in candidates {
        let mut findings = Findings::default();
        let resolved = check(candidate, &mut findings);
        let errors =
            findings.as_slice().iter().filter(|f| f.rule.severity == Severity::Error).count();
        let rank = (resolved == 0, errors > 0, Reverse(resolved), errors);
        if best.as_ref().is_none_or(|(best, _, _)| rank < *best) {
            best = Some((rank, candidate, findings));
        }
    }
    best.map(|(_, candidate, findings)| (candidate, findings))
}
