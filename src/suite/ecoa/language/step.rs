//! The steps. All are read before anything runs, so that a mistake in a feature file is an error of
//! usage and never a verdict on a target.

use super::{Call, Condition, Expression, Pattern, Statement};
use crate::suite::ecoa::interface::OPTIONS;
use crate::suite::language::{Parse, Reader, parse};

pub enum Step {
    Start {
        model: String,
        awaits_probes: bool,
    },
    NeedOption(String),
    NeedVirtualClock,
    Calls {
        probe: String,
        thread: Thread,
        script: Script,
    },
    Reaction {
        probe: String,
        script: Script,
        occasion: Occasion,
        entry: Pattern,
    },
    ExternalThread {
        probe: String,
        is_running: bool,
    },
    ExternalRoutineReturns(String),
    SendExternal(Call),
    Enters {
        probe: String,
        entry: Pattern,
    },
    /// Of the entries that fit one of `only`, or of all if it is empty.
    Entered {
        probe: String,
        only: Vec<Pattern>,
        order: Order,
        entries: Vec<Pattern>,
    },
    RestartRecord,
    Settle,
    Pass(Expression),
    /// Each value with its text.
    Compare(Vec<(String, Expression, Condition)>),
    Log {
        text: Expression,
        is_there: bool,
    },
    Readings(Vec<(String, Step)>),
    Observation(Box<Step>),
}

/// The calls of one visit.
#[derive(Clone, Default)]
pub struct Script {
    pub statements: Vec<Statement>,
    /// A status that no check names need not be `OK`.
    pub takes_any_status: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Thread {
    Component,
    External,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Occasion {
    /// Each time, and at least once.
    Each,
    Any,
    Nth(usize),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    Exact,
    Any,
    /// Other entries may come between.
    Loose,
}

const OBSERVATION: &str = "as an observation, ";

impl Step {
    pub fn prepare(text: &str, table: &[Vec<String>]) -> Result<Self, String> {
        if table.is_empty() == text.ends_with(':') {
            return Err("a step has a table if, and only if, it ends with a colon".to_owned());
        }
        let observed = text.strip_prefix(OBSERVATION);
        let text = observed.unwrap_or(text);
        let step = if table.is_empty() { parse(text)? } else { with_table(text, table)? };
        Ok(if observed.is_some() { Self::Observation(Box::new(step)) } else { step })
    }

    /// The step judges something, unlike one that only sets up or acts.
    pub fn asserts(&self) -> bool {
        match self {
            Self::Calls { script, .. } | Self::Reaction { script, .. } => {
                !script.takes_any_status || script.statements.iter().any(|it| !it.checks.is_empty())
            }
            Self::ExternalThread { .. }
            | Self::Enters { .. }
            | Self::Entered { .. }
            | Self::Compare(_)
            | Self::Log { .. } => true,
            Self::Readings(readings) => readings.iter().all(|(_, step)| step.asserts()),
            Self::Observation(step) => step.asserts(),
            _ => false,
        }
    }
}

fn rows<'a>(table: &'a [Vec<String>], wanted: [&str; 2]) -> Result<&'a [Vec<String>], String> {
    match table.split_first() {
        Some((headings, rows)) if headings == &wanted && !rows.is_empty() => Ok(rows),
        _ => Err(format!("expected rows under the headings `{}` and `{}`", wanted[0], wanted[1])),
    }
}

fn with_table(text: &str, table: &[Vec<String>]) -> Result<Step, String> {
    if text == "one of these holds:" {
        let reading = |row: &Vec<String>| Ok((row[0].clone(), parse(&row[1])?));
        let readings = rows(table, ["reading", "step"])?.iter().map(reading);
        return readings.collect::<Result<_, _>>().map(Step::Readings);
    }
    if !(text.ends_with(" calls:") || text.ends_with(" attempts:")) {
        return Err("no step of this form has a table".to_owned());
    }
    let statement = |row: &Vec<String>| match row[1].as_str() {
        "" => row[0].clone(),
        checks => format!("{} giving {checks}", row[0]),
    };
    let statements: Vec<_> = rows(table, ["call", "giving"])?.iter().map(statement).collect();
    parse(&format!("{} {}", text.trim_end_matches(':'), statements.join(", then ")))
}

fn name(reader: &mut Reader) -> Result<String, String> {
    Ok(reader.quoted()?.ok_or_else(|| reader.wanted("a name in quotes"))?.to_owned())
}

/// Takes one of the phrases, and gives its meaning.
fn choice<T: Copy>(reader: &mut Reader, phrases: &[(&str, T)]) -> Result<T, String> {
    let found = phrases.iter().find(|(phrase, _)| reader.take(phrase));
    found.map(|(_, meaning)| *meaning).ok_or_else(|| {
        let phrases: Vec<_> = phrases.iter().map(|(phrase, _)| format!("`{phrase}`")).collect();
        reader.wanted(&phrases.join(" or "))
    })
}

