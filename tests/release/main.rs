//! What a release holds, and that what earlier releases promised still holds.

mod adapter;
mod archive;
mod breakpoints;
mod docs;
mod headers;
mod help;
mod names;
#[path = "../../fixtures/frozen/0.1/rust_api.rs"]
mod rust_api_0_1;
mod settings;
#[path = "../support/mod.rs"]
mod support;

use std::path::{Path, PathBuf};
use std::{env, fs};

/// The folder of each release in `fixtures/frozen`.
fn releases() -> Vec<PathBuf> {
    let entries = fs::read_dir(support::project("fixtures/frozen")).unwrap();
    let paths = entries.map(|entry| entry.unwrap().path());
    let releases: Vec<_> = paths.filter(|path| path.is_dir()).collect();
    assert!(!releases.is_empty());
    releases
}

/// Whether `SMP_CONFORM_FREEZE` names this release, whose generated fixtures are then written.
/// `SMP_CONFORM_BLESS` does not, so that no routine update can drop a promise.
fn is_being_frozen(release: &Path) -> bool {
    env::var_os("SMP_CONFORM_FREEZE").as_deref() == release.file_name()
}
