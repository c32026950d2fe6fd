//! What a run writes, and where.

use std::fs;
use std::os::unix::fs::symlink;

use serde_json::{Value, json};

use crate::support::{Desk, PROGRAM, result};
use crate::{desk, desk_with, run_scenarios};

#[test]
fn the_number_of_jobs_changes_nothing() {
    let desk = desk_with("crash");
    let run = |jobs| {
        let options = ["--target", "libsim.so", "--features", "features", "--json", "r.json"];
        let text = desk.run(&[&options[..], &["--jobs", jobs]].concat()).exits(1).stdout;
        let mut report = desk.json("r.json");
        report["started"].take();
        for result in report["results"].as_array_mut().unwrap() {
            result["seconds"].take();
        }
        (text, report)
    };
    assert_eq!(run("1"), run("8"));
}

#[test]
fn the_reports_identify_the_target_the_selection_and_each_test() {
    let desk = desk_with("null_text");
    let (finished, report) = run_scenarios(&desk, "--clause 5.3.1 --clause 5.3.3");
    finished
        .exits(1)
        .prints("FAILED  smp-l1 5.3.1.b  A predefined kind of message has its id\n")
        .prints("  smp-l1 5.3.1  1 failed, 1 blocked: 5.3.1.b\n")
        .prints("DOES NOT CONFORM to smp-l1: 4 tests, 2 passed, 1 failed, 1 blocked\n");

    let digest = desk.shell("sha256sum libsim.so").exits(0).stdout;
    assert_eq!(report["target"]["sha256"], digest[..64]);
    assert_eq!(report["target"]["path"], "libsim.so");
    assert_eq!(report["format"], 1);
    assert_eq!(report.get("seed"), Some(&Value::Null));
    assert_eq!(report["suite_version"], env!("CARGO_PKG_VERSION"));
    assert_eq!(report["selection"]["clauses"], json!(["5.3.1", "5.3.3"]));
    let failed = result(&report, "smp-l1/log-kind");
    assert_eq!(failed["kind"], "scenario");
    assert_eq!(failed["standard"], "smp-l1");
    assert_eq!(failed["clauses"], json!(["5.3.1.b"]));
    for field in ["message", "step", "expected", "observed"] {
        assert_ne!(failed[field].as_str().unwrap(), "", "{field}");
    }
    assert!(desk.read("r.xml").contains(r#"name="smp-l1/log-kind" classname="smp-l1.5.3.1.b""#));
}

#[test]
fn a_selection_never_reads_as_full_conformance() {
    let desk = Desk::new();
    let listed = desk.run(&["--list", "--target", "reference", "--standard", "smp-l1"]).stdout;
    let first = listed.split(' ').next().unwrap();
    desk.run(&["--target", "reference", "--test", first, "--json", "r.json"])
        .exits(0)
        .prints("NO DEVIATION in the selected tests of smp-l1: 1 test, 1 passed");
    let report = desk.json("r.json");
    assert_eq!(report["partial"], true);
    assert_eq!(report["target"]["sha256"], Value::Null);
}

#[test]
fn the_rerun_command_works_in_a_shell_whatever_the_names() {
    let desk = desk_with("abort");
    let target = "-it's a $sim;.so";
    fs::rename(desk.path("libsim.so"), desk.path(target)).unwrap();
    fs::rename(desk.path("features"), desk.path("my features")).unwrap();
    let first = desk.run(&[&format!("--target={target}"), "--features", "my features"]).exits(1);
    let rerun = first.stdout.lines().find_map(|line| line.strip_prefix("  rerun ")).unwrap();
    desk.shell(rerun).exits(1).prints("1 test, 1 crashed");
}

#[test]
fn a_report_that_cannot_be_written_is_refused_before_the_target_loads() {
    let desk = desk_with("crash_on_load");
    for path in ["absent/r.xml", ".", "absent/", "libsim.so/r.xml"] {
        desk.run(&["--target", "libsim.so", "--junit", path])
            .refuses(&format!("cannot write the report `{path}`"));
    }
    desk.run(&["--target", "libsim.so", "--json", "./libsim.so"]).refuses("overwrite the target");
    desk.run(&["--target", "libsim.so", "--json", "r", "--junit", "./r"])
        .refuses("overwrite another report");
}

#[test]
fn a_report_replaces_the_file_behind_a_link_in_one_step() {
    let desk = desk();
    desk.write("out/r.json", "older report");
    fs::hard_link(desk.path("out/r.json"), desk.path("still-open")).unwrap();
    symlink("out/r.json", desk.path("link")).unwrap();
    desk.run(&["--target", "reference", "--features", "features", "--json", "link"]).exits(0);
    assert_eq!(desk.json("out/r.json")["conforms"], true);
    assert_eq!(desk.read("still-open"), "older report");
    assert_eq!(fs::read_dir(desk.path("out")).unwrap().count(), 1);
}

#[test]
fn a_report_can_go_to_a_named_pipe() {
    let desk = desk();
    let run = "smp-conform --target reference --features features --json pipe";
    desk.shell(&format!(
        "mkfifo pipe; timeout 60 cat pipe > r.json & {run} && wait && test -p pipe"
    ))
    .exits(0);
    assert_eq!(desk.json("r.json")["conforms"], true);
}

#[test]
fn a_closed_standard_output_loses_neither_the_reports_nor_the_status() {
    let desk = desk_with("abort");
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = desk.command(PROGRAM);
    command.args(["--target", "libsim.so", "--features", "features", "--json", "r.json"]);
    let output = command.stdout(writer).output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(1), Vec::new()));
    assert_eq!(desk.json("r.json")["conforms"], false);
}
