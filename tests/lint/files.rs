//! Which files are read and written.

use std::os::unix::fs::symlink;

use serde_json::json;

use crate::support::Desk;
use crate::{CATALOGUE, MALFORMED, MANIFEST, findings, report};

#[test]
fn a_folder_gives_its_artefacts_once_each() {
    let desk = Desk::new();
    desk.write("z/deep/A.SMPCAT", CATALOGUE);
    desk.write("b.xml", CATALOGUE);
    desk.write("SMP.MF", MANIFEST);
    for ignored in ["pom.xml", "notes.txt", ".git/old.smpcat", "._b.smpcat"] {
        desk.write(ignored, MALFORMED);
    }
    symlink("..", desk.path("z/loop")).unwrap();
    symlink("z", desk.path("alias")).unwrap();
    symlink("itself", desk.path("itself")).unwrap();
    let files = &report(&desk, "json", &[".", "b.xml", "z"])["files"];
    assert_eq!(*files, json!(["SMP.MF", "b.xml", "z/deep/A.SMPCAT"]));
}

#[test]
fn a_named_file_is_always_read_and_a_dead_link_is_not_clean() {
    let desk = Desk::new();
    desk.write("notes.txt", MALFORMED);
    symlink("gone", desk.path("a.smpasb")).unwrap();
    let expected = ["a.smpasb error unreadable-file", "notes.txt error malformed-xml"];
    assert_eq!(findings(&desk, &["notes.txt", "."]), expected);
}

#[test]
fn a_manifest_in_another_encoding_is_not_taken_for_xml() {
    let desk = Desk::new();
    std::fs::write(desk.path("SMP.MF"), [MANIFEST.as_bytes(), b"OS-Name: \xa9\n"].concat())
        .unwrap();
    assert_eq!(findings(&desk, &["."]), ["SMP.MF error manifest-not-ascii"]);
}

#[test]
fn nothing_to_check_is_not_a_pass() {
    let desk = Desk::new();
    desk.write("a.smpcat", CATALOGUE);
    desk.write("empty/notes.txt", "");
    desk.run(&["lint", "a.smpcat", "empty"]).refuses("no artefact found in `empty`");
    desk.run(&["lint", "a.smpcat", "gone"]).refuses("cannot read `gone`");
    desk.run(&["lint", ".", "--search-path", "gone"]).refuses("search path `gone`");
}

#[test]
fn a_report_goes_to_its_file_and_never_over_an_input() {
    let desk = Desk::new();
    desk.write("a.smpcat", MALFORMED);
    let run = desk.run(&["lint", ".", "--format", "json", "--output", "r.json"]).exits(1);
    assert_eq!(run.stdout, "Checked 1 file: 1 error, 0 warnings\n");
    assert_eq!(desk.json("r.json")["errors"], 1);
    desk.run(&["lint", ".", "--output", "gone/r.txt"]).refuses("cannot write the report");
    desk.run(&["lint", ".", "--output", "a.smpcat"]).refuses("would overwrite the input");
    assert_eq!(desk.read("a.smpcat"), MALFORMED);
}

#[test]
fn a_closed_pipe_keeps_the_verdict() {
    let desk = Desk::new();
    desk.write("SMP.MF", &"no colon\n".repeat(1000));
    let run = desk.shell("(smp-conform lint .; echo $? >&2) | head -1");
    assert_eq!(run.stderr, "1\n");
}
