//! Level 1 behaviour does not pass for SMP2.

use std::collections::BTreeSet;

use crate::{copy_features, desk_with_libraries, is_deviation, run};

/// The sections that a Level 1 simulator breaks, and in what. It has no SMP2 kit, so those of a
/// managed model are skipped.
const DIFFERENCES: &[(&str, &str)] = &[
    ("the interfaces of the simulator and its containers", "3.2.1.1.2 3.6"),
    ("the order of setting up, and of storing", "3.2.2.4.4 3.6.1.1"),
    ("the states in which a service can be added", "3.6.1.2.6"),
    ("initialisation entry points", "3.6.1.2.15 3.6.1.2.22"),
    ("the names of the services", "4.1.1.1 4.1.2.1 4.1.3.1 4.1.4.1 4.2.1.1"),
    ("an event in the past", "4.1.3.1.2 4.1.3.1.3 4.1.3.1.4 4.1.3.1.5"),
    ("the names of global events", "4.1.4.1.1 4.1.4.2"),
    ("the names of exceptions", "4.1.4.1.2 4.1.4.1.3"),
    ("paths", "4.2.1.1.1 4.2.1.2"),
];

/// A shared scenario expects the exception of its edition. These are the names in Level 1.
const RENAMED: [&str; 2] = ["EntryPointAlreadySubscribed", "EntryPointNotSubscribed"];

#[test]
fn level_1_offered_as_smp2_fails_where_they_differ_and_passes_what_they_share() {
    let desk = desk_with_libraries();
    copy_features(&desk, "both", "smp2", |_| true);
    let arguments = ["--features", "both", "--standard", "smp2", "--json", "r.json"];
    run(&desk, "level_1_as_smp2", &arguments).exits(1);
    let report = desk.json("r.json");
    let results = || report["results"].as_array().unwrap().iter();

    let deviations = results().filter(|result| is_deviation(result));
    let broken: BTreeSet<_> = deviations.map(|it| it["clauses"][0].as_str().unwrap()).collect();
    let differing = DIFFERENCES.iter().flat_map(|(_, sections)| sections.split(' '));
    assert_eq!(broken, differing.collect());

    let level_1 = desk.run(&["--features", "both", "--standard", "smp-l1", "--list"]).exits(0);
    let level_1: BTreeSet<_> = level_1.stdout.split_whitespace().collect();
    let is_shared = |id: &str| level_1.contains(&*id.replace("smp2/", "smp-l1/"));
    let mut passed = 0;
    for result in results().filter(|result| is_shared(result["id"].as_str().unwrap())) {
        let message = result["message"].as_str().unwrap_or_default();
        let is_excused =
            result["optional"] == true || RENAMED.iter().any(|name| message.contains(name));
        assert!(result["outcome"] == "passed" || is_excused, "{}: {message}", result["id"]);
        passed += usize::from(result["outcome"] == "passed");
    }
    println!("{} sections fail, and {passed} shared scenarios pass", broken.len());
    assert!(passed >= 200);
}
