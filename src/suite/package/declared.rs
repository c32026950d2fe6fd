//! What a delivery's catalogues declare, in a form that can be handed to a worker.

use std::collections::{BTreeMap, HashSet};
use std::path::PathBuf;

use serde::{Deserialize, Serialize};
use smp_artefacts::catalogue::{
    Member, MemberKind, Origin, Primitive, Shape, Type, TypeId, TypeKind, TypeModel, flag,
};
use smp_artefacts::{Kind, Library};

#[derive(Debug, Default)]
pub struct Declarations {
    /// Every model and service of the catalogues, linked ones included, by UUID.
    pub components: BTreeMap<u128, Declaration>,
    /// What the package is to register: the scope of its tests, its name and its UUID.
    pub expected: Vec<(&'static str, String, u128)>,
    pub type_names: BTreeMap<String, String>,
}

/// A model or a service.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct Declaration {
    pub name: String,
    /// `Model` or `Service`.
    pub kind: String,
    /// If not, a base is unknown, and may declare any member.
    pub is_complete: bool,
    /// It inherits from the standard's interfaces, whose operations and properties we do not hold.
    pub has_standard_base: bool,
    pub members: Vec<DeclaredMember>,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct DeclaredMember {
    /// As a catalogue's element is named, such as `EventSink`.
    pub kind: String,
    pub name: String,
    pub must_be_published: bool,
    /// The values that each fact may have, the declared one first. An unknown fact is absent.
    pub facts: BTreeMap<String, Vec<String>>,
}

impl Declarations {
    /// A package file among `paths` tells which types the library implements.
    pub fn read(paths: &[PathBuf]) -> Result<Self, String> {
        let library = Library::default();
        let (mut files, mut packages) = (Vec::new(), Vec::new());
        for path in paths {
            let file = library.load(path);
            let refuse =
                |cause: &str| format!("cannot read the catalogue `{}`: {cause}", path.display());
            let document = library.document(file).map_err(|error| refuse(&error.message))?;
            match document.kind() {
                Some(Kind::Catalogue) => {}
                Some(Kind::Package) => packages.push(document.root()),
                _ => return Err(refuse("it is neither an SMP catalogue nor a package file")),
            }
            files.push(file);
        }
        let model = TypeModel::new(&library, &files);
        let links = packages.iter().flat_map(|root| root.children_named("Implementation"));
        let implemented: HashSet<TypeId> = links.filter_map(|link| model.linked(link)).collect();

        let mut found = Self::default();
        for ty in model.types() {
            let Some(uuid) = ty.uuid else { continue };
            found.type_names.entry(uuid_text(uuid)).or_insert_with(|| ty.qualified_name.clone());
            if ty.kind.is_component() {
                found.components.entry(uuid).or_insert_with(|| declaration(&model, ty));
            }
            let is_ours = match packages.is_empty() {
                true => ty.origin == Origin::Given,
                false => implemented.contains(&ty.id),
            };
            if let Some(scope) = registration(&model, ty).filter(|_| is_ours) {
                found.expected.push((scope, ty.qualified_name.clone(), uuid));
            }
        }
        Ok(found)
    }
}

pub fn uuid_text(uuid: u128) -> String {
    let hex = format!("{uuid:032x}");
    [&hex[..8], &hex[8..12], &hex[12..16], &hex[16..20], &hex[20..]].join("-")
}

fn registration<'a>(model: &TypeModel<'a>, ty: &Type<'a>) -> Option<&'static str> {
    let marked = |node| model.switch(node, "Abstract").is_some();
    let is_abstract = || marked(ty.node) || ty.members.iter().any(|member| marked(member.node));
    match ty.kind {
        TypeKind::Model if !is_abstract() => Some("declared-model"),
        TypeKind::Service if !is_abstract() => Some("declared-service"),
        _ => is_publishable(model, ty, 0).then_some("declared-type"),
    }
    .filter(|_| ty.kind != TypeKind::PrimitiveType)
}

/// Whether the registry can describe the type: none of its parts is native or unknown.
fn is_publishable(model: &TypeModel, ty: &Type, depth: usize) -> bool {
    const DEEPEST: usize = 8;
    let part = |id: Option<TypeId>| {
        depth < DEEPEST && id.is_some_and(|id| is_publishable(model, &model[id], depth + 1))
    };
    match ty.shape {
        Shape::Array { item, .. } => part(item),
        Shape::Structure => {
            model.members(ty.id).of_kind(MemberKind::Field).all(|field| part(field.ty))
        }
        Shape::Primitive(primitive) => primitive != Primitive::String8,
        _ => ty.kind.is_simple(),
    }
}

fn declaration<'a>(model: &TypeModel<'a>, ty: &Type<'a>) -> Declaration {
    let members = model.members(ty.id);
    let mut standard = model.types().iter().filter(|base| base.origin == Origin::BuiltIn);
    let is_implied = |base: &Type| base.qualified_name.matches("::").count() < 2;
    Declaration {
        name: ty.qualified_name.clone(),
        kind: ty.kind.name().to_owned(),
        is_complete: members.is_complete(),
        has_standard_base: standard
            .any(|base| !is_implied(base) && model.derives_from(ty.id, base.id) == Some(true)),
        members: members.iter().map(|member| declared_member(model, member)).collect(),
    }
}

