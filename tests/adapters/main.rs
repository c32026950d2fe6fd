//! The `adapter` command, and the sources that it writes.

mod benchmark;
mod bridge;
mod c_template;
mod ecoa;
mod overwrite;

use std::path::Path;
use std::process::{Command, Output};

use serde_json::Value;
use tempfile::TempDir;

fn smp_conform() -> Command {
    Command::new(env!("CARGO_BIN_EXE_smp-conform"))
}

fn adapter(kind: &str, folder: &Path) -> Output {
    smp_conform().args(["adapter", kind]).arg(folder).output().unwrap()
}

fn written_adapter(kind: &str) -> TempDir {
    let folder = TempDir::new().unwrap();
    let output = adapter(kind, folder.path());
    assert!(output.status.success(), "{}", text(&output));
    folder
}

fn text(output: &Output) -> String {
    String::from_utf8_lossy(&[&output.stdout[..], &output.stderr[..]].concat()).into_owned()
}

#[track_caller]
fn succeed(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    assert!(output.status.success(), "{command:?}\n{}", text(&output));
    text(&output)
}

/// Runs the suite to its end, whatever the verdict, and returns the JSON report.
fn report_on(library: &str, folder: &Path) -> Value {
    let arguments = ["--target", library, "--cases", "1", "--json", "report.json"];
    let output = smp_conform().args(arguments).current_dir(folder).output().unwrap();
    assert!(matches!(output.status.code(), Some(0 | 1)), "{}", text(&output));
    serde_json::from_slice(&std::fs::read(folder.join("report.json")).unwrap()).unwrap()
}

fn count(report: &Value, outcome: &str) -> usize {
    let results = report["results"].as_array().unwrap();
    results.iter().filter(|result| result["outcome"] == outcome).count()
}
