//! The report to sign: one page that needs no other file. Its templates are in `reports/html`.

mod deviations;
mod escape;
mod map;
mod mark;
mod requirements;
mod words;

use std::collections::HashSet;

use askama::Template;
use base64::prelude::{BASE64_STANDARD, Engine};
use sha2::{Digest, Sha256};

use super::{ChangeKind, Run, TestResult, count, grouped, printable_lines, rank};
use crate::clauses::{self, Index, IndexError, order};
use crate::outcome::Outcome;
use crate::suite::Test;
use deviations::Deviations;
use map::StandardMap;
use mark::Mark;

const STYLE: &str = concat!(
    include_str!("../../../reports/html/screen.css"),
    include_str!("../../../reports/html/print.css")
);
const SCRIPT: &str = include_str!("../../../reports/html/filter.js");
/// Captured output of more lines starts folded.
const MOST_OUTPUT_LINES: usize = 5;
const VERSION: &str = env!("CARGO_PKG_VERSION");

/// What this release could have checked, against which a run is mapped.
pub struct Coverage {
    indexes: Vec<Index>,
    package_tests: HashSet<String>,
}

impl Coverage {
    pub fn of(built_in: &[Test]) -> Result<Self, IndexError> {
        let for_packages = built_in.iter().filter(|test| !test.each.is_empty());
        Ok(Self {
            indexes: clauses::indexes(built_in)?,
            package_tests: for_packages.map(|test| test.id.clone()).collect(),
        })
    }
}

#[derive(Template)]
#[template(path = "page.html", config = "reports/html/askama.toml")]
struct Page<'a> {
    run: &'a Run,
    maps: Vec<StandardMap<'a>>,
    deviations: &'a Deviations<'a>,
    interpretations: Vec<Remark<'a>>,
    optional: Vec<Remark<'a>>,
    repeated: Vec<Remark<'a>>,
}

/// What one or more tests of a clause have to say, short of a deviation.
struct Remark<'a> {
    text: &'a str,
    results: Vec<&'a TestResult>,
}

pub fn render(run: &Run, coverage: &Coverage) -> String {
    let deviations = Deviations::of(run);
    let map = |verdict| StandardMap::of(verdict, run, coverage, &deviations);
    let page = Page {
        run,
        maps: run.verdicts.iter().map(map).collect(),
        deviations: &deviations,
        interpretations: remarks(run, |result| result.interpretation.as_deref()),
        optional: remarks(run, TestResult::why_optional),
        repeated: remarks(run, TestResult::failure_before_pass),
    };
    page.render().expect("writing to a string cannot fail")
}

fn remarks<'a>(run: &'a Run, text: impl Fn(&'a TestResult) -> Option<&'a str>) -> Vec<Remark<'a>> {
    let remarked = run.results.iter().filter(|result| text(result).is_some());
    let mut groups = grouped(remarked, |result| (&result.standard, result.clause(), text(result)));
    groups.sort_by_cached_key(|((standard, clause, _), _)| (rank(standard), order(clause)));
    let remark = |((_, _, text), results): ((_, _, Option<&'a str>), _)| Remark {
        text: text.unwrap_or_default(),
        results,
    };
    groups.into_iter().map(remark).collect()
}

/// How the Content-Security-Policy names the one script or style sheet that may apply.
fn policy_hash(source: &str) -> String {
    format!("sha256-{}", BASE64_STANDARD.encode(Sha256::digest(source)))
}

/// The lines of a block of text, without the indentation that all of them have.
fn block(text: &str) -> Vec<String> {
    let lines = printable_lines(text.trim_end());
    let indent = |line: &String| line.find(|character| character != ' ');
    let common = lines.iter().filter_map(indent).min().unwrap_or_default();
    lines.iter().map(|line| line.get(common..).unwrap_or_default().to_owned()).collect()
}
