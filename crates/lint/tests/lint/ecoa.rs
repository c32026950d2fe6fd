//! Real ECOA files, and our own probe models.

use std::io::{Write, stderr};
use std::path::{Path, PathBuf};

use smp_artefacts::ecoa::Kind;
use smp_lint::Severity;

use crate::{Found, lint_files, project, show, xml_files};

fn models(folder: &Path) -> Vec<PathBuf> {
    let mut files = xml_files(folder);
    files.retain(|path| Kind::of_file_name(path).is_some());
    files
}

/// All at once, as for a user who names the folder above many workspaces.
fn lint_tree(folder: &Path, files_at_least: usize) -> Vec<Found> {
    let files = models(folder);
    assert!(files.len() >= files_at_least, "only {} files in {}", files.len(), folder.display());
    let mut found = lint_files(folder, files, &[]);
    found.retain(|found| found.severity() != Severity::Pedantic);
    found
}

fn corpus() -> Option<PathBuf> {
    let root = std::env::var_os("SMP_CONFORM_CORPUS");
    if root.is_none() {
        stderr().write_all(b"skipped: SMP_CONFORM_CORPUS is not set\n").unwrap();
    }
    Some(PathBuf::from(root?).join("ecoa"))
}

#[test]
fn the_probe_models_are_clean() {
    assert_eq!(show(&lint_tree(&project("adapters/ecoa/models"), 50)), "");
}

/// Each warning was checked against the file and the standard.
#[test]
fn published_projects_and_libraries_have_no_error() {
    let Some(corpus) = corpus() else { return };
    let found = lint_tree(&corpus, 46);
    let heard: Vec<_> = found.iter().map(|found| (&*found.file, found.rule())).collect();
    let expected = [
        ("pingpong.types.xml", "ecoa-as6-enum-order"),
        ("pingpong.types.xml", "ecoa-as6-enum-order"),
        ("AS1.assembly.xml", "ecoa-braces-for-array"),
    ];
    assert_eq!(heard, expected, "{}", show(&found));
}

#[test]
fn a_published_file_has_no_error_alone_or_out_of_its_workspace() {
    let Some(corpus) = corpus() else { return };
    for file in models(&corpus) {
        let elsewhere = tempfile::tempdir().unwrap();
        let copy = elsewhere.path().join(file.file_name().unwrap());
        std::fs::copy(&file, &copy).unwrap();
        for path in [file, copy] {
            let found = lint_files(&corpus, vec![path], &[]);
            let unchecked = found.iter().filter(|found| found.rule() == "ecoa-not-checked");
            let has_error = found.iter().any(|found| found.severity() == Severity::Error);
            assert!(!has_error && unchecked.count() <= 1, "{}", show(&found));
        }
    }
}
