//! The step vocabulary. Each form turns a step's text into an action before anything runs, so that
//! a mistake in a feature file is an error of usage and never a verdict on a target.

mod calls;
mod executions;
mod level_2;
mod moments;
mod package;
mod scheduling;
mod setup;
mod situations;

use std::sync::OnceLock;

// Every worker compiles its steps' patterns, which this crate does much faster than `regex`.
use regex_lite::{Captures, Regex};

use super::edition::Edition;
use super::language::{Column, Parse, parse_for};
use super::session::Session;
use super::stop::{StepResult, Stop};

pub struct Form {
    /// Words that every step of this form contains. They spare compiling the other patterns.
    hint: &'static str,
    pattern: &'static str,
    compiled: OnceLock<Regex>,
    takes_doc_string: bool,
    prepare: fn(&Parts) -> Result<Action, String>,
}

/// A step that is ready to run.
pub struct Action {
    /// What must be asked during each execution for this step to be judged.
    pub columns: Vec<Column>,
    /// The step can find a deviation, unlike one that only sets up or acts.
    pub asserts: bool,
    run: Box<dyn Fn(&'static Session) -> StepResult>,
}

/// The pieces of a step that its pattern captured, and its table or doc string.
struct Parts<'a> {
    edition: Edition,
    captures: Captures<'a>,
    table: &'a [Vec<String>],
    doc_string: &'a str,
}

impl Form {
    const fn new(
        hint: &'static str,
        pattern: &'static str,
        prepare: fn(&Parts) -> Result<Action, String>,
    ) -> Self {
        Self { hint, pattern, compiled: OnceLock::new(), takes_doc_string: false, prepare }
    }

    const fn with_doc_string(
        hint: &'static str,
        pattern: &'static str,
        prepare: fn(&Parts) -> Result<Action, String>,
    ) -> Self {
        Self { hint, pattern, compiled: OnceLock::new(), takes_doc_string: true, prepare }
    }

    fn capture<'a>(&self, text: &'a str) -> Option<Captures<'a>> {
        let compile = || Regex::new(&format!("^{}$", self.pattern)).expect("a valid step pattern");
        text.contains(self.hint).then(|| self.compiled.get_or_init(compile).captures(text))?
    }
}

impl Action {
    fn new(run: impl Fn(&'static Session) -> StepResult + 'static) -> Self {
        Self { columns: Vec::new(), asserts: false, run: Box::new(run) }
    }

    fn assertion(run: impl Fn(&'static Session) -> StepResult + 'static) -> Self {
        Self { asserts: true, ..Self::new(run) }
    }

    pub fn run(&self, session: &'static Session) -> StepResult {
        let result = (self.run)(session);
        session.take_trouble().and(result)
    }
}

impl Parts<'_> {
    fn optional(&self, group: usize) -> Option<&str> {
        self.captures.get(group).map(|found| found.as_str())
    }

    fn text(&self, group: usize) -> String {
        self.optional(group).unwrap_or_default().to_owned()
    }

    fn parse<T: Parse>(&self, group: usize) -> Result<T, String> {
        parse_for(self.edition, self.optional(group).unwrap_or_default())
    }

    /// For a step that is another way to write `text`.
    fn short_for(&self, text: &str) -> Result<Action, String> {
        prepare(self.edition, text, &[], None)
    }

    /// The rows of a table whose headings are `reading` and `heading`.
    fn readings<T: Parse>(&self, heading: &str) -> Result<Vec<(String, T)>, String> {
        match self.table.split_first() {
            Some((headings, rows)) if headings == &["reading", heading] && !rows.is_empty() => {
                let read =
                    |row: &Vec<String>| Ok((row[0].clone(), parse_for(self.edition, &row[1])?));
                rows.iter().map(read).collect()
            }
            _ => Err(format!("expected rows under the headings `reading` and `{heading}`")),
        }
    }
}

/// The first form that matches is taken.
fn forms() -> impl Iterator<Item = &'static Form> {
    let groups: [&[Form]; 7] = [
        &level_2::FORMS,
        &package::FORMS,
        &setup::FORMS,
        &scheduling::FORMS,
        &executions::FORMS,
        &situations::FORMS,
        &calls::FORMS,
    ];
    groups.into_iter().flatten()
}

pub fn prepare(
    edition: Edition,
    text: &str,
    table: &[Vec<String>],
    doc_string: Option<&str>,
) -> Result<Action, String> {
    if (table.is_empty() && doc_string.is_none()) == text.ends_with(':') {
        return Err(
            "a step has a table or a doc string if, and only if, it ends with a colon".to_owned()
        );
    }
    let (form, captures) = forms()
        .find_map(|form| Some((form, form.capture(text)?)))
        .ok_or("no step has this form")?;
    if form.takes_doc_string != doc_string.is_some() {
        return Err("a step has a doc string if, and only if, it writes a file".to_owned());
    }
    (form.prepare)(&Parts { edition, captures, table, doc_string: doc_string.unwrap_or_default() })
}

/// Runs steps on which the test only leans.
fn lean_on_steps(session: &'static Session, steps: &[&str]) -> StepResult {
    steps.iter().try_for_each(|step| {
        let action = prepare(session.edition, step, &[], None).map_err(Stop::faulty_scenario)?;
        action.run(session).map_err(Stop::in_passing)
    })
}
