//! `smp-conform lint`, `clauses` and `explain`, as a user runs them.

mod clauses;
mod ecoa;
mod example;
mod explain;
mod files;
mod formats;
mod settings;
#[path = "../support/mod.rs"]
mod support;

use serde_json::Value;
use support::Desk;

const CATALOGUE: &str =
    r#"<C:Catalogue xmlns:C="http://www.ecss.nl/smp/2025/Smdl/Catalogue" Id="a" Name="a"/>"#;
const MALFORMED: &str = "<a>\n  é & b\n</a>";
const MANIFEST: &str = include_str!("../../fixtures/spacecraft/SMP.MF");

/// A manifest with one warning, `manifest-duplicate-key`.
fn doubtful_manifest() -> String {
    format!("{MANIFEST}Bundle-Name: Again\n")
}

fn report(desk: &Desk, format: &str, arguments: &[&str]) -> Value {
    let run = desk.run(&[&["lint", "--format", format], arguments].concat());
    serde_json::from_str(&run.stdout).unwrap_or_else(|error| panic!("{error}: {run:?}"))
}

/// The file, severity and rule of each finding.
fn findings(desk: &Desk, arguments: &[&str]) -> Vec<String> {
    let line = |finding: &Value| {
        ["file", "severity", "rule"].map(|field| finding[field].as_str().unwrap()).join(" ")
    };
    report(desk, "json", arguments)["findings"].as_array().unwrap().iter().map(line).collect()
}
