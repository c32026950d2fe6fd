//! The linter on fixtures, on the corpus, and on files as people save them.

mod catalogues;
mod corpus;
mod ecoa;
mod ecoa_damage;
mod fixtures;
mod saved_otherwise;
mod schema;

use std::io::{Write, stderr};
use std::path::{Path, PathBuf};

use smp_artefacts::Library;
use smp_lint::{Finding, Severity};

fn project(relative: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(relative)
}

fn corpus(folder: &str) -> Option<PathBuf> {
    let root = std::env::var_os("SMP_CONFORM_CORPUS");
    if root.is_none() {
        stderr().write_all(b"skipped: SMP_CONFORM_CORPUS is not set\n").unwrap();
    }
    Some(PathBuf::from(root?).join("smp/files").join(folder))
}

/// A finding, with its place resolved.
struct Found {
    finding: Finding,
    file: String,
    /// All that it says, with files by their names alone.
    text: String,
}

impl Found {
    fn rule(&self) -> &'static str {
        self.finding.rule.id
    }

    fn severity(&self) -> Severity {
        self.finding.rule.severity
    }
}

/// The XML files at any depth.
fn xml_files(folder: &Path) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let files = entries.flat_map(|path| if path.is_dir() { xml_files(&path) } else { vec![path] });
    files.filter(|path| path.extension() == Some("xml".as_ref())).collect()
}

/// Lints every file directly in `folder`, the manifests of its sub-folders, and all that is in the
/// numbered folders of an ECOA workspace.
fn lint_folder(folder: &Path, search_paths: &[PathBuf]) -> Vec<Found> {
    let entries = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let manifest_in = |folder: PathBuf| Some(folder.join("SMP.MF")).filter(|path| path.exists());
    let files = entries.flat_map(|path| match path.file_name().unwrap().as_encoded_bytes() {
        _ if !path.is_dir() => vec![path],
        [b'0', ..] => xml_files(&path),
        _ => Vec::from_iter(manifest_in(path)),
    });
    lint_files(folder, files.collect(), search_paths)
}

fn lint_files(folder: &Path, mut paths: Vec<PathBuf>, search_paths: &[PathBuf]) -> Vec<Found> {
    paths.sort();
    let library = Library::new(search_paths.to_vec());
    let given: Vec<_> = paths.iter().map(|path| library.load(path)).collect();
    let name = |span: smp_artefacts::Span| {
        library.source(span.file).path.file_name().unwrap().to_string_lossy().into_owned()
    };
    let place = |span: smp_artefacts::Span| {
        let position = library.source(span.file).position(span.start);
        format!("{}:{}:{}", name(span), position.line, position.column)
    };
    let describe = |finding: Finding| {
        let mut text = format!("{} {}: {}", place(finding.span), finding.rule.id, finding.message);
        text.extend(finding.suggestion.iter().map(|name| format!("; did you mean `{name}`?")));
        let tags = [finding.clause, finding.error_kind, finding.instance_path.as_deref()];
        text.extend(tags.iter().flatten().map(|tag| format!(" [{tag}]")));
        text.extend(finding.related.iter().map(|(at, note)| format!("\n  {} {note}", place(*at))));
        let text = text.replace(&format!("{}/", folder.display()), "");
        Found { file: name(finding.span), finding, text }
    };
    smp_lint::lint(&library, &given).into_iter().map(describe).collect()
}

fn show(found: &[Found]) -> String {
    found.iter().map(|found| format!("{}\n", found.text)).collect()
}
