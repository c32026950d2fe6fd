//! Schedules (Level 2, 5.4): their activities, and which tasks call which.

use crate::links::Links;
use crate::xml::{Document, Node};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Activity {
    Trigger,
    Transfer,
    SetProperty,
    CallOperation,
    EmitGlobalEvent,
    ExecuteTask,
}

/// The activities of a task whose kind is known, in order.
pub fn activities(task: Node<'_>) -> impl Iterator<Item = (Activity, Node<'_>)> {
    task.children_named("Activity").filter_map(|node| {
        let kind = match node.type_name()? {
            "Trigger" => Activity::Trigger,
            "Transfer" => Activity::Transfer,
            "SetProperty" => Activity::SetProperty,
            "CallOperation" => Activity::CallOperation,
            "EmitGlobalEvent" => Activity::EmitGlobalEvent,
            "ExecuteTask" => Activity::ExecuteTask,
            _ => return None,
        };
        Some((kind, node))
    })
}

/// The task that an event or an `ExecuteTask` runs.
pub fn task_of<'a>(links: &Links<'a>, caller: Node<'a>) -> Option<Node<'a>> {
    let task = links.follow(caller.child("Task")?).ok()?;
    (task.name() == "Task" && task.parent() == Some(task.document().root())).then_some(task)
}

/// Each `ExecuteTask` of a task, with the task that it runs.
pub fn calls<'a>(links: &Links<'a>, task: Node<'a>) -> Vec<(Node<'a>, Node<'a>)> {
    let callers = activities(task).filter(|(kind, _)| *kind == Activity::ExecuteTask);
    callers.filter_map(|(_, caller)| Some((caller, task_of(links, caller)?))).collect()
}

/// The parameter that names the instance at which relative paths start.
pub fn root_parameter(schedule: &Document) -> Option<Node<'_>> {
    let mut parameters = schedule.root().children_named("Parameter");
    parameters.find(|parameter| parameter.type_name() == Some("StringArgument"))
}
