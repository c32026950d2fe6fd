//! Reads a schema with all that it imports and includes, and refuses unknown constructs.

use roxmltree::{Document, Node};

use super::model::Name;

pub(super) const XS: &str = "http://www.w3.org/2001/XMLSchema";

/// A schema is wrong, or uses a part of XSD that this validator lacks.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct SchemaError(String);

/// Each construct, its attributes and its children. Nothing else is accepted.
const GRAMMAR: &[(&str, &str, &str)] = &[
    (
        "schema",
        "targetNamespace elementFormDefault",
        "import include element attribute complexType simpleType group attributeGroup",
    ),
    ("import", "namespace schemaLocation", ""),
    ("include", "schemaLocation", ""),
    ("element", "name type minOccurs maxOccurs default abstract", ""),
    ("attribute", "name ref type use default fixed", ""),
    (
        "complexType",
        "name abstract mixed",
        "complexContent simpleContent sequence choice attribute attributeGroup",
    ),
    ("complexContent", "", "extension"),
    ("simpleContent", "", "extension"),
    ("extension", "base", "sequence choice attribute attributeGroup"),
    ("sequence", "", "element choice group any"),
    ("choice", "minOccurs maxOccurs", "element"),
    ("any", "namespace processContents minOccurs maxOccurs", ""),
    ("group", "name ref", "sequence"),
    ("attributeGroup", "name ref", "attribute attributeGroup"),
    ("simpleType", "name", "annotation restriction"),
    ("annotation", "", "documentation"),
    ("documentation", "", ""),
    ("restriction", "base", "pattern enumeration minLength maxLength"),
    ("pattern", "value", ""),
    ("enumeration", "value", ""),
    ("minLength", "value", ""),
    ("maxLength", "value", ""),
];

pub(super) struct File<'a> {
    path: String,
    document: Document<'a>,
    /// Its own target namespace, or that of the file which includes it.
    target: Option<String>,
}

/// An element of a schema file.
#[derive(Clone, Copy)]
pub(super) struct Part<'a> {
    file: &'a File<'a>,
    node: Node<'a, 'a>,
}

pub(super) fn read<'a>(
    entry: &str,
    files: &[(&str, &'a str)],
) -> Result<Vec<File<'a>>, SchemaError> {
    let mut loaded: Vec<File> = Vec::new();
    // Each with the namespace that it must have, and whether it may adopt that namespace.
    let mut wanted = vec![(entry.to_owned(), None::<String>, false)];
    while let Some((path, expected, is_included)) = wanted.pop() {
        if loaded.iter().any(|file| file.path == path && file.target == expected) {
            continue;
        }
        let fail = |cause: &str| SchemaError(format!("{path}: {cause}"));
        let found = files.iter().find(|(name, _)| *name == path);
        let text = found.ok_or_else(|| fail("there is no such schema"))?.1;
        let document = Document::parse(text).map_err(|error| fail(&error.to_string()))?;
        let own = document.root_element().attribute("targetNamespace").map(str::to_owned);
        let target = own.or_else(|| expected.clone().filter(|_| is_included));
        if !loaded.is_empty() && target != expected {
            return Err(fail("its target namespace is not the expected one"));
        }
        let file = File { path, document, target };
        file.root().check_grammar("schema")?;
        for part in file.root().children().filter(|p| matches!(p.kind(), "import" | "include")) {
            let is_included = part.kind() == "include";
            let namespace = if is_included { part.target() } else { part.get("namespace") };
            let path = beside(&file.path, part.require("schemaLocation")?);
            wanted.push((path, namespace.map(str::to_owned), is_included));
        }
        loaded.push(file);
    }
    Ok(loaded)
}

fn beside(file: &str, relative: &str) -> String {
    let mut parts: Vec<&str> = file.split('/').collect();
    parts.pop();
    for part in relative.split('/') {
        if part == ".." {
            parts.pop();
        } else {
            parts.push(part);
        }
    }
    parts.join("/")
}

