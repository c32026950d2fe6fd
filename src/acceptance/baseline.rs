//! Compares a run with that of an earlier delivery. Waivers play no part in it.

use std::collections::{BTreeMap, BTreeSet};

use crate::outcome::Outcome;
use crate::report::{Baseline, Change, ChangeKind, FileRecord, Run, TestResult};
use crate::suite::TestKind;

/// A test, and for a machine's finding its clause. The numbers of findings shift as others are mended.
type Key<'a> = (&'a str, Option<&'a str>);

#[derive(Clone, Copy, PartialEq)]
enum Standing {
    NotRun,
    /// Skipped as optional.
    Skipped,
    Passes,
    Deviates,
}

/// What a run says under each key.
struct Findings<'a> {
    results: BTreeMap<Key<'a>, &'a TestResult>,
    /// The machines that explored, so that a clause without a finding has passed.
    machines: BTreeSet<&'a str>,
}

impl<'a> Findings<'a> {
    fn of(run: &'a Run) -> Self {
        let (mut results, mut machines) = (BTreeMap::new(), BTreeSet::new());
        for result in run.results.iter().filter(|result| !result.internal_error) {
            let is_finding = result.scenario.is_some();
            results
                .entry((result.test_id(), is_finding.then(|| result.clause())))
                .or_insert(result);
            let has_explored = is_finding || result.own_outcome() == Outcome::Passed;
            if result.kind == TestKind::StateMachine && has_explored {
                machines.insert(result.test_id());
            }
        }
        Self { results, machines }
    }

    fn standing(&self, key: Key) -> (Standing, Option<Outcome>) {
        let Some(result) = self.results.get(&key) else {
            return match self.machines.contains(key.0) {
                true => (Standing::Passes, Some(Outcome::Passed)),
                false => (Standing::NotRun, None),
            };
        };
        let standing = match result.own_outcome() {
            _ if result.deviates() => Standing::Deviates,
            Outcome::Passed => Standing::Passes,
            _ => Standing::Skipped,
        };
        (standing, Some(result.own_outcome()))
    }
}

pub fn compare(run: &Run, file: FileRecord, earlier: &Run) -> Baseline {
    use Standing::*;
    let (old, new) = (Findings::of(earlier), Findings::of(run));
    // This run's results replace the baseline's.
    let all: BTreeMap<_, _> = old.results.iter().chain(&new.results).collect();
    let (mut changes, mut still_deviating) = (Vec::new(), 0);
    for (&key, result) in all {
        let ((was, before), (is, now)) = (old.standing(key), new.standing(key));
        let kind = match (was, is) {
            (Deviates, Deviates) => {
                still_deviating += 1;
                continue;
            }
            (Passes | Skipped, Deviates) => ChangeKind::NewlyBroken,
            (NotRun, Deviates) => ChangeKind::NewDeviation,
            (Deviates, Passes) => ChangeKind::Mended,
            (Passes | Deviates, Skipped) => ChangeKind::NoLongerJudged,
            (Passes | Deviates, NotRun) if !run.partial => ChangeKind::NoLongerJudged,
            _ => continue,
        };
        let (id, standard) = (result.id.clone(), result.standard.clone());
        changes.push(Change { kind, id, standard, clause: result.clause().into(), before, now });
    }
    changes.sort_by(|a, b| (a.kind, &a.id).cmp(&(b.kind, &b.id)));
    let (target, caveats) = (earlier.target.clone(), caveats(run, earlier));
    Baseline { file, target, caveats, still_deviating, changes }
}

fn caveats(run: &Run, earlier: &Run) -> Vec<String> {
    let sampling = |run: &Run| run.seed.zip(run.cases);
    let caveats = [
        (earlier.target.name != run.target.name)
            .then(|| "The baseline is of a target of another name.".into()),
        (earlier.suite_version != run.suite_version)
            .then(|| format!("The baseline was made by smp-conform {}.", earlier.suite_version)),
        earlier
            .partial_because()
            .map(|reasons| format!("The baseline is a partial run: {reasons}.")),
        (sampling(earlier) != sampling(run))
            .then(|| "The baseline's state machines had another seed or number of cases.".into()),
    ];
    caveats.into_iter().flatten().collect()
}
