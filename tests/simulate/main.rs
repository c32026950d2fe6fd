//! `smp-conform simulate`, as a user runs it.

mod errors;
mod mission;
mod runs;
#[path = "../support/mod.rs"]
mod support;
mod targets;

use std::fs;
use std::path::Path;

use serde_json::Value;
use support::{Desk, project};

const SCHEDULE: &str = "sat/first_orbit.smpsed";
const ASSEMBLY: &str = "sat/spacecraft.smpasb";

/// A desk with a copy of `source` as the folder `name`.
fn desk_with(source: &Path, name: &str) -> Desk {
    let desk = Desk::new();
    for entry in fs::read_dir(source).unwrap().map(Result::unwrap) {
        let text = fs::read_to_string(entry.path()).unwrap();
        desk.write(&format!("{name}/{}", entry.file_name().display()), &text);
    }
    desk
}

fn spacecraft() -> Desk {
    desk_with(&project("fixtures/spacecraft"), "sat")
}

/// Replaces each `old`, and gives the line of the first.
#[track_caller]
fn edit(desk: &Desk, file: &str, old: &str, new: &str) -> usize {
    let text = desk.read(file);
    let at = text.find(old).unwrap_or_else(|| panic!("no {old:?} in {file}"));
    desk.write(file, &text.replace(old, new));
    text[..at].matches('\n').count() + 1
}

#[track_caller]
fn simulate(desk: &Desk, arguments: &str, status: i32) -> Value {
    let arguments = ["simulate", "--format", "json"].into_iter().chain(arguments.split(' '));
    serde_json::from_str(&desk.run(&Vec::from_iter(arguments)).exits(status).stdout).unwrap()
}

/// The activities at one time, each as `task activity path`.
fn at(report: &Value, milliseconds: i64) -> Vec<String> {
    let entries = report["timeline"].as_array().unwrap().iter();
    let line = |entry: &Value| {
        ["task", "activity", "path"].map(|key| entry[key].as_str().unwrap()).join(" ")
    };
    entries.filter(|entry| entry["time_ns"] == milliseconds * 1_000_000).map(line).collect()
}
