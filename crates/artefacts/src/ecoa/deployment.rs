//! A deployment: which task of which executable runs each instance.

use std::collections::HashMap;

use super::workspace::Names;
use super::{AssemblyId, Found, Nesting, Owner, Ref, Word, Workspace, count};
use crate::Span;
use crate::xml::Node;

#[derive(Debug, Clone)]
pub struct Deployment {
    /// From the file's name.
    pub name: String,
    /// Of the root element.
    pub span: Span,
    pub assembly: Ref<AssemblyId>,
    pub start_mode: StartMode,
    /// The first is the application itself, with the tasks that stand directly in it.
    pub executables: Vec<Executable>,
    pub ports: Vec<Port>,
    /// What there is to deploy.
    pub nesting: Nesting,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum StartMode {
    None,
    Fast,
    Synchronized,
}

#[derive(Debug, Clone)]
pub struct Executable {
    pub name: Word,
    pub tasks: Vec<Task>,
}

#[derive(Debug, Clone)]
pub struct Task {
    pub name: Word,
    pub priority: Option<u32>,
    /// Indexes into `Nesting::leaves`, and so into `Application::instances`.
    pub instances: Vec<Ref<usize>>,
}

/// A port of `external_io`.
#[derive(Debug, Clone)]
pub struct Port {
    pub name: Word,
    pub is_input: bool,
    pub is_output: bool,
    /// Indexes into the `operations` of the assembly's own component type.
    pub operations: Vec<Ref<usize>>,
}

pub(super) fn read(name: &str, root: Node, workspace: &Workspace, names: &Names) -> Deployment {
    let assembly = Word::name(root, "assembly").resolve(|name| names.assembly(name));
    let nesting = assembly.target.map(|id| Nesting::of(workspace, id)).unwrap_or_default();
    let leaves = nesting.leaves.iter().enumerate().rev();
    let leaves: HashMap<_, _> = leaves.map(|(index, leaf)| (&*leaf.name, index)).collect();
    let deployed = |node| {
        Word::name(node, "ref").resolve(|name| match leaves.get(name) {
            None if !nesting.is_complete => Found::Unknown,
            found => found.copied().into(),
        })
    };
    let task = |node: Node<'_>| (Word::name(node, "name"), count(node, "relativePriority"));
    let mut executables = Vec::new();
    for executable in [root].into_iter().chain(root.children_named("executable")) {
        let tasks = executable.children_named("task").map(|node| {
            let (name, priority) = task(node);
            Task {
                name,
                priority,
                instances: node.children_named("deployedInstance").map(deployed).collect(),
            }
        });
        executables
            .push(Executable { name: Word::name(executable, "name"), tasks: tasks.collect() });
    }
    let top = assembly.target.map(|id| &workspace[id]);
    let operation = |name: &str| match top {
        Some(top) if top.component_type.is_none() => Found::No,
        _ => (top.and_then(|top| workspace.component_of(top, Owner::Extern)))
            .map_or(Found::Unknown, |interface| interface.operation(name).into()),
    };
    let ports = root.children_named("external_io").flat_map(Node::children);
    let ports = ports.filter(|node| ["inPort", "outPort", "inOutPort"].contains(&node.name()));
    let port = |node: Node| Port {
        name: Word::name(node, "name"),
        is_input: node.name() != "outPort",
        is_output: node.name() != "inPort",
        operations: (node.children_named("operation"))
            .map(|node| Word::name(node, "name").resolve(operation))
            .collect(),
    };
    Deployment {
        name: name.to_owned(),
        span: root.span(),
        start_mode: match &*Word::name(root, "start_mode").text {
            "FAST" => StartMode::Fast,
            "SYNCHRONIZED" => StartMode::Synchronized,
            _ => StartMode::None,
        },
        executables,
        ports: ports.filter(|node| node.namespace() == root.namespace()).map(port).collect(),
        assembly,
        nesting,
    }
}
