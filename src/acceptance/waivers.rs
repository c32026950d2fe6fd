//! Applies waivers to a run, and finds those that are stale.

use std::collections::HashSet;

use jiff::civil::Date;

use crate::clauses::is_under;
use crate::outcome::Outcome;
use crate::report::{
    FileRecord, Run, TestResult, Waived, Waiver, WaiverFile, WaiverStatus, WaiverUse,
};
use crate::suite::{Test, TestKind, is_under_test};

/// Whether a waiver names a test of these clauses. As with `--test`, a package's test stands for
/// its runs on each component.
fn names(waiver: &Waiver, id: &str, standard: &str, clauses: &[String]) -> bool {
    waiver.test.as_ref().is_none_or(|own| is_under_test(id, own))
        && waiver.standard.as_ref().is_none_or(|own| own == standard)
        && waiver.clause.as_ref().is_none_or(|own| clauses.iter().any(|it| is_under(it, own)))
}

/// Only the clause that a deviation is charged to counts, and a fault of our own is never waived.
pub(super) fn covers(waiver: &Waiver, result: &TestResult) -> bool {
    let charged = result.clauses.get(..1).unwrap_or_default();
    result.deviates()
        && !result.internal_error
        && names(waiver, &result.id, &result.standard, charged)
}

/// The clauses that a deviation of a test could be charged to.
fn chargeable(kind: TestKind, clauses: &[String]) -> &[String] {
    if kind == TestKind::StateMachine { clauses } else { clauses.get(..1).unwrap_or_default() }
}

/// Takes back what waivers did to a run.
pub fn withdraw(run: &mut Run) {
    run.waivers = None;
    for result in &mut run.results {
        (result.outcome, result.waiver) = (result.own_outcome(), None);
    }
    run.conclude();
}

/// `known` are the tests that could have run.
pub fn apply(run: &mut Run, file: FileRecord, waivers: Vec<Waiver>, today: Date, known: &[Test]) {
    withdraw(run);
    let entries: Vec<WaiverUse> =
        waivers.into_iter().map(|waiver| assess(waiver, run, today, known)).collect();
    let applied = entries.iter().filter(|entry| entry.status == WaiverStatus::Applied);
    let mut applied: Vec<&Waiver> = applied.map(|entry| &entry.waiver).collect();
    // The most particular waiver gives the reason.
    applied.sort_by_key(|it| (it.test.is_none(), std::cmp::Reverse(it.to_string().len())));
    for result in &mut run.results {
        if let Some(waiver) = applied.iter().find(|waiver| covers(waiver, result)) {
            let Waiver { reason, reference, expires, .. } = (*waiver).clone();
            let outcome = std::mem::replace(&mut result.outcome, Outcome::Waived);
            result.waiver = Some(Waived { outcome, reason, reference, expires });
        }
    }
    run.waivers = Some(WaiverFile { file, checked_on: today, entries });
    run.conclude();
}

fn assess(waiver: Waiver, run: &Run, today: Date, known: &[Test]) -> WaiverUse {
    let deviations = run.results.iter().filter(|result| covers(&waiver, result)).count();
    let status = if waiver.expires.is_some_and(|last_day| last_day < today) {
        WaiverStatus::Expired
    } else if deviations > 0 {
        WaiverStatus::Applied
    } else {
        idle_status(&waiver, run, known)
    };
    WaiverUse { waiver, status, deviations }
}

fn idle_status(waiver: &Waiver, run: &Run, known: &[Test]) -> WaiverStatus {
    let judged = || run.results.iter().filter(|result| !result.internal_error);
    let ran: HashSet<&str> = judged().map(TestResult::test_id).collect();
    let claimed = known.iter().filter(|test| run.target.standards.contains(&test.standard));
    let (run_tests, left_out): (Vec<&Test>, Vec<&Test>) = claimed
        .filter(|test| {
            names(waiver, &test.id, &test.standard, chargeable(test.kind, &test.clauses))
        })
        .partition(|test| ran.contains(test.id.as_str()));
    let is_named = |result: &TestResult| {
        names(waiver, &result.id, &result.standard, chargeable(result.kind, &result.clauses))
    };
    if !left_out.is_empty() && (run.partial || run.has_internal_error()) {
        WaiverStatus::NotRun
    } else if !run_tests.is_empty() || judged().any(is_named) {
        WaiverStatus::NowPassing
    } else {
        WaiverStatus::Unmatched
    }
}
