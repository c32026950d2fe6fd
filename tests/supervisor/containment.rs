//! A target that misbehaves spoils the tests in which it does so, and nothing else.

use serde_json::Value;

use crate::support::{Desk, result};
use crate::{desk_with, not_passed, run_scenarios};

const CALL: &str = "logger.query_log_message_kind";

/// Both tests that reach the broken call have `outcome`, and name the call; the others pass.
fn dies_in_logger(fixture: &str, options: &str, outcome: &str, cause: &str) -> Value {
    let (finished, report) = run_scenarios(&desk_with(fixture), options);
    finished.exits(1).prints(cause).prints(CALL);
    assert_eq!(not_passed(&report), [("log-kind", outcome), ("log-kind-in-given", outcome)]);
    for (id, setting_up) in [("smp-l1/log-kind", false), ("smp-l1/log-kind-in-given", true)] {
        let result = result(&report, id);
        assert_eq!(result["call"], CALL);
        assert!(result["step"].as_str().unwrap().contains("Warning"), "{result}");
        assert_eq!(result["message"].as_str().unwrap().contains("being set up"), setting_up);
    }
    result(&report, "smp-l1/log-kind").clone()
}

#[test]
fn a_crash() {
    let result = dies_in_logger("crash", "", "crashed", "| last words");
    assert_eq!(result["signal"], "SIGSEGV");
    assert!(result["output"].as_str().unwrap().ends_with("last words\n"));
}

#[test]
fn an_abort() {
    assert_eq!(dies_in_logger("abort", "", "crashed", "SIGABRT")["signal"], "SIGABRT");
}

#[test]
fn an_exit_with_success_is_no_pass() {
    assert_eq!(dies_in_logger("exit", "", "crashed", "exit status 0")["signal"], Value::Null);
}

#[test]
fn a_hang() {
    dies_in_logger("hang", "--timeout 3", "timed-out", "after 3 s");
}

#[test]
fn a_flood_of_output() {
    let result = dies_in_logger("output_flood", "--timeout 3", "timed-out", "after 3 s");
    let output = result["output"].as_str().unwrap();
    assert!(output.contains("first words") && output.contains("bytes left out"));
    assert!(output.len() < 17 * 1024);
}

#[test]
fn an_endless_stream_of_callbacks() {
    let (finished, report) = run_scenarios(&desk_with("callback_flood"), "--test smp-l1/event");
    assert!(finished.exits(1).stdout.len() < 10_000);
    assert_eq!(not_passed(&report), [("event", "failed")]);
}

#[test]
fn stray_children_die_with_their_test() {
    run_scenarios(&desk_with("stray_child"), "").0.exits(0);
}

#[test]
fn a_stray_thread_and_a_hanging_exit_handler_do_not_hold_a_test_up() {
    let (finished, report) = run_scenarios(&desk_with("stray_thread"), "--timeout 60");
    finished.exits(0);
    assert!(result(&report, "smp-l1/log-kind")["seconds"].as_f64().unwrap() < 60.0);
}

#[test]
fn the_verdict_survives_closed_descriptors() {
    run_scenarios(&desk_with("closes_descriptors"), "").0.exits(0);
}

#[test]
fn null_text() {
    let (finished, report) = run_scenarios(&desk_with("null_text"), "");
    finished.exits(1).prints("an unnamed target");
    let spoilt = [("name", "failed"), ("log-kind", "failed"), ("log-kind-in-given", "blocked")];
    assert_eq!(not_passed(&report), spoilt);
}

#[test]
fn hostile_text_stays_text() {
    let desk = desk_with("hostile_text");
    let (finished, report) = run_scenarios(&desk, "");
    let shown =
        r#"<a b="&'">]]>\u{1b}[2J\u{1b}]0;title\u{7}\r\n\u{1}\u{7f}\u{9b}\u{fffe}\u{ffff}�� end"#;
    finished.exits(1).prints(shown);
    let spoilt = [("name", "failed"), ("log-kind", "failed"), ("log-kind-in-given", "blocked")];
    assert_eq!(not_passed(&report), spoilt);
    assert!(report["target"]["name"].as_str().unwrap().contains("]]>\x1b[2J"));

    let xml = desk.read("r.xml");
    let junit = roxmltree::Document::parse(&xml).unwrap();
    let name = junit.descendants().find(|node| node.attribute("name") == Some("target.name"));
    assert_eq!(name.unwrap().attribute("value"), Some(shown));
}

#[test]
fn a_target_may_end_the_process_when_told_to_abort() {
    let (finished, report) = run_scenarios(&desk_with("ends_on_abort"), "");
    finished.exits(0).prints("as the standard allows");
    assert_eq!(not_passed(&report), [("abort", "unsupported")]);
}

/// Runs one scenario on a target that crashes only the first time that its logger is asked.
fn with_one_crash(steps: &str) -> Value {
    let desk = Desk::new();
    let marker = format!("-DMARKER={:?}", desk.path("crashed"));
    desk.compile("fixtures/bad-targets/crash_once.c", "libsim.so", &[&marker]);
    let start = "Feature: F\n@5.3.1.b @id:it\nScenario: S\nGiven a simulator in Standby";
    desk.write("features/it.feature", &format!("{start}\n{steps}\n"));
    result(&run_scenarios(&desk, "").1, "smp-l1/it").clone()
}

#[test]
fn a_test_is_repeated_only_if_it_raced_the_clock() {
    let ask = r#"Then QueryLogMessageKind("Warning") returns 2"#;
    assert_eq!(with_one_crash(ask)["outcome"], "crashed");
    let repeated = with_one_crash(&format!("When 1 beats pass\n{ask}"));
    assert_eq!(repeated["outcome"], "passed");
    assert!(repeated["first_attempt"].as_str().unwrap().contains("crashed"));
}

#[test]
fn the_repetition_is_at_the_slow_pace() {
    assert_eq!(with_one_crash("Then 1 beats returns 100 ms")["outcome"], "passed");
}

#[test]
fn a_crash_inside_a_visit_names_the_container_call() {
    let desk = desk_with("ecoa_crash");
    let steps = r#"When "client" calls Trigger_Cancel(alarm) on Start_Received
                   And the model "core" is started"#;
    desk.write("own/a.feature", &format!("Feature: F\n@ecoa:11.5.2\nScenario: S\n{steps}\n"));
    desk.run(&["--target", "libsim.so", "--features", "own"])
        .exits(1)
        .prints("  options   none\n")
        .prints("the target crashed with SIGSEGV in Trigger_Cancel");
}
