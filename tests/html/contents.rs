//! What the page says of a run, apart from the clause map.

use serde_json::json;

use crate::support::Desk;
use crate::{Page, assert_has, page_of, result, run_of, with};

#[test]
fn a_partial_run_never_reads_as_conformance_and_report_writes_the_same_page() {
    let desk = Desk::new();
    let selection = ["--target", "reference", "--test", "smp-l1/logger-is-provided"];
    desk.run(&[&selection[..], &["--html", "run.html", "--json", "r.json"]].concat()).exits(0);
    let page = Page(desk.read("run.html"));
    assert!(page.title().starts_with("Partial run: "), "{}", page.title());
    let notice = "Partial run, no ground for acceptance: only 1 of";
    for part in [page.text("<header>", "</header>"), page.section("signatures")] {
        assert_has(&part, &[notice]);
    }
    let facts = ["No verdict", "Claimed, but not tested", "--test smp-l1/logger-is-provided"];
    assert_has(&page.section("verdict"), &facts);
    let whole = page.text("<body", "<script>");
    assert!(!["Conforms", "Conformance", "Accepted"].iter().any(|word| whole.contains(word)));

    desk.run(&["report", "r.json", "--html", "again.html"]).exits(0);
    assert!(desk.read("again.html") == page.0);
    desk.run(&["report", "r.json", "--html", "r.json"]).refuses("would overwrite");
}

#[test]
fn a_whole_run_names_what_is_signed() {
    let reading = json!({"interpretation": "the later of two", "first_attempt": "it was late"});
    let run = run_of([with(result("smp-l1/a", "5.3.1.b", "passed"), reading)]);
    let page = page_of(&Desk::new(), &run, &[], 0);
    assert_eq!(page.title(), "Conformance report: Sim 2.1");
    let facts = ["Conforms", "Sim 2.1", "libsim.so", &"ab".repeat(32), "2026-03-04 05:06:07 UTC"];
    assert_has(&page.section("verdict"), &facts);
    assert_has(&page.section("verdict"), &["ECSS-E-ST-40-07C", "Timeout 2.5 s; seed 77"]);
    assert_has(&page.section("signatures"), &facts);
    assert_has(&page.section("signatures"), &["Accepted", "For the customer"]);
    assert_has(&page.section("interpretations"), &["smp-l1 5.3.1.b the later of two"]);
    assert_has(&page.section("repeated"), &["smp-l1 5.3.1.b it was late"]);
    assert_eq!(page.section("deviations"), "Deviations None.");
}

#[test]
fn a_deviation_has_all_that_a_supplier_needs() {
    let details = json!({
        "requirement": "Kinds have ids", "steps": "  Scenario: T\n    Given a\n    Then b\n",
        "step": "Then b", "expected": "two", "observed": "three", "output": "first\nsecond\n",
    });
    let run = run_of([with(result("smp-l1/a", "5.3.1.b", "failed"), details)]);
    let page = page_of(&Desk::new(), &run, &[], 1);
    assert_has(&page.section("verdict"), &["Does not conform 1 test, 1 failed"]);
    let entry = "D1 ✕ failed smp-l1 5.3.1.b Name of smp-l1/a Requirement Kinds have ids \
        Steps Given a Then b Stopped at Then b Expected two Observed three \
        Rerun smp-conform --test smp-l1/a Output 2 lines first second";
    assert_has(&page.section("deviations"), &[entry]);
}

#[test]
fn waivers_and_changes_are_shown_with_their_terms() {
    let desk = Desk::new();
    let run = |a, b| run_of([result("smp-l1/a", "5.3.1.b", a), result("smp-l1/b", "5.3.1.c", b)]);
    desk.write("old.json", &run("passed", "crashed").to_string());
    let waivers = "format = 1\n\
        [[waiver]]\ntest = 'smp-l1/a'\nreason = 'Agreed'\nreference = 'RFW-7'\nexpires = 2999-01-02\n\
        [[waiver]]\ntest = 'smp-l1/b'\nreason = 'Mended since'\n";
    desk.write("w.toml", waivers);
    let options = ["--waivers", "w.toml", "--baseline", "old.json"];
    let page = page_of(&desk, &run("failed", "passed"), &options, 0);
    let summary = ["Conforms only with waivers", "with 1 notice", "1 newly broken; 1 mended"];
    assert_has(&page.section("verdict"), &summary);
    let terms = "smp-l1/a Agreed Reference: RFW-7. Last day: 2999-01-02. Applied 1 deviation";
    assert_has(&page.section("waivers"), &[terms, "smp-l1/b is no longer needed"]);
    let changes = ["smp-l1/a D1 passed, now failed", "smp-l1/b crashed, now passed"];
    assert_has(&page.section("baseline"), &changes);
    assert_has(&page.section("deviations"), &["△ failed", "Agreed (RFW-7), until 2999-01-02"]);
}

#[test]
fn a_run_with_no_results_has_no_verdict() {
    let desk = Desk::new();
    let mut run = run_of([]);
    let page = page_of(&desk, &run, &[], 2);
    assert_has(&page.text("<header>", "</header>"), &["interrupted after 0 of 1 tests"]);
    assert_has(&page.section("verdict"), &["Claimed, but not tested"]);
    assert_has(&page.row("5.3.1.a"), &["– Not run."]);
    assert_eq!(page.section("deviations"), "Deviations No test ran.");

    run["target"]["standards"] = json!([]);
    assert_has(&page_of(&desk, &run, &[], 2).section("verdict"), &["the run has no results"]);
}
