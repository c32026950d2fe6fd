//! Which tests the options choose, and what bad options are told.

use crate::support::{Desk, Finished};
use crate::{desk, desk_with};

fn list(desk: &Desk, options: &str) -> Finished {
    desk.shell(&format!("smp-conform --features features --list {options}"))
}

fn chosen(options: &str) -> Vec<String> {
    let listed = list(&desk(), options).exits(0).stdout;
    listed.lines().map(|line| line.split(' ').next().unwrap().replace("smp-l1/", "")).collect()
}

#[test]
fn a_clause_matches_whole_parts_of_any_of_a_tests_clauses() {
    // "resolve" is also tagged 5.3.10.
    assert_eq!(chosen("--clause 5.3.1"), ["log-kind", "log-kind-in-given"]);
    assert_eq!(chosen("--clause 5.3.10"), ["resolve"]);
    assert_eq!(chosen("--clause 5.3.1.b"), ["log-kind"]);
}

#[test]
fn repeated_options_add_and_different_ones_narrow() {
    assert_eq!(chosen("--test smp-l1/abort --test smp-l1/name"), ["name", "abort"]);
    assert_eq!(chosen("--standard smp-l1 --clause 5.3 --test smp-l1/abort"), ["abort"]);
}

#[test]
fn a_selector_that_matches_nothing_is_an_error_even_beside_one_that_does() {
    let desk = desk();
    list(&desk, "--clause 5.3.1 --clause 9.9").refuses("no test covers the clause `9.9`");
    list(&desk, "--test smp-l1/nmae").refuses("did you mean `smp-l1/name`?");
    list(&desk, "--test resolve").refuses("did you mean `smp-l1/resolve`?");
    list(&desk, "--clause 5.3.1 --test smp-l1/name").refuses("together with the other options");
    list(&desk, "--standard ecoa").refuses("no tests for the standard `ecoa`");
    list(&desk, "--standard smp").refuses("possible values: smp-l1");
}

#[test]
fn a_standard_that_is_not_claimed_is_refused_and_not_failed() {
    let desk = desk_with("supports_nothing");
    desk.run(&["--target", "libsim.so", "--standard", "smp-l2"])
        .refuses("the target does not claim `smp-l2`; it claims `smp-l1`");
    list(&desk_with("claims_nothing"), "--target libsim.so --test smp-l1/name")
        .refuses("the target does not claim `smp-l1`");
}

#[test]
fn listing_runs_no_test() {
    list(&desk_with("abort"), "--target libsim.so").exits(0).prints("smp-l1/log-kind ");
}

#[test]
fn bad_usage() {
    let desk = Desk::new();
    desk.run(&[]).refuses("Examples:");
    desk.run(&["--clause", "5"]).refuses("--target");
    desk.run(&["--list", "--json", "r.json"]).refuses("cannot be used with");
    desk.run(&["--list", "--features", "absent"]).refuses("absent");
    for option in ["--jobs=0", "--timeout=0", "--timeout=-1", "--timeout=nan", "--timeout=1e30"] {
        desk.run(&["--target", "reference", option]).refuses("above 0");
    }
}

#[test]
fn an_unusable_temporary_folder_is_named() {
    Desk::new().shell("TMPDIR=$PWD/absent smp-conform --target reference").refuses("absent");
}

#[test]
fn version() {
    Desk::new().run(&["--version"]).exits(0).prints(env!("CARGO_PKG_VERSION"));
}
