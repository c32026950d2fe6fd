//! The state machines' engine, on a link registry with known faults.

use serde_json::{Value, json};

use crate::support::{Desk, Finished, outcomes};

const MACHINE: &str = "smp-l1/machine-link-registry";

fn desk_with(faults: &[&str]) -> Desk {
    let desk = Desk::new();
    desk.compile("fixtures/bad-targets/link_faults.c", "libsim.so", faults);
    desk
}

fn explore(desk: &Desk, options: &str) -> (Finished, Value) {
    let finished = desk.shell(&format!(
        "smp-conform --target libsim.so --test {MACHINE} --cases 6 --json r.json --junit r.xml \
         {options}"
    ));
    desk.assert_nothing_left();
    (finished, desk.json("r.json"))
}

/// The one finding must be two links and a removal, whose scenario tells the two targets apart.
fn assert_shrinks(fault: &str, options: &str, outcome: &str) -> Value {
    let desk = desk_with(&[fault]);
    let (finished, report) = explore(&desk, options);
    assert_eq!(outcomes(&report), [(MACHINE, outcome)], "{}", finished.stdout);
    let found = &report["results"][0];
    assert_eq!((&found["kind"], &found["clauses"]), (&json!("state-machine"), &json!(["5.3.6.d"])));

    let scenario = found["scenario"].as_str().unwrap();
    let steps = scenario.lines().skip_while(|line| !line.contains("is set up")).skip(1);
    let calls: Vec<_> = steps.map(|step| step.split(['(', ' ']).nth(5).unwrap()).collect();
    assert_eq!(calls, ["AddLink", "AddLink", "RemoveLink"], "{scenario}");

    let xml = desk.read("r.xml");
    let junit = roxmltree::Document::parse(&xml).unwrap();
    let junit: String = junit.descendants().filter_map(|node| node.text()).collect();
    assert!(scenario.lines().all(|line| junit.contains(line)), "{junit}");

    let printed = finished.exits(1).stdout;
    let printed = &printed[printed.find("    Feature:").unwrap()..];
    desk.write("found/found.feature", printed.split("\n\n").next().unwrap());
    desk.shell(&format!("smp-conform --target libsim.so --features found --json f.json {options}"))
        .exits(1);
    let again = &desk.json("f.json")["results"][0];
    for field in ["outcome", "clauses", "step", "message"] {
        assert_eq!(again[field], found[field], "{field}");
    }
    desk.run(&["--target", "reference", "--features", "found"]).exits(0).prints("1 test, 1 passed");
    found.clone()
}

#[test]
fn a_wrong_answer_shrinks() {
    assert_eq!(assert_shrinks("-DWRONG_ANSWER", "", "failed")["observed"], "it returns false");
}

#[test]
fn a_crash_shrinks() {
    assert_eq!(assert_shrinks("-DCRASH", "", "crashed")["signal"], "SIGSEGV");
}

#[test]
fn a_hang_shrinks_and_is_confirmed_with_the_whole_deadline() {
    let found = assert_shrinks("-DHANG", "--timeout 3", "timed-out");
    assert!(found["message"].as_str().unwrap().contains("after 3 s"), "{found}");
}

#[test]
fn neither_a_defect_nor_a_missing_function_hides_the_rest() {
    let desk = desk_with(&["-DWRONG_ANSWER", "-DALWAYS_REMOVABLE", "-DNO_SOURCES"]);
    let (finished, report) = explore(&desk, "");
    finished.exits(1).prints("  left out  CanRemove\n");
    let ids: Vec<_> = outcomes(&report).into_iter().map(|(id, _)| id).collect();
    assert_eq!(ids, [MACHINE, &format!("{MACHINE}/2"), &format!("{MACHINE}/3")]);
    let results = report["results"].as_array().unwrap().iter();
    let words = |it: &Value| json!([it["clauses"][0], it["outcome"], it["left_out"]]).to_string();
    let mut found: Vec<_> = results.map(words).collect();
    found.sort();
    let due = [
        r#"["5.3.6.d","failed","RemoveLink"]"#,
        r#"["5.3.6.e","unsupported","GetLinkSources"]"#,
        r#"["5.3.6.f","failed","CanRemove"]"#,
    ];
    assert_eq!(found, due);
}

#[test]
fn the_seed_alone_decides_the_report_and_no_file_appears() {
    let desk = desk_with(&["-DALWAYS_REMOVABLE"]);
    let run = |options: &str| {
        let (finished, mut report) = explore(&desk, options);
        report["started"].take();
        report["results"][0]["seconds"].take();
        (finished.exits(1).stdout, report)
    };
    let (text, report) = run("--seed 7 --jobs 1");
    assert_eq!(run("--seed 7 --jobs 4"), (text.clone(), report.clone()));
    assert_eq!((&report["seed"], &report["cases"]), (&json!(7), &json!(6)));
    assert!(text.contains("  seed      7, with 6 cases"), "{text}");
    assert!(desk.read("r.xml").contains(r#"name="seed" value="7""#));

    let rerun = report["results"][0]["rerun"].as_str().unwrap();
    let again = desk.shell(&format!("PROPTEST_RNG_SEED=9 PROPTEST_VERBOSE=2 {rerun}")).exits(1);
    assert_eq!((again.stdout, again.stderr), (text, String::new()));
    assert_eq!(desk.shell("ls -A").stdout, "libsim.so\nr.json\nr.xml\n");
}

#[test]
fn a_machine_is_selected_and_explained_like_a_scenario() {
    let desk = crate::desk();
    desk.run(&["--list", "--clause", "5.3.6.d"]).exits(0).prints(MACHINE);
    desk.run(&["explain", MACHINE]).exits(0).prints("State machine: ");
    desk.run(&["--list", "--features", "features", "--test", MACHINE]).refuses("no test");
    desk.run(&["--target", "reference", "--cases", "0"]).refuses("above 0");
}

#[test]
fn an_ecoa_finding_shrinks_to_a_scenario_that_runs() {
    let desk = Desk::new();
    desk.compile_wrapper("fixtures/faulty-target", "libsim.so");
    let faulty = "SMP_DEFECT=failed_seek_rewinds smp-conform --target libsim.so";
    desk.shell(&format!("{faulty} --test ecoa/machine-pinfo --cases 4 --json r.json")).exits(1);
    let found = &desk.json("r.json")["results"][0];
    let scenario = found["scenario"].as_str().unwrap();
    assert_eq!(found["clauses"], json!(["11.6.3"]), "{scenario}");
    assert_eq!(scenario.matches(" calls ").count(), 3, "{scenario}");

    desk.write("found/found.feature", scenario);
    desk.shell(&format!("{faulty} --features found")).exits(1).prints("1 test, 1 failed");
    desk.run(&["--target", "reference", "--features", "found"]).exits(0).prints("1 test, 1 passed");
}
