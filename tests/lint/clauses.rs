use serde_json::{Value, json};

use crate::support::Desk;

#[test]
fn the_json_index_traces_tags_rules_and_reasons() {
    let run = Desk::new().run(&["clauses", "--standard", "smp-l1", "--format", "json"]).exits(0);
    let index: Value = serde_json::from_str(&run.stdout).unwrap();
    let clauses = index["clauses"].as_array().unwrap();
    let row = |clause: &str| clauses.iter().find(|row| row["clause"] == clause).unwrap();
    let lists = |list: &Value, id: &str| list.as_array().unwrap().contains(&json!(id));

    assert_eq!(index["format"], 1);
    assert!(clauses.iter().all(|row| row["standard"] == "smp-l1"));
    assert_eq!(index["standards"][0]["totals"]["requirements"], clauses.len());
    let removal = row("5.3.3.k");
    assert!(lists(&removal["tests"], "smp-l1/remove-running-event") && removal["reason"].is_null());
    assert!(!lists(&removal["behaviours"][0]["tests"], "smp-l1/remove-running-event"));
    assert!(lists(&removal["behaviours"][1]["tests"], "smp-l1/remove-running-event"));
    assert!(lists(&row("A.2.1.a")["rules"], "wrong-suffix"));
    assert!(row("6.1.2.c")["reason"].as_str().unwrap().starts_with("By inspection"));
}

#[test]
fn the_text_index_has_rows_and_totals_for_each_standard() {
    let run = Desk::new().run(&["clauses"]).exits(0).prints("RemoveEvent cancels an event");
    run.prints("smp-l1 (ECSS-E-ST-40-07C)").prints("smp-l2 (ECSS").prints("Untested");
}

#[test]
fn explain_takes_a_requirement_a_behaviour_or_a_section() {
    let desk = Desk::new();
    let explain = |subject| desk.run(&["explain", subject]).exits(0);
    let whole = explain("5.3.3.k").prints("5.3.3.k.2.a").prints("smp-l1/remove-running-event");
    assert_eq!(whole.stdout, explain("smp-l1:5.3.3.k").stdout);
    let part = explain("5.3.3.k.2.a").prints("part of 5.3.3.k").prints("Tests:");
    assert!(!part.stdout.contains("smp-l1/remove-running-event"), "{part:?}");
    let section = explain("5.3.1").prints("5.3.1.f");
    assert!(!section.stdout.contains("5.3.10"), "{section:?}");
    explain("6.1.2.c").prints("By inspection");
    explain("A.2.1.a").prints("smp-l1 A.2.1.a").prints("smp-l2 A.2.1.a").prints("wrong-suffix");
}

#[test]
fn an_unknown_clause_or_standard_is_refused() {
    let desk = Desk::new();
    desk.run(&["explain", "5.3.3.k.9"]).refuses("the nearest above it is `5.3.3.k`");
    desk.run(&["explain", "smp-l2:5.3.3.k"]).refuses("no clause `smp-l2:5.3.3.k`");
    desk.run(&["explain", "smp-l9:5.3"]).refuses("`smp-l9` has no clause index");
    desk.run(&["explain", "smp-l1:"]).refuses("`smp-conform clauses` lists them");
}
