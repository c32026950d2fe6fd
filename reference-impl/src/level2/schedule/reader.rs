//! The files of one load: their checks, their texts with placeholders filled, and places in them.

use std::borrow::Cow;
use std::cell::{Cell, RefCell};
use std::collections::{HashMap, HashSet};
use std::fmt::Display;
use std::sync::Arc;

use smp_artefacts::catalogue::name_of;
use smp_artefacts::links::Links;
use smp_artefacts::template::{Arguments, TemplateError};
use smp_artefacts::xml::{Document, Node, Text};
use smp_artefacts::{FileId, Kind, Library, Span};

use super::error::{Place, Sek};
use super::plan::Written;
use crate::exception::{Exception, Result};
use crate::level2::error::Origins;
use crate::level2::{files, values};
use crate::tree::check_name;
use crate::value::Value;

/// The elements that make up collections (5.1.2.c).
const NAMED: [&str; 5] = ["Parameter", "Task", "Activity", "Argument", "Event"];

/// The extent and the path of each named element of a file, in order.
type Elements = Vec<(Span, Arc<str>)>;

pub(super) struct Reader<'a> {
    pub(super) links: Links<'a>,
    origins: RefCell<Origins>,
    /// Of each file admitted.
    elements: RefCell<HashMap<FileId, Elements>>,
    bytes_read: Cell<usize>,
}

impl<'a> Reader<'a> {
    pub(super) fn new(library: &'a Library) -> Self {
        let (origins, elements, bytes_read) = Default::default();
        Self { links: Links::new(library), origins, elements, bytes_read }
    }

    pub(super) fn bytes_read(&self) -> usize {
        self.bytes_read.get()
    }

    /// Checks a schedule as a whole, the first time that it is met. The first is valid already.
    pub(super) fn admit(&self, schedule: &'a Document) -> Result {
        let is_first = self.elements.borrow().is_empty();
        if self.elements.borrow().contains_key(&schedule.id()) {
            return Ok(());
        }
        if !is_first {
            files::validate(schedule, Kind::Schedule)?; // 5.7.4.2.a
        }
        let top = schedule.root();
        let is_named =
            |node: &Node| NAMED.contains(&node.name()) && node.attribute("Name").is_some();
        let named: Vec<Node> = top.descendants().filter(is_named).collect();
        let elements = named.iter().map(|&node| (node.whole_span(), element_path(node)));
        self.elements.borrow_mut().insert(schedule.id(), elements.collect());
        self.bytes_read.set(self.bytes_read() + schedule.source().text.len());

        let (mut seen, defaults) = (HashSet::new(), Arguments::defaults(top));
        for node in [top].into_iter().chain(named) {
            let name = self.required(node, "Name", &defaults)?;
            // 5.1.2.a. Unlike the name of an object, it may be a keyword.
            if check_name(&format!("{}_", name.value)).is_err() {
                let message = format!("`{}` is not a valid name", name.value);
                return Err(self.fault(Sek::InvalidName, name.span, message));
            }
            if !seen.insert((node.parent(), node.name(), name.value.clone())) {
                let message = format!("another `{}` is named `{}`", node.name(), name.value);
                return Err(self.fault(Sek::DuplicatedName, name.span, message)); // 5.1.2.c
            }
        }
        let none = Arguments::default();
        top.children_named("Parameter").try_for_each(|it| self.check_argument(it, &none))
    }

    /// The value of a parameter or an argument, if it has one, must suit its type (5.2.1.2.g).
    pub(super) fn check_argument(&self, argument: Node<'a>, outer: &Arguments) -> Result {
        let is_integer = argument.type_name() == Some("Int32Argument");
        match self.attribute(argument, "Value", outer)? {
            Some(text) if is_integer && text.value.trim().parse::<i32>().is_err() => {
                Err(self.malformed(&text, "Int32"))
            }
            _ => Ok(()),
        }
    }

    /// 5.4.3.2.a
    pub(super) fn fill(&self, mut text: Text<'a>, arguments: &Arguments) -> Result<Text<'a>> {
        let filled = arguments.expand(&text.value).map_err(|error| {
            let kind = match error {
                TemplateError::StrayBrace(_) | TemplateError::TooLong => Sek::InvalidSyntax,
                _ => Sek::TemplateArgumentDoesNotExist,
            };
            self.fault(kind, text.span, error)
        })?;
        if let Cow::Owned(filled) = filled {
            text.value = Cow::Owned(filled);
        }
        Ok(text)
    }

    pub(super) fn attribute(
        &self,
        node: Node<'a>,
        name: &str,
        arguments: &Arguments,
    ) -> Result<Option<Text<'a>>> {
        node.attribute(name).map(|written| self.fill(written.into(), arguments)).transpose()
    }

    pub(super) fn required(
        &self,
        node: Node<'a>,
        name: &str,
        arguments: &Arguments,
    ) -> Result<Text<'a>> {
        self.attribute(node, name, arguments)?.ok_or_else(|| self.lacks(node, name))
    }

    pub(super) fn child(&self, node: Node<'a>, name: &str) -> Result<Node<'a>> {
        node.child(name).ok_or_else(|| self.lacks(node, name))
    }

    /// The `Value` of a `SetProperty`, or of a parameter of a `CallOperation`.
    pub(super) fn value(&self, holder: Node<'a>, arguments: &Arguments) -> Result<Value> {
        let node = self.child(holder, "Value")?;
        // First, since a placeholder that cannot be filled has an error kind of its own.
        self.attribute(node, "Value", arguments)?;
        values::simple(node, arguments)
            .map_err(|why| self.fault(Sek::InvalidSyntax, node.span(), why))
    }

    pub(super) fn written<T>(&self, value: T, span: Span) -> Written<T> {
        Written { value, place: self.place(span) }
    }

    /// Outside every named element, the file stands for the element.
    pub(super) fn place(&self, span: Span) -> Place {
        let (library, elements) = (self.links.library(), self.elements.borrow());
        let elements = elements.get(&span.file).map_or(&[][..], Vec::as_slice);
        let begun = &elements[..elements.partition_point(|(whole, _)| whole.start <= span.start)];
        let element = match begun.last().filter(|(whole, _)| span.start < whole.end) {
            Some((_, path)) => Arc::clone(path),
            None => library.source(span.file).path.display().to_string().into(),
        };
        Place { origin: self.origins.borrow_mut().at(library, span), element }
    }

    pub(super) fn fault(&self, kind: Sek, span: Span, message: impl Display) -> Exception {
        self.place(span).fault(kind, message)
    }

    /// The schema cannot see what a placeholder becomes.
    pub(super) fn malformed(&self, text: &Text<'a>, what: &str) -> Exception {
        self.fault(Sek::InvalidSyntax, text.span, format!("`{}` is no {what}", text.value))
    }

    fn lacks(&self, node: Node<'a>, name: &str) -> Exception {
        self.fault(Sek::InvalidSyntax, node.span(), format!("`{}` lacks `{name}`", node.name()))
    }
}

/// Each name is cut short, since that of a task is repeated for all its activities.
fn element_path(node: Node) -> Arc<str> {
    let names = std::iter::successors(Some(node), |node| node.parent()).map(name_of);
    let mut names: Vec<&str> = names.map(|name| &name[..name.floor_char_boundary(128)]).collect();
    names.reverse();
    names.join("/").into()
}
