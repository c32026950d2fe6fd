use smp_artefacts::template::Arguments;
use smp_artefacts::time::{TimeError, parse_date_time, parse_duration};
use smp_artefacts::xml::Node;

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A time in a schedule is one that the simulator cannot hold or reach.
    ///
    /// Times are an `Int64` of nanoseconds, which reaches 292 years either side of zero or of the
    /// year 2000. A simulation time or a delay cannot be negative. Placeholders are filled first.
    ///
    /// Example:
    ///
    /// ```xml
    /// <Event xsi:type="Schedule:SimulationEvent" SimulationTime="-PT1S" ...>
    /// ```
    ///
    /// Fix: correct the time.
    "schedule-time", Error,
    ["smp-l2 5.4.6.e", "smp-l2 5.4.6.c", "smp-l2 5.4.6.f", "smp-l2 5.4.6.g", "smp-l2 5.4.6.h",
    "smp-l2 5.4.6.l", "smp-l2 5.4.1.a", "smp-l2 5.4.2.a"],
    ["SEK_InvalidSyntax"]
}

type Parser = fn(&str) -> Result<i64, TimeError>;

const TIMES: [(&str, Parser, &str); 6] = [
    ("SimulationTime", parse_duration, "smp-l2 5.4.6.e"),
    ("CycleTime", parse_duration, "smp-l2 5.4.6.c"),
    ("EpochTime", parse_date_time, "smp-l2 5.4.6.f"),
    ("MissionTime", parse_duration, "smp-l2 5.4.6.g"),
    ("ZuluTime", parse_date_time, "smp-l2 5.4.6.h"),
    ("Delay", parse_duration, "smp-l2 5.4.6.l"),
];

pub(super) fn check_event(event: Node, arguments: &Arguments, findings: &mut Findings) {
    for (name, parse, clause) in TIMES {
        let Some(time) = arguments.attribute(event, name) else { continue };
        // The schema cannot see what a placeholder becomes.
        let is_filled = event.attribute(name).is_some_and(|written| written.value != time.value);
        let fault = match parse(&time.value) {
            Ok(..0) if matches!(name, "SimulationTime" | "Delay") => {
                "is negative, and so in the past".to_owned()
            }
            Err(error) if error != TimeError::Malformed || is_filled => error.to_string(),
            _ => continue,
        };
        findings.add(&RULE, time.span, format!("`{}` {fault}", time.value)).clause(clause);
    }
}

pub(super) fn check_origins(schedule: Node, arguments: &Arguments, findings: &mut Findings) {
    for (name, clause) in [("EpochTime", "smp-l2 5.4.1.a"), ("MissionStart", "smp-l2 5.4.2.a")] {
        if let Some(time) = arguments.child_text(schedule, name)
            && let Err(error @ TimeError::OutOfRange) = parse_date_time(&time.value)
        {
            findings
                .add(&RULE, time.span, format!("`{}` {error}", time.value.trim()))
                .clause(clause);
        }
    }
}
