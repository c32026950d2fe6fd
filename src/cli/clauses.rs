//! The `clauses` subcommand, and `explain` for a clause.

use clap::{Args, ValueEnum};

use super::Error;
use crate::clauses::{self, Index, json, text};
use crate::machines;
use crate::suite::{STANDARDS, Test};

const EXAMPLES: &str = "\
Examples:
  smp-conform clauses --standard smp-l1  See what is tested of Level 1, and why the rest is not
  smp-conform clauses --format json      Get the tests and rules of every clause, for a script";

#[derive(Debug, Args)]
#[command(after_help = EXAMPLES)]
pub struct ClausesArgs {
    /// Only this standard [default: all that have an index]
    #[arg(long = "standard", value_name = "NAME", value_parser = STANDARDS)]
    standards: Vec<String>,
    /// The form of the list
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
}

#[derive(Debug, Clone, Copy, ValueEnum)]
enum Format {
    /// A line for each requirement, then totals
    Text,
    /// For scripts, with the id of every test and rule
    Json,
}

pub(super) fn list(args: &ClausesArgs) -> Result<String, Error> {
    let indexes = indexes_of(&args.standards, &machines::catalogue(None)?)?;
    Ok(match args.format {
        Format::Text => text::listing(&indexes),
        Format::Json => json::document(&indexes),
    })
}

/// Whether `subject` looks like `5.3.3`, `A.2.1.a` or `smp-l1:5.3.3`, as no rule or test does.
pub(super) fn is_clause(subject: &str) -> bool {
    let is_annex = subject.len() == 1 && subject.starts_with(|c: char| c.is_ascii_uppercase());
    is_annex || subject.contains([':', '.']) || subject.starts_with(|c: char| c.is_ascii_digit())
}

/// A clause that names no standard is shown for each standard that has it.
pub(super) fn explain(subject: &str, tests: &[Test]) -> Result<String, Error> {
    let (standards, number) = match subject.split_once([':', ' ']) {
        Some((standard, number)) => (vec![standard.to_owned()], number),
        None => (Vec::new(), subject),
    };
    let indexes = indexes_of(&standards, tests)?;
    let explained = |number: &str| {
        let found = indexes.iter().filter_map(|index| text::explanation(index, number, tests));
        found.reduce(|first, second| format!("{first}\n{second}"))
    };
    explained(number).ok_or_else(|| {
        let mut above = number.rmatch_indices('.').map(|(end, _)| &number[..end]);
        let hint = match above.find(|above| explained(above).is_some()) {
            Some(above) => format!("the nearest above it is `{above}`"),
            None => "`smp-conform clauses` lists them".to_owned(),
        };
        Error::Usage(format!("there is no clause `{subject}`; {hint}"))
    })
}

/// With no `standards`, every index.
fn indexes_of(standards: &[String], tests: &[Test]) -> Result<Vec<Index>, Error> {
    let mut indexes = clauses::indexes(tests)?;
    let known: Vec<&str> = indexes.iter().map(|index| index.standard).collect();
    if let Some(missing) = standards.iter().find(|standard| !known.contains(&standard.as_str())) {
        let known = known.join("`, `");
        return Err(Error::Usage(format!("`{missing}` has no clause index; these do: `{known}`")));
    }
    indexes.retain(|index| standards.is_empty() || standards.iter().any(|it| it == index.standard));
    Ok(indexes)
}
