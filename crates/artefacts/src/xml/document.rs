//! A parsed file.

use std::rc::Rc;

use roxmltree::{Error, ParsingOptions};

use super::{Node, NodeId, Problem, limits};
use crate::{FileId, ReadError, Source};

type Tree<'a> = roxmltree::Document<'a>;

self_cell::self_cell!(
    pub struct Document {
        owner: Rc<Source>,
        #[covariant]
        dependent: Tree,
    }
);

impl Document {
    pub(crate) fn parse(source: Rc<Source>) -> Result<Self, ReadError> {
        let error =
            |(problem, at, message)| ReadError { problem, span: source.span(at..at), message };
        limits::check(&source.text).map_err(error)?;
        // With no resolver, an external entity is never read.
        Self::try_new(Rc::clone(&source), |source| {
            let options = ParsingOptions { allow_dtd: true, ..ParsingOptions::default() };
            Tree::parse_with_options(&source.text, options)
        })
        .map_err(|cause| {
            error((Problem::Malformed, offset(&source.text, &cause), explain(&source.text, &cause)))
        })
    }

    pub fn source(&self) -> &Source {
        self.borrow_owner()
    }

    pub fn id(&self) -> FileId {
        self.source().id
    }

    pub fn root(&self) -> Node<'_> {
        Node::new(self, self.borrow_dependent().root_element())
    }

    /// `id` must be that of an element of this document.
    pub fn node(&self, id: NodeId) -> Node<'_> {
        let node = self.borrow_dependent().get_node(roxmltree::NodeId::new(id.0));
        node.map_or_else(|| self.root(), |node| Node::new(self, node))
    }
}

fn offset(text: &str, error: &Error) -> usize {
    if matches!(error, Error::UnexpectedEndOfStream | Error::UnclosedRootNode) {
        return text.trim_end().len();
    }
    let position = error.pos();
    let line_start: usize =
        text.split_inclusive('\n').take(position.row as usize - 1).map(str::len).sum();
    let column = text[line_start..].char_indices().nth(position.col as usize - 1);
    column.map_or(text.len(), |(within, _)| line_start + within)
}

fn explain(text: &str, error: &Error) -> String {
    match error {
        Error::NoRootNode if text.trim().is_empty() => "the file is empty".to_owned(),
        Error::UnexpectedEndOfStream | Error::UnclosedRootNode => {
            "the file ends before its root element does".to_owned()
        }
        Error::UnknownEntityReference(name, _) => {
            format!(
                "the entity `&{name};` has no value in this file, and none is read from outside it"
            )
        }
        Error::UnexpectedDeclaration(_) => {
            "the XML declaration must be the very first thing".to_owned()
        }
        Error::UnknownToken(_) => "this is not XML markup".to_owned(),
        _ => error.to_string().replace(&format!(" at {}", error.pos()), ""),
    }
}
