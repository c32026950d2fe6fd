//! Loads an assembly: creates its instances (5.5.1.2.a), and queues all else for after Publish.

use std::collections::HashMap;
use std::path::Path;
use std::sync::Arc;

use smp_artefacts::assembly::Part;
use smp_artefacts::catalogue::TypeModel;
use smp_artefacts::instances::{InstanceId, Instances, ScopeId};
use smp_artefacts::xml::Node;
use smp_artefacts::{Kind, Library};

use super::configuration::Configurations;
use super::instances::{Order, Workshop};
use super::links::Reach;
use super::place::{Place, Root};
use super::reader::{Reader, Site};
use super::unresolved::{Layer, NEW_ROOT};
use super::{expansion, files};
use crate::exception::Result;
use crate::services::resolver::resolve;
use crate::simulator::{Locked, Simulator};
use crate::tree::ObjectId;

/// Where the root goes (4.4.2). All is empty for a top-level assembly.
pub(crate) struct Mount<'m> {
    pub(crate) parent_path: &'m str,
    pub(crate) container: &'m str,
    pub(crate) root_name: &'m str,
}

struct Builder<'b, 'w, 'a> {
    simulator: &'b Simulator,
    world: &'b mut Locked<'w>,
    tree: &'b Instances<'a>,
    reader: Reader,
    workshop: Workshop,
    /// The root instance of each assembly that has been instantiated.
    roots: HashMap<InstanceId, ObjectId>,
    /// Inner ones before those around them, so that the outer have the last word.
    finished: Vec<ScopeId>,
}

pub(super) fn load(
    simulator: &Simulator,
    world: &mut Locked<'_>,
    file: &Path,
    mount: &Mount,
) -> Result {
    let library = Library::default();
    let document = files::open(&library, file, Kind::Assembly)?;
    let types = TypeModel::new(&library, &[]);
    let tree = Instances::build(&types, &[document]);
    let mut reader = Reader::default();
    expansion::check(&mut reader, &library, &tree)?;
    let (Some(&top), Some(parent)) =
        (tree.tops().first(), resolve(&mut world.tree, ObjectId::SIMULATOR, mount.parent_path))
    else {
        let (origin, path) = (reader.origins.of(document.root()), mount.parent_path);
        let message = format!("there is no instance `{path}` to load this into");
        return Err(origin.error("AEK_CannotResolveInstancePath", path, message));
    };
    let (workshop, roots, finished) = Default::default();
    let mut builder = Builder { simulator, world, tree: &tree, reader, workshop, roots, finished };
    let object = builder.create(top, parent, Some(mount))?;
    let outcome = builder.fill(top, object).and_then(|()| builder.configure(&types));
    let elements = builder.reader.elements;
    if outcome.is_err() {
        simulator.destroy_component(world, object);
        return outcome;
    }
    let loaded = &mut world.level2;
    loaded
        .roots
        .push(Root { object, arguments: Arc::new(tree[tree[top].scope].arguments.clone()) });
    loaded.unpublished.push_back(object);
    loaded.unconnected.push(object);
    loaded.unresolved.extend(elements);
    loaded.unresolved.wake(&NEW_ROOT);
    Ok(())
}

