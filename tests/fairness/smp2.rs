//! The fair target's SMP2 simulators, which take choices that exclude each other.

use std::collections::BTreeSet;
use std::thread;

use serde_json::Value;

use crate::support::{Desk, Finished, PROGRAM, outcomes};
use crate::{assert_other_readings, desk_with_fair_target};

/// The tests whose report notes, on one of the two, another reading than on the reference.
const OTHER_READINGS: &[&str] = &[
    "smp2/repeat-beyond-the-end-of-time",
    "smp2/move-running-single-event",
    "smp2/change-cycle-time-of-running-event",
    "smp2/subscriber-removes-another-during-emit",
    "smp2/typed-reference",
    "smp2/typed-container",
    "smp2/namesake-in-another-container",
    "smp2/field-name-with-an-exclamation-mark",
    "smp2/get-an-array-as-a-simple-field",
    "smp2/set-field-to-another-type",
    "smp2/model-shares-a-name-with-a-service",
    "smp2/service-shares-a-name-with-a-model",
    "smp2/no-initialising-before-all-are-connected",
    "smp2/no-connecting-before-all-are-configured",
    "smp2/init-entry-point-added-twice",
    "smp2/immediate-event-in-standby",
    "smp2/mission-time-jumps-over-an-event",
    "smp2/epoch-time-jumps-over-an-event",
    "smp2/set-simulation-time-of-epoch-event-either-way",
    "smp2/set-mission-time-of-simulation-event-either-way",
    "smp2/set-epoch-time-of-mission-event-either-way",
    "smp2/count-between-two-runs",
    "smp2/running-event-sets-count-zero",
    "smp2/same-time-events-remove-each-other",
    "smp2/entry-point-twice-in-a-task",
    "smp2/emit-unknown-event",
    "smp2/spelling-of-predefined-events",
    "smp2/events-of-exit",
    "smp2/events-of-abort",
    "smp2/events-of-set-epoch-time",
    "smp2/path-with-mixed-separators",
    "smp2/path-with-a-leading-separator",
    "smp2/path-with-a-trailing-separator",
];

/// Sections of the resolver, `IDynamicSimulator` and a kit.
const OPTIONAL: [&str; 4] = ["4.2.1.1.1", "3.6.1.3.2", "3.5.1.1.1", "4.1.3.2.2"];

fn run(desk: &Desk, simulator: &str, arguments: &[&str]) -> Finished {
    let mut command = desk.command(PROGRAM);
    command.env("SMP_FAIR_SMP2", simulator).args(["--target", "./libfair.so"]).args(arguments);
    command.output().unwrap().into()
}

fn report_on(desk: &Desk, simulator: &str) -> Value {
    let report = format!("{simulator}.json");
    run(desk, simulator, &["--cases", "4", "--json", &report])
        .exits(0)
        .prints("\nCONFORMS to smp2");
    desk.json(&report)
}

#[test]
fn both_simulators_conform_and_only_the_bare_one_skips() {
    let desk = &desk_with_fair_target();
    run(desk, "no-such-simulator", &[]).refuses("no-such-simulator");
    run(desk, "bare", &["--standard", "smp-l1"]).refuses("does not claim");

    let reports = thread::scope(|scope| {
        let runs = ["managed", "bare"].map(|name| scope.spawn(move || report_on(desk, name)));
        runs.map(|run| run.join().unwrap())
    });
    let [managed, bare] = &reports;
    let mut not_passed = outcomes(managed);
    not_passed.retain(|(_, outcome)| *outcome != "passed");
    assert_eq!(not_passed, []);
    for section in OPTIONAL {
        let results = bare["results"].as_array().unwrap().iter();
        let charged = results.filter(|result| result["clauses"][0] == section);
        let seen: BTreeSet<_> = charged.map(|it| it["outcome"].as_str().unwrap()).collect();
        assert_eq!(seen, BTreeSet::from(["unsupported"]), "{section}");
    }

    assert_other_readings(desk, OTHER_READINGS, &reports);
}
