//! An assembly as it is written: its instances, and the links between them.

use std::collections::HashMap;

use super::workspace::Names;
use super::{
    ComponentType, ComponentTypeId, Found, Ref, Selector, Word, Workspace, count, flag, implicit,
};
use crate::Span;
use crate::xml::Node;

pub(super) const DEFAULT_FIFO_SIZE: u32 = 8;

#[derive(Debug, Clone)]
pub struct Assembly {
    /// From the file's name. Inside a composite, `Type.Implementation`.
    pub name: String,
    /// Of the root element.
    pub span: Span,
    /// What `extern` and `$name` refer to: the composite's type, or else `@componentType`.
    pub component_type: Option<Ref<ComponentTypeId>>,
    pub instances: Vec<Instance>,
    /// The written ones, then those that `implicitLinks` make.
    pub links: Vec<Link>,
    pub selectors: Vec<Selector>,
    /// Shared by the assemblies of composites that contain each other.
    pub cycle: Option<usize>,
}

#[derive(Debug, Clone)]
pub struct Instance {
    pub name: Word,
    pub component_type: Ref<ComponentTypeId>,
    /// An index into the type's `implementations`.
    pub implementation: Ref<usize>,
    pub properties: Vec<Setting>,
    pub pinfos: Vec<Setting>,
    pub variables: Vec<Setting>,
    pub aliases: Vec<Alias>,
}

#[derive(Debug, Clone)]
pub struct Setting {
    /// An index into the type's `properties`, `pinfos` or `variables`.
    pub name: Ref<usize>,
    pub value: Word,
    /// For `$name`: an index into the same list of the assembly's own `component_type`.
    pub outer: Option<Ref<usize>>,
}

#[derive(Debug, Clone)]
pub struct Alias {
    pub variable: Ref<usize>,
    pub alias: Word,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum LinkKind {
    Event,
    Request,
    Data,
}

#[derive(Debug, Clone)]
pub struct Link {
    pub kind: LinkKind,
    pub span: Span,
    pub id: Option<Word>,
    /// Senders, the client, or writers.
    pub sources: Vec<End>,
    /// Receivers, servers, or readers.
    pub targets: Vec<End>,
    pub default_value: Option<Word>,
    pub is_uncontrolled: bool,
    /// Its spans are then those of `implicitLinks` and its `operations`.
    pub is_implicit: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Owner {
    /// An index into `instances`.
    Instance(usize),
    /// The assembly itself. Seen from inside, its operations have the opposite direction.
    Extern,
}

#[derive(Debug, Clone)]
pub struct End {
    pub span: Span,
    pub instance: Ref<Owner>,
    /// An index into the owner's `operations`, of whatever kind.
    pub operation: Ref<usize>,
    /// `activating`, or a client's `callbackActivating`.
    pub is_activating: bool,
    pub fifo_size: u32,
    pub is_reference: bool,
    pub conditions: Vec<Condition>,
}

#[derive(Debug, Clone)]
pub struct Condition {
    pub instance: Ref<Owner>,
    /// An index into the owner's `variables`. The alias of a composite's variable has no target.
    pub variable: Ref<usize>,
    pub value: Ref<i128>,
}

impl LinkKind {
    /// The elements of the link, of a source and of a target.
    pub fn elements(self) -> [&'static str; 3] {
        match self {
            Self::Event => ["eventLink", "sender", "receiver"],
            Self::Request => ["requestLink", "client", "server"],
            Self::Data => ["dataLink", "writer", "reader"],
        }
    }
}

impl Link {
    pub fn ends(&self) -> impl Iterator<Item = &End> {
        self.sources.iter().chain(&self.targets)
    }
}

type Finder = fn(&ComponentType, &str) -> Option<usize>;

fn member(word: Word, component: Option<&ComponentType>, find: Finder) -> Ref<usize> {
    word.resolve(|name| component.map_or(Found::Unknown, |component| find(component, name).into()))
}

struct Reader<'a> {
    workspace: &'a Workspace,
    assembly: Assembly,
    owners: HashMap<String, Owner>,
}

pub(super) fn read(name: &str, root: Node, workspace: &Workspace, names: &Names) -> Assembly {
    let composite =
        name.split_once('.').map(|(ty, _)| Word { text: ty.to_owned(), span: root.span() });
    let composite = composite.filter(|ty| !matches!(names.component_type(&ty.text), Found::No));
    let own_type = composite.or(Word::optional(root, "componentType"));
    let assembly = Assembly {
        name: name.to_owned(),
        span: root.span(),
        component_type: own_type.map(|word| word.resolve(|name| names.component_type(name.trim()))),
        instances: Vec::new(),
        links: Vec::new(),
        selectors: Vec::new(),
        cycle: None,
    };
    let mut reader = Reader { workspace, assembly, owners: HashMap::new() };
    for (index, node) in root.children_named("instance").enumerate() {
        let instance = reader.instance(node, names);
        reader.owners.entry(instance.name.text.clone()).or_insert(Owner::Instance(index));
        reader.assembly.instances.push(instance);
    }
    if reader.assembly.component_type.is_some() {
        reader.owners.insert("extern".to_owned(), Owner::Extern);
    }
    let written = root.children_named("links").flat_map(Node::children);
    reader.assembly.links = written.clone().filter_map(|node| reader.link(node)).collect();
    for node in written.filter(|node| node.name() == "implicitLinks") {
        implicit::expand(node, &mut reader.assembly, workspace);
    }
    reader.assembly
}

impl Reader<'_> {
    fn instance(&self, node: Node, names: &Names) -> Instance {
        let component_type =
            Word::name(node, "componentType").resolve(|name| names.component_type(name));
        let component = component_type.target.map(|id| &self.workspace[id]);
        let enclosing = self.workspace.component_of(&self.assembly, Owner::Extern);
        let settings = |element, find: Finder| {
            let setting = |node| {
                let value = Word::verbatim(node, "value");
                let outer = value.text.trim().strip_prefix('$').map(|name| {
                    let word = Word { text: name.to_owned(), span: value.span };
                    match self.assembly.component_type {
                        Some(_) => member(word, enclosing, find),
                        None => word.resolve(|_| Found::No),
                    }
                });
                Setting { name: member(Word::name(node, "name"), component, find), value, outer }
            };
            node.children_named(element).map(setting).collect()
        };
        let alias = |node| Alias {
            variable: member(Word::name(node, "name"), component, ComponentType::variable),
            alias: Word::name(node, "alias"),
        };
        Instance {
            name: Word::name(node, "name"),
            implementation: Word::name(node, "implementation").resolve(|name| {
                component.map_or(Found::Unknown, |c| names.implementation(c, name))
            }),
            properties: settings("propertyValue", ComponentType::property),
            pinfos: settings("pinfoValue", ComponentType::pinfo),
            variables: settings("variableInit", ComponentType::variable),
            aliases: node.children_named("variableAlias").map(alias).collect(),
            component_type,
        }
    }

