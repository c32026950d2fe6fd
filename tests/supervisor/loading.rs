//! Targets that cannot be loaded give exit status 2 and the cause.

use crate::support::{Desk, Finished};
use crate::{desk, desk_with, not_passed, run_scenarios};

fn load(desk: &Desk, options: &[&str]) -> Finished {
    let finished = desk.run(&[&["--target", "libsim.so", "--json", "r.json"], options].concat());
    assert!(!desk.path("r.json").exists());
    desk.assert_nothing_left();
    finished
}

#[test]
fn a_missing_file() {
    load(&desk(), &[]).refuses("cannot load the target `libsim.so`: No such file");
}

#[test]
fn a_bare_name_is_not_searched_for() {
    desk().run(&["--target", "libc.so.6"]).refuses("No such file");
}

#[test]
fn a_file_that_is_no_library() {
    let desk = desk();
    for content in ["", "int main() {}"] {
        desk.write("libsim.so", content);
        load(&desk, &[]).refuses("it is not a shared library");
    }
    desk.write("libsim.so", "\x7fELF");
    load(&desk, &[]).refuses("too short");
}

#[test]
fn a_folder_or_a_pipe() {
    desk().run(&["--target", "."]).refuses("it is not a file");
    desk().shell("mkfifo pipe && smp-conform --target pipe").refuses("it is not a file");
}

#[test]
fn a_dependency_is_named_when_missing_and_found_by_a_relative_library_path() {
    let desk = desk();
    desk.compile("fixtures/bad-targets/no_entry_symbol.c", "libneeded.so", &[]);
    desk.compile("fixtures/bad-targets/needs_dependency.c", "libsim.so", &["-L.", "-lneeded"]);
    let run = "smp-conform --target libsim.so --features features";
    desk.shell(&format!("LD_LIBRARY_PATH= {run}")).refuses("libneeded.so");
    desk.shell(&format!("LD_LIBRARY_PATH=. {run}")).exits(0);
}

#[test]
fn no_entry_symbol() {
    load(&desk_with("no_entry_symbol"), &[]).refuses("does not export the symbol");
}

#[test]
fn a_null_target() {
    load(&desk_with("null_target"), &[]).refuses("returned null");
}

#[test]
fn a_wrong_abi_version() {
    load(&desk_with("wrong_abi_version"), &[]).refuses("ABI version 999");
}

#[test]
fn a_crash_while_loading() {
    load(&desk_with("crash_on_load"), &[])
        .refuses("crashed with SIGSEGV while loading")
        .refuses("| no licence file");
}

#[test]
fn a_hang_while_loading() {
    load(&desk_with("hang_on_load"), &["--timeout", "2"]).refuses("after 2 s while loading");
}

#[test]
fn a_target_that_claims_nothing() {
    load(&desk_with("claims_nothing"), &[]).refuses("claims no standard");
}

#[test]
fn a_target_that_supports_nothing_does_not_conform() {
    let (finished, report) = run_scenarios(&desk_with("supports_nothing"), "");
    finished.exits(1).prints("simulator.create").prints("DOES NOT CONFORM");
    let outcomes = crate::support::outcomes(&report);
    assert!(outcomes.iter().all(|(_, outcome)| *outcome == "unsupported"), "{outcomes:?}");
}

#[test]
fn shorter_tables_load_and_lack_what_is_beyond_their_size() {
    let (finished, report) = run_scenarios(&desk_with("older_tables"), "");
    finished.exits(1);
    let lacking = ["log-kind", "log-kind-in-given", "resolve"].map(|id| (id, "unsupported"));
    assert_eq!(not_passed(&report), lacking);
}

#[test]
fn longer_tables_load() {
    run_scenarios(&desk_with("newer_tables"), "").0.exits(0);
}
