//! The JUnit report: a test suite per standard.

use std::time::Duration;

use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestSuite};

use super::{Run, TestResult, grouped, outcome_name, printable_line, printable_lines};
use crate::outcome::Outcome;

pub fn render(run: &Run) -> String {
    let mut report = Report::new(env!("CARGO_PKG_NAME"));
    for (standard, results) in grouped(&run.results, |result| &result.standard) {
        let mut suite = TestSuite::new(printable_line(standard));
        for (name, value) in properties(run) {
            suite.add_property((name, printable_line(&value).as_str()));
        }
        suite.set_time(duration(results.iter().map(|result| result.seconds).sum()));
        suite.add_test_cases(results.into_iter().map(test_case));
        report.add_test_suite(suite);
    }
    report.to_string().expect("writing text to memory cannot fail")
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
    properties
}

fn test_case(result: &TestResult) -> TestCase {
    let mut case = TestCase::new(printable_line(&result.id), status(result));
    case.set_classname(printable_line(&format!("{}.{}", result.standard, result.clause())));
    case.set_time(duration(result.seconds));
    let interpretation = result.interpretation.iter();
    let mut output: Vec<_> =
        interpretation.map(|text| format!("interpretation: {}", printable_line(text))).collect();
    output.extend(printable_lines(&result.output));
    if !output.is_empty() {
        case.set_system_out(output.join("\n"));
    }
    case
}

fn status(result: &TestResult) -> TestCaseStatus {
    let kind = match result.outcome {
        Outcome::Passed => return TestCaseStatus::success(),
        Outcome::Unsupported if result.optional => {
            let mut skipped = TestCaseStatus::skipped();
            skipped.set_message(printable_line(&result.message));
            return skipped;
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
        .set_type(outcome_name(result.outcome))
        .set_message(printable_line(&result.message))
        .set_description(description);
    status
}

fn duration(seconds: f64) -> Duration {
    Duration::try_from_secs_f64(seconds).unwrap_or_default()
}
