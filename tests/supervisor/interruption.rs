//! However a run is ended, no process and no scratch folder stays behind, and no report
//! passes for that of a whole run.

use std::fs::File;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::Stdio;

use rustix::process::{Pid, Signal, kill_process_group};

use crate::desk_with;
use crate::support::{Desk, PROGRAM, outcomes, wait_until};

/// Signals a run's process group, as a terminal does, while two tests hang with children.
fn end_a_run_with(signal: Signal) -> Desk {
    let desk = desk_with("hang");
    desk.write("r.json", "older report");
    let mut run = desk
        .command(PROGRAM)
        .args(["--target", "libsim.so", "--features", "features", "--json", "r.json"])
        .args(["--jobs", "2", "--timeout", "100", "--junit", "r.xml", "--html", "r.html"])
        .stdout(File::create(desk.path("r.txt")).unwrap())
        .stderr(Stdio::null())
        .process_group(0)
        .spawn()
        .unwrap();
    wait_until("two tests hang", || {
        desk.temporary_files().iter().filter(|file| file.ends_with("hanging")).count() == 2
    });
    // For each test a keeper, a worker and the target's two children.
    assert_eq!(desk.processes().len(), 8);

    kill_process_group(Pid::from_child(&run), signal).unwrap();
    assert_eq!(run.wait().unwrap().signal(), Some(signal.as_raw()));
    desk
}

/// The first scenario ends before the two that hang.
fn assert_reported_as_partial(desk: &Desk) {
    desk.assert_nothing_left();
    let report = desk.json("r.json");
    assert_eq!(outcomes(&report), [("smp-l1/name", "passed")]);
    assert_eq!([&report["conforms"], &report["partial"]], [false, true]);
    assert_eq!(report["partial_reasons"][1], "interrupted");
    let why = "it was interrupted after 1 of 7 tests";
    assert!(desk.read("r.xml").contains(&format!(r#"<error message="partial run: {why}""#)));
    assert!(desk.read("r.html").contains(why) && desk.read("r.txt").contains(why));
    desk.run(&["report", "r.json"]).refuses(why);
}

#[test]
fn ctrl_c() {
    assert_reported_as_partial(&end_a_run_with(Signal::INT));
}

#[test]
fn sigterm() {
    assert_reported_as_partial(&end_a_run_with(Signal::TERM));
}

#[test]
fn sigkill() {
    let desk = end_a_run_with(Signal::KILL);
    wait_until("the keepers clean up", || desk.processes().is_empty());
    assert_eq!(desk.read("r.json"), "older report");
    desk.assert_nothing_left();
}