impl Parse for Step {
    fn read(reader: &mut Reader) -> Result<Self, String> {
        Ok(if let Some(probe) = reader.quoted()? {
            of_probe(probe.to_owned(), reader)?
        } else if reader.take("the model") {
            let model = name(reader)?;
            let awaits_probes = choice(reader, &[("is running", true), ("is started", false)])?;
            Self::Start { model, awaits_probes }
        } else if reader.take("the platform has the option") {
            Self::NeedOption(choice(reader, &OPTIONS.map(|option| (option, option)))?.to_owned())
        } else if reader.take("the clock is virtual") {
            Self::NeedVirtualClock
        } else if reader.take("the external thread of") {
            of_external_thread(name(reader)?, reader)?
        } else if reader.take("the external routine of") {
            let probe = name(reader)?;
            reader.require("returns").map(|()| Self::ExternalRoutineReturns(probe))?
        } else if reader.take("external software sends") {
            Self::SendExternal(Call::read(reader)?)
        } else if reader.take("the record starts again") {
            Self::RestartRecord
        } else if reader.take("the platform settles") {
            Self::Settle
        } else if reader.take("the log") {
            let is_there = choice(reader, &[("contains", true), ("does not contain", false)])?;
            Self::Log { text: Expression::read(reader)?, is_there }
        } else {
            of_values(reader)?
        })
    }
}

impl Parse for Script {
    fn read(reader: &mut Reader) -> Result<Self, String> {
        let takes_any_status = choice(reader, &[("calls", false), ("attempts", true)])?;
        Ok(Self { statements: reader.separated(", then")?, takes_any_status })
    }
}

fn of_probe(probe: String, reader: &mut Reader) -> Result<Step, String> {
    let nothing = |probe, only| Step::Entered { probe, only, order: Order::Exact, entries: vec![] };
    if reader.take("enters") {
        return Ok(Step::Enters { probe, entry: Pattern::read(reader)? });
    }
    if reader.take("has entered nothing") {
        return Ok(nothing(probe, Vec::new()));
    }
    if reader.take("has not entered") {
        return Ok(nothing(probe, reader.separated(",")?));
    }
    if reader.take("has entered") {
        let is_narrowed = reader.rest().starts_with(char::is_uppercase);
        let only = if is_narrowed { reader.separated(",")? } else { Vec::new() };
        let orders = [
            ("exactly:", Order::Exact),
            ("in any order:", Order::Any),
            ("in order:", Order::Loose),
        ];
        let order = choice(reader, &orders)?;
        return Ok(Step::Entered { probe, only, order, entries: reader.separated(",")? });
    }
    let script = Script::read(reader)?;
    if !reader.take("on") {
        return Ok(Step::Calls { probe, thread: Thread::Component, script });
    }
    let occasion = if reader.take("any") {
        Occasion::Any
    } else if reader.take("the") {
        let word = reader.word("a count, such as `2nd`")?;
        let count = word.trim_end_matches(char::is_alphabetic).parse().ok().filter(|n| *n > 0);
        Occasion::Nth(count.ok_or_else(|| format!("`{word}` is no count, such as `2nd`"))?)
    } else {
        Occasion::Each
    };
    Ok(Step::Reaction { probe, script, occasion, entry: Pattern::read(reader)? })
}

fn of_external_thread(probe: String, reader: &mut Reader) -> Result<Step, String> {
    Ok(match choice(reader, &[("is running", true), ("has stopped", false)]) {
        Ok(is_running) => Step::ExternalThread { probe, is_running },
        Err(_) => Step::Calls { probe, thread: Thread::External, script: Script::read(reader)? },
    })
}

fn of_values(reader: &mut Reader) -> Result<Step, String> {
    let mut comparisons = Vec::new();
    while comparisons.is_empty() || reader.take("and") {
        let start = reader.rest();
        let value = Expression::read(reader).map_err(|cause| match comparisons.is_empty() {
            true => format!("no ECOA step has this form ({cause})"),
            false => cause,
        })?;
        let text = reader.since(start);
        if comparisons.is_empty() && (reader.take("pass") || reader.take("passes")) {
            return Ok(Step::Pass(value));
        }
        reader.require("is")?;
        comparisons.push((text, value, Condition::read(reader)?));
    }
    Ok(Step::Compare(comparisons))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mistake_gets_an_error_that_names_the_cause() {
        let deep = format!("r.x is {}", "Repeat([".repeat(10_000));
        for (text, cause) in [
            ("all is well", "no ECOA step has this form"),
            (r#""a" calls Frobnicate()"#, "no call named `Frobnicate`"),
            (r#""a" calls Event_Send(x = 1)"#, "needs a subject"),
            (r#""a" calls Event_Send(ping, 1)"#, "write `1 = VALUE`"),
            (r#""a" calls Ping() on the last Wake"#, "`last` is no count"),
            (r#""a" enters Started"#, "no entry point named `Started`"),
            (r#""a" enters Updated with component b"#, "`b` is no value"),
            (r#""a" calls:"#, "ends with a colon"),
            ("the platform has the option TELEPORT", "`INT64`"),
            (r#"r.x is Repeat("a", 18446744073709551615)"#, "at most 65536"),
            (&deep, "nest more than"),
        ] {
            let error = Step::prepare(text, &[]).err().unwrap_or_default();
            assert!(error.contains(cause), "{text}: {error}");
        }
    }
}
