//! Which tasks call which (5.4.5.k), before any argument is known.

use std::collections::{HashMap, HashSet};

use smp_artefacts::catalogue::name_of;
use smp_artefacts::links::Broken;
use smp_artefacts::schedule::{Activity, activities, task_of};
use smp_artefacts::xml::Node;

use super::error::Sek;
use super::reader::Reader;
use crate::exception::Result;

#[derive(Default)]
pub(super) struct Calls<'a> {
    /// The tasks that an `ExecuteTask` runs.
    pub(super) called: HashSet<Node<'a>>,
    /// How many activities one execution of a task performs, at any depth. It saturates.
    pub(super) work: HashMap<Node<'a>, u64>,
}

impl<'a> Reader<'a> {
    /// The task that an event or an `ExecuteTask` runs.
    pub(super) fn task_of(&self, caller: Node<'a>) -> Result<Node<'a>> {
        let link = self.child(caller, "Task")?;
        match self.links.document_of(link) {
            Ok(document) => self.admit(document)?,
            Err(Broken::Unreadable(error)) => {
                return Err(self.fault(Sek::InvalidSyntax, error.span, error));
            }
            Err(_) => {}
        }
        task_of(&self.links, caller).ok_or_else(|| {
            let (href, span) = link.href().map_or(("", link.span()), |it| (it.value, it.span));
            self.fault(Sek::TaskDoesNotExist, span, format!("there is no task at `{href}`"))
        })
    }

    /// Follows every call from the tasks of a schedule. Activities have no conditions, so a task
    /// that reaches itself would never end.
    pub(super) fn calls(&self, schedule: Node<'a>) -> Result<Calls<'a>> {
        let (mut calls, mut begun) = (Calls::default(), HashSet::new());
        for start in schedule.children_named("Task") {
            if !begun.insert(start) {
                continue;
            }
            // A chain of calls may be as long as the files, so this does not recurse.
            let mut stack = vec![(start, activities(start).peekable(), 0_u64)];
            while let Some((task, rest, work)) = stack.last_mut() {
                let Some(&(kind, activity)) = rest.peek() else {
                    calls.work.insert(*task, *work);
                    stack.pop();
                    continue;
                };
                if kind == Activity::ExecuteTask {
                    let callee = self.task_of(activity)?;
                    calls.called.insert(callee);
                    if begun.insert(callee) {
                        stack.push((callee, activities(callee).peekable(), 0));
                        continue;
                    }
                    let Some(&below) = calls.work.get(&callee) else {
                        let name = name_of(callee);
                        let message = format!("this runs the task `{name}` from within itself");
                        return Err(self.fault(Sek::InvalidSyntax, activity.span(), message));
                    };
                    *work = work.saturating_add(below);
                }
                *work = work.saturating_add(1);
                rest.next();
            }
        }
        Ok(calls)
    }
}
