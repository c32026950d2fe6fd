mod application;
mod mutate;
mod schemas;
mod types;
mod values;

use std::io::Write;
use std::path::{Path, PathBuf};

use super::{Kind, Workspace};
use crate::Library;

type Files = Vec<(String, String)>;

/// A sound workspace that uses every element and attribute, but only one language.
fn sample() -> Files {
    let files = [
        ("workspace.xml", include_str!("samples/workspace.xml")),
        ("shared/any.xml", include_str!("samples/types.xml")),
        ("parts/thing/T.comp.xml", include_str!("samples/component-type.xml")),
        ("parts/thing/C/T.C.impl.xml", include_str!("samples/implementation.xml")),
        ("02-Assemblies/top.assembly.xml", include_str!("samples/assembly.xml")),
        ("03-Deployments/d.deployment.xml", include_str!("samples/deployment.xml")),
    ];
    files.map(|(path, text)| (path.to_owned(), text.to_owned())).into()
}

fn document(kind: Kind, attributes: &str, body: &str) -> String {
    let root = kind.root_name();
    format!("<{root} xmlns='{}' {attributes}>{body}</{root}>", kind.namespace())
}

fn workspace(files: &Files) -> Workspace {
    Workspace::from_memory(&Library::default(), files.iter().map(|(path, text)| (path, text)))
}

/// Each is a name, and the content of its library.
fn libraries(sources: &[(&str, &str)]) -> super::Types {
    let file = |(name, body): &(&str, &str)| {
        (format!("00-Types/{name}.types.xml"), document(Kind::Types, "", body))
    };
    workspace(&sources.iter().map(file).collect()).types
}

fn skip(reason: &str) {
    // Past the harness, which would hide it.
    let _ = writeln!(std::io::stderr(), "skipped a part of an ECOA test: {reason}");
}

fn corpus() -> Option<PathBuf> {
    let corpus = std::env::var_os("SMP_CONFORM_CORPUS").map(|root| Path::new(&root).join("ecoa"));
    if corpus.is_none() {
        skip("SMP_CONFORM_CORPUS is not set");
    }
    corpus
}

fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path)
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> = folder.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
}

fn folders(folder: &Path) -> Vec<PathBuf> {
    entries(folder).into_iter().filter(|path| path.is_dir()).collect()
}
