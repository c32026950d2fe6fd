//! Under SMP2, only what a target may lack, and does not offer, is skipped at no cost.

use crate::support::{Desk, Finished, project};

fn desk(flags: &[&str]) -> Desk {
    let desk = Desk::new();
    desk.compile("fixtures/bad-targets/smp2_gaps.c", "libsim.so", flags);
    desk
}

fn run(desk: &Desk, target: &str, options: &[&str]) -> Finished {
    let features = project("fixtures/smp2-gaps");
    let features = features.to_str().unwrap();
    desk.run(&[&["--target", target, "--features", features, "--json", "r.json"], options].concat())
}

/// The ids of the last run's results with this outcome and cost.
fn ids(desk: &Desk, outcome: &str, is_optional: bool) -> Vec<String> {
    let report = desk.json("r.json");
    let results = report["results"].as_array().unwrap().iter();
    let found =
        results.filter(|one| one["outcome"] == outcome && (one["optional"] == true) == is_optional);
    found.map(|one| one["id"].as_str().unwrap().replace("smp2/", "")).collect()
}

#[test]
fn a_part_that_is_offered_or_mandatory_must_work() {
    let desk = desk(&[]);
    run(&desk, "reference", &[]).exits(0).prints("7 tests, 7 passed");
    run(&desk, "libsim.so", &[]).exits(1).prints("smp2 4.1.1  1 unsupported\n");
    assert_eq!(ids(&desk, "unsupported", true), ["member-from-kit", "reference", "publication"]);
    assert_eq!(ids(&desk, "unsupported", false), ["resolver", "dynamic-simulator", "logger"]);
    assert_eq!(ids(&desk, "failed", false), ["managed-container"]);
}

#[test]
fn an_optional_part_that_is_absent_costs_nothing() {
    let desk = desk(&["-DADMITS_IT"]);
    run(&desk, "libsim.so", &["--test", "smp2/resolver", "--test", "smp2/dynamic-simulator"])
        .exits(0)
        .prints("the simulator has no resolver, and need not");
    assert_eq!(ids(&desk, "unsupported", true), ["resolver", "dynamic-simulator"]);
}

#[test]
fn an_smp2_simulator_is_no_host_for_a_package() {
    desk(&[])
        .run(&["--target", "libsim.so", "--package", "libsim.so"])
        .refuses("the host of a package must claim `smp-l1`");
}
