//! Expands assemblies into instances.

use std::collections::{HashMap, HashSet};

use super::size::{DEPTH_LIMIT, Files, NESTING_LIMIT, Size};
use super::{Application, Cause, Fault, Instance, InstanceId, Instances, Scope, ScopeId};
use crate::assembly::is_instance;
use crate::catalogue::{TypeId, TypeModel};
use crate::template::Arguments;
use crate::xml::{Document, Node};
use crate::{FileId, Kind, Span};

struct Builder<'m, 'a> {
    types: &'m TypeModel<'a>,
    tree: Instances<'a>,
    files: Files<'a>,
    implementations: HashMap<(FileId, std::borrow::Cow<'a, str>), Option<TypeId>>,
    expanded: HashSet<FileId>,
    spent: Size,
    /// Set by the first refusal for size, after which the tree gets no more sub-assemblies.
    is_full: bool,
}

impl<'a> Instances<'a> {
    /// An assembly that another one instantiates gets no tree of its own.
    pub fn build(types: &TypeModel<'a>, assemblies: &[&'a Document]) -> Self {
        let mut builder = Builder {
            types,
            tree: Self::default(),
            files: Files::new(types.links.library()),
            implementations: HashMap::new(),
            expanded: HashSet::new(),
            spent: Size::default(),
            is_full: false,
        };
        let mut assemblies = assemblies.to_vec();
        if assemblies.len() > 1 {
            for assembly in &assemblies {
                builder.files.measure(assembly, 0);
            }
            assemblies.sort_by_key(|assembly| builder.files.used.contains(&assembly.id()));
        }
        let mut was_refused = false;
        for assembly in assemblies {
            // The parts of a refused tree would each be refused again.
            let is_refused = was_refused && builder.files.used.contains(&assembly.id());
            if !is_refused && builder.expanded.insert(assembly.id()) {
                builder.add_top_level(assembly);
                was_refused |= std::mem::take(&mut builder.is_full);
            }
        }
        builder.tree
    }
}