    fn link(&self, node: Node) -> Option<Link> {
        let kinds = [LinkKind::Event, LinkKind::Request, LinkKind::Data];
        let kind = kinds.into_iter().find(|kind| kind.elements()[0] == node.name())?;
        let ends =
            |side: usize| node.children_named(kind.elements()[side]).map(|n| self.end(n)).collect();
        let default_value = node.child("defaultValue").map(Node::text);
        Some(Link {
            kind,
            span: node.span(),
            id: Word::optional(node, "id"),
            sources: ends(1),
            targets: ends(2),
            default_value: default_value
                .map(|text| Word { text: text.value.into_owned(), span: text.span }),
            is_uncontrolled: flag(node, "uncontrolledAccess", false),
            is_implicit: false,
        })
    }

    fn owner(&self, node: Node) -> (Ref<Owner>, Option<&ComponentType>) {
        let owner =
            Word::name(node, "instance").resolve(|name| self.owners.get(name).copied().into());
        let component =
            owner.target.and_then(|owner| self.workspace.component_of(&self.assembly, owner));
        (owner, component)
    }

    fn end(&self, node: Node) -> End {
        let (instance, component) = self.owner(node);
        End {
            span: node.span(),
            instance,
            operation: member(Word::name(node, "operation"), component, ComponentType::operation),
            is_activating: flag(node, "activating", true) && flag(node, "callbackActivating", true),
            fifo_size: count(node, "fifoSize").unwrap_or(DEFAULT_FIFO_SIZE),
            is_reference: flag(node, "reference", true),
            conditions: node.children_named("when").map(|node| self.condition(node)).collect(),
        }
    }

    fn condition(&self, node: Node) -> Condition {
        let (instance, component) = self.owner(node);
        let mut variable = member(Word::name(node, "variable"), component, ComponentType::variable);
        if let (Some(Owner::Instance(index)), true) = (instance.target, variable.is_dangling) {
            let owner = &self.assembly.instances[index];
            let alias = owner.aliases.iter().find(|alias| alias.alias.text == variable.text);
            let has_code =
                self.workspace.implementation_of(owner).is_some_and(|i| i.composite.is_none());
            variable.target = alias.and_then(|alias| alias.variable.target);
            variable.is_dangling = alias.is_none() && has_code;
        }
        let ty = component.zip(variable.target).and_then(|(c, index)| c.variables[index].ty.target);
        let value =
            Word::name(node, "value").resolve(|text| self.workspace.types.discrete(ty, text, None));
        Condition { instance, variable, value }
    }
}
