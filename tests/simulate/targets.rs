use super::support::reference_library;
use super::*;

fn difference(fault: &str, options: &str) -> Value {
    let desk = spacecraft();
    desk.compile("fixtures/bad-targets/level_2_faults.c", "libsim.so", &[&format!("-D{fault}")]);
    let mut report = simulate(&desk, &format!("sat --target libsim.so {options}"), 1);
    desk.assert_nothing_left();
    report["difference"].take()
}

#[test]
fn the_reference_as_a_library_agrees_with_itself() {
    let library = reference_library();
    let arguments = ["simulate", "sat", "--until", "10s", "--target", library.to_str().unwrap()];
    spacecraft().run(&arguments).exits(0).prints("The target agrees with the reference.");
}

#[test]
fn the_first_difference_is_shown() {
    let difference = self::difference("IGNORES_CONFIGURATIONS", "--until 1s");
    assert_eq!(difference["reference"]["field"]["path"], "/Sat/Battery/threshold");
    assert_eq!(difference["reference"]["field"]["value"], 23.5);
    assert_ne!(difference["target"]["field"]["value"], 23.5);

    let difference = self::difference("IGNORES_SCHEDULES", "--until 1s");
    assert_eq!(difference["reference"]["activity"]["path"], "/Sat/Wing/generate");
    assert!(difference["target"]["activity"].is_null());
}

#[test]
fn a_crash_and_a_hang_are_reported() {
    let crash = &difference("CRASHES", "--until 1s")["target"]["error"];
    assert!(crash["message"].as_str().unwrap().contains("SIGABRT in LoadSchedule"), "{crash}");
    let hang = &difference("HANGS", "--until 1s --timeout 5")["target"]["error"];
    assert_eq!(hang["kind"], "TimedOut");
}

#[test]
fn a_target_without_level_2_cannot_run() {
    let desk = spacecraft();
    desk.compile("fixtures/bad-targets/claims_nothing.c", "libsim.so", &[]);
    desk.run(&["simulate", "sat", "--until", "1s", "--target", "libsim.so"])
        .refuses("does not claim smp-l2");
}
