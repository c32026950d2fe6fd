//! The page's words for what a run records.

use super::Mark;
use crate::outcome::Outcome;
use crate::report::{Conclusion, Run, StandardVerdict, WaiverStatus, WaiverUse};

/// What was judged.
pub(super) fn subject(run: &Run) -> String {
    match &run.package {
        Some(package) => package.path.rsplit('/').next().unwrap_or_default().to_owned(),
        None => run.target.identity(),
    }
}

/// With the mark whose symbol and colour it borrows.
pub(super) fn verdict(verdict: &StandardVerdict) -> (Mark, &'static str) {
    match verdict.verdict {
        Conclusion::Conforms => (Mark::Passed, "Conforms"),
        Conclusion::ConformsWithWaivers => (Mark::Waived, "Conforms only with waivers"),
        Conclusion::Partial if verdict.outcomes.contains_key(&Outcome::Waived) => {
            (Mark::NotJudged, "No verdict: the tests that ran have no unwaived deviation")
        }
        Conclusion::Partial => {
            (Mark::NotJudged, "No verdict: the tests that ran have no deviation")
        }
        Conclusion::DoesNotConform => (Mark::Deviates, "Does not conform"),
        Conclusion::NotTested => (Mark::NotRun, "Claimed, but not tested"),
        Conclusion::NoVerdict => (Mark::Stopped, "No verdict: smp-conform itself failed"),
    }
}

/// The totals, and whether tests that count as unsupported are harmless.
pub(super) fn totals(run: &Run, verdict: &StandardVerdict) -> String {
    let results = run.results.iter().filter(|result| result.standard == verdict.standard);
    match results.filter(|result| Mark::of(result) == Mark::Optional).count() {
        0 => verdict.totals(),
        optional => format!("{}. Optional among the unsupported: {optional}", verdict.totals()),
    }
}

pub(super) fn has_more_results_than_tests(run: &Run) -> bool {
    run.results.iter().any(|result| result.test_id() != result.id)
}

/// The options that narrowed the run or replaced its tests.
pub(super) fn selection(run: &Run) -> Vec<String> {
    let chosen = &run.selection;
    let options = [
        ("--standard", chosen.standards.as_slice()),
        ("--clause", chosen.clauses.as_slice()),
        ("--test", chosen.tests.as_slice()),
        ("--features", chosen.features.as_slice()),
    ];
    let given = options
        .into_iter()
        .flat_map(|(name, values)| values.iter().map(move |value| format!("{name} {value}")));
    given.collect()
}

pub(super) fn waiver_status(entry: &WaiverUse) -> &'static str {
    match entry.status {
        WaiverStatus::Applied => "Applied",
        WaiverStatus::Expired => "Expired",
        WaiverStatus::Unmatched => "Matches nothing",
        WaiverStatus::NowPassing => "No longer needed",
        WaiverStatus::NotRun => "Not run",
    }
}

/// A scenario's steps. Its first line is its name, which the page has above them.
pub(super) fn without_title(scenario: &str) -> &str {
    let titled = scenario.trim_start().strip_prefix("Scenario:");
    titled.and_then(|rest| rest.split_once('\n')).map_or(scenario, |(_, steps)| steps)
}
