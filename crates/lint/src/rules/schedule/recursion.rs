use std::collections::hash_map::Entry;
use std::collections::{HashMap, HashSet};

use smp_artefacts::catalogue::name_of;
use smp_artefacts::links::Links;
use smp_artefacts::schedule::calls;
use smp_artefacts::xml::{Document, Node};

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A task executes itself, directly or through other tasks.
    ///
    /// Activities have no conditions, so the task would never end.
    ///
    /// Example:
    ///
    /// ```xml
    /// <Task Id="T" Name="T">
    ///   <Activity xsi:type="Schedule:ExecuteTask" ...><Task xlink:href="#T"/></Activity>
    /// </Task>
    /// ```
    ///
    /// Fix: remove one of the calls. To repeat a task, give its event a `CycleTime`.
    "recursive-task", Error,
    ["smp-l2 5.4.5.k", "smp-l2 5.7.4.2.c"],
    ["SEK_InvalidSyntax"]
}

#[derive(Default)]
pub(super) struct CallGraph<'a> {
    /// The `ExecuteTask` activities that close a cycle.
    pub closing: HashSet<Node<'a>>,
    /// The tasks that the other activities run.
    pub called: HashSet<Node<'a>>,
    /// The roots of the schedules that another schedule calls.
    pub libraries: HashSet<Node<'a>>,
}

pub(super) fn check<'a>(
    links: &Links<'a>,
    schedules: &[&'a Document],
    findings: &mut Findings,
) -> CallGraph<'a> {
    let (mut graph, mut is_running) = (CallGraph::default(), HashMap::new());
    for start in schedules.iter().flat_map(|schedule| schedule.root().children_named("Task")) {
        if is_running.contains_key(&start) {
            continue;
        }
        is_running.insert(start, true);
        let mut stack = vec![(start, calls(links, start).into_iter())];
        while let Some((task, rest)) = stack.last_mut() {
            let Some((call, callee)) = rest.next() else {
                is_running.insert(*task, false);
                stack.pop();
                continue;
            };
            if is_running.get(&callee) == Some(&true) {
                let span =
                    call.child("Task").and_then(Node::href).map_or(call.span(), |it| it.span);
                let message = format!(
                    "this runs the task `{}` from within itself, for ever",
                    name_of(callee)
                );
                findings.add(&RULE, span, message).related(callee.span(), "the task starts here");
                graph.closing.insert(call);
                continue;
            }
            graph.called.insert(callee);
            if callee.document().id() != call.document().id() {
                graph.libraries.insert(callee.document().root());
            }
            if let Entry::Vacant(unseen) = is_running.entry(callee) {
                unseen.insert(true);
                stack.push((callee, calls(links, callee).into_iter()));
            }
        }
    }
    graph
}
