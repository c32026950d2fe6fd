//! Follows an xlink to the element that it names.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use percent_encoding::percent_decode_str;

use crate::catalogue::standard;
use crate::xml::{Document, Node};
use crate::{FileId, Library, ReadError};

/// The parts of an `xlink:href`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Href<'a> {
    /// The type that Eclipse tools put first, as in `Catalogue:Model a.smpcat#X`.
    pub type_prefix: Option<&'a str>,
    /// Empty for the file that holds the link.
    pub document: &'a str,
    /// `None` for the document as a whole.
    pub fragment: Option<&'a str>,
}

impl<'a> Href<'a> {
    pub fn parse(written: &'a str) -> Self {
        let is_word =
            |word: &str| word.len() > 1 && word.bytes().all(|b| b.is_ascii_alphanumeric());
        let is_type =
            |text: &str| text.split_once(':').is_some_and(|(a, b)| is_word(a) && is_word(b));
        let written = written.trim();
        let (type_prefix, locator) = match written.split_once(' ') {
            Some((prefix, rest)) if is_type(prefix) && !prefix.starts_with("file:") => {
                (Some(prefix), rest.trim_start())
            }
            _ => (None, written),
        };
        let (document, fragment) = locator.rsplit_once('#').unwrap_or((locator, ""));
        Self { type_prefix, document, fragment: Some(fragment).filter(|id| !id.is_empty()) }
    }
}

/// Why a link leads to no element.
#[derive(Clone, Copy)]
pub enum Broken<'a> {
    /// The element has no `xlink:href`, or an empty one.
    NoLocator,
    NoDocument,
    Unreadable(&'a ReadError),
    /// The file is XML, but no artefact of an edition that we read.
    NotAnArtefact(&'a Document),
    NoFragment(&'a Document),
}

type Ids<'a> = HashMap<&'a str, Node<'a>>;

/// Remembers where documents were found, and their ids.
pub struct Links<'a> {
    library: &'a Library,
    located: RefCell<HashMap<(FileId, &'a str), Option<FileId>>>,
    ids: RefCell<HashMap<FileId, Rc<Ids<'a>>>>,
}

impl<'a> Links<'a> {
    pub fn new(library: &'a Library) -> Self {
        Self { library, located: RefCell::default(), ids: RefCell::default() }
    }

    pub fn library(&self) -> &'a Library {
        self.library
    }

    /// The element that the `xlink:href` of `link` names, of whatever kind.
    pub fn follow(&self, link: Node<'a>) -> Result<Node<'a>, Broken<'a>> {
        let document = self.document_of(link)?;
        let Some(fragment) = link.href().and_then(|href| Href::parse(href.value).fragment) else {
            return Ok(document.root());
        };
        let id = percent_decode_str(fragment).decode_utf8_lossy();
        self.element(document, &id).ok_or(Broken::NoFragment(document))
    }

    /// The document that `link` leads into.
    pub fn document_of(&self, link: Node<'a>) -> Result<&'a Document, Broken<'a>> {
        let href = Href::parse(link.href().ok_or(Broken::NoLocator)?.value);
        if href.document.is_empty() {
            return href.fragment.map(|_| link.document()).ok_or(Broken::NoLocator);
        }
        let from = link.document().id();
        let mut located = self.located.borrow_mut();
        let file = located
            .entry((from, href.document))
            .or_insert_with(|| self.locate(href.document, from));
        let document =
            self.library.document(file.ok_or(Broken::NoDocument)?).map_err(Broken::Unreadable)?;
        document.kind().map(|_| document).ok_or(Broken::NotAnArtefact(document))
    }

    fn locate(&self, name: &str, from: FileId) -> Option<FileId> {
        if standard::ADDRESSES.contains(&name) {
            return Some(standard::load(self.library));
        }
        let is_standard = name.rsplit(['/', '\\']).next() == Some(standard::FILE_NAME);
        let found = self.library.locate(name, from).map(|path| self.library.load(&path));
        found.or_else(|| is_standard.then(|| standard::load(self.library)))
    }

    /// The first element of a document with this `Id`.
    pub fn element(&self, document: &'a Document, id: &str) -> Option<Node<'a>> {
        let index = || {
            let mut ids = Ids::new();
            for node in document.root().descendants() {
                if let Some(id) = node.attribute("Id") {
                    ids.entry(id.value.trim()).or_insert(node);
                }
            }
            Rc::new(ids)
        };
        self.ids.borrow_mut().entry(document.id()).or_insert_with(index).get(id).copied()
    }
}
