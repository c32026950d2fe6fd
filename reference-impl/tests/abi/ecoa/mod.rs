//! The ECOA container, on small workspaces.

mod components;
mod misuse;
mod waits;

use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use parking_lot::Mutex;
use smp_reference::ecoa::{Application, Command, Component, Container, Entry, Error};
use tempfile::TempDir;

/// An instance with a type and a task of its own: its name, its kind, and its operations.
type Instance<'a> = (&'a str, &'a str, &'a str);

fn workspace(instances: &[Instance], links: &str) -> TempDir {
    let root = TempDir::new().unwrap();
    let write = |path: &str, element: &str, schema: &str, rest: &str| {
        let path = root.path().join(path);
        let namespace = format!("http://www.ecoa.technology/{schema}/3.0");
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, format!("<{element} xmlns='{namespace}' {rest}</{element}>")).unwrap();
    };
    let (mut declared, mut tasks) = (String::new(), String::new());
    for (name, kind, operations) in instances {
        let body = format!("kind='{kind}'><operations>{operations}</operations>");
        write(
            &format!("01-Components/{name}/{name}.comp.xml"),
            "componentType",
            "ComponentType",
            &body,
        );
        let body = format!("><language.rust packageName='{name}'/><option name='needsLocalTime'/>");
        let path = format!("01-Components/{name}/R/{name}.R.impl.xml");
        write(&path, "implementation", "Implementation", &body);
        declared += &format!("<instance name='{name}' componentType='{name}' implementation='R'/>");
        tasks += &format!("<task name='{name}_task'><deployedInstance ref='{name}'/></task>");
    }
    let body = format!(">{declared}<links>{links}</links>");
    write("02-Assemblies/top.assembly.xml", "assembly", "Assembly", &body);
    let body = format!("name='app' assembly='top' start_mode='SYNCHRONIZED'>{tasks}");
    write("03-Deployments/top.deployment.xml", "application", "Deployment", &body);
    root
}

/// An event link between two operations of the same name.
fn event_link(from: &str, operation: &str, to: &str) -> String {
    let end = |role, instance| format!("<{role} instance='{instance}' operation='{operation}'/>");
    format!("<eventLink>{}{}</eventLink>", end("sender", from), end("receiver", to))
}

struct Closure<F>(F);

impl<F: Fn(&Container, Entry) + Send + Sync> Component for Closure<F> {
    fn enter(&self, container: &Container, entry: Entry<'_>) {
        self.0(container, entry);
    }
}

/// Runs `behaviour` as every component for `duration`, and gives all that it returned.
fn run<T: Send + 'static>(
    workspace: &Path,
    duration: Duration,
    behaviour: impl Fn(&Container, Entry) -> Option<T> + Send + Sync + 'static,
) -> Result<Vec<T>, Error> {
    let results = Arc::new(Mutex::new(Vec::new()));
    let kept = results.clone();
    let component = Arc::new(Closure(move |container: &Container, entry: Entry| {
        let result = behaviour(container, entry);
        kept.lock().extend(result);
    }));
    let application = Application::deploy(workspace, None, move |_| component.clone())?;
    // For a deployment that does not start by itself. Any other ignores them.
    application.command_all(Command::Init);
    application.command_all(Command::Start);
    application.advance(duration)?;
    Ok(std::mem::take(&mut *results.lock()))
}