impl<'a> Builder<'_, '_, 'a> {
    /// An assembly instance takes the place of its assembly's root, name and all (5.2.9.d, e).
    fn create(
        &mut self,
        id: InstanceId,
        parent: ObjectId,
        mount: Option<&Mount>,
    ) -> Result<ObjectId> {
        let (tree, reader) = (self.tree, &mut self.reader);
        let (instance, node) = (&tree[id], tree[id].declaration);
        let (outer, inner) =
            (&tree[instance.declared_in].arguments, &tree[instance.scope].arguments);
        for file in ["Assembly", "Configuration", "LinkBase"] {
            if let Some(file) = node.child(file).filter(|_| node.name() == "Assembly") {
                reader.fill(file, &file.text().value, Some(outer))?;
            }
        }
        let model = (instance.model)
            .ok_or_else(|| reader.fault(node, "AEK_InvalidSyntax", "this cannot be expanded"))?;
        let description =
            [(node, outer), (model, inner)].into_iter().find_map(|(node, arguments)| {
                // Prose may hold any brace.
                let text = node.child("Description")?.text().value;
                Some(arguments.expand(&text).as_deref().unwrap_or(&text).to_owned())
            });
        let order = Order {
            name: match mount.filter(|mount| !mount.root_name.is_empty()) {
                Some(mount) => mount.root_name.into(),
                None => reader.attribute(node, "Name", Some(outer))?,
            },
            description: description.unwrap_or_default(),
            implementation: reader.attribute(model, "Implementation", Some(inner))?,
            parent,
            container: match mount {
                Some(mount) => mount.container.into(),
                None => reader.attribute(node, "Container", Some(outer))?,
            },
        };
        self.workshop.create(self.simulator, self.world, &order).map_err(|it| {
            let at_fault = if it.kind == "AEK_InvalidImplementation" { model } else { node };
            reader.origins.of(at_fault).error(it.kind, &it.element, it.message)
        })
    }

    /// In the order of the file (5.5.1.2.m). Recurses as deep as instances nest, which is limited.
    fn fill(&mut self, id: InstanceId, object: ObjectId) -> Result {
        let (tree, instance) = (self.tree, &self.tree[id]);
        let (place, scope) = (Arc::new(Place::At(object)), &tree[instance.scope]);
        let arguments = Some(&scope.arguments);
        let site = Site { instance: &place, anchor: None, arguments, layer: Layer::ModelInstance };
        let mut children = instance.children.clone();
        children.sort_unstable();
        let mut children = children.into_iter();
        for node in instance.model.into_iter().flat_map(Node::children) {
            match Part::of(node) {
                Some(Part::Model | Part::Assembly) => {
                    let child = children.next().expect("each such element became an instance");
                    let created = self.create(child, object, None)?;
                    self.fill(child, created)?;
                }
                Some(Part::Link) => self.reader.link(node, site, Reach::Within(object))?,
                _ => self.reader.setting(node, site)?,
            }
        }
        if scope.root == id {
            self.roots.insert(id, object);
            self.finished.push(instance.scope);
        }
        Ok(())
    }

    /// The layers above that of the model instances.
    fn configure(&mut self, types: &TypeModel<'a>) -> Result {
        let (tree, reader) = (self.tree, &mut self.reader);
        let place = |root| Place::At(self.roots[&root]);
        let files: HashMap<_, _> = tree.configurations.iter().map(|it| (it.instance, it)).collect();
        let mut configurations = Configurations::new(&types.links, Layer::InstanceFile);
        for scope in self.finished.iter().map(|&id| &tree[id]) {
            let (root, arguments) = (Arc::new(place(scope.root)), Some(&scope.arguments));
            let site = Site { instance: &root, anchor: None, arguments, layer: Layer::Assembly };
            for node in scope.document.root().children_named("ComponentConfiguration") {
                reader.component_configuration(node, site)?; // 5.2.10.d
            }
            let Some((instance, outer)) = scope.site else { continue };
            let arguments = Some(&tree[outer].arguments);
            let site = Site { arguments, layer: Layer::AssemblyInstance, ..site };
            for node in instance.children_named("ModelConfiguration") {
                reader.component_configuration(node, site)?; // 5.2.9.i
            }
            if let Some(file) = files.get(&scope.root) {
                let name =
                    tree[scope.root].model.and_then(|it| scope.arguments.attribute(it, "Name"));
                let name = name.map(|name| name.value.into()).unwrap_or_default();
                configurations.read(reader, file.document, root, name)?; // 5.2.9.h
            }
        }
        tree.link_bases.iter().try_for_each(|file| {
            let arguments = &tree[tree[file.instance].scope].arguments;
            reader.link_base(file.document, place(file.instance), Some(arguments))
        })
    }
}
