//! Reads a `clauses.toml`.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::index::{Behaviour, Checks, Index, Requirement, Section};
use super::number::order;

const FORMAT: u32 = 1;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    format: u32,
    document: String,
    sections: BTreeMap<String, String>,
    #[serde(default)]
    reasons: BTreeMap<String, String>,
    clauses: BTreeMap<String, Row>,
}

/// `behaviours` and `arguments` are numbers below the clause, with spaces between them.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Row {
    summary: String,
    #[serde(default)]
    behaviours: String,
    #[serde(default)]
    arguments: String,
}

/// The index, with no test or rule traced to it yet.
pub fn parse(standard: &'static str, text: &str) -> Result<Index, String> {
    let file: File = toml::from_str(text).map_err(|error| error.to_string())?;
    if file.format != FORMAT {
        return Err(format!("its format is {}, not {FORMAT}", file.format));
    }
    let sections = in_order(file.sections).map(|(number, title)| Section { number, title });
    let requirements = in_order(file.clauses).map(|(clause, row)| requirement(clause, row));
    Ok(Index {
        standard,
        document: file.document,
        sections: sections.collect(),
        requirements: requirements.collect(),
        reasons: file.reasons,
        strays: Vec::new(),
    })
}

fn in_order<T>(table: BTreeMap<String, T>) -> impl Iterator<Item = (String, T)> {
    let mut entries: Vec<_> = table.into_iter().collect();
    entries.sort_by_cached_key(|(number, _)| order(number));
    entries.into_iter()
}

fn requirement(clause: String, row: Row) -> Requirement {
    let in_full = |part| format!("{clause}.{part}");
    let behaviour = |clause| Behaviour { clause, checks: Checks::default() };
    Requirement {
        behaviours: row.behaviours.split_whitespace().map(in_full).map(behaviour).collect(),
        arguments: row.arguments.split_whitespace().map(in_full).collect(),
        summary: row.summary,
        checks: Checks::default(),
        clause,
    }
}
