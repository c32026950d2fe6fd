//! The fair target's ECOA platforms, which take choices that exclude each other.

use std::collections::BTreeSet;
use std::thread;

use serde_json::Value;

use crate::support::{Desk, Finished, PROGRAM, outcomes, project};
use crate::{assert_other_readings, desk_with_fair_target};

const PLATFORMS: [&str; 4] = ["generic", "dedicated", "bare", "real-clock"];

/// The tests whose report notes, on some platform, another reading than on the reference.
const OTHER_READINGS: &[&str] = &[
    "ecoa/event-queue-overflow",
    "ecoa/non-activating-event",
    "ecoa/operations-while-stopped",
    "ecoa/shutdown-entry-point",
    "ecoa/no-start-before-initialize",
    "ecoa/overflow-is-no-raised-error",
    "ecoa/async-without-link",
    "ecoa/flex-log-warning",
    "ecoa/utc-counts-from-1970",
    "ecoa/trigger-set-while-pending",
    "ecoa/trigger-without-delay",
    "ecoa/pinfo-seek-past-end-set",
    "ecoa/pinfo-write-past-end",
    "ecoa/first-write-default-basic",
    "ecoa/no-response-default-scalars",
];

fn run(desk: &Desk, platform: &str, arguments: &[&str]) -> Finished {
    let mut command = desk.command(PROGRAM);
    command.env("SMP_FAIR_PLATFORM", platform).args(["--target", "./libfair.so"]).args(arguments);
    command.output().unwrap().into()
}

fn report_on(desk: &Desk, platform: &str) -> Value {
    let report = format!("{platform}.json");
    // On the real clock, tests mostly sleep.
    let jobs = if platform == "real-clock" { "16" } else { "2" };
    let arguments = ["--cases", "4", "--jobs", jobs, "--json", &report];
    run(desk, platform, &arguments).exits(0).prints("\nCONFORMS to ecoa");
    desk.json(&report)
}

#[test]
fn each_platform_conforms_and_no_test_is_skipped_on_all() {
    let desk = desk_with_fair_target();
    run(&desk, "no-such-platform", &[]).refuses("no-such-platform");

    let desk = &desk;
    let reports = thread::scope(|scope| {
        let runs = PLATFORMS.map(|platform| scope.spawn(move || report_on(desk, platform)));
        runs.map(|run| run.join().unwrap())
    });
    let all = || reports.iter().flat_map(outcomes);
    let passed: BTreeSet<_> = all().filter(|it| it.1 == "passed").map(|it| it.0).collect();
    let never_passed: BTreeSet<_> = all().filter(|(id, _)| !passed.contains(id)).collect();
    assert_eq!(never_passed, BTreeSet::new());

    assert_other_readings(desk, OTHER_READINGS, &reports);
}

/// Each platform has a folder of scenarios that show its choices.
#[test]
fn each_platform_differs_from_the_reference() {
    let desk = desk_with_fair_target();
    for platform in PLATFORMS {
        let folder = project(&format!("tests/fairness/platforms/ecoa/{platform}"));
        let arguments = ["--features", folder.to_str().unwrap(), "--json", "r.json"];
        run(&desk, platform, &arguments).exits(0);
        let own = desk.json("r.json");
        desk.run(&[&["--target", "reference"], &arguments[..]].concat());
        let reference = desk.json("r.json");
        for (own, reference) in outcomes(&own).into_iter().zip(outcomes(&reference)) {
            assert_ne!(own, reference, "on {platform}");
        }
    }
}
