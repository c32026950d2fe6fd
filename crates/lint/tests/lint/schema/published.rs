//! Just enough of a published schema to write documents from, read without our own compiler.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use roxmltree::Node;

/// An element or an attribute. The published files agree on prefixes, so types keep theirs.
#[derive(Clone)]
pub struct Member {
    pub name: String,
    pub type_name: String,
    pub is_required: bool,
    pub repeats: bool,
}

#[derive(Default)]
pub struct Type {
    base: Option<String>,
    is_abstract: bool,
    pub is_simple: bool,
    pub elements: Vec<Member>,
    pub attributes: Vec<Member>,
    pub literals: Vec<String>,
}

/// Elements from the root down, each with the type that it is given.
pub type Route = Vec<(Member, String)>;

#[derive(Default)]
pub struct Published {
    pub types: BTreeMap<String, Type>,
    pub namespaces: BTreeMap<String, String>,
    root: String,
    files: BTreeSet<PathBuf>,
}

impl Published {
    pub fn read(path: &Path) -> Self {
        let name = path.file_stem().unwrap().to_str().unwrap();
        let mut set = Self { root: format!("{name}:{name}"), ..Self::default() };
        set.add_file(path);
        let link = |name: &str, type_name: &str| Member {
            name: format!("xlink:{name}"),
            type_name: type_name.to_owned(),
            is_required: name == "href",
            repeats: false,
        };
        for name in ["link", "xlink:simple"] {
            let attributes = vec![link("href", "xsd:anyURI"), link("title", "xsd:string")];
            set.types.insert(name.to_owned(), Type { attributes, ..Type::default() });
        }
        set
    }

    fn add_file(&mut self, path: &Path) {
        if path.ends_with("xlink.xsd") || !self.files.insert(path.canonicalize().unwrap()) {
            return;
        }
        let text = std::fs::read_to_string(path).unwrap();
        let document = roxmltree::Document::parse(&text).unwrap();
        let target = document.root_element().attribute("targetNamespace").unwrap();
        let prefix = target.rsplit('/').next().unwrap();
        self.namespaces.insert(prefix.to_owned(), target.to_owned());
        for node in document.root_element().children() {
            if let Some(location) = node.attribute("schemaLocation") {
                self.add_file(&path.with_file_name(location));
            } else if node.tag_name().name().ends_with("Type") {
                let mut found = Type {
                    is_abstract: node.attribute("abstract") == Some("true"),
                    is_simple: node.tag_name().name() == "simpleType",
                    ..Type::default()
                };
                collect(node, &mut found);
                self.types.insert(format!("{prefix}:{}", node.attribute("name").unwrap()), found);
            }
        }
    }

    /// A complex type and its bases, the first base first.
    pub fn lineage<'a>(&'a self, name: &'a str) -> Vec<(&'a str, &'a Type)> {
        let names =
            std::iter::successors(Some(name), |name| self.types.get(*name)?.base.as_deref());
        let mut lineage: Vec<_> =
            names.filter_map(|name| Some((name, self.types.get(name)?))).collect();
        lineage.reverse();
        lineage
    }

    pub fn concrete_types(&self) -> impl Iterator<Item = &String> {
        self.types.iter().filter(|(_, t)| !t.is_abstract && !t.is_simple).map(|(name, _)| name)
    }

    pub fn substitutes(&self, declared: &str) -> Vec<&String> {
        let derives = |name: &&String| self.lineage(name).iter().any(|(base, _)| *base == declared);
        self.concrete_types().filter(derives).collect()
    }

    /// A shortest route to each complex type that a document can hold.
    pub fn routes(&self) -> Vec<Route> {
        let (name, type_name) = (self.root.clone(), self.root.clone());
        let root = Member { name, type_name, is_required: true, repeats: false };
        let mut routes = vec![vec![(root, self.root.clone())]];
        let (mut seen, mut next) = (BTreeSet::new(), 0);
        while let Some(route) = routes.get(next).cloned() {
            let lineage = self.lineage(&route.last().unwrap().1);
            for member in lineage.iter().flat_map(|(_, found)| &found.elements) {
                let fresh =
                    self.substitutes(&member.type_name).into_iter().filter(|t| seen.insert(*t));
                routes.extend(fresh.map(|t| [&route[..], &[(member.clone(), t.clone())]].concat()));
            }
            next += 1;
        }
        routes
    }
}

fn collect(parent: Node, found: &mut Type) {
    for node in parent.children() {
        let member = |is_required| Member {
            name: node.attribute("name").unwrap().to_owned(),
            // Every anonymous type is a link.
            type_name: node.attribute("type").unwrap_or("link").to_owned(),
            is_required,
            repeats: node.attribute("maxOccurs") == Some("unbounded"),
        };
        match node.tag_name().name() {
            "annotation" => {}
            "element" => found.elements.push(member(node.attribute("minOccurs") != Some("0"))),
            "attribute" => found.attributes.push(member(node.attribute("use") == Some("required"))),
            "enumeration" => found.literals.push(node.attribute("value").unwrap().to_owned()),
            kind => {
                if kind == "extension" {
                    found.base = node.attribute("base").map(str::to_owned);
                }
                collect(node, found);
            }
        }
    }
}
