//! `--package`, on the example package of `fixtures/packages` and on its broken builds.

#[path = "../support/mod.rs"]
mod support;

use std::fs;

use serde_json::Value;
use support::{Desk, Finished, project};

/// Builds the package with a defect of `defects.h`, and checks it with its catalogue.
fn check(defect: &str, selection: &[&str]) -> (Finished, Vec<Value>) {
    let desk = Desk::new();
    let include = format!("-I{}", project("reference-impl/include").display());
    let flags = ["-std=c99", &include, &format!("-DDEFECT={defect}")];
    desk.compile("fixtures/packages/thermal.c", "libthermal.so", &flags);
    let catalogue = project("fixtures/packages/thermal.smpcat");
    let mut arguments = vec!["--target", "reference", "--package", "./libthermal.so"];
    arguments.extend(["--catalogue", catalogue.to_str().unwrap(), "--json", "report.json"]);
    arguments.extend(selection);
    let finished = desk.run(&arguments);
    assert!(desk.path("report.json").exists(), "{defect}: {}", finished.stderr);
    (finished, desk.json("report.json")["results"].as_array().unwrap().clone())
}

/// The name of each defect, and the clause that it breaks.
fn defects() -> Vec<(String, String)> {
    let list = fs::read_to_string(project("fixtures/packages/defects.h")).unwrap();
    let entry = |line: &str| match line.split_whitespace().collect::<Vec<_>>()[..] {
        ["#define", name, _, "//", clause, ..] => Some((name.into(), clause.into())),
        _ => None,
    };
    list.lines().filter_map(entry).collect()
}

fn has(results: &[Value], outcome: &str, clause: &str) -> bool {
    let is_under =
        |tag: &Value| format!("{}.", tag.as_str().unwrap()).starts_with(&format!("{clause}."));
    let mut matching = results.iter().filter(|result| result["outcome"] == outcome);
    matching.any(|result| result["clauses"].as_array().unwrap().iter().any(is_under))
}

#[test]
fn the_catalogue_and_the_package_file_lint_clean() {
    let folder = project("fixtures/packages");
    Desk::new().run(&["lint", "--deny", "warnings", folder.to_str().unwrap()]).exits(0);
}

#[test]
fn the_sound_package_passes_every_clause_that_a_defect_breaks() {
    let (finished, results) = check("SOUND", &[]);
    finished.exits(0);
    assert_eq!(results.iter().find(|result| result["outcome"] != "passed"), None);
    for (_, clause) in defects() {
        assert!(has(&results, "passed", &clause), "nothing passed on {clause}");
    }
}

#[test]
fn each_broken_build_fails_on_its_clause() {
    let mut missed = defects();
    assert!(missed.len() >= 15, "defects.h was not understood");
    missed.retain(|(defect, clause)| {
        let (finished, results) = check(defect, &["--clause", clause]);
        finished.status != Some(1) || !has(&results, "failed", clause)
    });
    assert_eq!(missed, []);
}
