//! The suite accuses nobody for a legal choice. fixtures/fair-target takes the other ones.

mod ecoa;
mod smp2;
#[path = "../support/mod.rs"]
mod support;

use std::fs;
use std::sync::LazyLock;

use serde_json::Value;
use support::{Desk, outcomes, project, result};

/// The tests that note one reading on the reference, and another on the fair target.
const OTHER_READINGS: &[&str] = &[
    "smp-l1/trailing-dot",
    "smp-l1/dot-between-components",
    "smp-l1/absolute-path-given-as-relative",
    "smp-l1/set-values-checks-every-item",
    "smp-l1/request-refuses-text-for-a-number",
    "smp-l1/request-refuses-a-result-of-another-type",
    "smp-l1/string-field-never-overflows",
    "smp-l1/bad-simulation-time-outside-pre",
    "smp-l1/repeat-beyond-the-end-of-time",
    "smp-l1/move-running-single-event",
    "smp-l1/two-immediate-events",
    "smp-l1/next-event-seen-from-an-event",
    "smp-l1/subscriber-removes-another-during-emit",
    "smp-l1/resolve-container",
    "smp-l1/no-link-sources",
    "smp-l1/links-after-restore",
    "smp-l1/store-order",
    "smp-l1/publish-order-of-containers",
    "smp-l1/connect-unpublished-tree",
    "smp-l1/schedule-in-building",
    "smp-l1/exit-finalises-libraries",
    "smp-l1/reconnect-root-itself",
    "smp-l1/writer-names-its-folder",
    "smp-l1/field-of-an-unknown-type",
    "smp-l1/parameters-of-an-operation-published-again",
    "smp-l2/assembly-in-standby",
    "smp-l2/load-schedule-in-standby",
    "smp-l2/start-event-after-the-stop",
    "smp-l2/schedule-after-a-run",
];

fn desk_with_fair_target() -> Desk {
    static LIBRARY: LazyLock<Vec<u8>> = LazyLock::new(|| {
        let desk = Desk::new();
        desk.compile_wrapper("fixtures/fair-target", "libfair.so");
        fs::read(desk.path("libfair.so")).unwrap()
    });
    let desk = Desk::new();
    fs::write(desk.path("libfair.so"), &*LIBRARY).unwrap();
    desk
}

fn report_of_the_reference(desk: &Desk, ids: &[&str]) -> Value {
    let mut arguments = vec!["--target", "reference", "--json", "reference.json"];
    arguments.extend(ids.iter().flat_map(|id| ["--test", id]));
    desk.run(&arguments).exits(0);
    desk.json("reference.json")
}

/// Each test notes, in one of the reports, a reading that the reference does not take.
fn assert_other_readings(desk: &Desk, ids: &[&str], reports: &[Value]) {
    let reference = report_of_the_reference(desk, ids);
    for id in ids {
        let own = &result(&reference, id)["interpretation"];
        let mut others = reports.iter().map(|report| &result(report, id)["interpretation"]);
        assert!(others.any(|other| other.is_string() && other != own), "{id}: only {own}");
    }
}

#[test]
fn the_fair_target_conforms_with_other_readings() {
    let desk = desk_with_fair_target();
    desk.run(&["--target", "./libfair.so", "--cases", "8", "--json", "fair.json"])
        .exits(0)
        .prints("\nCONFORMS to smp-l1")
        .prints("\nCONFORMS to smp-l2");
    let fair = desk.json("fair.json");
    let mut not_passed = outcomes(&fair);
    not_passed.retain(|(_, outcome)| *outcome != "passed");
    assert_eq!(not_passed, []);

    let reference = report_of_the_reference(&desk, OTHER_READINGS);
    for id in OTHER_READINGS {
        let [own, other] = [&reference, &fair].map(|report| &result(report, id)["interpretation"]);
        assert!(own.is_string() && other.is_string() && own != other, "{id}: {own}, {other}");
    }
}

/// No test of the suite looks at these choices, so scenarios of its own show them.
#[test]
fn the_fair_target_differs_in_what_is_never_judged() {
    let desk = desk_with_fair_target();
    let features = project("tests/fairness/features");
    for (target, status, expected) in [("./libfair.so", 0, "passed"), ("reference", 1, "failed")] {
        desk.run(&[
            "--target",
            target,
            "--features",
            features.to_str().unwrap(),
            "--json",
            "r.json",
        ])
        .exits(status);
        let report = desk.json("r.json");
        assert_eq!(outcomes(&report).len(), 10);
        for (id, outcome) in outcomes(&report) {
            assert_eq!(outcome, expected, "{id} on {target}");
        }
    }
}
