//! Turns a schedule, and those that it calls, into a [`Plan`] (5.4.3 to 5.4.5).

use std::collections::{HashMap, VecDeque};

use smp_artefacts::catalogue::name_of;
use smp_artefacts::path::Path;
use smp_artefacts::schedule::{self, activities, root_parameter};
use smp_artefacts::template::{Arguments, Binding};
use smp_artefacts::xml::{Document, Node, Text};

use super::error::Sek;
use super::plan::{Activity, Plan, Target, TaskId};
use super::reader::Reader;
use crate::exception::Result;

/// How many bytes a plan may take beyond its files. Calls can multiply roots and arguments at
/// each level.
const SIZE_LIMIT: usize = 64 << 20;

/// How much larger than its text a task may be, so that a long plain file is never refused.
const GROWTH: usize = 4;

/// How many activities one execution of an event may perform. Calls can multiply them too.
const WORK_LIMIT: u64 = 1 << 30;

/// What the paths and placeholders of a task mean in one call.
#[derive(Clone)]
struct Scope {
    /// The absolute path at which relative ones start. `None` if the root parameter has no value.
    root: Option<String>,
    arguments: Arguments,
}

/// A task, its root, and its arguments in the order of their names.
type Key<'a> = (Node<'a>, Option<String>, Vec<Option<String>>);

struct Expansion<'r, 'a> {
    reader: &'r Reader<'a>,
    ids: HashMap<Key<'a>, TaskId>,
    /// In the order of their ids.
    pending: VecDeque<(Node<'a>, Scope)>,
    size: usize,
}

pub(super) fn expand<'a>(reader: &Reader<'a>, schedule: &'a Document) -> Result<Plan> {
    reader.admit(schedule)?;
    let top = schedule.root();
    let calls = reader.calls(top)?;
    let scope = Scope::of(schedule, Arguments::defaults(top));
    let mut expansion =
        Expansion { reader, ids: HashMap::new(), pending: VecDeque::new(), size: 0 };
    let mut events = Vec::new();
    for event in top.children_named("Event") {
        let task = reader.task_of(event)?;
        let name = name_of(task);
        if task.document().id() != schedule.id() {
            let message = format!("the task `{name}` is in another schedule"); // 5.4.6.m
            return Err(reader.fault(Sek::TaskDoesNotExist, event.span(), message));
        }
        if calls.work.get(&task).is_some_and(|&work| work > WORK_LIMIT) {
            let message = format!("the task `{name}` performs more than {WORK_LIMIT} activities");
            return Err(reader.fault(Sek::InvalidSyntax, event.span(), message));
        }
        events.push(reader.event(event, expansion.task(task, &scope)?, &scope.arguments)?);
    }
    // A task that nothing runs must resolve too. One that is called has its callers' roots.
    for task in top.children_named("Task").filter(|task| !calls.called.contains(task)) {
        expansion.task(task, &scope)?;
    }
    let mut warnings = Vec::new();
    let mut warn = |message| warnings.push(reader.place(top.span()).remark(message));
    if root_parameter(schedule).is_none() {
        warn("no string parameter names the root, so paths start at the simulator"); // 5.4.3.2.b
    }
    if events.is_empty() {
        warn("this schedule has no event, so none of its tasks will run"); // 5.7.4.3.b
    }
    Ok(Plan {
        epoch_time: reader.origin(top, "EpochTime", &scope.arguments)?,
        mission_start: reader.origin(top, "MissionStart", &scope.arguments)?,
        tasks: expansion.tasks()?,
        events,
        warnings,
    })
}

impl Scope {
    /// 5.4.3.2.b: the first string argument names the root, from the simulator (5.4.5.m).
    fn of(schedule: &Document, arguments: Arguments) -> Self {
        let root = match root_argument(schedule, &arguments) {
            None => Some("/".to_owned()),
            Some(Binding::Value(name)) => Some(join("/", name)),
            Some(Binding::Missing | Binding::Unknown) => None,
        };
        Self { root, arguments }
    }
}

