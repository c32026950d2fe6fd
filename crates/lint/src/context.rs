//! What the rules look at.

use std::cell::OnceCell;

use smp_artefacts::catalogue::TypeModel;
use smp_artefacts::instances::Instances;
use smp_artefacts::xml::Document;
use smp_artefacts::{FileId, Kind, Library};

pub struct Context<'a> {
    pub library: &'a Library,
    /// The files that the user named, or that are in a folder that the user named.
    pub given: &'a [FileId],
    types: OnceCell<TypeModel<'a>>,
    instances: OnceCell<Instances<'a>>,
}

impl<'a> Context<'a> {
    pub fn new(library: &'a Library, given: &'a [FileId]) -> Self {
        Self { library, given, types: OnceCell::new(), instances: OnceCell::new() }
    }

    pub fn types(&self) -> &TypeModel<'a> {
        self.types.get_or_init(|| TypeModel::new(self.library, self.given))
    }

    /// The trees of the given assemblies.
    pub fn instances(&self) -> &Instances<'a> {
        self.instances.get_or_init(|| {
            Instances::build(self.types(), &self.documents(Kind::Assembly).collect::<Vec<_>>())
        })
    }

    /// The given files that are well-formed artefacts of this kind.
    pub fn documents(&self, kind: Kind) -> impl Iterator<Item = &'a Document> + use<'a> {
        self.artefacts().filter(move |document| document.kind() == Some(kind))
    }

    pub fn artefacts(&self) -> impl Iterator<Item = &'a Document> + use<'a> {
        self.well_formed().filter(|document| document.kind().is_some())
    }

    /// The given files that are XML, of whatever standard.
    pub fn well_formed(&self) -> impl Iterator<Item = &'a Document> + use<'a> {
        let library = self.library;
        self.given.iter().filter_map(move |file| library.document(*file).ok())
    }
}
