use smp_artefacts::catalogue::name_of;
use smp_artefacts::links::Links;
use smp_artefacts::schedule::task_of;
use smp_artefacts::xml::Node;

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// An event runs a task of another schedule.
    ///
    /// The task of an event is sought in its own schedule only.
    ///
    /// Example:
    ///
    /// ```xml
    /// <Event ...><Task xlink:href="other.smpsed#Step"/></Event>
    /// ```
    ///
    /// Fix: run a task of this schedule, which calls the other with an `ExecuteTask`.
    "event-task-elsewhere", Error,
    ["smp-l2 5.4.6.m"],
    ["SEK_TaskDoesNotExist"]
}

pub(super) fn check<'a>(links: &Links<'a>, event: Node<'a>, findings: &mut Findings) {
    if let Some(task) = task_of(links, event)
        && task.document().id() != event.document().id()
        && let Some(href) = event.child("Task").and_then(Node::href)
    {
        findings.add(
            &RULE,
            href.span,
            format!("the task `{}` is in another schedule", name_of(task)),
        );
    }
}
