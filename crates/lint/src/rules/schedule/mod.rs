//! Schedules, against the assemblies that they are given with.

mod cycle_time;
mod foreign_task;
mod missing_root;
mod names;
mod no_events;
mod operation;
mod past;
mod property;
mod recursion;
mod root;
mod target;
mod template;
mod time;
mod transfer;
mod unchecked;
mod zulu_past;

use std::collections::{HashSet, VecDeque};

use smp_artefacts::catalogue::{TypeModel, name_of};
use smp_artefacts::instances::{InstanceId, Instances};
use smp_artefacts::schedule::{Activity, activities, root_parameter, task_of};
use smp_artefacts::template::{Arguments, Binding};
use smp_artefacts::xml::{Document, Node};
use smp_artefacts::{Kind, Span};

use crate::context::Context;
use crate::finding::Findings;
use crate::fit::best_fit;
use crate::rules::assembly::unnamed_global_event;
use crate::{Finding, Rule};

pub(super) const RULES: &[&Rule] = &[
    &missing_root::RULE,
    &root::RULE,
    &unchecked::RULE,
    &names::RULE,
    &template::RULE,
    &cycle_time::RULE,
    &time::RULE,
    &past::RULE,
    &zulu_past::RULE,
    &foreign_task::RULE,
    &no_events::RULE,
    &recursion::RULE,
    &target::RULE,
    &transfer::RULE,
    &property::RULE,
    &operation::RULE,
];

/// Calls can multiply their arguments at each level.
const CALL_LIMIT: usize = 100_000;

/// One task, with one root and one set of arguments.
struct Visit<'m, 'a> {
    types: &'m TypeModel<'a>,
    instances: &'m Instances<'a>,
    task: Node<'a>,
    /// Where relative paths start, if that is known.
    base: Option<InstanceId>,
    arguments: Arguments,
    /// The call that chose the root or the arguments.
    called_at: Option<Span>,
}

pub(super) fn check(context: &Context, findings: &mut Findings) {
    let schedules: Vec<_> = context.documents(Kind::Schedule).collect();
    if schedules.is_empty() {
        return;
    }
    let (types, instances) = (context.types(), context.instances());
    let graph = recursion::check(&types.links, &schedules, findings);
    for schedule in schedules {
        let (top, arguments) = (schedule.root(), Arguments::defaults(schedule.root()));
        missing_root::check(schedule, findings);
        names::check(schedule, findings);
        time::check_origins(top, &arguments, findings);
        past::check(top, &arguments, findings);
        zulu_past::check(top, &arguments, findings);
        let mut started = HashSet::new();
        for event in top.children_named("Event") {
            template::check_placeholders(event, &arguments, findings);
            time::check_event(event, &arguments, findings);
            cycle_time::check(event, &arguments, findings);
            for name in ["StartEvent", "StopEvent"].map(|name| arguments.attribute(event, name)) {
                unnamed_global_event::check(name.as_ref(), "SEK_InvalidName", findings);
            }
            foreign_task::check(&types.links, event, findings);
            started.extend(task_of(&types.links, event));
        }
        if top.child("Event").is_none() {
            // Its callers choose its root and its arguments.
            if graph.libraries.contains(&top) {
                continue;
            }
            no_events::report(schedule, findings);
        }
        let tasks = top
            .children_named("Task")
            .filter(|task| started.contains(task) || !graph.called.contains(task));
        // Assemblies with one root name are alternatives, and the schedule need suit only one.
        let fit = best_fit(bases(instances, schedule, &arguments, findings), |base, findings| {
            let visit = |task| Visit {
                types,
                instances,
                task,
                base,
                arguments: arguments.clone(),
                called_at: None,
            };
            walk(tasks.clone().map(visit).collect(), &graph, findings);
            1
        });
        for finding in fit.into_iter().flat_map(|(_, mut best)| best.drain().collect::<Vec<_>>()) {
            findings.push(finding);
        }
    }
}

