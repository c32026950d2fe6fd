//! Sorts the given files into workspaces.

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::path::{Path, PathBuf};

use smp_artefacts::ecoa::{Kind, Workspace};
use smp_artefacts::{FileId, Library};

use super::workspace::file_place;
use crate::context::Context;
use crate::finding::Findings;
use crate::rules::ecoa::Scope;

const FOLDERS: [&str; 4] = ["00-Types", "01-Components", "02-Assemblies", "03-Deployments"];

pub(super) fn scopes<'a>(context: &Context<'a>, findings: &mut Findings) -> Vec<Scope<'a>> {
    let library = context.library;
    let is_ecoa = |file: &FileId| {
        library.document(*file).is_ok_and(|document| document.ecoa_kind().is_some())
    };
    let files: Vec<FileId> = context.given.iter().copied().filter(is_ecoa).collect();
    if files.is_empty() {
        return Vec::new();
    }
    let all_given: HashSet<FileId> = context.given.iter().copied().collect();
    let given_of = |files: &[(Kind, FileId)]| -> HashSet<FileId> {
        files.iter().map(|(_, file)| *file).filter(|file| all_given.contains(file)).collect()
    };
    let (mut scopes, mut roots, mut placed) = (Vec::new(), HashSet::new(), HashSet::new());
    for root in files.iter().filter_map(|file| root_above(&library.source(*file).path)) {
        if roots.insert(root.join(".").canonicalize().ok()) {
            let workspace = Workspace::read(library, &root);
            let given = given_of(&workspace.files);
            placed.extend(given.iter().copied());
            scopes.push(Scope::new(library, workspace, Some(root), given));
        }
    }
    let mut loose: BTreeMap<&Path, Vec<FileId>> = BTreeMap::new();
    for file in files.into_iter().filter(|file| !placed.contains(file)) {
        let path = &library.source(file).path;
        let folder = path.parent().unwrap_or(path);
        if folder.iter().rev().take(3).any(|part| FOLDERS.iter().any(|name| part == *name)) {
            file_place::report_stray(library, file, findings);
        } else {
            loose.entry(folder).or_default().push(file);
        }
    }
    for (folder, given) in loose {
        let all = given.iter().copied().chain(directly_in(library, folder));
        let workspace = Workspace::of_files(library, all);
        scopes.push(Scope::new(library, workspace, None, given.into_iter().collect()));
    }
    scopes
}

/// By the file's place in the layout, or else by a `workspace.xml` above, which may name it.
fn root_above(file: &Path) -> Option<PathBuf> {
    Workspace::root_of(file).or_else(|| {
        let file = file.canonicalize().ok()?;
        let has_map = |folder: &&Path| folder.join(Kind::Workspace.suffix()).is_file();
        file.ancestors().skip(1).find(has_map).map(Path::to_owned)
    })
}

fn directly_in(library: &Library, folder: &Path) -> Vec<FileId> {
    let entries = folder.join(".").read_dir().into_iter().flatten().flatten();
    let names = entries
        .map(|entry| entry.file_name())
        .filter(|name| !name.as_encoded_bytes().starts_with(b"."));
    let paths: BTreeSet<PathBuf> = names.map(|name| folder.join(name)).collect();
    let is_usable = |path: &&PathBuf| {
        Kind::of_file_name(path)
            .is_some_and(|(kind, _)| !matches!(kind, Kind::Deployment | Kind::Workspace))
    };
    paths.iter().filter(is_usable).map(|path| library.load(path)).collect()
}
