//! What kind of artefact a document is.

use std::path::Path;

use crate::xml::Document;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Kind {
    Catalogue,
    Package,
    Configuration,
    Assembly,
    LinkBase,
    Schedule,
}

/// The edition of the schemas, by the namespace of the root element.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Edition {
    /// Its namespaces say 2019.
    Of2020,
    Of2025,
}

impl Kind {
    pub const ALL: [Self; 6] = [
        Self::Catalogue,
        Self::Package,
        Self::Configuration,
        Self::Assembly,
        Self::LinkBase,
        Self::Schedule,
    ];

    /// Its root element, its suffix, and what a message calls it.
    fn names(self) -> (&'static str, &'static str, &'static str) {
        match self {
            Self::Catalogue => ("Catalogue", "smpcat", "catalogue"),
            Self::Package => ("Package", "smppkg", "package"),
            Self::Configuration => ("Configuration", "smpcfg", "configuration"),
            Self::Assembly => ("Assembly", "smpasb", "assembly"),
            Self::LinkBase => ("LinkBase", "smplnk", "link base"),
            Self::Schedule => ("Schedule", "smpsed", "schedule"),
        }
    }

    pub fn root_name(self) -> &'static str {
        self.names().0
    }

    pub fn suffix(self) -> &'static str {
        self.names().1
    }

    pub fn noun(self) -> &'static str {
        self.names().2
    }

    pub fn is_level_2(self) -> bool {
        self >= Self::Assembly
    }

    /// The kind that a file's name promises, in either case.
    pub fn of_suffix(path: &Path) -> Option<Self> {
        let suffix = path.extension()?;
        Self::ALL.into_iter().find(|kind| suffix.eq_ignore_ascii_case(kind.suffix()))
    }
}

impl Document {
    /// `None` if the root element is that of no SMP artefact.
    pub fn kind_and_edition(&self) -> Option<(Kind, Edition)> {
        let root = self.root();
        let kind = Kind::ALL.into_iter().find(|kind| kind.root_name() == root.name())?;
        let year = root.namespace()?.strip_prefix("http://www.ecss.nl/smp/")?;
        match year.strip_suffix(kind.root_name())? {
            "2019/Smdl/" if !kind.is_level_2() => Some((kind, Edition::Of2020)),
            "2025/Smdl/" => Some((kind, Edition::Of2025)),
            _ => None,
        }
    }

    pub fn kind(&self) -> Option<Kind> {
        self.kind_and_edition().map(|(kind, _)| kind)
    }
}
