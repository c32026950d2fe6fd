//! Gathers the catalogues, and reads their types.

use std::collections::{HashMap, HashSet};
use std::path::PathBuf;

use super::{
    Direction, Literal, Member, MemberKind, Origin, Parameter, Primitive, Shape, Type, TypeId,
    TypeKind, TypeModel, flag, name_of, number, parse_uuid, standard,
};
use crate::links::Links;
use crate::xml::{Document, Node};
use crate::{FileId, Kind, Library};

impl<'a> TypeModel<'a> {
    /// Files of `given` that are neither catalogue nor package are passed over.
    pub fn new(library: &'a Library, given: &[FileId]) -> Self {
        let mut model = Self {
            links: Links::new(library),
            documents: Vec::new(),
            reached: 0,
            types: Vec::new(),
            by_node: HashMap::new(),
            by_name: HashMap::new(),
            by_uuid: HashMap::new(),
        };
        let built_in = standard::load(library);
        let mut seen = HashSet::from([built_in]);
        model.gather(given.to_vec(), Origin::Given, &mut seen);
        model.reached = model.documents.len();
        let searched = catalogues_in(library.search_paths());
        model.gather(
            searched.iter().map(|path| library.load(path)).collect(),
            Origin::SearchPath,
            &mut seen,
        );
        model.gather(vec![built_in], Origin::BuiltIn, &mut HashSet::new());
        for index in 0..model.types.len() {
            let Type { id, node, kind, .. } = model.types[index];
            let (shape, bases) = (model.read_shape(node, kind), model.read_bases(node));
            let members =
                node.children().filter_map(|child| model.read_member(id, child)).collect();
            let ty = &mut model.types[index];
            (ty.shape, ty.bases, ty.members) = (shape, bases, members);
        }
        model
    }

    /// Declares the types of `files`, and of all that their links reach.
    fn gather(&mut self, mut files: Vec<FileId>, origin: Origin, seen: &mut HashSet<FileId>) {
        files.retain(|file| seen.insert(*file));
        let (first_linked, mut next) = (files.len(), 0);
        while let Some(file) = files.get(next).copied() {
            let origin = if next < first_linked { origin } else { origin.max(Origin::Linked) };
            next += 1;
            let is_wanted =
                |d: &&Document| matches!(d.kind(), Some(Kind::Catalogue | Kind::Package));
            let Some(document) = self.links.library().document(file).ok().filter(is_wanted) else {
                continue;
            };
            self.documents.push(document);
            self.declare(document.root(), "", origin);
            let links = document.root().descendants().filter(|node| node.name() != "Resource");
            let reached = links.filter_map(|link| self.links.document_of(link).ok());
            files.extend(reached.map(Document::id).filter(|file| seen.insert(*file)));
        }
    }

    /// The reader's limit on nesting bounds the recursion.
    fn declare(&mut self, scope: Node<'a>, prefix: &str, origin: Origin) {
        for node in scope.children() {
            let name = name_of(node);
            if node.name() == "Namespace" {
                self.declare(node, &format!("{prefix}{name}::"), origin);
            } else if let Some(kind) = TypeKind::of(node) {
                let id = TypeId(self.types.len() as u32);
                let qualified_name = format!("{prefix}{name}");
                let uuid = node.attribute("Uuid").and_then(|uuid| parse_uuid(uuid.value));
                self.by_node.insert(node, id);
                self.by_name.entry(qualified_name.clone()).or_default().push(id);
                if let Some(uuid) = uuid {
                    self.by_uuid.entry(uuid).or_default().push(id);
                }
                self.types.push(Type {
                    id,
                    node,
                    origin,
                    kind,
                    name,
                    qualified_name,
                    uuid,
                    shape: Shape::Other,
                    bases: Vec::new(),
                    members: Vec::new(),
                    lineage: std::cell::OnceCell::new(),
                });
            }
        }
    }

    fn linked_child(&self, node: Node<'a>, name: &str) -> Option<TypeId> {
        self.linked(node.child(name)?)
    }

    fn read_shape(&self, node: Node<'a>, kind: TypeKind) -> Shape<'a> {
        let primitive = |default| match node.child("PrimitiveType") {
            Some(link) => Primitive::from_name(self[self.linked(link)?].name),
            None => Some(default),
        };
        let literal = |node| Literal { node, name: name_of(node), value: number(node, "Value") };
        match kind {
            TypeKind::PrimitiveType => {
                Primitive::from_name(name_of(node)).map_or(Shape::Other, Shape::Primitive)
            }
            TypeKind::Integer => Shape::Integer {
                primitive: primitive(Primitive::Int32),
                minimum: number(node, "Minimum"),
                maximum: number(node, "Maximum"),
            },
            TypeKind::Float => Shape::Float {
                primitive: primitive(Primitive::Float64),
                minimum: number(node, "Minimum"),
                maximum: number(node, "Maximum"),
                min_inclusive: flag(node, "MinInclusive", true).unwrap_or(true),
                max_inclusive: flag(node, "MaxInclusive", true).unwrap_or(true),
            },
            TypeKind::Enumeration => {
                Shape::Enumeration(node.children_named("Literal").map(literal).collect())
            }
            TypeKind::String => Shape::String { length: number(node, "Length") },
            TypeKind::Array => Shape::Array {
                item: self.linked_child(node, "ItemType"),
                size: number(node, "Size").filter(|size| *size > 0),
                simple: self.switch(node, "SimpleArray").is_some(),
            },
            TypeKind::Structure | TypeKind::Class | TypeKind::Exception => Shape::Structure,
            TypeKind::EventType => {
                Shape::Event { argument: node.child("EventArgs").map(|link| self.linked(link)) }
            }
            _ => Shape::Other,
        }
    }

    fn read_bases(&self, node: Node<'a>) -> Vec<Option<TypeId>> {
        let base = |child: Node<'a>| match child.name() {
            "Base" | "Interface" => Some(self.linked(child)),
            "Realization" => Some(self.linked_child(child, "Interface")),
            _ => None,
        };
        node.children().filter_map(base).collect()
    }

    fn read_member(&self, owner: TypeId, node: Node<'a>) -> Option<Member<'a>> {
        let parameter = |node: Node<'a>| Parameter {
            node,
            name: name_of(node),
            ty: self.linked_child(node, "Type"),
            direction: match node.attribute("Direction").map_or("in", |direction| direction.value) {
                "in" => Some(Direction::In),
                "out" => Some(Direction::Out),
                "inout" => Some(Direction::InOut),
                "return" => Some(Direction::Return),
                _ => None,
            },
        };
        Some(Member {
            kind: MemberKind::from_name(node.name())?,
            node,
            owner,
            name: name_of(node),
            ty: node
                .child("Type")
                .or_else(|| node.child("Interface"))
                .and_then(|link| self.linked(link)),
            input: flag(node, "Input", false),
            output: flag(node, "Output", false),
            parameters: node.children_named("Parameter").map(parameter).collect(),
        })
    }
}

fn catalogues_in(folders: &[PathBuf]) -> Vec<PathBuf> {
    let in_folder = |folder: &PathBuf| {
        let entries = folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path());
        let mut paths: Vec<_> =
            entries.filter(|path| Kind::of_suffix(path) == Some(Kind::Catalogue)).collect();
        paths.sort();
        paths
    };
    folders.iter().flat_map(in_folder).collect()
}
