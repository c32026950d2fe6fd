//! Every file of a workspace, with the names between them resolved.

use std::collections::{HashMap, HashSet};
use std::ops::Index;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::layout::{FOLDERS, Layout, Store};
use super::{
    Assembly, ComponentType, Deployment, End, Found, Implementation, Instance, Kind, Operation,
    Owner, Ref, Types, Word, assembly, cycles, deployment, read_types,
};
use crate::xml::Document;
use crate::{FileId, Library};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ComponentTypeId(pub(super) usize);

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct AssemblyId(usize);

/// Index it with either id. Its spans are those of the `Library` that read it.
#[derive(Debug, Clone, Default)]
pub struct Workspace {
    /// Each with the kind that its place promises, whether or not it can be read as that. What
    /// comes from the library's search paths is in the model, but not here.
    pub files: Vec<(Kind, FileId)>,
    /// The places that `workspace.xml` gives. One with an unset variable does not dangle.
    pub relocations: Vec<Ref<PathBuf>>,
    pub types: Types,
    pub component_types: Vec<Arc<ComponentType>>,
    pub assemblies: Vec<Assembly>,
    pub deployments: Vec<Deployment>,
}

#[derive(Default)]
pub(super) struct Names {
    indexes: HashMap<(Kind, String), usize>,
    unreadable: HashSet<(Kind, String)>,
}

impl Names {
    fn find<T>(&self, kind: Kind, name: &str, id: fn(usize) -> T) -> Found<T> {
        let key = (kind, name.to_owned());
        match self.indexes.get(&key) {
            None if self.unreadable.contains(&key) => Found::Unknown,
            found => found.copied().map(id).into(),
        }
    }

    pub fn component_type(&self, name: &str) -> Found<ComponentTypeId> {
        self.find(Kind::ComponentType, name, ComponentTypeId)
    }

    pub fn assembly(&self, name: &str) -> Found<AssemblyId> {
        self.find(Kind::Assembly, name, AssemblyId)
    }

    pub fn implementation(&self, of: &ComponentType, name: &str) -> Found<usize> {
        self.find(Kind::Implementation, &format!("{}.{name}", of.name), |index| index)
    }
}

impl Workspace {
    /// The root of the workspace in whose layout a file has its place.
    pub fn root_of(file: &Path) -> Option<PathBuf> {
        let (kind, _) = Kind::of_file_name(file)?;
        let within = |file: &Path| {
            let (folder, depth) = match kind {
                Kind::Workspace => return file.parent().map(Path::to_owned),
                Kind::Types => (0, 1),
                Kind::ComponentType => (1, 2),
                Kind::Implementation => (1, 3),
                Kind::Assembly if file.parent()?.ends_with(FOLDERS[2]) => (2, 1),
                Kind::Assembly => (1, 3),
                Kind::Deployment => (3, 1),
            };
            let above = file.ancestors().nth(depth)?;
            above.parent().filter(|_| above.ends_with(FOLDERS[folder])).map(Path::to_owned)
        };
        within(file).or_else(|| within(&file.canonicalize().ok()?))
    }

    pub fn read(library: &Library, root: &Path) -> Self {
        Self::build(library, Layout::find(library, &Store::Disk, root))
    }