impl<'a> Expansion<'_, 'a> {
    /// Calls with the same root and arguments share one expansion.
    fn task(&mut self, task: Node<'a>, scope: &Scope) -> Result<TaskId> {
        let mut names: Vec<&str> = scope.arguments.names().collect();
        names.sort_unstable();
        let value = |name: &&str| match scope.arguments.get(name) {
            Some(Binding::Value(value)) => Some(value.clone()),
            _ => None,
        };
        let values: Vec<_> = names.iter().map(value).collect();
        let texts = values.iter().chain([&scope.root]).flatten().map(String::as_str).chain(names);
        let size: usize = texts.map(|text| size_of::<String>() + text.len()).sum();
        let next = self.ids.len();
        let id = *self.ids.entry((task, scope.root.clone(), values)).or_insert_with(|| {
            // It is held twice: in the key, and until the task is expanded.
            self.size += 2 * (size_of::<Scope>() + size);
            self.pending.push_back((task, scope.clone()));
            next
        });
        self.check_size(task).map(|()| id)
    }

    fn tasks(mut self) -> Result<Vec<Vec<Activity>>> {
        let mut tasks = Vec::new();
        while let Some((task, scope)) = self.pending.pop_front() {
            let mut expanded = Vec::new();
            for (kind, node) in activities(task) {
                let activity = self.activity(kind, node, &scope)?; // 5.5.2.a
                self.size += activity.size();
                self.check_size(node)?;
                expanded.push(activity);
            }
            expanded.shrink_to_fit();
            tasks.push(expanded);
        }
        Ok(tasks)
    }

    fn check_size(&self, at: Node<'a>) -> Result {
        if self.size > SIZE_LIMIT + GROWTH * self.reader.bytes_read() {
            let message = "tasks are called with too many different roots and arguments";
            return Err(self.reader.fault(Sek::InvalidSyntax, at.span(), message));
        }
        Ok(())
    }

    fn activity(
        &mut self,
        kind: schedule::Activity,
        node: Node<'a>,
        scope: &Scope,
    ) -> Result<Activity> {
        let (reader, arguments) = (self.reader, &scope.arguments);
        let text = |name| reader.fill(reader.child(node, name)?.text(), arguments);
        let target = |name, missing| reader.target(&text(name)?, missing, scope);
        Ok(match kind {
            schedule::Activity::Trigger => {
                Activity::Trigger(target("EntryPoint", Sek::ActivityEntryPointDoesNotExist)?)
            }
            schedule::Activity::Transfer => Activity::Transfer {
                output: target("OutputFieldPath", Sek::ActivityOutputFieldDoesNotExist)?,
                input: target("InputFieldPath", Sek::ActivityInputFieldDoesNotExist)?,
            },
            schedule::Activity::SetProperty => Activity::SetProperty {
                property: target("PropertyPath", Sek::ActivityPropertyDoesNotExist)?,
                value: reader.value(node, arguments)?,
            },
            schedule::Activity::CallOperation => {
                let parameter = |parameter| {
                    let name = reader.required(parameter, "Parameter", arguments)?;
                    Ok((name.value.into_owned(), reader.value(parameter, arguments)?))
                };
                let parameters = node.children_named("Parameter").map(parameter);
                Activity::CallOperation {
                    operation: target("OperationPath", Sek::ActivityOperationDoesNotExist)?,
                    parameters: parameters.collect::<Result<_>>()?,
                }
            }
            schedule::Activity::EmitGlobalEvent => {
                let flag = node.child("synchronous").map(|_| text("synchronous")).transpose()?;
                let synchronous = match flag.as_ref().map(|flag| (flag.value.trim(), flag)) {
                    None | Some(("" | "true" | "1", _)) => true, // 5.4.5.h
                    Some(("false" | "0", _)) => false,
                    Some((_, flag)) => return Err(reader.malformed(flag, "Bool")),
                };
                let name = reader.written(reader.global_event(text("EventName")?)?, node.span());
                Activity::EmitGlobalEvent { name, synchronous }
            }
            schedule::Activity::ExecuteTask => self.call(node, scope)?,
        })
    }

    /// 5.4.5.k to n.
    fn call(&mut self, call: Node<'a>, outer: &Scope) -> Result<Activity> {
        let reader = self.reader;
        let task = reader.task_of(call)?;
        let schedule = task.document();
        let is_local = schedule.id() == call.document().id();
        let declared =
            if is_local { outer.arguments.clone() } else { Arguments::defaults(schedule.root()) };
        for argument in call.children_named("Argument") {
            let name = name_of(argument);
            if declared.get(name).is_none() {
                let message = format!("the schedule of this task has no parameter `{name}`");
                let kind = Sek::ActivityTemplateArgDoesNotExist;
                return Err(reader.fault(kind, argument.span(), message));
            }
            reader.check_argument(argument, &outer.arguments)?;
        }
        let mut scope = Scope::of(schedule, declared.with_arguments(call, &outer.arguments));
        let root = reader.attribute(call, "Root", &outer.arguments)?;
        let root = root.map(|root| reader.target(&root, Sek::ActivityCannotResolveRootPath, outer));
        let root = root.transpose()?;
        if let Some(root) = &root {
            scope.root = Some(root.value.clone()); // 5.4.5.l
        } else if is_local
            && root_argument(schedule, &scope.arguments)
                == root_argument(schedule, &outer.arguments)
        {
            scope.root.clone_from(&outer.root);
        }
        Ok(Activity::ExecuteTask { task: self.task(task, &scope)?, root })
    }
}

impl<'a> Reader<'a> {
    /// A path that can never lead anywhere is `missing` at once.
    fn target(&self, text: &Text<'a>, missing: Sek, scope: &Scope) -> Result<Target> {
        let path = text.value.trim();
        let refuse = |kind, why: &str| Err(self.fault(kind, text.span, format!("`{path}` {why}")));
        let root = match (Path::parse(path), &scope.root) {
            (Err(error), _) => return refuse(missing, &format!("is not a path: {error}")),
            (Ok(parsed), _) if parsed.has_parent_step() => {
                return refuse(missing, "must not contain `..`"); // 5.1.2.e
            }
            (Ok(parsed), _) if parsed.is_absolute => "/",
            (Ok(_), Some(root)) => root,
            (Ok(_), None) => {
                let why = "is relative, but the root parameter has no value";
                return refuse(Sek::TemplateArgumentDoesNotExist, why);
            }
        };
        Ok(self.written(join(root, path), text.span))
    }
}

fn root_argument<'s>(schedule: &Document, arguments: &'s Arguments) -> Option<&'s Binding> {
    arguments.get(name_of(root_parameter(schedule)?))
}

/// Leaves out the steps that go nowhere, so that one root has one spelling.
fn join(root: &str, path: &str) -> String {
    let steps = root.split('/').chain(path.split('/')).filter(|step| !matches!(*step, "" | "."));
    format!("/{}", steps.collect::<Vec<_>>().join("/"))
}
