use std::collections::HashMap;

use smp_artefacts::xml::Document;

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A task, activity, event or parameter has the name of another.
    ///
    /// A loader refuses it. Each of the four is a collection of its own, and so are the
    /// activities of each task and the arguments of each call.
    ///
    /// Example:
    ///
    /// ```xml
    /// <Task Id="A" Name="Step"/>
    /// <Task Id="B" Name="Step"/>
    /// ```
    ///
    /// Fix: rename it.
    "schedule-name", Error,
    ["smp-l2 5.4.4.a", "smp-l2 5.4.5.a", "smp-l2 5.4.6.a"],
    ["SEK_DuplicatedName"]
}

pub(super) fn check(schedule: &Document, findings: &mut Findings) {
    let mut first = HashMap::new();
    for node in schedule.root().descendants() {
        let clause = match node.name() {
            "Activity" | "Argument" => "smp-l2 5.4.5.a",
            "Event" => "smp-l2 5.4.6.a",
            "Task" | "Parameter" => "smp-l2 5.4.4.a",
            _ => continue,
        };
        let Some(name) = node.attribute("Name") else { continue };
        let earlier = *first.entry((node.parent(), node.name(), name.value)).or_insert(name.span);
        if earlier != name.span {
            let message = format!("another `{}` is named `{}`", node.name(), name.value);
            findings
                .add(&RULE, name.span, message)
                .clause(clause)
                .error_kind("SEK_DuplicatedName")
                .related(earlier, "the first is here");
        }
    }
}
