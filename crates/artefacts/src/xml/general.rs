//! Reads any XML with `roxmltree`, and explains what is wrong with the rest.

use std::borrow::Cow;
use std::ops::Range;

use roxmltree::{Error, Node, ParsingOptions};

use super::tree::{Attribute, NONE, Name, Tree};
use super::{Failure, Problem, limits};

pub(super) fn parse(text: &str) -> Result<Tree, Failure> {
    limits::check(text)?;
    // With no resolver, an external entity is never read.
    let options = ParsingOptions { allow_dtd: true, ..ParsingOptions::default() };
    let document = roxmltree::Document::parse_with_options(text, options)
        .map_err(|cause| (Problem::Malformed, offset(text, &cause), explain(text, &cause)))?;
    let mut tree = Tree::new();
    copy(text, document.root_element(), &mut tree);
    Ok(tree)
}

/// The limit on nesting bounds the recursion.
fn copy(text: &str, element: Node, tree: &mut Tree) {
    let mut scope = tree.scope();
    let inherited = element.parent_element().map(|parent| parent.namespaces());
    if inherited.is_none_or(|inherited| !inherited.eq(element.namespaces())) {
        scope = element.namespaces().fold(0, |scope, declared| {
            tree.bind(scope, declared.name().unwrap_or_default(), declared.uri())
        });
    }
    let first = tree.attributes.len();
    for attribute in element.attributes() {
        let name = name_at(text, attribute.range().start, tree, scope, false);
        let end = attribute.range().end - 1;
        let start =
            text[..end].rfind(char::from(text.as_bytes()[end])).map_or(end, |quote| quote + 1);
        let value = tree.keep(start..end, as_written(text, start..end, attribute.value()));
        tree.attributes.push(Attribute { name, value });
    }
    tree.open(name_at(text, element.range().start + 1, tree, scope, true), first, scope);
    for child in element.children() {
        if child.is_element() {
            copy(text, child, tree);
        } else if let Some(value) = child.text().filter(|_| child.is_text()) {
            tree.add_text(text, child.range(), as_written(text, child.range(), value));
        }
    }
    tree.close(text, element.range().end);
}

fn name_at(text: &str, start: usize, tree: &Tree, scope: u32, takes_default: bool) -> Name {
    let written = text[start..].split([' ', '\t', '\r', '\n', '/', '>', '=']).next().unwrap_or("");
    let (prefix, local) = written.split_once(':').unwrap_or(("", written));
    let binding = tree.look_up(scope, prefix).filter(|_| takes_default || !prefix.is_empty());
    let end = (start + written.len()) as u32;
    Name {
        start: start as u32,
        local_start: end - local.len() as u32,
        end,
        binding: binding.unwrap_or(NONE),
    }
}

fn as_written<'a>(text: &str, range: Range<usize>, value: &'a str) -> Cow<'a, str> {
    if text[range] == *value { Cow::Borrowed(value) } else { Cow::Owned(value.to_owned()) }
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
