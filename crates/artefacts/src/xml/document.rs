//! A parsed file.

use std::rc::Rc;

use super::tree::Tree;
use super::{Node, NodeId, general, plain};
use crate::{FileId, ReadError, Source};

pub struct Document {
    pub(super) source: Rc<Source>,
    pub(super) tree: Tree,
}

impl Document {
    pub(crate) fn parse(source: Rc<Source>) -> Result<Self, ReadError> {
        match plain::parse(&source.text).map_or_else(|| general::parse(&source.text), Ok) {
            Ok(tree) => Ok(Self { source, tree }),
            Err((problem, at, message)) => {
                Err(ReadError { problem, span: source.span(at..at), message })
            }
        }
    }

    pub fn source(&self) -> &Source {
        &self.source
    }

    pub fn id(&self) -> FileId {
        self.source.id
    }

    pub fn root(&self) -> Node<'_> {
        self.node(NodeId(0))
    }

    /// `id` must be that of an element of this document.
    pub fn node(&self, id: NodeId) -> Node<'_> {
        Node::new(self, id.0)
    }
}
