//! The parts of an assembly (Level 2, 5.2).

use crate::xml::{Document, Node};
use crate::{FileId, Kind, Library, ReadError};

/// A child of a model instance or of a component configuration.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Model,
    Assembly,
    Link,
    FieldValue,
    PropertyValue,
    OperationCall,
    GlobalEventHandler,
}

impl Part {
    pub fn of(node: Node) -> Option<Self> {
        Some(match node.name() {
            "Model" => Self::Model,
            "Assembly" => Self::Assembly,
            "Link" => Self::Link,
            "FieldValue" => Self::FieldValue,
            "GlobalEventHandler" => Self::GlobalEventHandler,
            "Invocation" => match node.type_name()? {
                "PropertyValue" => Self::PropertyValue,
                "OperationCall" => Self::OperationCall,
                _ => return None,
            },
            _ => return None,
        })
    }
}

/// Why a file that an assembly instance names cannot be used.
#[derive(Clone, Copy)]
pub enum Unusable<'a> {
    NotFound,
    Unreadable(&'a ReadError),
    WrongKind(&'a Document),
}

/// Opens the assembly, configuration or link base that the file `from` names.
pub fn open_named<'a>(
    library: &'a Library,
    name: &str,
    from: FileId,
    kind: Kind,
) -> Result<&'a Document, Unusable<'a>> {
    let path = library.locate(name, from).ok_or(Unusable::NotFound)?;
    let document = library.open(&path).map_err(Unusable::Unreadable)?;
    if document.kind() == Some(kind) { Ok(document) } else { Err(Unusable::WrongKind(document)) }
}

/// The model instances and assembly instances that are written in a document, parents first.
pub fn written_instances(document: &Document) -> Vec<Node<'_>> {
    let mut found: Vec<Node> = document.root().child("Model").into_iter().collect();
    let mut next = 0;
    while let Some(node) = found.get(next).copied() {
        next += 1;
        if node.name() == "Model" {
            found.extend(node.children().filter(|child| is_instance(*child)));
        }
    }
    found
}

pub(crate) fn is_instance(node: Node) -> bool {
    matches!(node.name(), "Model" | "Assembly")
}

/// A letter, then letters, digits and underscores (5.1.2.a).
pub fn is_valid_name(name: &str) -> bool {
    name.starts_with(|first: char| first.is_ascii_alphabetic())
        && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
}
