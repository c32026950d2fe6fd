//! A `smp-conform.toml` that was written for an earlier release.

use std::path::Path;

use serde_json::Value;

use crate::releases;
use crate::support::{Desk, Finished, PROGRAM};

/// The rules that the settings bear on. A later rule may find more in these files.
const RULES: [&str; 3] = ["assembly-description", "range-exceeds-primitive", "unchecked-model"];

fn findings(folder: &Path, options: &[&str], status: i32) -> Vec<String> {
    let desk = Desk::new();
    let mut command = desk.command(PROGRAM);
    command.current_dir(folder).args(["lint", "delivery", "--format", "json"]).args(options);
    let finished = Finished::from(command.output().unwrap()).exits(status);
    let report: Value = serde_json::from_str(&finished.stdout).unwrap();
    let findings = report["findings"].as_array().unwrap().iter();
    findings
        .map(|finding| ["severity", "rule"].map(|key| finding[key].as_str().unwrap()))
        .filter(|[_, rule]| RULES.contains(rule))
        .map(|words| words.join(" "))
        .collect()
}

#[test]
fn every_frozen_setting_keeps_its_effect() {
    let desk = Desk::new();
    desk.write("none.toml", "format = 1\n");
    for release in releases() {
        let folder = release.join("settings");
        assert_eq!(
            findings(&folder, &["--config", desk.path("none.toml").to_str().unwrap()], 0),
            ["warning range-exceeds-primitive", "warning unchecked-model"]
        );
        assert_eq!(findings(&folder, &[], 1), ["error assembly-description"]);
    }
}
