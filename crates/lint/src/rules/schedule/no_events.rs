use smp_artefacts::xml::Document;

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A schedule has no event, and no given schedule calls its tasks.
    ///
    /// Loaded on its own, it would never run anything.
    ///
    /// Example:
    ///
    /// ```xml
    /// <Schedule:Schedule Id="S" Name="S">
    ///   <Task Id="T" Name="T"/>
    /// </Schedule:Schedule>
    /// ```
    ///
    /// Fix: add an event, or give the schedule that uses this one too.
    "schedule-without-events", Warning,
    ["smp-l2 5.7.4.3.b"]
}

pub(super) fn report(schedule: &Document, findings: &mut Findings) {
    findings.add(
        &RULE,
        schedule.root().span(),
        "this schedule has no event, so none of its tasks will run",
    );
}
