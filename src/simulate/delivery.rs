//! Decides which of the given files the simulator is asked to load.

use std::collections::HashSet;

use smp_artefacts::assembly::{open_named, written_instances};
use smp_artefacts::configuration::included;
use smp_artefacts::links::Links;
use smp_artefacts::template::Arguments;
use smp_artefacts::xml::{Document, Node};
use smp_artefacts::{FileId, Kind, Library, manifest};

use super::failure;
use super::record::Failure;

const LOAD_ORDER: [Kind; 4] = [Kind::Assembly, Kind::LinkBase, Kind::Configuration, Kind::Schedule];

pub(super) struct Delivery<'a> {
    /// In the order of loading.
    pub loads: Vec<(Kind, FileId)>,
    /// Every assembly that these loads instantiate.
    pub assemblies: Vec<&'a Document>,
    pub warnings: Vec<String>,
}

impl<'a> Delivery<'a> {
    /// A file that another one applies is left to that one.
    pub fn sort(links: &Links<'a>, given: &[FileId]) -> Result<Self, Failure> {
        let library = links.library();
        let mut files = Vec::new();
        for &file in given {
            files.extend(kind_of(library, file)?.map(|kind| (kind, file)));
        }
        let applied: HashSet<_> = files.iter().flat_map(|(_, file)| parts(links, *file)).collect();
        let (tops, others): (Vec<_>, Vec<_>) =
            files.into_iter().partition(|(_, file)| !applied.contains(file));
        let (mut loads, mut reached, mut assemblies) = (Vec::new(), HashSet::new(), Vec::new());
        // Files that only apply each other are loaded too, for the loader to refuse.
        for (kind, file) in tops.into_iter().chain(others) {
            if !reached.insert(file) {
                continue;
            }
            loads.push((kind, file));
            let mut pending = vec![file];
            while let Some(file) = pending.pop() {
                let document = library.document(file).ok();
                assemblies.extend(document.filter(|it| it.kind() == Some(Kind::Assembly)));
                pending.extend(parts(links, file).into_iter().filter(|it| reached.insert(*it)));
            }
        }
        loads.sort_by_key(|(kind, _)| LOAD_ORDER.iter().position(|known| known == kind));
        let warnings = keep_one_schedule(library, &mut loads);
        Ok(Self { loads, assemblies, warnings })
    }

    pub fn of_kind(&self, wanted: Kind) -> impl Iterator<Item = FileId> {
        self.loads.iter().filter(move |(kind, _)| *kind == wanted).map(|(_, file)| *file)
    }

    /// The `Model` elements of the assemblies.
    pub fn models(&self) -> impl Iterator<Item = Node<'a>> {
        let instances = self.assemblies.iter().flat_map(|assembly| written_instances(assembly));
        instances.filter(|instance| instance.name() == "Model")
    }
}

/// A simulator takes one schedule (5.5.4.h): here the first that is not without events.
fn keep_one_schedule(library: &Library, loads: &mut Vec<(Kind, FileId)>) -> Vec<String> {
    let mut schedules: Vec<_> = loads.extract_if(.., |(kind, _)| *kind == Kind::Schedule).collect();
    schedules.sort_by_key(|(_, file)| {
        library.document(*file).is_ok_and(|it| it.root().child("Event").is_none())
    });
    loads.extend(schedules.first());
    let name = |(_, file): &(Kind, FileId)| library.source(*file).path.display();
    let warning = |other| {
        let (other, first) = (name(other), name(&schedules[0]));
        format!("`{other}` is not loaded: a simulator takes one schedule, which here is `{first}`")
    };
    schedules.iter().skip(1).map(warning).collect()
}

/// `None` for a file that no simulator loads. A damaged one is for the loader to refuse.
fn kind_of(library: &Library, file: FileId) -> Result<Option<Kind>, Failure> {
    let path = &library.source(file).path;
    if manifest::is_manifest(path) {
        return Ok(None);
    }
    let document = library.document(file);
    let promised = Kind::of_suffix(path).filter(|kind| LOAD_ORDER.contains(kind));
    match (document.ok().and_then(Document::kind).or(promised), document) {
        (Some(kind), _) => Ok(LOAD_ORDER.contains(&kind).then_some(kind)),
        (None, Err(error)) => Err(failure::at(library, error.span, "InvalidFile", &error.message)),
        (None, Ok(document)) => {
            let message = "this is no SMP artefact of an edition that can be loaded";
            Err(failure::at(library, document.root().span(), "InvalidFile", message))
        }
    }
}

/// The files that an assembly or a configuration applies, or whose tasks a schedule runs.
fn parts(links: &Links, file: FileId) -> Vec<FileId> {
    let library = links.library();
    let Ok(document) = library.document(file) else { return Vec::new() };
    match document.kind() {
        Some(Kind::Assembly) => {
            let arguments = Arguments::defaults(document.root());
            let named = |instance: Node, kind: Kind| {
                let name = arguments.child_text(instance, kind.root_name())?;
                open_named(library, &name.value, file, kind).ok().map(Document::id)
            };
            let kinds = [Kind::Assembly, Kind::LinkBase, Kind::Configuration];
            (written_instances(document).into_iter())
                .filter(|instance| instance.name() == "Assembly")
                .flat_map(|instance| kinds.map(|kind| named(instance, kind)))
                .flatten()
                .collect()
        }
        Some(Kind::Configuration) => (document.root().descendants())
            .filter(|node| node.name() == "Include")
            .filter_map(|include| included(links, include).map(Document::id))
            .collect(),
        Some(Kind::Schedule) => (document.root().descendants())
            .filter(|node| node.name() == "Task")
            .filter_map(|link| links.document_of(link).ok().map(Document::id))
            .filter(|called| *called != file)
            .collect(),
        _ => Vec::new(),
    }
}
