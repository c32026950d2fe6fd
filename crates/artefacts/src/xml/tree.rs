//! A document's elements in flat arrays, as offsets into its text.

use std::borrow::Cow;
use std::ops::Range;

/// In place of an index.
pub(super) const NONE: u32 = u32::MAX;

pub(super) struct Tree {
    /// In document order.
    pub elements: Vec<Element>,
    pub attributes: Vec<Attribute>,
    pub texts: Vec<Text>,
    pub bindings: Vec<Binding>,
    /// Values that differ from what is written, because of references or line ends.
    pub rewritten: Vec<String>,
    open: u32,
    /// White space that is the open element's text only if no child follows.
    blank: Option<Range<usize>>,
}

#[derive(Clone, Copy)]
pub(super) struct Name {
    pub start: u32,
    pub local_start: u32,
    pub end: u32,
    pub binding: u32,
}

pub(super) struct Element {
    pub name: Name,
    pub end: u32,
    pub parent: u32,
    /// The index after its last descendant.
    pub subtree_end: u32,
    pub first_attribute: u32,
    pub text: u32,
    /// The innermost binding in force.
    pub scope: u32,
}

pub(super) struct Attribute {
    pub name: Name,
    pub value: Text,
}

#[derive(Clone, Copy)]
pub(super) struct Text {
    pub start: u32,
    pub end: u32,
    pub rewritten: u32,
}

/// A namespace declaration. The prefix of the default namespace is empty.
pub(super) struct Binding {
    pub prefix: String,
    pub namespace: String,
    pub outer: u32,
}

pub(super) fn is_blank(text: &str) -> bool {
    text.bytes().all(|byte| matches!(byte, b' ' | b'\t' | b'\r' | b'\n'))
}

impl Tree {
    pub fn new() -> Self {
        let namespace = "http://www.w3.org/XML/1998/namespace".to_owned();
        Self {
            elements: Vec::new(),
            attributes: Vec::new(),
            texts: Vec::new(),
            bindings: vec![Binding { prefix: "xml".to_owned(), namespace, outer: NONE }],
            rewritten: Vec::new(),
            open: NONE,
            blank: None,
        }
    }

    pub fn open_element(&self) -> Option<&Element> {
        self.elements.get(self.open as usize)
    }

    /// The scope that a new element inherits.
    pub fn scope(&self) -> u32 {
        self.open_element().map_or(0, |element| element.scope)
    }

    pub fn bind(&mut self, outer: u32, prefix: &str, namespace: &str) -> u32 {
        self.bindings.push(Binding { prefix: prefix.into(), namespace: namespace.into(), outer });
        self.bindings.len() as u32 - 1
    }

    /// The bindings of a scope with their indices, innermost first.
    pub fn chain(&self, scope: u32) -> impl Iterator<Item = (u32, &Binding)> {
        let at = |index: u32| Some((index, self.bindings.get(index as usize)?));
        std::iter::successors(at(scope), move |(_, binding)| at(binding.outer))
    }

    pub fn look_up(&self, scope: u32, prefix: &str) -> Option<u32> {
        self.chain(scope).find(|(_, binding)| binding.prefix == prefix).map(|(index, _)| index)
    }

    pub fn namespace(&self, binding: u32) -> Option<&str> {
        let binding = self.bindings.get(binding as usize)?;
        Some(binding.namespace.as_str()).filter(|namespace| !namespace.is_empty())
    }

    pub fn value<'a>(&'a self, source: &'a str, text: Text) -> &'a str {
        let rewritten = self.rewritten.get(text.rewritten as usize);
        rewritten.map_or_else(|| &source[text.start as usize..text.end as usize], String::as_str)
    }

    /// A borrowed `value` must be what is written at `range`.
    pub fn keep(&mut self, range: Range<usize>, value: Cow<str>) -> Text {
        let mut rewritten = NONE;
        if let Cow::Owned(value) = value {
            rewritten = self.rewritten.len() as u32;
            self.rewritten.push(value);
        }
        Text { start: range.start as u32, end: range.end as u32, rewritten }
    }

    /// Its attributes are the last ones, from `first_attribute` on.
    pub fn open(&mut self, name: Name, first_attribute: usize, scope: u32) {
        let (parent, first_attribute) = (self.open, first_attribute as u32);
        (self.open, self.blank) = (self.elements.len() as u32, None);
        let element =
            Element { name, end: 0, parent, subtree_end: 0, first_attribute, text: NONE, scope };
        self.elements.push(element);
    }

    /// White space next to a child element is dropped.
    pub fn add_text(&mut self, source: &str, range: Range<usize>, value: Cow<str>) {
        let open = self.open as usize;
        let has_children = open + 1 < self.elements.len();
        if self.elements[open].text == NONE && is_blank(&value) && is_blank(&source[range.clone()])
        {
            if has_children {
                return;
            }
            if self.blank.is_none() {
                self.blank = Some(range);
                return;
            }
        }
        self.keep_blank(source);
        self.append_text(source, range, value);
    }

    fn keep_blank(&mut self, source: &str) {
        if let Some(range) = self.blank.take() {
            let value = source[range.clone()].replace("\r\n", "\n").replace('\r', "\n");
            self.append_text(source, range, value.into());
        }
    }

    fn append_text(&mut self, source: &str, range: Range<usize>, value: Cow<str>) {
        let element = self.open as usize;
        let Some(known) = self.texts.get_mut(self.elements[element].text as usize) else {
            self.elements[element].text = self.texts.len() as u32;
            let text = self.keep(range, value);
            self.texts.push(text);
            return;
        };
        if known.rewritten == NONE {
            known.rewritten = self.rewritten.len() as u32;
            self.rewritten.push(source[known.start as usize..known.end as usize].to_owned());
        }
        self.rewritten[known.rewritten as usize].push_str(&value);
        known.end = known.end.max(range.end as u32);
    }

    pub fn close(&mut self, source: &str, end: usize) {
        self.keep_blank(source);
        let subtree_end = self.elements.len() as u32;
        let element = &mut self.elements[self.open as usize];
        (element.end, element.subtree_end, self.open) = (end as u32, subtree_end, element.parent);
    }
}
