//! What the clause map says of each requirement.

use std::sync::LazyLock;

use serde_json::{Value, json};

use crate::support::Desk;
use crate::{assert_has, page_of, result, run_of, with};

static INDEX: LazyLock<Vec<Value>> = LazyLock::new(|| {
    let listed = Desk::new().run(&["clauses", "--standard", "smp-l1", "--format", "json"]).exits(0);
    serde_json::from_str::<Value>(&listed.stdout).unwrap()["clauses"].as_array().unwrap().clone()
});

fn entry(clause: &str) -> &'static Value {
    INDEX.iter().find(|entry| entry["clause"] == clause).unwrap()
}

/// A pass for each test that the index has for a clause.
fn passes(clause: &str) -> Vec<Value> {
    let tests = entry(clause)["tests"].as_array().unwrap().iter();
    tests.map(|id| result(id.as_str().unwrap(), clause, "passed")).collect()
}

#[test]
fn each_requirement_has_the_mark_that_its_results_give_it() {
    let desk = Desk::new();
    desk.write("w.toml", "format = 1\n[[waiver]]\ntest = 'smp-l1/waived'\nreason = 'Agreed'\n");
    let machine = json!({"kind": "state-machine"});
    let optional = json!({"optional": true});
    let others = [
        passes("5.3.3.k").remove(0),
        result("smp-l1/fails", "5.3.3.b.1 5.3.3.c 5.3.2.a", "failed"),
        result("smp-l1/blocked-beside-a-failure", "5.3.3.b", "blocked"),
        result("smp-l1/crashes", "5.3.3.d", "crashed"),
        result("smp-l1/blocked", "5.3.3.e", "blocked"),
        result("smp-l1/unsupported", "5.3.3.f", "unsupported"),
        result("smp-l1/waived", "5.3.3.g", "failed"),
        with(result("smp-l1/resolver-is-provided", "5.3.5.a 5.3.3.i", "unsupported"), optional),
        with(result("smp-l1/machine-link-registry", "5.3.6.b", "failed"), machine),
    ];
    let run = run_of([passes("5.3.1.a"), passes("5.3.2.a"), others.into()].concat());
    let page = page_of(&desk, &run, &["--waivers", "w.toml"], 1);

    let marks = [
        ("5.3.1.a", '✓', "Passed."),
        ("5.3.3.k", '◐', "Passed in part. 1 test passed."),
        (
            "5.3.2.a",
            '◐',
            "Passed in part. D1. 1 test passed. 1 test deviated under another clause.",
        ),
        ("5.3.3.b", '✕', "Deviating. D1, D4. 1 failed, 1 blocked."),
        ("5.3.3.c", '?', "Not judged. D1. 1 test deviated under another clause."),
        ("5.3.3.d", '✕', "Deviating. D2. 1 crashed."),
        ("5.3.3.e", '!', "Blocked or unsupported. D5. 1 blocked."),
        ("5.3.3.f", '!', "Blocked or unsupported. D6. 1 unsupported."),
        ("5.3.3.g", '△', "Waived."),
        ("5.3.5.a", '○', "Optional."),
        ("5.3.3.i", '–', "Not run. 1 unsupported."),
        ("5.3.6.c", '?', "Not judged."),
        ("5.3.4.d", '–', "Not run. 1 test not run."),
        ("5.2.9.a", '◇', "Needs --package."),
        ("D.2.1.c", '≡', "Only lint."),
        ("5.2.12.1.a", '∅', "No test. By inspection"),
    ];
    for (clause, symbol, words) in marks {
        assert_has(&page.row(clause), &[&format!("{symbol} {words}")]);
        let cell = page.text(&format!("href=\"#r1-{clause}\""), "</a>");
        assert!(cell.ends_with(symbol), "{cell}");
    }
    assert_has(&page.row("5.1.2.a"), &["5.1.2.a.4 has no test. It leaves the pace"]);

    assert_eq!(page.0.matches("<a class=\"cell ").count(), INDEX.len());
    for entry in INDEX.iter() {
        assert!(page.0.contains(&format!("<tr id=\"r1-{}\"", entry["clause"].as_str().unwrap())));
    }
}

#[test]
fn a_run_of_a_package_says_nothing_of_its_host() {
    let package = json!({
        "path": "lib/libmodels.so", "sha256": "ef".repeat(32),
        "catalogues": [{"path": "models.smpcat", "sha256": "01".repeat(32)}],
    });
    let run = run_of([result("smp-l1/package-persistence/Battery", "5.2.9.a", "passed")]);
    let page = page_of(&Desk::new(), &with(run, json!({"package": package})), &[], 0);
    assert_eq!(page.title(), "Conformance report: libmodels.so");
    let facts = [&"ef".repeat(32), "models.smpcat", &"01".repeat(32), "Host, not judged Sim 2.1"];
    assert_has(&page.section("verdict"), &facts);
    assert!(!page.section("signatures").contains("Sim 2.1"));
    assert_has(&page.row("5.2.9.a"), &["✓ Passed."]);
    assert_has(&page.row("5.3.1.a"), &["– Not run."]);
    assert_has(&page.row("5.2.10.1.b"), &["– Not run."]);
}

#[test]
fn clauses_and_standards_that_the_index_lacks_are_mapped_too() {
    let run = run_of([
        with(result("smp-l1/later", "9.9.z", "failed"), json!({"requirement": "A later rule"})),
        with(result("smp-l9/other", "1.2", "passed"), json!({"standard": "smp-l9"})),
        with(result("smp-l1/bare", "", "failed"), json!({"clauses": []})),
    ]);
    let page = page_of(&Desk::new(), &with(run, json!({"suite_version": "9.0.0"})), &[], 1);
    assert_has(&page.row("9.9.z"), &["A later rule ✕ Deviating."]);
    let unindexed = ["Not in the clause index 9.9.z ✕", "smp-l9 1 requirement", "1.2 ✓"];
    assert_has(&page.section("map"), &unindexed);
    assert_has(&page.section("map"), &["The run was made by smp-conform 9.0.0."]);
    assert_has(&page.section("deviations"), &["Name of smp-l1/bare"]);
}
