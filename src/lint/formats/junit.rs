//! JUnit XML: a suite for each file, a failure for each error, and a pass if it has none.

use std::collections::{BTreeMap, HashMap};

use quick_junit::{NonSuccessKind, TestCase, TestCaseStatus, TestSuite};

use crate::lint::policy::Level;
use crate::lint::report::{Entry, Report};
use crate::report::junit::to_xml;
use crate::report::printable_line;

pub fn render(report: &Report) -> String {
    let mut files: BTreeMap<_, Vec<&Entry>> =
        report.files.iter().map(|file| (report.path(*file), Vec::new())).collect();
    for entry in &report.entries {
        files.entry(report.path(entry.place.span.file)).or_default().push(entry);
    }
    let mut junit = quick_junit::Report::new(concat!(env!("CARGO_PKG_NAME"), " lint"));
    for (path, entries) in files {
        junit.add_test_suite(suite(report, &printable_line(&path.to_string_lossy()), &entries));
    }
    to_xml(&junit)
}

fn suite(report: &Report, file: &str, entries: &[&Entry]) -> TestSuite {
    let describe = |entry: &Entry| {
        let lines: Vec<_> = report.lines(entry).iter().map(|line| printable_line(line)).collect();
        let location = printable_line(&report.location(entry.place));
        let (level, rule) = (entry.level.name(), entry.finding.rule.id);
        format!("{location}: {level}[{rule}]: {}", lines.join("\n"))
    };
    let at = |level| entries.iter().copied().filter(move |entry| entry.level == level);
    // CI servers merge cases of one name.
    let mut uses: HashMap<String, usize> = HashMap::new();
    let failure = |entry: &Entry| {
        let (rule, start) = (entry.finding.rule.id, entry.place.start);
        let name = format!("{rule} at {}:{}", start.line, start.column);
        let nth = *uses.entry(name.clone()).and_modify(|nth| *nth += 1).or_insert(1);
        let mut status = TestCaseStatus::non_success(NonSuccessKind::Failure);
        status.set_type(rule).set_message(printable_line(&entry.headline()));
        status.set_description(describe(entry));
        TestCase::new(if nth == 1 { name } else { format!("{name} ({nth})") }, status)
    };
    let mut cases: Vec<TestCase> = at(Level::Error).map(failure).collect();
    if cases.is_empty() {
        cases.push(TestCase::new("lint", TestCaseStatus::success()));
    }
    let warnings: Vec<_> = at(Level::Warning).map(describe).collect();
    if !warnings.is_empty() {
        cases[0].set_system_out(warnings.join("\n"));
    }
    let mut suite = TestSuite::new(file);
    for mut case in cases {
        case.set_classname(file);
        suite.add_test_case(case);
    }
    suite
}
