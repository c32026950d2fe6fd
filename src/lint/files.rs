//! Finds the files to check.

use std::collections::HashSet;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use smp_artefacts::manifest;
use smp_artefacts::{FileId, Kind, Library};

use super::LintError;

/// Loads each named file, and the artefacts in each named folder, once however it is reached.
pub fn load(library: &Library, paths: &[PathBuf]) -> Result<Vec<FileId>, LintError> {
    let mut given = Vec::new();
    for path in paths {
        if path.metadata().map_err(|cause| unreadable(path, &cause))?.is_dir() {
            let found = walk(library, path)?;
            // Even beside other paths: a folder that was never filled must not pass for clean.
            if found.is_empty() {
                let suffixes = Kind::ALL.map(Kind::suffix).join(", .");
                return Err(LintError(format!(
                    "no artefact found in `{}`: it has no SMP.MF, and no file ends in .{suffixes}",
                    path.display()
                )));
            }
            given.extend(found);
        } else {
            given.push(library.load(without_dot(path)));
        }
    }
    let mut seen = HashSet::new();
    given.retain(|file| seen.insert(*file));
    given.sort_by_key(|file| &library.source(*file).path);
    Ok(given)
}

fn unreadable(path: &Path, cause: &io::Error) -> LintError {
    LintError(format!("cannot read `{}`: {cause}", path.display()))
}

fn without_dot(path: &Path) -> &Path {
    path.strip_prefix(".").unwrap_or(path)
}

/// Enters each real folder once, so links can neither loop nor multiply the work. Links come last,
/// so that a file is known by its own name if it has one here.
fn walk(library: &Library, top: &Path) -> Result<Vec<FileId>, LintError> {
    let (mut found, mut entered) = (Vec::new(), HashSet::new());
    let (mut pending, mut links) = (vec![top.to_owned()], Vec::new());
    while let Some(path) = pending.pop().or_else(|| links.pop()) {
        if !path.is_dir() {
            found.extend(artefact(library, without_dot(&path)));
            continue;
        }
        let failed = |cause: io::Error| unreadable(&path, &cause);
        if !entered.insert(path.canonicalize().map_err(failed)?) {
            continue;
        }
        let mut entries: Vec<_> = path.read_dir().and_then(Iterator::collect).map_err(failed)?;
        entries.sort_by_cached_key(std::fs::DirEntry::file_name);
        // Hidden names are version control, editors' locks and the `._` files of macOS.
        entries.retain(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."));
        for entry in entries.iter().rev() {
            let is_link = entry.file_type().is_ok_and(|kind| kind.is_symlink());
            if is_link { &mut links } else { &mut pending }.push(entry.path());
        }
    }
    Ok(found)
}

fn artefact(library: &Library, path: &Path) -> Option<FileId> {
    if Kind::of_suffix(path).is_some() || manifest::is_manifest(path) {
        return Some(library.load(path));
    }
    if !path.extension()?.eq_ignore_ascii_case("xml") || !mentions_smp(path) {
        return None;
    }
    // One that does not parse may be a damaged artefact, so it is kept.
    let file = library.load(path);
    let is_other = library.document(file).is_ok_and(|document| {
        Kind::ALL.iter().all(|kind| kind.root_name() != document.root().name())
    });
    (!is_other).then_some(file)
}

/// Spares parsing the other XML of a repository, which may be large.
fn mentions_smp(path: &Path) -> bool {
    const HEAD: u64 = 64 << 10;
    let mut head = Vec::new();
    let read = |head| File::open(path).and_then(|file| file.take(HEAD).read_to_end(head));
    if !path.is_file() || read(&mut head).is_err() {
        return false;
    }
    // Without its zero bytes, UTF-16 reads as ASCII.
    head.retain(|byte| *byte != 0);
    let head = String::from_utf8_lossy(&head);
    let has_root = Kind::ALL.iter().any(|kind| head.contains(&format!("/{}", kind.root_name())));
    has_root && ["://www.ecss.nl/smp/", "://www.esa.int/20"].iter().any(|site| head.contains(site))
}
