//! Reads the events of a schedule (5.4.6), and its two origins of time.

use smp_artefacts::template::Arguments;
use smp_artefacts::time::{TimeError, parse_date_time, parse_duration};
use smp_artefacts::xml::{Node, Text};

use super::error::Sek;
use super::plan::{Event, TaskId, Timing, Trigger, Written};
use super::reader::Reader;
use crate::exception::Result;
use crate::services::time_keeper::TimeKind;

type Parser = fn(&str) -> std::result::Result<i64, TimeError>;

impl<'a> Reader<'a> {
    /// `EpochTime` (5.4.1.a) or `MissionStart` (5.4.2.a).
    pub(super) fn origin(
        &self,
        schedule: Node<'a>,
        name: &str,
        arguments: &Arguments,
    ) -> Result<Option<Written<i64>>> {
        let Some(origin) = schedule.child(name) else { return Ok(None) };
        let text = self.fill(origin.text(), arguments)?;
        Ok(Some(self.written(self.time(&text, parse_date_time)?, text.span)))
    }

    pub(super) fn event(
        &self,
        event: Node<'a>,
        task: TaskId,
        arguments: &Arguments,
    ) -> Result<Event> {
        let time = |name: &str, parse: Parser| {
            let Some(text) = self.attribute(event, name, arguments)? else { return Ok(0) };
            let time = self.time(&text, parse)?;
            if time < 0 && matches!(name, "SimulationTime" | "Delay") {
                let message = format!("`{}` is negative, and so in the past", text.value);
                return Err(self.fault(Sek::InvalidSyntax, text.span, message));
            }
            Ok(time)
        };
        let (kind, first) = match event.type_name() {
            Some("SimulationEvent") => {
                (TimeKind::Simulation, time("SimulationTime", parse_duration)?) // 5.4.6.e
            }
            Some("EpochEvent") => (TimeKind::Epoch, time("EpochTime", parse_date_time)?), // .f
            Some("MissionEvent") => (TimeKind::Mission, time("MissionTime", parse_duration)?), // .g
            Some("ZuluEvent") => (TimeKind::Zulu, time("ZuluTime", parse_date_time)?),    // .h
            _ => (self.time_kind(event, arguments)?, time("Delay", parse_duration)?),     // .l
        };
        let cycle_time = time("CycleTime", parse_duration)?; // 5.4.6.c
        let repeat = self.repeat_count(event, arguments)?;
        // Table 5-2: a cycle time with no repeats is no error.
        if repeat != 0 && cycle_time <= 0 {
            let span = event.attribute("CycleTime").map_or(event.span(), |written| written.span);
            let message = "this event repeats, so it needs a positive `CycleTime`";
            return Err(self.fault(Sek::InvalidEventCycleTime, span, message));
        }
        let global_event = |name| {
            let text = self.attribute(event, name, arguments)?;
            text.map(|text| self.global_event(text)).transpose()
        };
        let stop = global_event("StopEvent")?;
        Ok(Event {
            name: self.required(event, "Name", arguments)?.value.into_owned(),
            place: self.place(event.span()),
            task,
            timing: Timing { kind, time: first, cycle_time, repeat },
            trigger: global_event("StartEvent")?.map(|start| Trigger { start, stop }),
        })
    }

    /// The event manager takes any name but the empty one (Level 1, 5.3.4.b).
    pub(super) fn global_event(&self, name: Text<'a>) -> Result<String> {
        if name.value.is_empty() {
            return Err(self.fault(Sek::InvalidName, name.span, "a global event needs a name"));
        }
        Ok(name.value.into_owned())
    }

    /// 5.4.6.d
    fn repeat_count(&self, event: Node<'a>, arguments: &Arguments) -> Result<i64> {
        let Some(count) = self.attribute(event, "RepeatCount", arguments)? else { return Ok(0) };
        count.value.trim().parse().map_err(|_| self.malformed(&count, "Int64"))
    }

    /// 5.4.6.k
    fn time_kind(&self, event: Node<'a>, arguments: &Arguments) -> Result<TimeKind> {
        let Some(kind) = self.attribute(event, "TimeKind", arguments)? else {
            return Ok(TimeKind::Simulation);
        };
        match kind.value.trim() {
            "SimulationTime" => Ok(TimeKind::Simulation),
            "EpochTime" => Ok(TimeKind::Epoch),
            "MissionTime" => Ok(TimeKind::Mission),
            "ZuluTime" => Ok(TimeKind::Zulu),
            _ => Err(self.malformed(&kind, "time kind")),
        }
    }

    fn time(&self, text: &Text<'a>, parse: Parser) -> Result<i64> {
        parse(&text.value).map_err(|error| {
            self.fault(Sek::InvalidSyntax, text.span, format!("`{}` {error}", text.value.trim()))
        })
    }
}
