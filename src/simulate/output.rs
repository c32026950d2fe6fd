//! Prints the records of a run as they arrive.

use std::io::{self, Write};

use serde_json::{Value as Json, json};

use super::record::{Entry, Failure, Instance, Record};
use crate::report::printable_line;

#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    Text,
    Json,
}

/// The heading of each part in text, its key in JSON, and its brackets there.
const SECTIONS: [(&str, &str, [char; 2]); 4] = [
    ("Instances", "instances", ['[', ']']),
    ("Timeline", "timeline", ['[', ']']),
    ("Fields", "fields", ['{', '}']),
    ("Properties", "properties", ['{', '}']),
];

/// How a run ended.
#[derive(Default)]
pub struct Ending {
    pub error: Option<Failure>,
    /// With `--target`: the first records that differ, the reference's first, if any do.
    pub comparison: Option<Option<[Record; 2]>>,
}

pub struct Printer<W> {
    out: W,
    format: Format,
    /// How many sections have been begun.
    begun: usize,
    is_empty: bool,
}

impl<W: Write> Printer<W> {
    pub fn new(out: W, format: Format) -> Self {
        Self { out, format, begun: 0, is_empty: true }
    }

    pub fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }

    pub fn print(&mut self, record: &Record) -> io::Result<()> {
        let section = match record {
            Record::Instance(_) => 0,
            Record::Activity(_) => 1,
            Record::Field(..) => 2,
            Record::Property(..) => 3,
            _ => return Ok(()),
        };
        if self.format == Format::Text {
            if self.begun <= section {
                let gap = if self.begun == 0 { "" } else { "\n" };
                writeln!(self.out, "{gap}{}", SECTIONS[section].0)?;
                self.begun = section + 1;
            }
            let line = match record {
                Record::Instance(instance) => in_tree(instance),
                other => describe(other),
            };
            return writeln!(self.out, "  {}", printable_line(&line));
        }
        self.begin_json(section + 1)?;
        let comma = if std::mem::take(&mut self.is_empty) { "" } else { "," };
        write!(self.out, "{comma}\n    ")?;
        match record {
            Record::Instance(instance) => Ok(serde_json::to_writer(&mut self.out, instance)?),
            Record::Activity(entry) => Ok(serde_json::to_writer(&mut self.out, entry)?),
            Record::Field(path, value) | Record::Property(path, value) => {
                write!(self.out, "{}: {value}", json!(path))
            }
            _ => Ok(()),
        }
    }

    /// Every section is there, even if it is empty.
    fn begin_json(&mut self, count: usize) -> io::Result<()> {
        while self.begun < count {
            match self.begun {
                0 => write!(self.out, "{{\n  \"format\": 1")?,
                _ => self.end_json_section()?,
            }
            let (_, key, [opening, _]) = SECTIONS[self.begun];
            write!(self.out, ",\n  \"{key}\": {opening}")?;
            (self.begun, self.is_empty) = (self.begun + 1, true);
        }
        Ok(())
    }

    fn end_json_section(&mut self) -> io::Result<()> {
        let gap = if self.is_empty { "" } else { "\n  " };
        write!(self.out, "{gap}{}", SECTIONS[self.begun - 1].2[1])
    }

    /// In text, the error is for the caller to print on standard error.
    pub fn end(&mut self, ending: &Ending) -> io::Result<()> {
        let gap = if self.begun == 0 { "" } else { "\n" };
        match (self.format, &ending.comparison) {
            (Format::Text, None) => {}
            (Format::Text, Some(None)) => {
                writeln!(self.out, "{gap}The target agrees with the reference.")?;
            }
            (Format::Text, Some(Some(records))) => {
                let [reference, target] =
                    records.each_ref().map(|it| printable_line(describe(it).trim()));
                writeln!(self.out, "{gap}First difference")?;
                writeln!(self.out, "  reference  {reference}\n  target     {target}")?;
            }
            (Format::Json, comparison) => {
                self.begin_json(SECTIONS.len())?;
                self.end_json_section()?;
                if let Some(error) = &ending.error {
                    write!(self.out, ",\n  \"error\": {}", json!(error))?;
                }
                if let Some(difference) = comparison {
                    let sides = difference.as_ref().map(|[reference, target]| {
                        json!({"reference": as_json(reference), "target": as_json(target)})
                    });
                    write!(self.out, ",\n  \"difference\": {}", json!(sides))?;
                }
                writeln!(self.out, "\n}}")?;
            }
        }
        self.out.flush()
    }
}

fn as_json(record: &Record) -> Json {
    match record {
        Record::Instance(instance) => json!({"instance": instance}),
        Record::Activity(entry) => json!({"activity": entry}),
        Record::Field(path, value) => json!({"field": {"path": path, "value": value}}),
        Record::Property(path, value) => json!({"property": {"path": path, "value": value}}),
        Record::Failed(failure) => json!({"error": failure}),
        _ => json!({"end": true}),
    }
}

fn describe(record: &Record) -> String {
    match record {
        Record::Instance(instance) => format!("{}{}", instance.path, details(instance)),
        Record::Activity(entry) => activity(entry),
        Record::Field(path, value) | Record::Property(path, value) => format!("{path} = {value}"),
        Record::Failed(failure) => {
            format!("error[{}]: {}{}", failure.kind, place(failure), failure.message)
        }
        _ => "the run ends".to_owned(),
    }
}

/// Such as `a.smpasb:12: `, or nothing.
pub fn place(failure: &Failure) -> String {
    match (&failure.file, failure.line) {
        (Some(file), Some(line)) => format!("{file}:{line}: "),
        (Some(file), None) => format!("{file}: "),
        (None, _) => String::new(),
    }
}

fn in_tree(instance: &Instance) -> String {
    let (above, name) = instance.path.rsplit_once('/').unwrap_or_default();
    format!("{}{name}{}", "  ".repeat(above.matches('/').count()), details(instance))
}

fn details(instance: &Instance) -> String {
    let mut text = format!(": {}", instance.type_name);
    text.extend(instance.container.iter().map(|container| format!(" in {container}")));
    for (name, paths) in &instance.references {
        text += &format!("; {name} -> {}", paths.join(", "));
    }
    for call in &instance.calls {
        text += &format!("; called {}{}", call.operation, arguments(&call.arguments));
    }
    text
}

fn arguments(values: &Json) -> String {
    let values = values.as_object().into_iter().flatten();
    let values: Vec<_> = values.map(|(name, value)| format!("{name} = {value}")).collect();
    format!("({})", values.join(", "))
}

fn activity(entry: &Entry) -> String {
    let Entry { time_ns, task, activity, path, .. } = entry;
    let (seconds, fraction) = (time_ns / 1_000_000_000, format!("{:09}", time_ns % 1_000_000_000));
    let fraction = fraction.trim_end_matches('0');
    let mut text = format!("{seconds:>4}.{fraction:0<3} s  {task:<14}  {activity:<14}  {path}");
    text.extend(entry.to.iter().map(|to| format!(" -> {to}")));
    text.extend(entry.value.iter().map(|value| format!(" = {value}")));
    text.extend(entry.arguments.iter().map(arguments));
    if !entry.handlers.is_empty() {
        text += &format!(" -> {}", entry.handlers.join(", "));
    }
    text + if entry.skipped { " (skipped by the simulator)" } else { "" }
}
