use smp_artefacts::template::Arguments;
use smp_artefacts::time::parse_duration;
use smp_artefacts::xml::Node;

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// An event repeats, but its cycle time is not positive.
    ///
    /// The scheduler refuses it. `CycleTime` is zero if absent, and a negative `RepeatCount`
    /// repeats for ever.
    ///
    /// Example:
    ///
    /// ```xml
    /// <Event xsi:type="Schedule:SimulationEvent" SimulationTime="PT0S" RepeatCount="-1" ...>
    /// ```
    ///
    /// Fix: give a positive `CycleTime`, or remove `RepeatCount`.
    "event-cycle-time", Error,
    ["smp-l2 5.4.6.c", "smp-l2 5.4.6.d"],
    ["SEK_InvalidEventCycleTime"]
}

pub(super) fn check(event: Node, arguments: &Arguments, findings: &mut Findings) {
    let Some(count) = arguments.attribute(event, "RepeatCount") else { return };
    let cycle = match event.attribute("CycleTime") {
        None => Some((0, count.span)),
        Some(written) => {
            arguments.fill(written).and_then(|it| Some((parse_duration(&it.value).ok()?, it.span)))
        }
    };
    if let Some((..=0, span)) = cycle
        && count.value.trim().parse::<i64>().is_ok_and(|count| count != 0)
    {
        findings.add(&RULE, span, "this event repeats, so it needs a positive `CycleTime`");
    }
}
