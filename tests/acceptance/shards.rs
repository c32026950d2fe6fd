//! `--shard`, `report`, and what a partial run may say.

use serde_json::json;

use crate::formats::assert_valid_junit;
use crate::support::{Desk, outcomes};
use crate::{as_whole_suite, column, desk_with, edit, report, run};

fn three_shards(fixture: &str) -> Desk {
    let desk = desk_with(fixture);
    for shard in 1..=3 {
        run(&desk, &format!("--shard {shard}/3 --json {shard}.json"));
    }
    desk
}

#[test]
fn merged_shards_are_the_whole_run_in_any_order_and_by_steps() {
    let desk = three_shards("abort");
    let whole = run(&desk, "--json whole.json").exits(1);
    let merged = desk.shell("smp-conform report 3.json 1.json 2.json --json all.json").exits(1);
    assert_eq!(merged.stdout, whole.stdout);
    desk.shell("smp-conform report 2.json 3.json --json two.json").refuses("lacks shard 1 of 3");
    desk.shell("smp-conform report two.json 1.json --json steps.json").exits(1);
    let [whole, all, steps] = ["whole.json", "all.json", "steps.json"].map(|it| report(&desk, it));
    assert_eq!(outcomes(&all), outcomes(&whole));
    assert_eq!(all, steps);
    assert_eq!(all["partial_reasons"], json!(["other-features"]));
}

#[test]
fn the_shards_of_the_suite_list_each_test_once() {
    let desk = Desk::new();
    let list = |options: &str| {
        let listed = desk.shell(&format!("smp-conform --list --standard ecoa {options}")).exits(0);
        listed.stdout.lines().map(|line| line.split(' ').next().unwrap().to_owned()).collect()
    };
    let [mut whole, first, second]: [Vec<String>; 3] = ["", "--shard 1/2", "--shard 2/2"].map(list);
    assert!(first.len().abs_diff(second.len()) <= 1);
    let mut parts = [first, second].concat();
    parts.sort();
    whole.sort();
    assert_eq!(parts, whole);
}

#[test]
fn only_all_shards_together_read_as_conformance() {
    let desk = desk_with("newer_tables");
    for shard in ["1", "2"] {
        run(&desk, &format!("--shard {shard}/2 --json r.json --junit r.xml"))
            .exits(0)
            .prints(&format!("; it is shard {shard} of 2\n"));
        assert!(desk.read("r.xml").contains(r#"name="smp-conform (partial run)""#));
        assert!(desk.read("r.xml").contains(r#"name="verdict" value="partial""#));
        edit(&desk, "r.json", &format!("{shard}.json"), as_whole_suite);
    }

    let alone = desk.shell("smp-conform report 1.json --json r.json --junit r.xml");
    assert!(!alone.refuses("lacks shard 2 of 2").prints("PARTIAL RUN").stdout.contains("CONFORMS"));
    let stored = report(&desk, "r.json");
    assert_eq!([&stored["conforms"], &stored["partial"]], [false, true]);
    assert_eq!(stored["partial_reasons"], json!(["missing-shards"]));
    assert!(desk.read("r.xml").contains(r#"<error message="partial run: it lacks shard 2 of 2""#));
    assert_valid_junit(&desk, "r.xml");

    desk.shell("smp-conform report 1.json 2.json --json r.json --junit r.xml")
        .exits(0)
        .prints("\nCONFORMS to smp-l1: 7 tests, 7 passed\n");
    let stored = report(&desk, "r.json");
    assert_eq!([&stored["conforms"], &stored["partial"]], [true, false]);
    assert_eq!(column(&stored["verdicts"], "verdict"), ["conforms"]);
    assert!(!desk.read("r.xml").contains("partial run"));
}

#[test]
fn a_shard_with_no_test_can_be_merged() {
    let desk = desk_with("abort");
    for (shard, status) in [(1, 1), (2, 0)] {
        let options = format!("--test smp-l1/log-kind --shard {shard}/2 --json {shard}.json");
        run(&desk, &format!("{options} --junit r.xml")).exits(status).prints("PARTIAL RUN");
    }
    assert_valid_junit(&desk, "r.xml");
    desk.shell("smp-conform report 1.json 2.json").exits(1).prints("1 test, 1 crashed");
}

#[test]
fn shards_of_different_runs_are_refused_and_nothing_is_written() {
    let desk = three_shards("abort");
    let merge = |other: &str| desk.shell(&format!("smp-conform report 1.json {other} --json out"));
    merge("1.json").refuses("`1.json` and `1.json` both hold shard 1");
    desk.write("w.toml", "format = 1");
    for (options, cause) in [
        ("", "`other.json` is no shard"),
        ("--shard 2/4", "the number of shards (3 and 4)"),
        ("--shard 2/3 --clause 5.3", "the selected tests"),
        ("--shard 2/3 --timeout 20", "--timeout (10 and 20)"),
        ("--shard 2/3 --waivers w.toml", "the waiver file"),
    ] {
        run(&desk, &format!("{options} --json other.json"));
        merge("other.json").refuses(cause);
    }
    for (pointer, value, cause) in [
        ("/seed", json!(7), "the seed (none and 7)"),
        ("/suite_version", json!("9.0.0"), "the suite's version"),
        ("/target/sha256", json!("0".repeat(64)), "the target's SHA-256"),
    ] {
        edit(&desk, "2.json", "other.json", |it| *it.pointer_mut(pointer).unwrap() = value);
        merge("other.json").refuses(cause);
    }
    assert!(!desk.path("out").exists());
}

#[test]
fn a_bad_shard_is_refused() {
    let desk = Desk::new();
    for shard in ["0/2", "3/2", "1/0", "1", "a/b", "1/2/3"] {
        desk.run(&["--target", "reference", "--shard", shard]).refuses("with I from 1 to N");
    }
}
