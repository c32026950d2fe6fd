//! The JUnit report: a test suite per standard.

use std::time::Duration;

use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestSuite};

use super::{Run, TestResult, WaiverFile, printable_line, printable_lines};
use crate::outcome::Outcome;

pub fn render(run: &Run) -> String {
    let name = env!("CARGO_PKG_NAME");
    let mut report =
        Report::new(if run.partial { format!("{name} (partial run)") } else { name.into() });
    for verdict in run.verdicts.iter().filter(|verdict| !verdict.outcomes.is_empty()) {
        let results = || run.results.iter().filter(|result| result.standard == verdict.standard);
        let mut suite = suite(run, &verdict.standard);
        suite.add_property(("verdict", verdict.verdict.name()));
        suite.set_time(duration(results().map(|result| result.seconds).sum()));
        suite.add_test_cases(results().map(test_case));
        report.add_test_suite(suite);
    }
    // A CI server shows only test cases, and would paint what is left of a run green.
    let mut own = suite(run, name);
    own.add_test_cases(run.shortfalls().map(|reason| {
        let mut status = TestCaseStatus::non_success(NonSuccessKind::Error);
        status.set_type("partial").set_message(format!("partial run: {}", run.explain(reason)));
        let mut case = TestCase::new(format!("{name}/{}", reason.name()), status);
        case.set_classname(name);
        case
    }));
    if own.tests > 0 || run.results.is_empty() {
        report.add_test_suite(own);
    }
    to_xml(&report)
}

/// Valid by the schema of Jenkins, which allows no `skipped` on the root element.
pub fn to_xml(report: &Report) -> String {
    let xml = report.to_string().expect("writing text to memory cannot fail");
    xml.replacen(&format!(" skipped=\"{}\"", report.skipped), "", 1)
}

fn suite(run: &Run, name: &str) -> TestSuite {
    let mut suite = TestSuite::new(printable_line(name));
    for (name, value) in properties(run) {
        suite.add_property((name, printable_line(&value).as_str()));
    }
    let mut notes = Vec::from_iter(run.partial_because().map(|why| format!("partial run: {why}")));
    let notices = run.waivers.iter().flat_map(WaiverFile::notices);
    notes.extend(notices.map(|notice| format!("waivers: {notice}")));
    if let Some(baseline) = &run.baseline {
        notes.push(format!("since {}: {}", baseline.file.path, baseline.totals()));
        let changes = baseline.changes.iter().filter(|change| change.standard == name);
        notes.extend(changes.map(|change| format!("{}: {}", change.kind.words(), change.id)));
    }
    if !notes.is_empty() {
        let lines: Vec<_> = notes.iter().map(|note| printable_line(note)).collect();
        suite.set_system_out(lines.join("\n"));
    }
    suite
}

fn properties(run: &Run) -> Vec<(&'static str, String)> {
    let mut properties = vec![
        ("suite.version", run.suite_version.clone()),
        ("partial", run.partial.to_string()),
        ("target.name", run.target.name.clone()),
        ("target.version", run.target.version.clone()),
        ("target.path", run.target.path.clone()),
    ];
    properties.extend(run.target.sha256.clone().map(|digest| ("target.sha256", digest)));
    if !run.target.ecoa_options.is_empty() {
        properties.push(("target.ecoa_options", run.target.ecoa_options.join(" ")));
    }
    properties.extend(run.seed.map(|seed| ("seed", seed.to_string())));
    properties.extend(run.cases.map(|cases| ("cases", cases.to_string())));
    if let Some(package) = &run.package {
        properties.push(("package.path", package.path.clone()));
        properties.push(("package.sha256", package.sha256.clone()));
    }
    if let Some(waivers) = &run.waivers {
        properties.push(("waivers.path", waivers.file.path.clone()));
        properties.push(("waivers.sha256", waivers.file.sha256.clone()));
    }
    properties
}

fn test_case(result: &TestResult) -> TestCase {
    let mut case = TestCase::new(printable_line(&result.id), status(result));
    case.set_classname(printable_line(&format!("{}.{}", result.standard, result.clause())));
    case.set_time(duration(result.seconds));
    let interpretation = result.interpretation.iter();
    let mut output: Vec<_> =
        interpretation.map(|text| format!("interpretation: {}", printable_line(text))).collect();
    let first_attempt = result.first_attempt.iter();
    output.extend(first_attempt.map(|text| format!("first attempt: {}", printable_line(text))));
    output.extend(printable_lines(&result.output));
    if !output.is_empty() {
        case.set_system_out(output.join("\n"));
    }
    case
}

fn status(result: &TestResult) -> TestCaseStatus {
    let kind = match result.outcome {
        Outcome::Passed => return TestCaseStatus::success(),
        Outcome::Unsupported if result.optional => return skipped(&result.message),
        Outcome::Waived => {
            let terms = result.waiver.as_ref().map(ToString::to_string).unwrap_or_default();
            let (outcome, message) = (result.own_outcome().name(), &result.message);
            return skipped(&format!("waived: {terms}; {outcome}: {message}"));
        }
        Outcome::Failed | Outcome::Unsupported => NonSuccessKind::Failure,
        Outcome::Crashed | Outcome::TimedOut | Outcome::Blocked => NonSuccessKind::Error,
    };
    let mut description = printable_line(&result.name);
    for (label, text) in result.details() {
        description += &format!("\n{label:<9} {}", printable_line(text));
    }
    description.extend(result.scenario_lines().iter().map(|line| format!("\n{line}")));
    let mut status = TestCaseStatus::non_success(kind);
    status
        .set_type(result.outcome.name())
        .set_message(printable_line(&result.message))
        .set_description(description);
    status
}

fn skipped(message: &str) -> TestCaseStatus {
    let mut status = TestCaseStatus::skipped();
    status.set_message(printable_line(message));
    status
}

/// Bounded, since the durations of a stored report are added up.
fn duration(seconds: f64) -> Duration {
    Duration::try_from_secs_f64(seconds.min(1e9)).unwrap_or_default()
}