    /// Paths are relative to the root. Within one `Library`, a path stands for one text.
    pub fn from_memory<'a, P: AsRef<Path>, T: AsRef<[u8]> + ?Sized + 'a>(
        library: &Library,
        files: impl IntoIterator<Item = (P, &'a T)>,
    ) -> Self {
        let files = files.into_iter().map(|(path, text)| (path.as_ref().to_owned(), text.as_ref()));
        Self::build(library, Layout::find(library, &Store::Memory(files.collect()), Path::new("")))
    }

    /// Files that lie in no layout, such as a folder of AS6 libraries. Each has its kind from its
    /// root element, or else from its suffix, and its name from the file's.
    pub fn of_files(library: &Library, files: impl IntoIterator<Item = FileId>) -> Self {
        let mut layout = Layout::default();
        for file in files {
            let path = &library.source(file).path;
            let promised = Kind::of_file_name(path);
            let found = library.document(file).ok().and_then(Document::ecoa_kind);
            let stem = path.file_stem().unwrap_or_default().to_string_lossy();
            if let Some(kind) = found.map(|(kind, _)| kind).or(promised.map(|(kind, _)| kind)) {
                layout.add(kind, promised.map_or(&stem, |(_, name)| name), Some(file));
            }
        }
        Self::build(library, layout)
    }

    fn build(library: &Library, mut layout: Layout) -> Self {
        let files = layout.files.iter().map(|((kind, _), file)| (*kind, *file)).collect();
        layout.search(library);
        let mut names =
            Names { unreadable: layout.lost.iter().cloned().collect(), ..Names::default() };
        let mut documents: HashMap<Kind, Vec<(&str, &Document)>> = HashMap::new();
        for (key @ (kind, name), file) in &layout.files {
            let is_of_kind = |d: &&Document| d.ecoa_kind().is_some_and(|(found, _)| found == *kind);
            let Some(document) = library.document(*file).ok().filter(is_of_kind) else {
                names.unreadable.insert(key.clone());
                continue;
            };
            let same_kind = documents.entry(*kind).or_default();
            if *kind != Kind::Implementation {
                names.indexes.insert(key.clone(), same_kind.len());
            }
            same_kind.push((name, document));
        }
        let of_kind = |kind| documents.get(&kind).into_iter().flatten().copied();
        let lost = names.unreadable.iter().filter(|(kind, _)| *kind == Kind::Types);
        let libraries = of_kind(Kind::Types).map(|(name, document)| (name, Some(document)));
        let libraries: Vec<_> = libraries.chain(lost.map(|(_, name)| (&**name, None))).collect();
        let mut workspace = Self {
            files,
            relocations: layout.relocations.clone(),
            types: read_types::read(library, &libraries),
            ..Self::default()
        };
        let mut implementations: HashMap<&str, Vec<_>> = HashMap::new();
        for (full_name, document) in of_kind(Kind::Implementation) {
            let Some((ty, name)) = full_name.rsplit_once('.') else { continue };
            let inner = document.root().child("composite").map(|node| {
                Word { text: full_name.to_owned(), span: node.span() }
                    .resolve(|name| names.assembly(name))
            });
            let siblings = implementations.entry(ty).or_default();
            names.indexes.insert((Kind::Implementation, full_name.to_owned()), siblings.len());
            siblings.push(Implementation::read(name, document.root(), inner));
        }
        for (name, document) in of_kind(Kind::ComponentType) {
            let own = implementations.remove(name).unwrap_or_default();
            let component = ComponentType::read(name, document.root(), &workspace.types, own);
            workspace.component_types.push(Arc::new(component));
        }
        workspace.assemblies = of_kind(Kind::Assembly)
            .map(|(name, document)| assembly::read(name, document.root(), &workspace, &names))
            .collect();
        workspace.mark_cycles();
        workspace.deployments = of_kind(Kind::Deployment)
            .map(|(name, document)| deployment::read(name, document.root(), &workspace, &names))
            .collect();
        workspace
    }

    fn mark_cycles(&mut self) {
        let inner =
            |instance| Some(self.implementation_of(instance)?.composite.as_ref()?.target?.0);
        let edges: Vec<_> = self
            .assemblies
            .iter()
            .map(|a| a.instances.iter().filter_map(inner).collect())
            .collect();
        for (assembly, cycle) in self.assemblies.iter_mut().zip(cycles::find(&edges).of) {
            assembly.cycle = cycle;
        }
    }

    pub fn component_of(&self, assembly: &Assembly, owner: Owner) -> Option<&ComponentType> {
        self.shared_component_of(assembly, owner).map(|component| &**component)
    }

    pub(super) fn shared_component_of(
        &self,
        assembly: &Assembly,
        owner: Owner,
    ) -> Option<&Arc<ComponentType>> {
        let named = match owner {
            Owner::Instance(index) => &assembly.instances[index].component_type,
            Owner::Extern => assembly.component_type.as_ref()?,
        };
        Some(&self.component_types[named.target?.0])
    }

    pub fn implementation_of(&self, instance: &Instance) -> Option<&Implementation> {
        Some(
            &self[instance.component_type.target?].implementations
                [instance.implementation.target?],
        )
    }

    pub fn operation_of(&self, assembly: &Assembly, end: &End) -> Option<&Operation> {
        Some(&self.component_of(assembly, end.instance.target?)?.operations[end.operation.target?])
    }
}

impl Index<ComponentTypeId> for Workspace {
    type Output = ComponentType;

    fn index(&self, id: ComponentTypeId) -> &ComponentType {
        &self.component_types[id.0]
    }
}

impl Index<AssemblyId> for Workspace {
    type Output = Assembly;

    fn index(&self, id: AssemblyId) -> &Assembly {
        &self.assemblies[id.0]
    }
}
