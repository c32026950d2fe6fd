//! What kind of ECOA file a document is.

use std::path::Path;

use crate::xml::Document;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Kind {
    Types,
    ComponentType,
    Implementation,
    Assembly,
    Deployment,
    Workspace,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Edition {
    As6,
    As7,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Recognised {
    /// Any AS7 kind, or an AS6 type library.
    Supported(Kind, Edition),
    /// Another file of AS6.
    OtherAs6,
    /// In an ECOA namespace of version 1, which came before AS6.
    BeforeAs6,
    /// In an ECOA namespace, but that or the root element is of no kind that we know.
    Unknown,
}

const SITE: &str = "http://www.ecoa.technology/";

impl Kind {
    pub const ALL: [Self; 6] = [
        Self::Types,
        Self::ComponentType,
        Self::Implementation,
        Self::Assembly,
        Self::Deployment,
        Self::Workspace,
    ];

    /// Its root element, its part of the namespace, how its files end, and what a message calls it.
    fn names(self) -> [&'static str; 4] {
        match self {
            Self::Types => ["library", "DataTypes", ".types.xml", "type library"],
            Self::ComponentType => {
                ["componentType", "ComponentType", ".comp.xml", "component type"]
            }
            Self::Implementation => {
                ["implementation", "Implementation", ".impl.xml", "implementation"]
            }
            Self::Assembly => ["assembly", "Assembly", ".assembly.xml", "assembly"],
            Self::Deployment => ["application", "Deployment", ".deployment.xml", "deployment"],
            Self::Workspace => ["workspace", "Workspace", "workspace.xml", "workspace file"],
        }
    }

    pub fn root_name(self) -> &'static str {
        self.names()[0]
    }

    /// In AS7.
    pub fn namespace(self) -> String {
        format!("{SITE}{}/3.0", self.names()[1])
    }

    pub fn suffix(self) -> &'static str {
        self.names()[2]
    }

    pub fn noun(self) -> &'static str {
        self.names()[3]
    }

    /// The kind that a file's name promises, and the name without its suffix.
    pub fn of_file_name(path: &Path) -> Option<(Self, &str)> {
        let name = path.file_name()?.to_str()?;
        let split = |kind: Self| Some((kind, name.strip_suffix(kind.suffix())?));
        let mut fitting = Self::ALL.into_iter().filter_map(split);
        fitting.find(|(kind, stem)| stem.is_empty() == (*kind == Self::Workspace))
    }
}

impl Document {
    /// `None` if the document has nothing to do with ECOA.
    pub fn ecoa(&self) -> Option<Recognised> {
        let root = self.root();
        let namespace = root.namespace()?;
        // Up to AS6, assemblies and component types are SCA documents with ECOA extensions.
        let own = if namespace.starts_with("http://docs.oasis-open.org/ns/opencsa/sca/") {
            let used = root.descendants().flat_map(|node| {
                node.attributes().map(|attribute| attribute.namespace).chain([node.namespace()])
            });
            let declared = root.resolve_prefix(Some("ecoa-sca"));
            used.chain([declared]).flatten().find_map(|uri| uri.strip_prefix(SITE))?
        } else {
            namespace.strip_prefix(SITE)?
        };
        let kind = Kind::ALL.into_iter().find(|kind| kind.root_name() == root.name());
        Some(match kind {
            Some(kind) if namespace == kind.namespace() => {
                Recognised::Supported(kind, Edition::As7)
            }
            Some(Kind::Types) if own == "types-2.0" => {
                Recognised::Supported(Kind::Types, Edition::As6)
            }
            _ if own.ends_with("-2.0") && own != "types-2.0" => Recognised::OtherAs6,
            _ if own.ends_with("-1.0") || own == "sca" => Recognised::BeforeAs6,
            _ => Recognised::Unknown,
        })
    }

    pub fn ecoa_kind(&self) -> Option<(Kind, Edition)> {
        match self.ecoa()? {
            Recognised::Supported(kind, edition) => Some((kind, edition)),
            _ => None,
        }
    }
}
