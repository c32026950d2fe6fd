//! `--waivers` and `--write-waivers`.

use jiff::Timestamp;
use jiff::tz::TimeZone;
use serde_json::json;

use crate::formats::assert_valid_junit;
use crate::support::{Desk, result};
use crate::{as_whole_suite, column, desk_with, desk_with_two_link_faults, edit, report, run};

/// Each entry is the keys of one waiver, with `;` between them.
fn write_waivers(desk: &Desk, entries: &[&str]) {
    let table = |entry: &&str| format!("[[waiver]]\n{}\n", entry.replace("; ", "\n"));
    desk.write("w.toml", &format!("format = 1\n{}", entries.iter().map(table).collect::<String>()));
}

const BY_CLAUSE: &str = "standard = 'smp-l1'; clause = '5.3.1'; reason = 'No logger'";

#[test]
fn a_waived_test_still_runs_and_shows_in_every_format() {
    let desk = desk_with("abort");
    let by_test = "test = 'smp-l1/log-kind'; reason = 'Agreed'; reference = 'NCR-1'; \
                   expires = 9999-01-31";
    write_waivers(&desk, &[by_test]);
    run(&desk, "--waivers w.toml").exits(1).prints("5 passed, 1 crashed, 1 waived");

    write_waivers(&desk, &[BY_CLAUSE, by_test]);
    run(&desk, "--waivers w.toml --json r.json --junit r.xml")
        .exits(0)
        .prints("waived    smp-l1/log-kind: Agreed (NCR-1), until 9999-01-31\n")
        .prints("waived    smp-l1/log-kind-in-given: No logger\n")
        .prints("NO UNWAIVED DEVIATION in the selected tests");
    let stored = report(&desk, "r.json");
    let waived = result(&stored, "smp-l1/log-kind");
    assert_eq!([&waived["outcome"], &waived["signal"]], ["waived", "SIGABRT"]);
    assert_eq!(waived["waiver"]["outcome"], "crashed");
    assert!(desk.read("r.xml").contains(r#"<skipped message="waived: Agreed (NCR-1), until"#));
    assert_valid_junit(&desk, "r.xml");

    edit(&desk, "r.json", "whole.json", as_whole_suite);
    desk.run(&["report", "whole.json"]).exits(0).prints("\nCONFORMS ONLY WITH WAIVERS to smp-l1");
    write_waivers(&desk, &[]);
    desk.run(&["report", "whole.json", "--waivers", "w.toml"]).exits(1).prints("2 crashed");
}

#[test]
fn stale_waivers_are_reported_and_an_expired_one_waives_nothing() {
    let desk = desk_with("abort");
    // A day later is safe if the test runs across midnight.
    let tomorrow = TimeZone::UTC.to_datetime(Timestamp::now()).date().tomorrow().unwrap();
    write_waivers(
        &desk,
        &[
            "test = 'smp-l1/log-kind'; reason = 'a'; expires = '2020-02-29'",
            &format!("test = 'smp-l1/log-kind-in-given'; reason = 'b'; expires = {tomorrow}"),
            "test = 'smp-l1/log'; reason = 'c'",
            "standard = 'smp-l2'; clause = '5.3.1'; reason = 'd'",
            "standard = 'smp-l1'; clause = '5.3.3'; reason = 'e'",
        ],
    );
    run(&desk, "--waivers w.toml --json r.json --junit r.xml")
        .exits(1)
        .prints("smp-l1/log-kind has expired, and waives nothing: its last day was 2020-02-29\n")
        .prints("smp-l1/log matches nothing\n")
        .prints("smp-l1 5.3.3 is no longer needed: its tests now pass");
    let statuses = |name| column(&report(&desk, name)["waivers"]["entries"], "status").join(" ");
    assert_eq!(statuses("r.json"), "expired applied unmatched unmatched now-passing");
    assert!(desk.read("r.xml").contains("waivers: smp-l1/log matches nothing"));

    run(&desk, "--waivers w.toml --test smp-l1/event --json r.json").exits(0);
    assert_eq!(statuses("r.json"), "expired not-run unmatched unmatched not-run");
    for shard in [1, 2] {
        run(&desk, &format!("--waivers w.toml --shard {shard}/2 --json {shard}.json"));
    }
    desk.shell("smp-conform report 1.json 2.json --json r.json").exits(1);
    assert_eq!(statuses("r.json"), "expired applied unmatched unmatched now-passing");
}

#[test]
fn a_waiver_holds_through_its_last_day() {
    let desk = desk_with("abort");
    write_waivers(&desk, &[&format!("{BY_CLAUSE}; expires = 9000-06-30")]);
    for (day, status) in [("9000-06-30", 0), ("9000-07-01", 1)] {
        for name in ["1", "2"] {
            run(&desk, &format!("--waivers w.toml --shard {name}/2 --json {name}"));
            edit(&desk, name, name, |stored| stored["waivers"]["checked_on"] = day.into());
        }
        desk.run(&["report", "1", "2"]).exits(status);
    }
}

#[test]
fn a_draft_covers_its_run_whatever_the_target_says_and_is_marked_as_a_draft() {
    let desk = desk_with("hostile_text");
    run(&desk, "--write-waivers w.toml").exits(1);
    assert!(!desk.read("w.toml").contains(|c: char| c.is_control() && c != '\n'));
    run(&desk, "--waivers w.toml").exits(0).prints("is still the draft's TODO");
}

#[test]
fn a_draft_keeps_all_that_was_written_and_adds_only_what_is_new() {
    let desk = desk_with("abort");
    let own =
        "# Agreed at the review\nformat = 1\n[[waiver]]\ntest = 'smp-l1/log-kind'\nreason = 'a'";
    desk.write("w.toml", own);
    run(&desk, "--waivers w.toml --write-waivers copy.toml").exits(1);
    run(&desk, "--waivers w.toml --write-waivers w.toml").exits(1);
    let drafted = desk.read("w.toml");
    assert_eq!(drafted, desk.read("copy.toml"));
    let added = drafted.strip_prefix(own).unwrap();
    assert_eq!(added.matches("[[waiver]]").count(), 1);
    assert!(added.contains("test = \"smp-l1/log-kind-in-given\"\nreason = "), "{added}");
    run(&desk, "--write-waivers w.toml").exits(1);
    assert_eq!(desk.read("w.toml"), drafted);

    desk.write("w.toml", "format = 1\nwaiver = []");
    run(&desk, "--write-waivers w.toml").refuses("nothing can be added to it");
}

#[test]
fn a_machine_is_waived_for_the_clause_of_each_finding_alone() {
    let desk = desk_with_two_link_faults();
    let machine = "smp-conform --target libsim.so --test smp-l1/machine-link-registry --cases 10";
    desk.shell(&format!("{machine} --json r.json --write-waivers w.toml")).exits(1);
    let stored = report(&desk, "r.json");
    assert!(stored["results"][1]["id"].as_str().unwrap().ends_with("/2"));
    desk.run(&["report", "r.json", "--waivers", "w.toml"]).exits(0);
    edit(&desk, "r.json", "r.json", |stored| stored["results"][1]["clauses"] = json!(["5.3.6.a"]));
    desk.run(&["report", "r.json", "--waivers", "w.toml"]).exits(1).prints("no longer needed");
}

#[test]
fn a_fault_of_our_own_is_never_waived() {
    let desk = desk_with("abort");
    run(&desk, "--json r.json");
    edit(&desk, "r.json", "r.json", |stored| stored["results"][2]["internal_error"] = true.into());
    write_waivers(&desk, &[BY_CLAUSE]);
    desk.run(&["report", "r.json", "--waivers", "w.toml"]).exits(2).prints("1 crashed, 1 waived");
}

#[test]
fn a_bad_waiver_file_is_refused_before_the_target_loads() {
    let desk = desk_with("crash_on_load");
    for (entry, cause) in [
        ("test = 'smp-l1/name'", "missing field `reason`"),
        ("test = 'smp-l1/name'; reason = ' '", "the waiver at line 2 has an empty `reason`"),
        ("standard = 'ecoa'; reason = 'a'", "names neither a `test` nor a `clause`"),
        ("clause = '5.3'; reason = 'a'", "needs its clause's `standard`"),
        ("standard = 'smp'; clause = '5'; reason = 'a'", "has the standard `smp`"),
        ("test = 'a/b'; reason = 'a'; expiry = 2030-01-01", "unknown field `expiry`"),
        ("test = 'a/b'; reason = 'a'; expires = 'soon'", "`expires = soon`, which is no day"),
        ("test = 'a/b'; reason = 'a'; expires = 2030-01-01T10:00:00Z", "which is no day"),
        ("test = ", "line 3"),
    ] {
        write_waivers(&desk, &[entry]);
        run(&desk, "--waivers w.toml")
            .refuses("cannot use the waiver file `w.toml`")
            .refuses(cause);
    }
    for (text, cause) in [("", "must start with `format = 1`"), ("format = 2\nnew = 1", "format 2")]
    {
        desk.write("w.toml", text);
        run(&desk, "--waivers w.toml").refuses(cause);
    }
}