impl File<'_> {
    pub fn root(&self) -> Part<'_> {
        Part { file: self, node: self.document.root_element() }
    }
}

impl<'a> Part<'a> {
    pub fn kind(self) -> &'a str {
        self.node.tag_name().name()
    }

    pub fn target(self) -> Option<&'a str> {
        self.file.target.as_deref()
    }

    pub fn children(self) -> impl Iterator<Item = Self> + Clone {
        self.node.children().filter(Node::is_element).map(move |node| Self { node, ..self })
    }

    pub fn documentation(self) -> Option<&'a str> {
        self.children().find(|child| child.kind() == "annotation")?.children().next()?.node.text()
    }

    /// An annotation does not count.
    pub fn only_child(self) -> Result<Self, SchemaError> {
        let mut children = self.children().filter(|child| child.kind() != "annotation");
        let only = children.next().filter(|_| children.next().is_none());
        only.ok_or_else(|| self.error("it needs exactly one child"))
    }

    pub fn get(self, attribute: &str) -> Option<&'a str> {
        self.node.attribute(attribute)
    }

    pub fn require(self, attribute: &str) -> Result<&'a str, SchemaError> {
        self.get(attribute).ok_or_else(|| self.error(&format!("it needs `{attribute}`")))
    }

    pub fn forbid(self, attributes: &[&str]) -> Result<(), SchemaError> {
        let found = attributes.iter().find(|attribute| self.get(attribute).is_some());
        found.map_or(Ok(()), |name| Err(self.error(&format!("`{name}` is not supported here"))))
    }

    /// An attribute that is `on`, or else `off` or absent.
    pub fn switch(self, attribute: &str, on: &str, off: &str) -> Result<bool, SchemaError> {
        match self.get(attribute).unwrap_or(off) {
            value if value == on || value == off => Ok(value == on),
            value => Err(self.error(&format!("`{attribute}=\"{value}\"` is not supported"))),
        }
    }

    pub fn number(self, attribute: &str) -> Result<usize, SchemaError> {
        match self.get(attribute).unwrap_or("1") {
            "unbounded" if attribute == "maxOccurs" => Ok(usize::MAX),
            text => text.parse().map_err(|_| self.error(&format!("`{text}` is not a count"))),
        }
    }

    pub fn qualifies_elements(self) -> Result<bool, SchemaError> {
        self.file.root().switch("elementFormDefault", "qualified", "unqualified")
    }

    /// The definition that an attribute refers to.
    pub fn reference(self, attribute: &str) -> Result<Name, SchemaError> {
        let written = self.require(attribute)?;
        let (prefix, local) =
            written.split_once(':').map_or((None, written), |(p, l)| (Some(p), l));
        let adopted = self.target().filter(|_| self.file.root().get("targetNamespace").is_none());
        match self.node.lookup_namespace_uri(prefix) {
            None if prefix.is_some() => Err(self.error(&format!("`{written}` has no namespace"))),
            namespace => Ok(Name::new(namespace.or(adopted), local)),
        }
    }

    pub fn error(self, cause: &str) -> SchemaError {
        let line = self.file.document.text_pos_at(self.node.range().start).row;
        SchemaError(format!("{}:{line}: <{}>: {cause}", self.file.path, self.kind()))
    }

    fn check_grammar(self, allowed: &str) -> Result<(), SchemaError> {
        let lists = |list: &str, word: &str| list.split(' ').any(|listed| listed == word);
        let is_allowed =
            self.node.tag_name().namespace() == Some(XS) && lists(allowed, self.kind());
        let rule = GRAMMAR.iter().find(|rule| is_allowed && rule.0 == self.kind());
        let (_, attributes, children) =
            rule.ok_or_else(|| self.error("it is not supported here"))?;
        let mut written = self.node.attributes();
        if let Some(odd) = written.find(|a| a.namespace().is_some() || !lists(attributes, a.name()))
        {
            return Err(self.error(&format!("`{}` is not supported", odd.name())));
        }
        self.children().try_for_each(|child| child.check_grammar(children))
    }
}