impl<'a> Builder<'_, 'a> {
    fn add_top_level(&mut self, document: &'a Document) {
        let Some(model) = document.root().child("Model") else { return };
        let simulator = InstanceId(self.tree.instances.len() as u32);
        let scope = ScopeId(self.tree.scopes.len() as u32);
        let root = InstanceId(simulator.0 + 1);
        let arguments = Arguments::defaults(document.root());
        self.tree.scopes.push(Scope { document, arguments, root, site: None });
        self.tree.instances.push(Instance {
            parent: None,
            name: None,
            declaration: document.root(),
            declared_in: scope,
            model: None,
            scope,
            ty: None,
            children: vec![root],
            simulator,
            has_links: false,
            depth: 0,
        });
        self.add(simulator, model);
        self.tree.tops.push(root);
        if let Some(name) = self.tree[root].name.as_deref().map(str::to_owned) {
            self.tree.tops_by_name.entry(name).or_insert(root);
        }
        let mut next = root;
        while (next.0 as usize) < self.tree.instances.len() {
            self.add_children(next);
            next.0 += 1;
        }
    }

    fn add_children(&mut self, parent: InstanceId) {
        let Some(model) = self.tree[parent].model else { return };
        let mut has_links = false;
        let mut declared = model
            .children()
            .inspect(|child| has_links |= child.name() == "Link")
            .filter(|child| is_instance(*child))
            .peekable();
        if let Some(first) = declared.peek().filter(|_| self.tree[parent].depth >= DEPTH_LIMIT) {
            self.refuse(parent, first.span(), Cause::TooDeep);
            self.tree.instances[parent.0 as usize].model = None;
            return;
        }
        let mut children: Vec<InstanceId> = declared.map(|child| self.add(parent, child)).collect();
        children.sort_by_key(|child| self.tree[*child].name.as_deref());
        let parent = &mut self.tree.instances[parent.0 as usize];
        (parent.children, parent.has_links) = (children, has_links);
    }

    fn add(&mut self, parent: InstanceId, declaration: Node<'a>) -> InstanceId {
        let id = InstanceId(self.tree.instances.len() as u32);
        let Instance { scope: declared_in, simulator, depth, .. } = self.tree[parent];
        let name = self.tree[declared_in].arguments.attribute(declaration, "Name");
        let (model, scope) = if declaration.name() == "Model" {
            (Some(declaration), declared_in)
        } else {
            let inner = self.instantiate(id, declaration, declared_in);
            inner.map_or((None, declared_in), |(model, scope)| (Some(model), scope))
        };
        let ty = model.and_then(|model| self.implementation(model, scope));
        self.tree.instances.push(Instance {
            parent: Some(parent),
            name: name.map(|name| name.value),
            declaration,
            declared_in,
            model,
            scope,
            ty,
            children: Vec::new(),
            simulator,
            has_links: false,
            depth: depth + 1,
        });
        id
    }

    fn implementation(&mut self, model: Node<'a>, scope: ScopeId) -> Option<TypeId> {
        let name = self.tree[scope].arguments.attribute(model, "Implementation")?;
        let entry = self.implementations.entry((name.span.file, name.value));
        *entry.or_insert_with_key(|(file, name)| {
            self.types.find(name, *file).filter(|ty| self.types[*ty].kind.is_component())
        })
    }

    fn instantiate(
        &mut self,
        id: InstanceId,
        site: Node<'a>,
        outer: ScopeId,
    ) -> Option<(Node<'a>, ScopeId)> {
        let mut open = |element, kind| self.open(id, site, outer, element, kind);
        let assembly = open("Assembly", Kind::Assembly);
        let configuration = open("Configuration", Kind::Configuration);
        let link_base = open("LinkBase", Kind::LinkBase);
        self.tree.configurations.extend(configuration);
        self.tree.link_bases.extend(link_base);
        let Application { document, span, .. } = assembly?;
        let (mut nesting, mut is_cycle) = (0, false);
        for scope in std::iter::successors(Some(outer), |scope| Some(self.tree[*scope].site?.1)) {
            nesting += 1;
            is_cycle |= self.tree[scope].document.id() == document.id();
        }
        if is_cycle || nesting > NESTING_LIMIT {
            self.refuse(id, span, if is_cycle { Cause::Cycle } else { Cause::TooDeep });
            return None;
        }
        let (own, whole) = self.files.measure(document, 0);
        if self.is_full || !self.spent.plus(whole).is_within_limits() {
            if !std::mem::replace(&mut self.is_full, true) {
                self.refuse(id, span, Cause::TooLarge);
            }
            return None;
        }
        let applied = configuration.iter().chain(&link_base);
        let bytes = applied.map(|file| file.document.source().text.len() as u64).sum();
        self.spent = self.spent.plus(own).plus(Size { instances: 0, bytes });
        self.expanded.insert(document.id());
        let model = document.root().child("Model")?;
        let arguments =
            Arguments::defaults(document.root()).with_arguments(site, &self.tree[outer].arguments);
        self.tree.scopes.push(Scope { document, arguments, root: id, site: Some((site, outer)) });
        Some((model, ScopeId(self.tree.scopes.len() as u32 - 1)))
    }

    fn open(
        &mut self,
        instance: InstanceId,
        site: Node<'a>,
        outer: ScopeId,
        element: &str,
        kind: Kind,
    ) -> Option<Application<'a>> {
        let name = self.tree[outer].arguments.child_text(site, element)?;
        match self.files.open(&name.value, name.span.file, kind) {
            Ok(document) => Some(Application { document, instance, span: name.span }),
            Err(why) => {
                let cause = Cause::File { kind, name: name.value.trim().to_owned(), why };
                self.refuse(instance, name.span, cause);
                None
            }
        }
    }

    fn refuse(&mut self, instance: InstanceId, span: Span, cause: Cause<'a>) {
        self.tree.faults.push(Fault { instance, span, cause });
    }
}
