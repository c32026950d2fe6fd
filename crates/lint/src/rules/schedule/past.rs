use smp_artefacts::template::Arguments;
use smp_artefacts::time::{parse_date_time, parse_duration};
use smp_artefacts::xml::Node;

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// An epoch or mission event comes before the time at which its schedule starts the simulation.
    ///
    /// The schedule sets the clock, and the scheduler then refuses an event in the past.
    ///
    /// Example:
    ///
    /// ```xml
    /// <EpochTime>2030-01-01T00:00:00Z</EpochTime>
    /// <Event xsi:type="Schedule:EpochEvent" EpochTime="2029-01-01T00:00:00Z" ...>
    /// ```
    ///
    /// Fix: move the event, or the start.
    "event-in-the-past", Error,
    ["smp-l2 5.4.6.f", "smp-l2 5.4.6.g"],
    ["SEK_InvalidSyntax"]
}

pub(super) fn check(schedule: Node, arguments: &Arguments, findings: &mut Findings) {
    let origin = |name| parse_date_time(&arguments.child_text(schedule, name)?.value).ok();
    let Some(epoch) = origin("EpochTime") else { return };
    let mission = origin("MissionStart").map(|start| epoch.saturating_sub(start));
    for event in schedule.children_named("Event") {
        let message = "this event comes before the start of the simulation";
        if let Some(time) = arguments.attribute(event, "EpochTime")
            && parse_date_time(&time.value).is_ok_and(|time| time < epoch)
        {
            findings.add(&RULE, time.span, message);
        }
        if let Some((time, now)) = arguments.attribute(event, "MissionTime").zip(mission)
            && parse_duration(&time.value).is_ok_and(|time| time < now)
        {
            findings.add(&RULE, time.span, message).clause("smp-l2 5.4.6.g");
        }
    }
}
