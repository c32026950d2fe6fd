//! Our own JSON.

use serde::Serialize;

use crate::lint::place::Place;
use crate::lint::policy::Level;
use crate::lint::report::{Entry, Report};

/// Changes only if a field is removed or changes its meaning.
const FORMAT: u32 = 1;

#[derive(Serialize)]
struct Document<'a> {
    format: u32,
    files: Vec<String>,
    errors: usize,
    warnings: usize,
    allowed: usize,
    findings: Vec<Finding<'a>>,
}

#[derive(Serialize)]
struct Finding<'a> {
    #[serde(flatten)]
    location: Location,
    severity: &'a str,
    rule: &'a str,
    standard: Option<&'a str>,
    clause: Option<&'a str>,
    error_kind: Option<&'a str>,
    message: &'a str,
    suggestion: Option<&'a str>,
    instance_path: Option<&'a str>,
    related: Vec<Related<'a>>,
}

#[derive(Serialize)]
struct Related<'a> {
    #[serde(flatten)]
    location: Location,
    message: &'a str,
}

#[derive(Serialize)]
struct Location {
    file: String,
    line: usize,
    column: usize,
    end_line: usize,
    end_column: usize,
}

pub fn render(report: &Report) -> String {
    super::to_json(&Document {
        format: FORMAT,
        files: report.files.iter().map(|file| report.name(*file)).collect(),
        errors: report.count(Level::Error),
        warnings: report.count(Level::Warning),
        allowed: report.allowed,
        findings: report.entries.iter().map(|entry| finding(report, entry)).collect(),
    })
}

fn finding<'a>(report: &Report, entry: &'a Entry) -> Finding<'a> {
    let location = |Place { span, start, end }: Place| Location {
        file: report.name(span.file),
        line: start.line,
        column: start.column,
        end_line: end.line,
        end_column: end.column,
    };
    let (standard, clause) = entry.finding.standard_and_clause();
    let related = entry.related.iter();
    Finding {
        location: location(entry.place),
        severity: entry.level.name(),
        rule: entry.finding.rule.id,
        standard,
        clause,
        error_kind: entry.finding.error_kind,
        message: &entry.finding.message,
        suggestion: entry.finding.suggestion.as_deref(),
        instance_path: entry.finding.instance_path.as_deref(),
        related: related
            .map(|(at, message)| Related { location: location(*at), message })
            .collect(),
    }
}
