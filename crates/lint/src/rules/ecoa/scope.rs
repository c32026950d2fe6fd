//! One workspace, as the rules see it.

use std::cell::RefCell;
use std::collections::{BTreeMap, HashSet};
use std::path::PathBuf;

use smp_artefacts::ecoa::{Assembly, ComponentType, Instance, Kind, Link, Types, Workspace};
use smp_artefacts::{FileId, Library, Span};

pub(super) struct Scope<'a> {
    pub library: &'a Library,
    pub workspace: Workspace,
    /// `None` for files that lie in no workspace.
    pub root: Option<PathBuf>,
    /// Findings in its other files are not shown.
    pub given: HashSet<FileId>,
    /// The files that break their schema.
    pub invalid: HashSet<FileId>,
    /// What files with no workspace name but cannot reach, and where each does so first.
    pub absent: RefCell<BTreeMap<String, Span>>,
    /// A missing library is reported once in each file.
    pub missing_libraries: RefCell<HashSet<(FileId, String)>>,
}

impl<'a> Scope<'a> {
    pub fn new(
        library: &'a Library,
        workspace: Workspace,
        root: Option<PathBuf>,
        given: HashSet<FileId>,
    ) -> Self {
        let is_invalid = |file: &FileId| {
            let faults = library.document(*file).ok().and_then(smp_artefacts::schema::validate);
            faults.is_none_or(|faults| !faults.is_empty())
        };
        let invalid = workspace.files.iter().map(|(_, file)| *file).filter(is_invalid).collect();
        let (absent, missing_libraries) = Default::default();
        Self { library, workspace, root, given, invalid, absent, missing_libraries }
    }

    pub fn types(&self) -> &Types {
        &self.workspace.types
    }

    pub fn components(&self) -> impl Iterator<Item = &ComponentType> {
        self.workspace.component_types.iter().map(|component| &**component)
    }

    /// Those whose type is known.
    pub fn instances(&self) -> impl Iterator<Item = (&Assembly, &Instance, &ComponentType)> {
        self.workspace.assemblies.iter().flat_map(move |assembly| {
            assembly.instances.iter().filter_map(move |instance| {
                Some((assembly, instance, &self.workspace[instance.component_type.target?]))
            })
        })
    }

    pub fn links(&self) -> impl Iterator<Item = (&Assembly, &Link)> {
        let assemblies = self.workspace.assemblies.iter();
        assemblies.flat_map(|assembly| assembly.links.iter().map(move |link| (assembly, link)))
    }

    /// The assembly inside an instance of a composite.
    pub fn inside(&self, instance: &Instance) -> Option<&Assembly> {
        Some(
            &self.workspace
                [self.workspace.implementation_of(instance)?.composite.as_ref()?.target?],
        )
    }

    /// Whether a missing file may just be elsewhere, because there is no workspace to hold it.
    /// Several libraries side by side are taken for a whole set.
    pub fn excuses(&self, kind: Kind, name: &str, span: Span) -> bool {
        let is_given_library =
            |(kind, file): &&(Kind, FileId)| *kind == Kind::Types && self.given.contains(file);
        if self.root.is_some()
            || (kind == Kind::Types
                && self.workspace.files.iter().filter(is_given_library).count() > 1)
        {
            return false;
        }
        if self.given.contains(&span.file) {
            self.absent.borrow_mut().entry(format!("{} `{name}`", kind.noun())).or_insert(span);
        }
        true
    }

    /// Whether a name may be missing from a file only because the schema refuses the element that
    /// has it in this attribute.
    pub fn is_garbled(&self, within: Span, attribute: &str, name: &str) -> bool {
        self.invalid.contains(&within.file)
            && self.library.document(within.file).is_ok_and(|document| {
                let mut values =
                    document.root().descendants().filter_map(|node| node.attribute(attribute));
                values.any(|found| found.value.trim() == name)
            })
    }

    /// Each cycle's members, starting with one in a given file.
    pub fn cycles<T>(
        &self,
        members: impl Iterator<Item = (Option<usize>, Span, T)>,
    ) -> Vec<Vec<(Span, T)>> {
        let mut cycles: BTreeMap<usize, Vec<_>> = BTreeMap::new();
        for (cycle, span, member) in members {
            if let Some(cycle) = cycle {
                cycles.entry(cycle).or_default().push((span, member));
            }
        }
        for members in cycles.values_mut() {
            members.sort_by_key(|(span, _)| (!self.given.contains(&span.file), *span));
        }
        cycles.into_values().collect()
    }
}