/// Checks these tasks, and all that they call.
fn walk<'a>(
    mut pending: VecDeque<Visit<'_, 'a>>,
    graph: &recursion::CallGraph<'a>,
    findings: &mut Findings,
) {
    let (mut seen, limit) = (HashSet::new(), pending.len() + CALL_LIMIT);
    pending.retain(|visit| seen.insert(visit.key()));
    while let Some(visit) = pending.pop_front() {
        for (kind, activity) in activities(visit.task) {
            visit.check(kind, activity, findings);
            let is_call = kind == Activity::ExecuteTask && !graph.closing.contains(&activity);
            let called = is_call.then(|| visit.call(activity, findings)).flatten();
            pending.extend(called.filter(|called| seen.insert(called.key())));
            if seen.len() > limit {
                return unchecked::report(
                    activity.span(),
                    "tasks are called in too many ways",
                    findings,
                );
            }
        }
    }
}

/// Where the relative paths of a schedule start when it is loaded on its own. Never empty.
fn bases(
    instances: &Instances,
    schedule: &Document,
    arguments: &Arguments,
    findings: &mut Findings,
) -> Vec<Option<InstanceId>> {
    let Some(parameter) = root_parameter(schedule) else { return vec![None] };
    let Some(name) = arguments.attribute(parameter, "Value") else {
        unchecked::report(parameter.span(), "the root parameter has no value", findings);
        return vec![None];
    };
    let found = root::find(instances, &name.value);
    if found.is_empty() {
        root::report(instances, &name, findings);
        return vec![None];
    }
    found.into_iter().map(Some).collect()
}

impl<'a> Visit<'_, 'a> {
    fn key(&self) -> (Node<'a>, Option<InstanceId>, Vec<String>) {
        let binding = |name| format!("{name}={:?}", self.arguments.get(name));
        let mut bindings: Vec<String> = self.arguments.names().map(binding).collect();
        bindings.sort();
        (self.task, self.base, bindings)
    }

    fn describe(&self, finding: &mut Finding, path: &str) {
        finding.instance_path(path);
        if let Some(span) = self.called_at {
            finding.related(span, "the task is executed from here");
        }
    }

    fn check(&self, kind: Activity, activity: Node<'a>, findings: &mut Findings) {
        template::check_placeholders(activity, &self.arguments, findings);
        match kind {
            Activity::Trigger => {
                drop(target::resolve(self, activity, &target::ENTRY_POINT, findings))
            }
            Activity::Transfer => transfer::check(self, activity, findings),
            Activity::SetProperty => property::check(self, activity, findings),
            Activity::CallOperation => operation::check(self, activity, findings),
            Activity::EmitGlobalEvent => {
                let name = self.arguments.child_text(activity, "EventName");
                unnamed_global_event::check(name.as_ref(), "SEK_InvalidName", findings);
            }
            // `call` follows the task.
            Activity::ExecuteTask => {}
        }
    }

    /// The visit that an `ExecuteTask` leads to.
    fn call(&self, activity: Node<'a>, findings: &mut Findings) -> Option<Self> {
        let root = target::resolve(self, activity, &target::ROOT, findings);
        let task = task_of(&self.types.links, activity)?;
        let schedule = task.document();
        let is_local = schedule.id() == activity.document().id();
        let declared =
            if is_local { self.arguments.clone() } else { Arguments::defaults(schedule.root()) };
        template::check_arguments(activity, &declared, findings);
        let arguments = declared.with_arguments(activity, &self.arguments);
        let has_root = activity.attribute("Root").is_some();
        let is_plain = is_local && !has_root && arguments == self.arguments;
        let root_name =
            |arguments: &Arguments| arguments.get(name_of(root_parameter(schedule)?)).cloned();
        let base = match root_name(&arguments) {
            _ if has_root => root.map(|root| root.resolved.instance),
            name if is_local && name == root_name(&self.arguments) => self.base,
            Some(Binding::Value(name)) => root::find(self.instances, &name).first().copied(),
            _ => None,
        };
        let called_at = if is_plain { self.called_at } else { Some(activity.span()) };
        Some(Self { task, base, arguments, called_at, ..*self })
    }
}
