//! However a run is ended, no process and no scratch folder stays behind.

use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::Stdio;

use rustix::process::{Pid, Signal, kill_process_group};

use crate::desk_with;
use crate::support::{Desk, PROGRAM, wait_until};

/// Signals a run's process group, as a terminal does, while two tests hang with children.
fn end_a_run_with(signal: Signal) -> Desk {
    let desk = desk_with("hang");
    desk.write("r.json", "older report");
    let mut run = desk
        .command(PROGRAM)
        .args(["--target", "libsim.so", "--features", "features", "--json", "r.json"])
        .args(["--jobs", "2", "--timeout", "100"])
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
    assert_eq!(desk.read("r.json"), "older report");
    desk
}

#[test]
fn ctrl_c() {
    end_a_run_with(Signal::INT).assert_nothing_left();
}

#[test]
fn sigterm() {
    end_a_run_with(Signal::TERM).assert_nothing_left();
}

#[test]
fn sigkill() {
    let desk = end_a_run_with(Signal::KILL);
    wait_until("the keepers clean up", || desk.processes().is_empty());
    desk.assert_nothing_left();
}