fn declared_member<'a>(model: &TypeModel<'a>, member: &Member<'a>) -> DeclaredMember {
    let mut facts = BTreeMap::new();
    let mut state = |fact: &str, values: Vec<String>| {
        if !values.is_empty() {
            facts.insert(fact.to_owned(), values);
        }
    };
    let one = |value: Option<String>| Vec::from_iter(value);
    let word = |flag: Option<bool>| one(flag.map(|flag| flag.to_string()));
    let mut must_be_published = true;
    match member.kind {
        MemberKind::Field => {
            let is_state = flag(member.node, "State", true);
            state("type", stand_ins(model, member.ty));
            state("state", word(is_state));
            state("input", word(member.input));
            state("output", word(member.output));
            if let Some(Shape::Array { size, .. }) = member.ty.map(|id| &model[id].shape) {
                state("size", one(size.map(|size| size.to_string())));
            }
            // Nothing outside the component needs any other field.
            must_be_published = [is_state, member.input, member.output].contains(&Some(true))
                && model.switch(member.node, "Static").is_none()
                && member.ty.is_some_and(|id| is_publishable(model, &model[id], 0));
        }
        MemberKind::Container | MemberKind::Reference => {
            let bounds = member.bounds();
            state("lower bound", one(bounds.map(|bounds| bounds.lower.to_string())));
            let upper = bounds.map(|bounds| bounds.upper.map_or(-1, i128::from).to_string());
            state("upper bound", one(upper));
        }
        MemberKind::EventSink | MemberKind::EventSource => {
            let kind = match member.ty.map(|id| &model[id].shape) {
                Some(Shape::Event { argument: None }) => Some("None"),
                Some(Shape::Event { argument: Some(Some(id)) }) => {
                    model[*id].primitive().map(Primitive::name)
                }
                _ => None,
            };
            state("argument", one(kind.map(str::to_owned)));
        }
        MemberKind::EntryPoint => {}
        // Dynamic invocation is optional.
        MemberKind::Property => {
            must_be_published = false;
            state("type", stand_ins(model, member.ty));
            state("access", one(member.access().map(|access| format!("{access:?}"))));
        }
        MemberKind::Operation => {
            must_be_published = false;
            let mut names = Vec::new();
            for parameter in &member.parameters {
                let direction = parameter.direction.map(|direction| format!("{direction:?}"));
                let is_result = direction.as_deref() == Some("Return");
                let name = if is_result { "the result" } else { parameter.name };
                state(&format!("type of {name}"), stand_ins(model, parameter.ty));
                if !is_result {
                    state(&format!("direction of {name}"), one(direction));
                    names.push(name);
                }
            }
            state("result", vec![(names.len() < member.parameters.len()).to_string()]);
            state("parameters", vec![format!("({})", names.join(", "))]);
        }
        _ => must_be_published = false,
    }
    let (kind, name) = (member.kind.name().to_owned(), member.name.to_owned());
    DeclaredMember { kind, name, must_be_published, facts }
}

/// The names of a type, and of those that the simpler publication calls put in its place.
fn stand_ins(model: &TypeModel, mut id: Option<TypeId>) -> Vec<String> {
    let mut names = Vec::new();
    while let Some(ty) = id.map(|id| &model[id]).filter(|ty| !names.contains(&ty.qualified_name)) {
        names.push(ty.qualified_name.clone());
        names.extend(ty.primitive().map(|primitive| format!("Smp::{}", primitive.name())));
        match ty.primitive() {
            Some(Primitive::Duration | Primitive::DateTime) => names.push("Smp::Int64".to_owned()),
            Some(Primitive::String8) => names.push("Smp::Char8".to_owned()),
            _ => {}
        }
        id = if let Shape::Array { item, .. } = ty.shape { item } else { None };
    }
    names
}
