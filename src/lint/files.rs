//! Finds the files to check.

use std::collections::HashSet;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use smp_artefacts::ecoa::{self, Recognised, Workspace};
use smp_artefacts::manifest;
use smp_artefacts::{FileId, Kind, Library};

use super::LintError;

/// Loads a file of a folder, if it is wanted.
type Sieve = fn(&Library, &Path) -> Option<FileId>;

/// Loads each named file, and the SMP artefacts in each named folder, once however it is reached.
pub fn load(library: &Library, paths: &[PathBuf]) -> Result<Vec<FileId>, LintError> {
    load_through(smp_artefact, "SMP.MF", library, paths)
}

/// The same, with ECOA files too.
pub fn load_all(library: &Library, paths: &[PathBuf]) -> Result<Vec<FileId>, LintError> {
    let either: Sieve =
        |library, path| smp_artefact(library, path).or_else(|| ecoa_file(library, path));
    load_through(either, "SMP.MF, no ECOA file", library, paths)
}

fn load_through(
    sieve: Sieve,
    sought: &str,
    library: &Library,
    paths: &[PathBuf],
) -> Result<Vec<FileId>, LintError> {
    let mut given = Vec::new();
    for path in paths {
        if path.metadata().map_err(|cause| unreadable(path, &cause))?.is_dir() {
            let found = walk(sieve, library, path)?;
            // Even beside other paths: a folder that was never filled must not pass for clean.
            if found.is_empty() {
                let suffixes = Kind::ALL.map(Kind::suffix).join(", .");
                return Err(LintError(format!(
                    "no artefact found in `{}`: it has no {sought}, and no file ends in .{suffixes}",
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
fn walk(sieve: Sieve, library: &Library, top: &Path) -> Result<Vec<FileId>, LintError> {
    let (mut found, mut entered) = (Vec::new(), HashSet::new());
    let (mut pending, mut links) = (vec![top.to_owned()], Vec::new());
    while let Some(path) = pending.pop().or_else(|| links.pop()) {
        if !path.is_dir() {
            found.extend(sieve(library, without_dot(&path)));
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

fn smp_artefact(library: &Library, path: &Path) -> Option<FileId> {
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

fn ecoa_file(library: &Library, path: &Path) -> Option<FileId> {
    use ecoa::Kind::{Types, Workspace as Map};
    // A generator keeps its own variants of the models there.
    if path.ancestors().skip(1).any(|folder| folder.ends_with("04-Integration")) {
        return None;
    }
    // Other tools have a `workspace.xml` too.
    let promised = ecoa::Kind::of_file_name(path).map(|(kind, _)| kind).filter(|kind| *kind != Map);
    let has_workspace = || path.with_file_name("02-Assemblies").is_dir();
    if (promised.is_some() && Workspace::root_of(path).is_some())
        || (path.ends_with(Map.suffix()) && has_workspace())
    {
        return Some(library.load(path));
    }
    // AS6 has the last two.
    let suffix = path.extension()?;
    let is_xml =
        ["xml", "composite", "componentType"].iter().any(|s| suffix.eq_ignore_ascii_case(s));
    let is_library = promised == Some(Types);
    if !(is_library || (is_xml && head(path).contains("://www.ecoa.technology/"))) {
        return None;
    }
    let file = library.load(path);
    let is_wanted = library.document(file).map_or(true, |document| match document.ecoa() {
        Some(Recognised::Unknown) => promised.is_some(),
        Some(_) => true,
        None => is_library && document.root().name() == Types.root_name(),
    });
    is_wanted.then_some(file)
}

fn mentions_smp(path: &Path) -> bool {
    let head = head(path);
    let has_root = Kind::ALL.iter().any(|kind| head.contains(&format!("/{}", kind.root_name())));
    has_root && ["://www.ecss.nl/smp/", "://www.esa.int/20"].iter().any(|site| head.contains(site))
}

/// The start of a file. It spares parsing the other XML of a repository, which may be large.
fn head(path: &Path) -> String {
    const HEAD: u64 = 64 << 10;
    let mut head = Vec::new();
    let read = |head| File::open(path).and_then(|file| file.take(HEAD).read_to_end(head));
    if !path.is_file() || read(&mut head).is_err() {
        return String::new();
    }
    // Without its zero bytes, UTF-16 reads as ASCII.
    head.retain(|byte| *byte != 0);
    String::from_utf8_lossy(&head).into_owned()
}
