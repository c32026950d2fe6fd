//! Breakpoints that an earlier release's reference stored.

use std::fs;

use crate::support::{Desk, outcomes};
use crate::{is_being_frozen, releases};

#[test]
fn a_frozen_breakpoint_of_each_edition_is_restored_whole() {
    for release in releases() {
        for standard in ["smp-l1", "smp2"] {
            let (desk, folder) = (Desk::new(), release.join("breakpoints").join(standard));
            let (frozen, copy) = (folder.join("breakpoint"), desk.path("breakpoint"));
            let feature = fs::read_to_string(folder.join("breakpoint.feature")).unwrap();
            let feature = feature.replace("FILE", copy.to_str().unwrap());
            desk.write(&format!("features/{standard}/breakpoint.feature"), &feature);
            let passes = |scenario: &str| {
                let id = format!("{standard}/{scenario}");
                let options = ["--features", "features", "--test", &id, "--json", "run.json"];
                desk.run(&[&["--target", "reference"], &options[..]].concat()).exits(0);
                assert_eq!(outcomes(&desk.json("run.json")), [(id.as_str(), "passed")]);
            };
            if is_being_frozen(&release) {
                passes("store");
                fs::copy(&copy, &frozen).unwrap();
            }
            fs::copy(&frozen, &copy).unwrap();
            passes("restore");
        }
    }
}
