use std::time::{SystemTime, UNIX_EPOCH};

use smp_artefacts::template::Arguments;
use smp_artefacts::time::parse_date_time;
use smp_artefacts::xml::Node;

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A Zulu event is due at a date that has passed.
    ///
    /// The scheduler refuses it, so the schedule no longer loads. It is a warning because it depends
    /// on the clock, and a simulator may have one of its own.
    ///
    /// Example:
    ///
    /// ```xml
    /// <Event xsi:type="Schedule:ZuluEvent" ZuluTime="2020-01-01T00:00:00Z" ...>
    /// ```
    ///
    /// Fix: move the event, or give it an epoch time.
    "zulu-event-in-the-past", Warning,
    ["smp-l2 5.8.2.t"],
    ["SEK_InvalidSyntax"]
}

pub(super) fn check(schedule: Node, arguments: &Arguments, findings: &mut Findings) {
    let Ok(unix_epoch) = parse_date_time("1970-01-01T00:00:00Z") else { return };
    let elapsed = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default();
    let now = i128::from(unix_epoch) + elapsed.as_nanos() as i128;
    for event in schedule.children_named("Event") {
        if let Some(time) = arguments.attribute(event, "ZuluTime")
            && parse_date_time(&time.value).is_ok_and(|time| i128::from(time) < now)
        {
            findings.add(
                &RULE,
                time.span,
                "this date has passed, so a scheduler refuses the event",
            );
        }
    }
}
