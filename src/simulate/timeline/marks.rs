//! What each marker stands for, and where the paths of its activity lead.

use std::collections::HashMap;
use std::sync::Arc;

use smp_artefacts::catalogue::name_of;
use smp_artefacts::path::{Path, Step};
use smp_artefacts::schedule::{Activity, root_parameter};
use smp_artefacts::template::{Arguments, Binding};
use smp_artefacts::xml::{Document, Node};

use crate::simulate::failure;
use crate::simulate::record::Failure;

#[derive(Clone)]
pub(super) enum Mark {
    Before(Arc<Marked>),
    /// The end of an `ExecuteTask` or an `EmitGlobalEvent`.
    After(Activity),
}

/// An activity as it is written. Callbacks come on any thread, so it borrows no document.
pub(super) struct Marked {
    pub kind: Activity,
    pub task: String,
    pub schedule: Arc<Template>,
    /// Its path, its event's name or its root.
    pub subject: Option<String>,
    /// The input of a transfer, or the name of the task that is executed.
    pub object: Option<String>,
    pub callee: Option<Arc<Template>>,
    /// The name of each argument, its value, and whether that is a number.
    arguments: Vec<(String, String, bool)>,
    /// Its file and line, for a run that is refused here.
    pub place: Failure,
}

/// The parameters of a schedule.
pub(super) struct Template {
    defaults: Arguments,
    root_parameter: Option<String>,
}

/// The root and the arguments with which a task runs.
#[derive(Clone)]
pub(super) struct Frame {
    pub root: String,
    arguments: Arguments,
}

/// The path of the highest instance with each name.
pub(super) type Roots = HashMap<&'static str, &'static str>;

impl Template {
    pub fn of(schedule: &Document) -> Self {
        let root_parameter = root_parameter(schedule).map(|it| name_of(it).to_owned());
        Self { defaults: Arguments::defaults(schedule.root()), root_parameter }
    }

    fn root_name<'a>(&self, arguments: &'a Arguments) -> Option<&'a str> {
        match arguments.get(self.root_parameter.as_deref()?)? {
            Binding::Value(name) => Some(name.trim()),
            _ => None,
        }
    }

    fn root(&self, arguments: &Arguments, roots: &Roots) -> String {
        let name = self.root_name(arguments).unwrap_or_default();
        roots.get(name).map_or_else(|| join("", name), |path| (*path).to_owned())
    }

    /// The frame of a task that an event starts.
    pub fn frame(&self, roots: &Roots) -> Frame {
        Frame { root: self.root(&self.defaults, roots), arguments: self.defaults.clone() }
    }
}

impl Marked {
    pub fn new(
        library: &smp_artefacts::Library,
        (kind, activity): (Activity, Node),
        schedule: Arc<Template>,
        callee: Option<(Node, Arc<Template>)>,
    ) -> Self {
        let text = |name| activity.child(name).map(|child| child.text().value.trim().to_owned());
        let (subject, object) = match kind {
            Activity::Trigger => (text("EntryPoint"), None),
            Activity::Transfer => (text("OutputFieldPath"), text("InputFieldPath")),
            Activity::SetProperty => (text("PropertyPath"), None),
            Activity::CallOperation => (text("OperationPath"), None),
            Activity::EmitGlobalEvent => (text("EventName"), None),
            Activity::ExecuteTask => (
                activity.attribute("Root").map(|root| root.value.to_owned()),
                callee.as_ref().map(|(task, _)| name_of(*task).to_owned()),
            ),
        };
        let arguments = activity.children_named("Argument").filter_map(|argument| {
            let value = argument.attribute("Value")?.value.to_owned();
            Some((
                name_of(argument).to_owned(),
                value,
                argument.type_name() == Some("Int32Argument"),
            ))
        });
        Self {
            kind,
            task: activity.parent().map_or("", name_of).to_owned(),
            schedule,
            subject,
            object,
            callee: callee.map(|(_, template)| template),
            arguments: arguments.collect(),
            place: failure::at(library, activity.span(), "", ""),
        }
    }
}

impl Frame {
    pub fn fill(&self, written: Option<&str>) -> String {
        let written = written.unwrap_or_default();
        self.arguments.expand(written).unwrap_or(written.into()).into_owned()
    }

    pub fn absolute(&self, written: Option<&str>) -> String {
        join(&self.root, self.fill(written).trim())
    }

    /// The frame of the task that `call` executes (5.4.5.l).
    pub fn enter(&self, call: &Marked, roots: &Roots) -> Self {
        let callee = call.callee.as_ref().unwrap_or(&call.schedule);
        let is_local = Arc::ptr_eq(callee, &call.schedule);
        let mut arguments = if is_local { &self.arguments } else { &callee.defaults }.clone();
        for (name, value, is_number) in &call.arguments {
            let value = self.fill(Some(value));
            let number = value.trim().parse::<i32>().ok().filter(|_| *is_number);
            arguments.set(name, Binding::Value(number.map_or(value, |it| it.to_string())));
        }
        let root = if call.subject.is_some() {
            self.absolute(call.subject.as_deref())
        } else if is_local && callee.root_name(&arguments) == callee.root_name(&self.arguments) {
            self.root.clone()
        } else {
            callee.root(&arguments, roots)
        };
        Self { root, arguments }
    }
}

/// An absolute path with `/` throughout.
fn join(root: &str, written: &str) -> String {
    let Ok(path) = Path::parse(written) else { return written.to_owned() };
    let mut joined = if path.is_absolute { "" } else { root.trim_end_matches('/') }.to_owned();
    for step in path.steps {
        match step {
            Step::Name { name, .. } => joined.extend(["/", name]),
            Step::Index(index) => joined.push_str(&format!("[{index}]")),
            Step::Parent => joined.truncate(joined.rfind('/').unwrap_or(0)),
        }
    }
    if joined.is_empty() { "/".to_owned() } else { joined }
}
