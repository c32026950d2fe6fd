//! What a customer does with a run: shards, waivers, baselines, and the formats of the reports.

mod baseline;
mod formats;
mod shards;
mod stored;
#[path = "../support/mod.rs"]
mod support;
mod waivers;

use serde_json::Value;
use support::{Desk, Finished, project};

/// A desk with the fixtures' seven scenarios in `features`, and a bad target as `libsim.so`.
fn desk_with(fixture: &str) -> Desk {
    let desk = Desk::new();
    let features = project("fixtures/bad-targets/features");
    std::os::unix::fs::symlink(features, desk.path("features")).unwrap();
    desk.compile(&format!("fixtures/bad-targets/{fixture}.c"), "libsim.so", &[]);
    desk
}

/// A desk whose `libsim.so` gives the link registry's machine two findings.
fn desk_with_two_link_faults() -> Desk {
    let desk = Desk::new();
    let faults = ["-DWRONG_ANSWER", "-DALWAYS_REMOVABLE"];
    desk.compile("fixtures/bad-targets/link_faults.c", "libsim.so", &faults);
    desk
}

/// Runs the seven scenarios. On `abort`, `log-kind` and `log-kind-in-given` crash.
fn run(desk: &Desk, options: &str) -> Finished {
    desk.shell(&format!("smp-conform --target libsim.so --features features {options}"))
}

/// Reads a report, which must be valid by the published schema.
#[track_caller]
fn report(desk: &Desk, name: &str) -> Value {
    let report = desk.json(name);
    formats::assert_valid("run", &report);
    report
}

/// Rewrites a stored report.
fn edit(desk: &Desk, from: &str, to: &str, change: impl FnOnce(&mut Value)) {
    let mut report = desk.json(from);
    change(&mut report);
    desk.write(to, &report.to_string());
}

/// Makes a stored run of the seven scenarios read as one of the whole suite.
fn as_whole_suite(report: &mut Value) {
    report["selection"]["features"] = Value::Null;
    report["target"]["standards"] = serde_json::json!(["smp-l1"]);
}

/// One field of each item of a list.
fn column<'a>(list: &'a Value, field: &str) -> Vec<&'a str> {
    list.as_array().unwrap().iter().map(|item| item[field].as_str().unwrap()).collect()
}
