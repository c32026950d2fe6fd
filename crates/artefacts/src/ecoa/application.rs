//! One deployment of a sound workspace, as a container or a code generator needs it.
//!
//! Composites and implicit links are expanded. Every `Ref` in it has a target, every type a default
//! value, and the ends of each link agree. It owns its data, and can be sent to another thread.

use std::path::Path;
use std::sync::Arc;

use super::flatten::{self, Refusal};
use super::{
    ComponentType, Executable, Implementation, LinkKind, StartMode, Types, Value, Workspace,
};
use crate::{Library, Span, schema};

#[derive(Debug, Clone)]
pub struct Application {
    pub name: String,
    /// The name of the deployment's file, without its suffix.
    pub deployment: String,
    pub start_mode: StartMode,
    pub types: Types,
    pub instances: Vec<Instance>,
    pub links: Vec<Link>,
    /// The first is the application itself.
    pub executables: Vec<Executable>,
    /// The component type of the top assembly, whose operations `extern` ends name.
    pub interface: Option<Arc<ComponentType>>,
}

#[derive(Debug, Clone)]
pub struct Instance {
    /// As the deployment names it.
    pub name: String,
    pub component: Arc<ComponentType>,
    pub implementation: Implementation,
    /// One for each of `component.properties`.
    pub properties: Vec<Value>,
    /// The file's name, as written, for each of `component.pinfos`.
    pub pinfos: Vec<String>,
    /// The first value of each of `component.variables`.
    pub variables: Vec<Value>,
    /// Indexes into `executables`, and into that one's `tasks`.
    pub executable: usize,
    pub task: usize,
}

#[derive(Debug, Clone)]
pub struct Link {
    pub kind: LinkKind,
    /// Senders, clients, or writers.
    pub sources: Vec<End>,
    /// Receivers, servers, or readers.
    pub targets: Vec<End>,
    /// Indexes into the operations of `interface`.
    pub extern_sources: Vec<usize>,
    pub extern_targets: Vec<usize>,
    pub default_value: Option<Value>,
    pub is_uncontrolled: bool,
}

#[derive(Debug, Clone, PartialEq)]
pub struct End {
    /// Indexes into `instances`, and into that one's `component.operations`.
    pub instance: usize,
    pub operation: usize,
    pub is_activating: bool,
    pub fifo_size: u32,
    pub is_reference: bool,
    /// The end is part of the link while all of them hold.
    pub conditions: Vec<Condition>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Condition {
    /// Indexes into `instances`, and into that one's `variables`.
    pub instance: usize,
    pub variable: usize,
    pub value: Value,
}

/// The first thing that keeps a workspace from running, with its file, line and column.
#[derive(Debug, Clone, thiserror::Error)]
#[error("{0}")]
pub struct LoadError(String);

impl Application {
    /// With no `deployment`, the workspace must have exactly one.
    pub fn load(root: &Path, deployment: Option<&str>) -> Result<Self, LoadError> {
        let library = Library::default();
        if !root.is_dir() {
            return Err(LoadError(format!("{} is not a folder", root.display())));
        }
        Self::of(&library, &Workspace::read(&library, root), deployment)
    }

    /// From paths relative to the root, such as `00-Types/a.types.xml`, each with its text or bytes.
    pub fn from_memory<'a, P: AsRef<Path>, T: AsRef<[u8]> + ?Sized + 'a>(
        files: impl IntoIterator<Item = (P, &'a T)>,
        deployment: Option<&str>,
    ) -> Result<Self, LoadError> {
        let library = Library::default();
        Self::of(&library, &Workspace::from_memory(&library, files), deployment)
    }

    pub fn instance(&self, name: &str) -> Option<usize> {
        self.instances.iter().position(|instance| instance.name == name)
    }

    fn of(library: &Library, workspace: &Workspace, name: Option<&str>) -> Result<Self, LoadError> {
        let at = |span: Span, message: &str| {
            let source = library.source(span.file);
            let (path, at) = (source.path.display(), source.position(span.start));
            LoadError(format!("{path}:{}:{}: {message}", at.line, at.column))
        };
        for (kind, file) in &workspace.files {
            let document =
                library.document(*file).map_err(|error| at(error.span, &error.message))?;
            if document.ecoa_kind().is_none_or(|(found, _)| found != *kind) {
                return Err(at(
                    document.root().span(),
                    &format!("this is not an AS7 {}", kind.noun()),
                ));
            }
            if let Some(fault) = schema::validate(document).unwrap_or_default().first() {
                return Err(at(fault.span, &fault.message));
            }
        }
        if let Some(place) = workspace.relocations.iter().find(|place| place.target.is_none()) {
            let cause = if place.is_dangling { "was not found" } else { "has an unset variable" };
            return Err(at(place.span, &format!("`{}` {cause}", place.text)));
        }
        let all = workspace.deployments.iter();
        let fitting: Vec<_> = all.filter(|d| name.is_none_or(|name| d.name == name)).collect();
        match (&fitting[..], name) {
            ([deployment], _) => flatten::application(workspace, deployment)
                .map_err(|Refusal(span, message)| at(span, &message)),
            (_, Some(name)) => Err(LoadError(format!("the workspace has no deployment `{name}`"))),
            ([], None) => {
                Err(LoadError("the workspace has no deployment in 03-Deployments".to_owned()))
            }
            (_, None) => {
                Err(LoadError("the workspace has several deployments: name one".to_owned()))
            }
        }
    }
}
