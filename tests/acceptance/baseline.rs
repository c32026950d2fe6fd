//! `--baseline`.

use serde_json::{Value, json};

use crate::support::Desk;
use crate::{as_whole_suite, desk_with, desk_with_two_link_faults, edit, report, run};

fn changes(desk: &Desk, name: &str) -> Vec<String> {
    let line = |change: &Value| ["kind", "id"].map(|key| change[key].as_str().unwrap()).join(" ");
    report(desk, name)["baseline"]["changes"].as_array().unwrap().iter().map(line).collect()
}

#[test]
fn what_broke_and_what_was_mended_is_shown_and_the_status_stays() {
    let desk = desk_with("abort");
    desk.shell("smp-conform --target reference --features features --json good.json").exits(0);
    run(&desk, "--baseline good.json --json bad.json --junit r.xml --write-waivers w.toml")
        .exits(1)
        .prints("2 newly broken; 0 mended; 0 still deviating\n")
        .prints("newly broken  smp-l1/log-kind  5.3.1.b  passed, now crashed\n");
    assert!(desk.read("r.xml").contains("newly broken: smp-l1/log-kind-in-given"));
    run(&desk, "--baseline bad.json")
        .exits(1)
        .prints("0 newly broken; 0 mended; 2 still deviating");
    run(&desk, "--baseline good.json --waivers w.toml").exits(0).prints("2 newly broken");
    desk.shell("smp-conform report good.json --baseline bad.json --json r.json").exits(0);
    assert_eq!(
        changes(&desk, "r.json"),
        ["mended smp-l1/log-kind", "mended smp-l1/log-kind-in-given"]
    );
}

#[test]
fn a_deviation_that_is_no_longer_tested_is_not_mended() {
    let desk = desk_with("abort");
    run(&desk, "--json old.json");
    run(&desk, "--baseline old.json --test smp-l1/name --json r.json").exits(0);
    assert_eq!(changes(&desk, "r.json"), Vec::<String>::new());

    edit(&desk, "old.json", "new.json", |stored| {
        as_whole_suite(stored);
        stored["results"][1]["id"] = "smp-l1/other".into();
        stored["results"][2]["outcome"] = "unsupported".into();
        stored["results"][2]["optional"] = true.into();
    });
    desk.shell("smp-conform report new.json --baseline old.json --json r.json")
        .exits(1)
        .prints("The baseline is a partial run: other tests replaced");
    assert_eq!(
        changes(&desk, "r.json"),
        [
            "new-deviation smp-l1/other",
            "no-longer-judged smp-l1/log-kind",
            "no-longer-judged smp-l1/log-kind-in-given"
        ]
    );
}

#[test]
fn the_findings_of_a_machine_are_compared_by_clause_and_not_by_number() {
    let desk = desk_with_two_link_faults();
    let machine = "smp-l1/machine-link-registry";
    desk.shell(&format!(
        "smp-conform --target libsim.so --test {machine} --cases 10 --json old.json"
    ))
    .exits(1);
    edit(&desk, "old.json", "new.json", |stored| {
        stored["results"] = json!([stored["results"][1]]);
        stored["results"][0]["id"] = machine.into();
    });
    desk.shell("smp-conform report new.json --baseline old.json")
        .prints("0 newly broken; 1 mended; 1 still deviating");
    desk.shell(&format!(
        "smp-conform --target reference --test {machine} --cases 10 --baseline old.json"
    ))
    .exits(0)
    .prints("0 newly broken; 2 mended; 0 still deviating");
}

#[test]
fn the_comparisons_of_shards_add_up() {
    let desk = desk_with("abort");
    desk.shell("smp-conform --target reference --features features --json good.json").exits(0);
    for (options, name) in [("", "whole"), ("--shard 1/2", "1"), ("--shard 2/2", "2")] {
        run(&desk, &format!("--baseline good.json {options} --json {name}")).exits(1);
    }
    desk.shell("smp-conform report 1 2 --json merged").exits(1);
    assert_eq!(report(&desk, "merged")["baseline"], report(&desk, "whole")["baseline"]);
}
