//! Elements, attributes and text, each with its span.

use std::borrow::Cow;
use std::hash::{Hash, Hasher};

use super::{Document, XLINK, XSI};
use crate::Span;

/// An element. Comments and processing instructions are not seen.
#[derive(Clone, Copy)]
pub struct Node<'a> {
    document: &'a Document,
    inner: roxmltree::Node<'a, 'a>,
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
    pub(super) fn new(document: &'a Document, inner: roxmltree::Node<'a, 'a>) -> Self {
        Self { document, inner }
    }

    pub fn document(self) -> &'a Document {
        self.document
    }

    pub fn id(self) -> NodeId {
        NodeId(self.inner.id().get())
    }

    /// Without prefix.
    pub fn name(self) -> &'a str {
        self.inner.tag_name().name()
    }

    pub fn namespace(self) -> Option<&'a str> {
        self.inner.tag_name().namespace().filter(|namespace| !namespace.is_empty())
    }

    /// Of the name in the start tag.
    pub fn span(self) -> Span {
        let (source, start) = (self.document.source(), self.inner.range().start + 1);
        let name = source.text.as_bytes().get(start..).unwrap_or_default();
        let length = name.iter().position(|byte| b" \t\r\n/>".contains(byte)).unwrap_or(0);
        source.span(start..start + length)
    }

    /// From the start tag to the end tag.
    pub fn whole_span(self) -> Span {
        self.document.source().span(self.inner.range())
    }

    pub fn parent(self) -> Option<Self> {
        self.inner.parent_element().map(|parent| Self::new(self.document, parent))
    }

    pub fn children(self) -> impl Iterator<Item = Self> + Clone {
        self.elements(self.inner.children())
    }

    /// This element, and all below it in document order.
    pub fn descendants(self) -> impl Iterator<Item = Self> + Clone {
        self.elements(self.inner.descendants())
    }

    fn elements(
        self,
        nodes: impl Iterator<Item = roxmltree::Node<'a, 'a>> + Clone,
    ) -> impl Iterator<Item = Self> + Clone {
        nodes.filter(roxmltree::Node::is_element).map(move |node| Self::new(self.document, node))
    }

    /// In whatever namespace: a wrong one is for schema validation to report.
    pub fn children_named(self, name: &str) -> impl Iterator<Item = Self> + Clone {
        self.children().filter(move |child| child.name() == name)
    }

    pub fn child(self, name: &str) -> Option<Self> {
        self.children_named(name).next()
    }

    /// Namespace declarations are not among them.
    pub fn attributes(self) -> impl Iterator<Item = Attribute<'a>> {
        self.inner.attributes().map(move |attribute| self.describe(&attribute))
    }

    /// One in no namespace.
    pub fn attribute(self, name: &str) -> Option<Attribute<'a>> {
        self.attribute_in(None, name)
    }

    pub fn attribute_in(self, namespace: Option<&str>, name: &str) -> Option<Attribute<'a>> {
        let found =
            self.inner.attributes().find(|a| a.name() == name && a.namespace() == namespace);
        found.map(|attribute| self.describe(&attribute))
    }

    fn describe(self, attribute: &roxmltree::Attribute<'a, 'a>) -> Attribute<'a> {
        let source = self.document.source();
        Attribute {
            namespace: attribute.namespace(),
            name: attribute.name(),
            value: attribute.value(),
            name_span: source.span(attribute.range_qname()),
            span: source.span(attribute.range_value()),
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
        self.inner.lookup_namespace_uri(prefix).filter(|namespace| !namespace.is_empty())
    }

    /// A prefix that stands for a namespace here.
    pub fn prefix_of(self, namespace: &str) -> Option<&'a str> {
        self.inner.lookup_prefix(namespace)
    }

    /// All the text directly inside, not trimmed. If there is none, the span is the element's.
    pub fn text(self) -> Text<'a> {
        let mut pieces = self.inner.children().filter(roxmltree::Node::is_text);
        let Some(first) = pieces.next() else {
            return Text { value: Cow::Borrowed(""), span: self.span() };
        };
        let (mut value, mut range) =
            (Cow::Borrowed(first.text().unwrap_or_default()), first.range());
        for piece in pieces {
            value.to_mut().push_str(piece.text().unwrap_or_default());
            range.end = range.end.max(piece.range().end);
        }
        Text { value, span: self.document.source().span(range) }
    }

    /// The first text directly inside that is not white space.
    pub fn stray_text(self) -> Option<Span> {
        let is_blank = |text: &str| text.bytes().all(|byte| b" \t\r\n".contains(&byte));
        let stray =
            self.inner.children().find(|n| n.is_text() && !n.text().is_none_or(is_blank))?;
        let (source, range) = (self.document.source(), stray.range());
        let written = &source.text[range.clone()];
        let start = range.end - written.trim_start().len();
        Some(source.span(start..start + written.trim().len()))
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
