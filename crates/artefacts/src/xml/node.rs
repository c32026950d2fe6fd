//! Elements, attributes and text, each with its span.

use std::borrow::Cow;
use std::hash::{Hash, Hasher};

use super::{Document, XLINK, XSI, tree};
use crate::Span;

/// An element. Comments and processing instructions are not seen.
#[derive(Clone, Copy)]
pub struct Node<'a> {
    document: &'a Document,
    index: u32,
}

/// An element within its document, in a few bytes. Ids follow document order.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NodeId(pub(super) u32);

#[derive(Debug, Clone, Copy)]
pub struct Attribute<'a> {
    pub namespace: Option<&'a str>,
    pub name: &'a str,
    /// With references replaced, and not trimmed.
    pub value: &'a str,
    pub name_span: Span,
    /// Of the value, without its quotes.
    pub span: Span,
}

/// An attribute's value or an element's text.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Text<'a> {
    pub value: Cow<'a, str>,
    pub span: Span,
}

impl<'a> From<Attribute<'a>> for Text<'a> {
    fn from(attribute: Attribute<'a>) -> Self {
        Self { value: Cow::Borrowed(attribute.value), span: attribute.span }
    }
}

impl<'a> Node<'a> {
    pub(super) fn new(document: &'a Document, index: u32) -> Self {
        Self { document, index }
    }

    fn element(self) -> &'a tree::Element {
        &self.document.tree.elements[self.index as usize]
    }

    fn local(self, name: tree::Name) -> &'a str {
        &self.document.source.text[name.local_start as usize..name.end as usize]
    }

    fn between(self, start: u32, end: u32) -> Span {
        Span { file: self.document.id(), start, end }
    }

    pub fn document(self) -> &'a Document {
        self.document
    }

    pub fn id(self) -> NodeId {
        NodeId(self.index)
    }

    /// Without prefix.
    #[inline]
    pub fn name(self) -> &'a str {
        self.local(self.element().name)
    }

    #[inline]
    pub fn namespace(self) -> Option<&'a str> {
        self.document.tree.namespace(self.element().name.binding)
    }

    /// Of the name in the start tag.
    pub fn span(self) -> Span {
        self.between(self.element().name.start, self.element().name.end)
    }

    /// From the start tag to the end tag.
    pub fn whole_span(self) -> Span {
        self.between(self.element().name.start - 1, self.element().end)
    }

    pub fn parent(self) -> Option<Self> {
        let parent = self.element().parent;
        (parent != tree::NONE).then(|| Self::new(self.document, parent))
    }

    #[inline]
    pub fn children(self) -> impl Iterator<Item = Self> + Clone {
        let end = self.element().subtree_end;
        let at = move |index| (index < end).then(|| Self::new(self.document, index));
        std::iter::successors(at(self.index + 1), move |child| at(child.element().subtree_end))
    }

    /// This element, and all below it in document order.
    pub fn descendants(self) -> impl Iterator<Item = Self> + Clone {
        (self.index..self.element().subtree_end).map(move |index| Self::new(self.document, index))
    }

    /// In whatever namespace: a wrong one is for schema validation to report.
    pub fn children_named(self, name: &str) -> impl Iterator<Item = Self> + Clone {
        self.children().filter(move |child| child.name() == name)
    }

    pub fn child(self, name: &str) -> Option<Self> {
        self.children_named(name).next()
    }

    #[inline]
    fn own_attributes(self) -> &'a [tree::Attribute] {
        let tree = &self.document.tree;
        let next = tree.elements.get(self.index as usize + 1);
        let end = next.map_or(tree.attributes.len(), |next| next.first_attribute as usize);
        &tree.attributes[self.element().first_attribute as usize..end]
    }

    /// Namespace declarations are not among them.
    pub fn attributes(self) -> impl Iterator<Item = Attribute<'a>> {
        self.own_attributes().iter().map(move |attribute| self.describe(attribute))
    }

    /// One in no namespace.
    #[inline]
    pub fn attribute(self, name: &str) -> Option<Attribute<'a>> {
        self.attribute_in(None, name)
    }

    #[inline]
    pub fn attribute_in(self, namespace: Option<&str>, name: &str) -> Option<Attribute<'a>> {
        let is_wanted = |found: tree::Name| {
            (found.end - found.local_start) as usize == name.len()
                && self.local(found) == name
                && self.document.tree.namespace(found.binding) == namespace
        };
        let found = self.own_attributes().iter().find(|attribute| is_wanted(attribute.name));
        found.map(|attribute| self.describe(attribute))
    }

    #[inline]
    fn describe(self, attribute: &tree::Attribute) -> Attribute<'a> {
        let Document { source, tree } = self.document;
        Attribute {
            namespace: tree.namespace(attribute.name.binding),
            name: self.local(attribute.name),
            value: tree.value(&source.text, attribute.value),
            name_span: self.between(attribute.name.start, attribute.name.end),
            span: self.between(attribute.value.start, attribute.value.end),
        }
    }

    /// `xlink:href`.
    pub fn href(self) -> Option<Attribute<'a>> {
        self.attribute_in(Some(XLINK), "href")
    }

    /// `xsi:type`, as it is written.
    pub fn type_attribute(self) -> Option<Attribute<'a>> {
        self.attribute_in(Some(XSI), "type")
    }

    /// The name in `xsi:type`, without prefix.
    pub fn type_name(self) -> Option<&'a str> {
        self.type_attribute()?.value.trim().rsplit(':').next()
    }

    /// The namespace that a prefix, or none, stands for here.
    pub fn resolve_prefix(self, prefix: Option<&str>) -> Option<&'a str> {
        let tree = &self.document.tree;
        tree.namespace(tree.look_up(self.element().scope, prefix.unwrap_or_default())?)
    }

    /// A prefix that stands for a namespace here.
    pub fn prefix_of(self, namespace: &str) -> Option<&'a str> {
        let prefixes =
            self.document.tree.chain(self.element().scope).map(|(_, bound)| &*bound.prefix);
        prefixes
            .filter(|prefix| !prefix.is_empty())
            .find(|prefix| self.resolve_prefix(Some(prefix)) == Some(namespace))
    }

    /// The text directly inside, not trimmed. If there is none, the span is the element's.
    pub fn text(self) -> Text<'a> {
        let Document { source, tree } = self.document;
        match tree.texts.get(self.element().text as usize) {
            Some(text) => Text {
                value: tree.value(&source.text, *text).into(),
                span: self.between(text.start, text.end),
            },
            None => Text { value: Cow::Borrowed(""), span: self.span() },
        }
    }

    /// The start of the text directly inside, unless that is all white space.
    pub fn stray_text(self) -> Option<Span> {
        let Document { source, tree } = self.document;
        let text = *tree.texts.get(self.element().text as usize)?;
        if tree::is_blank(tree.value(&source.text, text)) {
            return None;
        }
        let written = source.text[text.start as usize..text.end as usize].trim_start();
        let start = text.end as usize - written.len();
        Some(source.span(start..start + written.split('<').next().unwrap_or("").trim_end().len()))
    }
}

impl PartialEq for Node<'_> {
    fn eq(&self, other: &Self) -> bool {
        (self.document.id(), self.id()) == (other.document.id(), other.id())
    }
}

impl Eq for Node<'_> {}

impl Hash for Node<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.document.id(), self.id()).hash(state);
    }
}

impl std::fmt::Debug for Node<'_> {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "<{}> at {:?}", self.name(), self.span())
    }
}
