//! The command line, the supervisor and the reports, on the targets of `fixtures/bad-targets`.

#[path = "../support/mod.rs"]
mod support;

mod containment;
mod interruption;
mod loading;
mod machines;
mod reports;
mod selection;
mod smp2;
mod steps;

use serde_json::Value;
use support::{Desk, Finished, project};

/// A desk with the fixtures' scenarios in `features`.
fn desk() -> Desk {
    let desk = Desk::new();
    let features = project("fixtures/bad-targets/features");
    std::os::unix::fs::symlink(features, desk.path("features")).unwrap();
    desk
}

/// As `desk`, with a fixture built as `libsim.so`.
fn desk_with(fixture: &str) -> Desk {
    let desk = desk();
    desk.compile(&format!("fixtures/bad-targets/{fixture}.c"), "libsim.so", &[]);
    desk
}

/// Runs the fixtures' scenarios on `libsim.so`, and checks what must hold for any target: the two
/// reports are whole and agree, the terminal gets plain text, and nothing is left behind.
fn run_scenarios(desk: &Desk, options: &str) -> (Finished, Value) {
    // Each process may use 128 MiB, which a flood that piled up would soon exceed.
    let finished = desk.shell(&format!(
        "ulimit -d 131072; exec smp-conform --target libsim.so --features features \
         --junit r.xml --json r.json --jobs 2 {options}"
    ));
    assert_eq!(finished.stderr, "");
    assert!(!finished.stdout.contains(|c: char| c.is_control() && c != '\n'), "{finished:?}");
    desk.assert_nothing_left();

    let report = desk.json("r.json");
    let xml = desk.read("r.xml");
    let junit = roxmltree::Document::parse(&xml).unwrap();
    let cases = junit.descendants().filter(|node| node.has_tag_name("testcase"));
    let in_junit: Vec<_> =
        cases.map(|case| (case.attribute("name").unwrap(), mark(case))).collect();
    let results = report["results"].as_array().unwrap().iter();
    let in_json: Vec<_> = results.map(|one| (one["id"].as_str().unwrap(), mark_due(one))).collect();
    assert_eq!(in_junit, in_json);
    assert_eq!(report["conforms"], finished.status == Some(0));
    (finished, report)
}

fn mark(case: roxmltree::Node) -> Option<&'static str> {
    let has = |tag: &&str| case.children().any(|child| child.has_tag_name(*tag));
    ["failure", "error", "skipped"].into_iter().find(has)
}

fn mark_due(result: &Value) -> Option<&'static str> {
    match result["outcome"].as_str().unwrap() {
        "passed" => None,
        "unsupported" if result["optional"] == true => Some("skipped"),
        "failed" | "unsupported" => Some("failure"),
        _ => Some("error"),
    }
}

/// The tests that did not pass, without their standard, and their outcomes.
fn not_passed(report: &Value) -> Vec<(&str, &str)> {
    let outcomes =
        support::outcomes(report).into_iter().filter(|(_, outcome)| *outcome != "passed");
    outcomes.map(|(id, outcome)| (id.trim_start_matches("smp-l1/"), outcome)).collect()
}
