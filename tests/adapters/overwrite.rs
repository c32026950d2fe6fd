use std::fs;

use tempfile::TempDir;

use crate::{adapter, text, written_adapter};

#[test]
fn an_edited_file_stops_the_command_before_it_writes_anything() {
    let folder = written_adapter("c");
    let (edited, removed) = (folder.path().join("target.c"), folder.path().join("smp_conform.h"));
    let edit = fs::read_to_string(&edited).unwrap().replace("C template", "My product");
    fs::write(&edited, &edit).unwrap();
    fs::remove_file(&removed).unwrap();

    let output = adapter("c", folder.path());
    assert_eq!(output.status.code(), Some(2));
    assert!(text(&output).contains("target.c"), "{}", text(&output));
    assert!(text(&output).contains("Move them away"), "{}", text(&output));
    assert_eq!(fs::read_to_string(&edited).unwrap(), edit);
    assert!(!removed.exists());
}

#[test]
fn a_second_run_adds_only_what_is_missing() {
    let folder = written_adapter("smp-cpp");
    let (own, removed) = (folder.path().join("mine.cpp"), folder.path().join("src/session.h"));
    fs::write(&own, "mine").unwrap();
    assert!(text(&adapter("smp-cpp", folder.path())).contains("is up to date"));

    let original = fs::read(&removed).unwrap();
    fs::remove_file(&removed).unwrap();
    let printed = text(&adapter("smp-cpp", folder.path()));
    assert!(printed.contains("session.h") && !printed.contains("session.cpp"), "{printed}");
    assert_eq!(fs::read(&removed).unwrap(), original);
    assert_eq!(fs::read_to_string(&own).unwrap(), "mine");
}

#[test]
fn a_link_to_nowhere_is_not_followed() {
    let folder = TempDir::new().unwrap();
    let elsewhere = folder.path().join("elsewhere");
    std::os::unix::fs::symlink(&elsewhere, folder.path().join("target.c")).unwrap();
    assert_eq!(adapter("c", folder.path()).status.code(), Some(2));
    assert!(!elsewhere.exists());
}

#[test]
fn a_file_in_place_of_the_folder_is_named_and_kept() {
    let folder = TempDir::new().unwrap();
    let file = folder.path().join("notes");
    fs::write(&file, "mine").unwrap();
    let output = adapter("c", &file);
    assert_eq!(output.status.code(), Some(2));
    assert!(text(&output).contains("notes"), "{}", text(&output));
    assert_eq!(fs::read_to_string(&file).unwrap(), "mine");
}
