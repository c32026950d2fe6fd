//! The walk over a document, and the check of a value.

use std::collections::hash_map::Entry;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Fault;
use super::lexical::Lexical;
use super::model::{Body, Complex, Element, Name, Schema, TypeId};
use super::wording::{expectation, nearest, one_of, quote, wrong_namespace};
use crate::Span;
use crate::xml::{Document, Node};

pub(super) struct Validator<'a> {
    pub schema: &'a Schema,
    faults: Vec<Fault>,
    ids: FxHashMap<String, Span>,
    /// Found and expected. One wrong declaration misplaces many names, and is reported once.
    wrong_namespaces: FxHashSet<(Option<&'a str>, Option<&'a str>)>,
}

impl Schema {
    /// Every fault, in the order of the document.
    pub fn validate(&self, document: &Document) -> Vec<Fault> {
        let (ids, wrong_namespaces) = Default::default();
        let mut validator = Validator { schema: self, faults: Vec::new(), ids, wrong_namespaces };
        let root = document.root();
        if let Some(element) = self.global_element(root) {
            validator.element(root, element);
        } else {
            let roots = self.elements.iter().filter(|e| !e.is_abstract).map(|e| &e.name.local);
            let message = format!("the root element must be the schema's {}", one_of(roots));
            validator.fault(root.span(), message);
        }
        validator.faults.sort_by_key(|fault| fault.span.start);
        validator.faults
    }

    fn global_element(&self, node: Node) -> Option<&Element> {
        self.elements.iter().find(|element| element.name.is(node.namespace(), node.name()))
    }
}

impl<'a> Validator<'a> {
    pub fn fault(&mut self, span: Span, message: String) -> &mut Fault {
        let (suggestion, related, refused_value) = (None, None, None);
        let fault =
            Fault { span, message, suggestion, related, refused_value, is_placeholder: false };
        self.faults.push_mut(fault)
    }

    pub fn check_namespace(&mut self, span: Span, name: &'a Name, found: Option<&'a str>) {
        let expected = name.namespace.as_deref();
        // A name in no namespace lacks its own prefix: no declaration is to blame.
        if found != expected && (found.is_none() || self.wrong_namespaces.insert((found, expected)))
        {
            self.fault(span, wrong_namespace(name, found));
        }
    }

    pub fn undeclared_prefix(&mut self, span: Span, prefix: &'a str, name: &'a Name) {
        let expected = name.namespace.as_deref();
        if self.wrong_namespaces.insert((Some(prefix), expected)) {
            let (prefix, uri) = (quote(prefix), expected.unwrap_or_default());
            self.fault(
                span,
                format!("the prefix {prefix} is not declared; expected it to stand for `{uri}`"),
            );
        }
    }

    /// The reader's limit on depth bounds this recursion.
    pub fn element(&mut self, node: Node<'a>, element: &'a Element) {
        if element.is_abstract {
            self.fault(node.span(), format!("`{}` is abstract, and cannot be used", node.name()));
        } else if let Some(type_id) = self.actual_type(node, Some(element.type_id)) {
            self.typed(node, type_id, element.default.as_deref());
        } else {
            self.of_unknown_type(node, element.type_id);
        }
    }

    /// Looks for faults within a misspelt element. They are dropped if the element itself does not
    /// fit, since the guess is then probably wrong.
    pub fn descend_into_guess(&mut self, node: Node<'a>, element: &'a Element) {
        let known = self.faults.len();
        self.element(node, element);
        let is_own =
            |span: Span| span == node.span() || node.attributes().any(|a| a.name_span == span);
        if self.faults[known..].first().is_some_and(|fault| is_own(fault.span)) {
            self.faults.truncate(known);
        }
    }

    fn typed(&mut self, node: Node<'a>, type_id: TypeId, default: Option<&str>) {
        static NOTHING: Complex = Complex {
            attributes: Vec::new(),
            slots: Vec::new(),
            is_open: false,
            is_text: false,
            ends_outside: None,
        };
        match &self.schema.types[type_id].body {
            Body::Complex(complex) => {
                self.attributes(node, complex);
                if complex.is_open {
                    node.children().for_each(|child| self.undeclared(child));
                } else if complex.is_text {
                    self.holds_text_only(node);
                } else {
                    self.content(node, complex);
                }
            }
            Body::Simple(_) => {
                self.attributes(node, &NOTHING);
                if self.holds_text_only(node) {
                    let text = node.text();
                    let value = default.filter(|_| text.value.is_empty()).unwrap_or(&text.value);
                    self.value(node.name(), value, text.span, type_id, None);
                }
            }
        }
    }

    fn holds_text_only(&mut self, node: Node<'a>) -> bool {
        let Some(child) = node.children().next() else { return true };
        self.fault(child.span(), format!("`{}` holds text only, and no element", node.name()));
        false
    }

    /// Checks what would be wrong whichever type was meant.
    fn of_unknown_type(&mut self, node: Node<'a>, declared: TypeId) {
        let schema = self.schema;
        if let Body::Complex(complex) = &schema.types[declared].body {
            self.declared_attributes(node, &complex.attributes);
        }
        let candidates: Vec<&Complex> = (schema.substitutes(declared))
            .filter_map(|t| if let Body::Complex(complex) = &t.body { Some(complex) } else { None })
            .collect();
        for child in node.children() {
            let mut readings =
                candidates.iter().filter_map(|complex| complex.element(child.name()));
            if let Some((_, first)) = readings.next()
                && readings.all(|(_, other)| other.type_id == first.type_id)
            {
                self.element(child, first);
            }
        }
    }

    /// An element under a lax wildcard: only what the schema knows of it is checked.
    pub fn undeclared(&mut self, node: Node<'a>) {
        let schema = self.schema;
        if let Some(element) = schema.global_element(node) {
            self.element(node, element);
        } else if let Some(type_id) = self.actual_type(node, None) {
            self.typed(node, type_id, None);
        } else {
            self.declared_attributes(node, &schema.attributes);
            node.children().for_each(|child| self.undeclared(child));
        }
    }

    pub fn value(
        &mut self,
        owner: &str,
        written: &str,
        span: Span,
        id: TypeId,
        fixed: Option<&str>,
    ) {
        let declared = &self.schema.types[id];
        let Body::Simple(simple) = &declared.body else { return };
        match simple.accept(written).filter(|value| fixed.is_none_or(|fixed| fixed == value)) {
            Some(value) if simple.is_id => self.identify(value.into_owned(), span),
            Some(_) => {}
            None => {
                let expected = fixed.map_or_else(|| expectation(&declared.name, simple), quote);
                let found = if written.is_empty() { "empty".to_owned() } else { quote(written) };
                let trimmed = Some(written.trim()).filter(|text| simple.accept(text).is_some());
                let suggestion = match simple.lexical {
                    _ if fixed.is_some() => None,
                    Lexical::Boolean => nearest(written, ["true", "false"]),
                    _ => trimmed.or(nearest(written, simple.choices.iter().map(String::as_str))),
                };
                let fault =
                    self.fault(span, format!("`{owner}` cannot be {found}; expected {expected}"));
                fault.suggestion = suggestion.filter(|text| !text.is_empty()).map(str::to_owned);
                fault.refused_value = Some(written.to_owned());
            }
        }
    }

    fn identify(&mut self, id: String, span: Span) {
        match self.ids.entry(id) {
            Entry::Vacant(free) => _ = free.insert(span),
            Entry::Occupied(taken) => {
                let message = format!("the id {} is used twice in this file", quote(taken.key()));
                let first = *taken.get();
                self.fault(span, message).related = Some((first, "first used here".to_owned()));
            }
        }
    }
}
