//! Template arguments, and the placeholders that they fill (Level 2, 5.2.1).

use std::borrow::Cow;
use std::collections::HashMap;

use crate::xml::{Node, Text};

/// The longest text that substitution may produce, in bytes. Arguments can double at each level.
pub const EXPANSION_LIMIT: usize = 4096;

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum TemplateError {
    #[error("no template parameter is named `{0}`")]
    Undeclared(String),
    #[error("the template parameter `{0}` has no value")]
    NoValue(String),
    /// The argument is itself at fault, which is reported where it stands.
    #[error("the value of the template parameter `{0}` is not known")]
    UnknownValue(String),
    #[error("this `{0}` is not part of a placeholder; a literal one is written `{0}{0}`")]
    StrayBrace(char),
    #[error("substitution makes this text longer than {EXPANSION_LIMIT} bytes")]
    TooLong,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Binding {
    Value(String),
    Missing,
    Unknown,
}

/// The parameters of one instantiation of an assembly or a schedule.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Arguments(HashMap<String, Binding>);

impl Arguments {
    /// The `Parameter` elements of a document's root, with their defaults.
    pub fn defaults(root: Node) -> Self {
        let (mut declared, none) = (Self::default(), Self::default());
        for parameter in root.children_named("Parameter") {
            if let Some(name) = parameter.attribute("Name") {
                declared.0.entry(name.value.to_owned()).or_insert_with(|| none.binding(parameter));
            }
        }
        declared
    }

    /// Applies the `Argument` elements of `site`, whose own placeholders `outer` fills.
    pub fn with_arguments(mut self, site: Node, outer: &Self) -> Self {
        for argument in site.children_named("Argument") {
            let slot = argument.attribute("Name").and_then(|name| self.0.get_mut(name.value));
            match (slot, outer.binding(argument)) {
                (None, _) | (_, Binding::Missing) => {}
                (Some(slot), binding) => *slot = binding,
            }
        }
        self
    }

    fn binding(&self, argument: Node) -> Binding {
        let Some(written) = argument.attribute("Value") else { return Binding::Missing };
        let Ok(value) = self.expand(written.value) else { return Binding::Unknown };
        match argument.type_name() {
            Some("StringArgument") => Binding::Value(value.into_owned()),
            Some("Int32Argument") => {
                let number = value.trim().parse::<i32>();
                number.map_or(Binding::Unknown, |number| Binding::Value(number.to_string()))
            }
            _ => Binding::Unknown,
        }
    }

    pub fn set(&mut self, name: &str, binding: Binding) {
        self.0.insert(name.to_owned(), binding);
    }

    pub fn get(&self, name: &str) -> Option<&Binding> {
        self.0.get(name)
    }

    /// In no particular order.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(String::as_str)
    }

    /// Fills each `{name}`, and turns doubled braces into single ones. Values are not scanned again.
    pub fn expand<'t>(&self, text: &'t str) -> Result<Cow<'t, str>, TemplateError> {
        if !has_braces(text) {
            return Ok(Cow::Borrowed(text));
        }
        let (mut expanded, mut rest) = (String::new(), text);
        while let Some(at) = rest.find(['{', '}']) {
            let (brace, after) = (char::from(rest.as_bytes()[at]), &rest[at + 1..]);
            expanded.push_str(&rest[..at]);
            if let Some(after) = after.strip_prefix(brace) {
                expanded.push(brace);
                rest = after;
                continue;
            }
            let (name, after) = (after.split_once('}'))
                .filter(|(name, _)| brace == '{' && !name.contains('{'))
                .ok_or(TemplateError::StrayBrace(brace))?;
            match self.0.get(name) {
                Some(Binding::Value(value)) => expanded.push_str(value),
                Some(Binding::Missing) => return Err(TemplateError::NoValue(name.to_owned())),
                Some(Binding::Unknown) => return Err(TemplateError::UnknownValue(name.to_owned())),
                None => return Err(TemplateError::Undeclared(name.to_owned())),
            }
            if expanded.len() > EXPANSION_LIMIT {
                return Err(TemplateError::TooLong);
            }
            rest = after;
        }
        Ok(Cow::Owned(expanded + rest))
    }

    /// `None` if a placeholder cannot be filled.
    pub fn fill<'a>(&self, text: impl Into<Text<'a>>) -> Option<Text<'a>> {
        let mut text = text.into();
        if let Cow::Owned(value) = self.expand(&text.value).ok()? {
            text.value = Cow::Owned(value);
        }
        Some(text)
    }

    pub fn attribute<'a>(&self, node: Node<'a>, name: &str) -> Option<Text<'a>> {
        self.fill(node.attribute(name)?)
    }

    pub fn child_text<'a>(&self, node: Node<'a>, name: &str) -> Option<Text<'a>> {
        self.fill(node.child(name)?.text())
    }
}

pub fn has_braces(text: &str) -> bool {
    memchr::memchr2(b'{', b'}', text.as_bytes()).is_some()
}
