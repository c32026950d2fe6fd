//! The limits on expansion, and a forecast that lets a blow-up be refused before it is built.

use std::collections::{HashMap, HashSet};

use crate::assembly::{Unusable, open_named, written_instances};
use crate::template::Arguments;
use crate::xml::Document;
use crate::{FileId, Kind, Library};

/// Assemblies within assemblies.
pub const NESTING_LIMIT: usize = 64;
/// Instances within instances.
pub const DEPTH_LIMIT: u16 = 512;
/// Instances that sub-assemblies add, in one run.
pub const INSTANCE_LIMIT: u64 = 1_000_000;
/// Bytes of the files that assembly instances name, counted once for each use, in one run.
pub const EXPANDED_SIZE_LIMIT: u64 = 1 << 30;

#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Size {
    pub instances: u64,
    pub bytes: u64,
}

impl Size {
    pub fn plus(self, other: Self) -> Self {
        Self {
            instances: self.instances.saturating_add(other.instances),
            bytes: self.bytes.saturating_add(other.bytes),
        }
    }

    pub fn is_within_limits(self) -> bool {
        self.instances <= INSTANCE_LIMIT && self.bytes <= EXPANDED_SIZE_LIMIT
    }
}

type Opened<'a> = Result<&'a Document, Unusable<'a>>;

pub(super) struct Files<'a> {
    library: &'a Library,
    opened: HashMap<(FileId, Kind, String), Opened<'a>>,
    /// Without and with sub-assemblies.
    sizes: HashMap<FileId, (Size, Size)>,
    /// The assemblies that a measured one names.
    pub used: HashSet<FileId>,
}

impl<'a> Files<'a> {
    pub fn new(library: &'a Library) -> Self {
        Self { library, opened: HashMap::new(), sizes: HashMap::new(), used: HashSet::new() }
    }

    pub fn open(&mut self, name: &str, from: FileId, kind: Kind) -> Opened<'a> {
        let entry = self.opened.entry((from, kind, name.to_owned()));
        *entry.or_insert_with(|| open_named(self.library, name, from, kind))
    }

    /// An assembly's own size, and its size once expanded. A file name that depends on an argument
    /// is followed with the default.
    pub fn measure(&mut self, document: &'a Document, nesting: usize) -> (Size, Size) {
        if let Some(known) = self.sizes.get(&document.id()) {
            return *known;
        }
        if nesting > NESTING_LIMIT {
            return Default::default();
        }
        // A cycle adds nothing here: the builder refuses it.
        self.sizes.insert(document.id(), Default::default());
        let (written, defaults) =
            (written_instances(document), Arguments::defaults(document.root()));
        let models = written.iter().filter(|node| node.name() == "Model").count();
        let own = Size { instances: models as u64, bytes: document.source().text.len() as u64 };
        let mut whole = own;
        for site in written.iter().filter(|node| node.name() == "Assembly") {
            let Some(name) = defaults.child_text(*site, "Assembly") else { continue };
            if let Ok(inner) = self.open(&name.value, document.id(), Kind::Assembly) {
                self.used.insert(inner.id());
                whole = whole.plus(self.measure(inner, nesting + 1).1);
            }
        }
        self.sizes.insert(document.id(), (own, whole));
        (own, whole)
    }
}
