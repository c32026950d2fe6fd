//! An adapter that was built on an earlier release's header.

use std::fs;

use crate::releases;
use crate::support::{Desk, outcomes, result};

#[test]
fn a_frozen_adapter_passes_what_it_passed_and_lacks_what_it_lacked() {
    const NEEDS_A_NULL_TABLE: &str = "smp-l1/empty-event-name";
    for release in releases() {
        let desk = Desk::new();
        let source = release.join("adapter/target.c");
        desk.compile(source.to_str().unwrap(), "libfrozen.so", &["-std=c99", "-pedantic"]);
        let passes = fs::read_to_string(release.join("adapter/passes.txt")).unwrap();
        let mut arguments = vec!["--target", "libfrozen.so", "--json", "run.json"];
        arguments.extend(passes.lines().chain([NEEDS_A_NULL_TABLE]).flat_map(|id| ["--test", id]));
        desk.run(&arguments).exits(1);

        let report = desk.json("run.json");
        assert_eq!(report["target"]["name"], "Frozen adapter");
        let mut others = outcomes(&report);
        others.retain(|(_, outcome)| *outcome != "passed");
        assert_eq!(others, [(NEEDS_A_NULL_TABLE, "unsupported")]);
        for id in passes.lines() {
            assert_eq!(result(&report, id)["outcome"], "passed");
        }
    }
}
