//! Where the files of a workspace are, and the name that each has by its place.
//!
//! ```text
//! workspace.xml                              optional: other places for libraries and types
//! 00-Types/L.types.xml
//! 01-Components/T/T.comp.xml
//! 01-Components/T/I/T.I.impl.xml             and T.I.assembly.xml for a composite
//! 02-Assemblies/A.assembly.xml
//! 03-Deployments/D.deployment.xml
//! ```

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Component, Path, PathBuf};

use super::{Found, Kind, Ref, Word};
use crate::{FileId, Library};

pub(super) const FOLDERS: [&str; 4] =
    ["00-Types", "01-Components", "02-Assemblies", "03-Deployments"];

pub(super) enum Store<'a> {
    Disk,
    Memory(BTreeMap<PathBuf, &'a [u8]>),
}

#[derive(Default)]
pub(super) struct Layout {
    /// An implementation, and the assembly of a composite, is named `Type.Implementation`.
    pub files: BTreeMap<(Kind, String), FileId>,
    pub relocations: Vec<Ref<PathBuf>>,
    /// Names that `workspace.xml` sends to a place where nothing is.
    pub lost: Vec<(Kind, String)>,
}

impl Store<'_> {
    /// The files and folders directly in a folder.
    fn list(&self, folder: &Path) -> BTreeSet<PathBuf> {
        match self {
            Self::Disk => {
                let entries = folder.join(".").read_dir().into_iter().flatten().flatten();
                entries.map(|entry| folder.join(entry.file_name())).collect()
            }
            Self::Memory(files) => (files.keys())
                .filter_map(|path| {
                    Some(folder.join(path.strip_prefix(folder).ok()?.iter().next()?))
                })
                .collect(),
        }
    }

    fn load(&self, library: &Library, path: &Path) -> Option<FileId> {
        match self {
            Self::Disk => path.exists().then(|| library.load(path)),
            Self::Memory(files) => (files.get(path))
                .map(|bytes| library.load_from_memory(&path.to_string_lossy(), || bytes.to_vec())),
        }
    }
}

fn last_part(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

impl Layout {
    pub fn find(library: &Library, store: &Store, root: &Path) -> Self {
        let mut layout = Self::default();
        let [types, components, assemblies, deployments] =
            FOLDERS.map(|name| store.list(&root.join(name)));
        if let Some(file) = store.load(library, &root.join(Kind::Workspace.suffix())) {
            layout.files.insert((Kind::Workspace, String::new()), file);
            layout.relocate(library, store, root, file);
        }
        for (paths, wanted) in
            [(types, Kind::Types), (assemblies, Kind::Assembly), (deployments, Kind::Deployment)]
        {
            for path in paths {
                if let Some((_, name)) =
                    Kind::of_file_name(&path).filter(|(kind, _)| *kind == wanted)
                {
                    layout.add(wanted, name, store.load(library, &path));
                }
            }
        }
        for folder in components {
            let name = last_part(&folder);
            if !layout.files.contains_key(&(Kind::ComponentType, name.clone())) {
                layout.component(library, store, &name, &folder);
            }
        }
        layout
    }

    /// Adds the libraries and component types that it lacks from the search paths. Each may be a
    /// workspace, or hold them directly.
    pub fn search(&mut self, library: &Library) {
        let store = &Store::Disk;
        let folders = library.search_paths().iter();
        let folders =
            folders.flat_map(|path| [path.clone(), path.join(FOLDERS[0]), path.join(FOLDERS[1])]);
        for path in folders.flat_map(|folder| store.list(&folder)) {
            let folder = last_part(&path);
            if let Some((Kind::Types, name)) = Kind::of_file_name(&path) {
                self.add(Kind::Types, name, store.load(library, &path));
            } else if path.join(format!("{folder}{}", Kind::ComponentType.suffix())).is_file()
                && !self.files.contains_key(&(Kind::ComponentType, folder.clone()))
            {
                self.component(library, store, &folder, &path);
            }
        }
    }

    /// The first file of a name stands. Tells whether there was a file.
    pub fn add(&mut self, kind: Kind, name: &str, file: Option<FileId>) -> bool {
        file.map(|file| self.files.entry((kind, name.to_owned())).or_insert(file)).is_some()
    }

    /// The folder gives the name, so the only file of its kind there may be called anything.
    fn component(&mut self, library: &Library, store: &Store, name: &str, folder: &Path) -> bool {
        let mut add = |kind: Kind, name: &str, paths: &BTreeSet<PathBuf>| {
            let stem = |path| Kind::of_file_name(path).filter(|(found, _)| *found == kind);
            let fitting = paths.iter().filter_map(|path| Some((stem(path)?.1 != name, path)));
            self.add(kind, name, fitting.min().and_then(|(_, path)| store.load(library, path)))
        };
        let entries = store.list(folder);
        for inner in &entries {
            let (name, paths) = (format!("{name}.{}", last_part(inner)), store.list(inner));
            add(Kind::Implementation, &name, &paths);
            add(Kind::Assembly, &name, &paths);
        }
        add(Kind::ComponentType, name, &entries)
    }

    fn relocate(&mut self, library: &Library, store: &Store, root: &Path, file: FileId) {
        for node in
            library.document(file).into_iter().flat_map(|document| document.root().children())
        {
            let (kind, attribute) = match node.name() {
                "library" => (Kind::Types, "file"),
                "componentType" => (Kind::ComponentType, "dir"),
                _ => continue,
            };
            let name = Word::name(node, "name").text;
            let place = Word::name(node, attribute).resolve(|written| {
                let Some(path) = expand_variables(written, root) else { return Found::Unknown };
                let is_there = match kind {
                    Kind::Types => self.add(kind, &name, store.load(library, &path)),
                    _ => self.component(library, store, &name, &path),
                };
                is_there.then_some(path).into()
            });
            if place.target.is_none() {
                self.lost.push((kind, name));
            }
            self.relocations.push(place);
        }
    }
}

/// Replaces `$(NAME)` and `${NAME}` from the environment. `None` if one is not set.
fn expand_variables(written: &str, root: &Path) -> Option<PathBuf> {
    let (mut expanded, mut rest) = (String::new(), written);
    while let Some(start) = ["$(", "${"].iter().filter_map(|open| rest.find(open)).min() {
        let Some((name, after)) = rest[start + 2..].split_once([')', '}']) else { break };
        expanded.push_str(&rest[..start]);
        expanded.push_str(&if name == "PROJECT_ROOT" {
            ".".to_owned()
        } else {
            std::env::var(name).ok()?
        });
        rest = after;
    }
    let path = PathBuf::from(expanded + rest);
    Some(
        root.join(path.components().filter(|part| *part != Component::CurDir).collect::<PathBuf>()),
    )
}
