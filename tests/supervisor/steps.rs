//! Every step that judges can fail, and a wrong scenario blames no target.

use crate::support::{Desk, outcomes, project};

#[test]
fn wrong_expectations_are_not_met() {
    let (desk, features) = (Desk::new(), project("fixtures/wrong-expectations"));
    let features = features.to_str().unwrap();
    desk.run(&["--target", "reference", "--features", features, "--json", "r.json"]).exits(1);
    let report = desk.json("r.json");
    assert!(outcomes(&report).len() > 30);
    for (id, outcome) in outcomes(&report) {
        assert!(id.starts_with(&format!("smp-l1/{outcome}-")), "{id} is {outcome}");
    }
}

#[test]
fn a_faulty_scenario_gives_no_verdict() {
    let desk = Desk::new();
    desk.write(
        "typo.feature",
        "Feature: F\n@5.3.7\nScenario: S\nGiven a simulator in Building\nThen GetState() returns Bilding\n",
    );
    desk.run(&["--target", "reference", "--features", "."])
        .exits(2)
        .prints("`Bilding` has no value");
}

#[test]
fn probes_take_the_shape_that_a_scenario_gives_them() {
    let (desk, features) = (Desk::new(), project("fixtures/probe-steps"));
    let features = features.to_str().unwrap();
    desk.run(&["--target", "reference", "--features", features, "--json", "r.json"]).exits(1);
    let report = desk.json("r.json");
    assert!(outcomes(&report).len() > 5);
    for (id, outcome) in outcomes(&report) {
        assert!(id.starts_with(&format!("smp-l1/{outcome}-")), "{id} is {outcome}");
    }
}

#[test]
fn ecoa_steps_can_fail_and_observations_cannot() {
    let (desk, features) = (Desk::new(), project("fixtures/ecoa-steps"));
    let features = features.to_str().unwrap();
    desk.run(&["--target", "reference", "--features", features, "--json", "r.json"])
        .exits(1)
        .prints("an observation beyond Part 4 differs: expected server enters nothing");
    let report = desk.json("r.json");
    assert!(outcomes(&report).len() > 25);
    for (id, outcome) in outcomes(&report) {
        assert!(id.starts_with(&format!("ecoa/{outcome}-")), "{id} is {outcome}");
    }
    assert!(report["target"]["ecoa_options"].as_array().unwrap().contains(&"UTC_TIME".into()));
}
