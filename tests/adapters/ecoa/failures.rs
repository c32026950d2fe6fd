use std::fs;
use std::process::Command;

use super::{Binding, Kit, RUN_APPLICATION};
use crate::{succeed, text};

const RUNS: &str = "Given the model \"core\" is running\nThen \"client\" has entered nothing";

fn kit_with_adapter() -> Kit {
    let kit = Kit::new(Binding::Default);
    kit.build_adapter();
    kit
}

fn feature(steps: &str) -> String {
    format!("Feature: Failures\n@8 @id:only\nScenario: It goes wrong\n{steps}\n")
}

#[track_caller]
fn expect(kit: &Kit, settings: &str, steps: &str, outcome: &str, words: &str) {
    kit.configure(settings);
    let (found, message) = &kit.results(&feature(steps))["only"];
    assert!(found == outcome && message.contains(words), "{settings}\n{found}: {message}");
}

#[test]
fn an_application_that_dies_or_never_connects_is_explained() {
    let kit = kit_with_adapter();
    let run = format!("command = {RUN_APPLICATION}");
    expect(&kit, &run, RUNS, "blocked", "found no application to run");
    expect(&kit, &format!("{run}\nunsupported = core"), RUNS, "unsupported", "cannot build");
    let exits = "command = echo no licence; exit 3";
    expect(&kit, exits, RUNS, "crashed", "status 3; its output ends: no licence");

    let deaf =
        "command = trap '' TERM; exec sleep 600\nconnect_seconds = 0.05\nstop_seconds = 0.05";
    expect(&kit, deaf, RUNS, "blocked", "no component connected within 0.05 s");

    kit.build_application("types");
    let runs = "Given the model \"types\" is running";
    for bad in ["of_int8, x = 128", "of_series, x = [1, 2, 3, 4, 5]", "of_trio, x = [1, 2]"] {
        let steps = format!("{runs}\nThen \"client\" calls Event_Send({bad})");
        expect(&kit, &run, &steps, "blocked", "`x` is not a value of its type");
    }
    let steps = format!("{runs}\nThen \"client\" calls Poke(parcel, handle = 0)");
    expect(&kit, &run, &steps, "blocked", "`handle` has no data");
    let steps = format!("{runs}\nThen \"client\" calls Raise_Error(text = \"a\", code = 9)");
    expect(&kit, &run, &steps, "crashed", "killed by signal 9");
}

#[test]
fn a_bad_line_or_another_model_blocks_the_test() {
    let kit = kit_with_adapter();
    fs::write(kit.folder.join("impostor.c"), include_str!("impostor.c")).unwrap();
    succeed(Command::new("cc").args(["impostor.c", "-o", "impostor"]).current_dir(&kit.folder));
    let driver = kit.model("core").join("01-Components/Driver/C/src/Driver.c");
    let driver = fs::read_to_string(driver).unwrap();
    let fingerprint = &driver.split("PROBE_FINGERPRINT \"").nth(1).unwrap()[..16];
    let hello = format!("'hello 1 core {fingerprint} probe'");
    let cases = [
        ("'hello 2'".to_owned(), "speaks version 2 of the protocol"),
        (format!("'hello 1 types {fingerprint} probe'"), "an application built from `types`"),
        ("'hello 1 core 0 probe'".to_owned(), "another version of the model `core`"),
        ("'good day'".to_owned(), "expected `hello`"),
        ("'hello 1 core %4'".to_owned(), "badly escaped"),
        ("flood".to_owned(), "too long"),
        (format!("{hello} 'visit client Wake % odd'"), "expected `visit`"),
        (format!("{hello} 'visit client Start_Received %' await 'reply odd'"), "expected `reply`"),
    ];
    let steps = "Given \"client\" calls Ping() on Start_Received
                 And the model \"core\" is started
                 Then \"client\" enters Start_Received";
    for (lines, words) in cases {
        let settings = format!("command = exec \"$SMP_CONFORM_KIT/impostor\" {lines}");
        expect(&kit, &settings, steps, "blocked", words);
    }
}

#[test]
fn a_mistake_in_the_settings_is_named() {
    let kit = kit_with_adapter();
    let cases = [
        ("", "`command` is not set"),
        ("comand = a", "line 4: `comand` is not one of the keys"),
        ("command", "line 4: expected `key = value`"),
        ("name = again", "`name` is set twice"),
        ("options = INT64 INT128", "`INT128` is not one of the options"),
        ("command.cor = a", "`cor` is not one of the models"),
        ("exclusive = true", "`yes` or `no`"),
        ("connect_seconds = nan", "a number from 0.001 to 3600"),
    ];
    for (settings, words) in cases {
        kit.configure(settings);
        let output = kit.run(&feature(RUNS));
        assert_eq!(output.status.code(), Some(2), "{}", text(&output));
        assert!(text(&output).contains(words), "{}", text(&output));
    }
}

#[test]
fn a_model_that_is_newer_than_the_kit_is_skipped() {
    let kit = Kit::new(Binding::Default);
    fs::write(kit.folder.join("adapter/models.h"), "#define KIT_MODELS \"types\"\n").unwrap();
    kit.build_adapter();
    expect(&kit, "command = true", RUNS, "unsupported", "does not know the model core");
}
