//! `InvalidFile` (5.5.5, 5.5.6), and the place in a file that it points at.

use std::collections::HashMap;
use std::fmt::Display;
use std::sync::Arc;

use smp_artefacts::xml::Node;
use smp_artefacts::{FileId, Library, Source, Span};

use crate::exception::{Exception, FileFault, Thrown};

/// An error kind of Table 5-1 or 5-2, such as `AEK_InvalidName`.
pub(crate) type ErrorKind = &'static str;

struct File {
    name: String,
    text: String,
}

/// A place in a file. It outlasts the library, and is cheap until it is part of an error.
#[derive(Clone)]
pub(crate) struct Origin {
    file: Arc<File>,
    offset: usize,
}

impl Origin {
    /// `element` is the path of what is at fault (5.5.5.1).
    #[cold]
    pub(crate) fn error(&self, kind: ErrorKind, element: &str, message: impl Display) -> Exception {
        let File { name, text } = &*self.file;
        let before = text[..text.floor_char_boundary(self.offset)].replace("\r\n", "\n");
        let mut lines = before.split(['\n', '\r']);
        let line = lines.clone().count();
        let column = lines.next_back().map_or(0, |last| last.chars().count()) + 1;
        Exception {
            fault: Some(Box::new(FileFault { kind, element: element.into() })),
            ..Thrown::InvalidFile.because(format!("{name}:{line}:{column}: {message}"))
        }
    }

    /// For a fault of the file as a whole, which is then the element.
    pub(crate) fn file_error(&self, kind: ErrorKind, message: impl Display) -> Exception {
        self.error(kind, &self.file.name, message)
    }
}

/// Makes the origins of one library. They share one copy of each file.
#[derive(Default)]
pub(crate) struct Origins(HashMap<FileId, Arc<File>>);

impl Origins {
    pub(crate) fn of(&mut self, node: Node) -> Origin {
        self.within(node.document().source(), node.span())
    }

    pub(crate) fn at(&mut self, library: &Library, span: Span) -> Origin {
        self.within(library.source(span.file), span)
    }

    pub(crate) fn within(&mut self, source: &Source, span: Span) -> Origin {
        let file = self.0.entry(source.id).or_insert_with(|| {
            Arc::new(File { name: source.path.display().to_string(), text: source.text.clone() })
        });
        Origin { file: Arc::clone(file), offset: span.start as usize }
    }
}
