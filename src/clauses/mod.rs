//! The clause index: what each standard requires, and the tests and rules that check it.
#![forbid(unsafe_code)]

mod file;
mod index;
pub mod json;
mod number;
mod outline;
#[cfg(test)]
mod tests;
pub mod text;
mod totals;

use crate::lint::rules;
use crate::suite::{FEATURES, STANDARDS, Test};

pub use index::Index;
pub use number::{is_under, order};
pub use outline::Entry;

#[derive(Debug, thiserror::Error)]
#[error("the clause index of {standard} is malformed: {cause}")]
pub struct IndexError {
    standard: &'static str,
    cause: String,
}

/// The index of each standard that has one, traced to `tests` and to the lint rules.
pub fn indexes(tests: &[Test]) -> Result<Vec<Index>, IndexError> {
    let embedded = |standard| {
        let file = FEATURES.get_file(format!("{standard}/clauses.toml"))?;
        Some((standard, String::from_utf8_lossy(file.contents())))
    };
    let traced = STANDARDS.into_iter().filter_map(embedded).map(|(standard, text)| {
        let mut index =
            file::parse(standard, &text).map_err(|cause| IndexError { standard, cause })?;
        tests.iter().for_each(|test| index.trace_test(test));
        rules::all().for_each(|rule| index.trace_rule(rule.id, rule.clauses));
        Ok(index)
    });
    traced.collect()
}
