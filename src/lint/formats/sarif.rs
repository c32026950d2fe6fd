//! SARIF 2.1.0.

use std::collections::BTreeMap;
use std::path::Path;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_encode};
use serde::Serialize;
use serde_json::{Value, json};
use smp_lint::{Rule, Severity};

use super::Checkout;
use crate::lint::place::Place;
use crate::lint::report::{Entry, Report};
use crate::report::printable_line;

#[derive(Serialize)]
struct Log<'a> {
    #[serde(rename = "$schema")]
    schema: &'a str,
    version: &'a str,
    runs: [Run<'a>; 1],
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Run<'a> {
    tool: Value,
    column_kind: &'a str,
    results: Vec<Finding<'a>>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Finding<'a> {
    rule_id: &'a str,
    level: &'a str,
    message: Message,
    locations: [Location; 1],
    related_locations: Vec<Location>,
    partial_fingerprints: Fingerprints,
    properties: Properties<'a>,
}

#[derive(Serialize)]
struct Message {
    text: String,
}

#[derive(Serialize)]
struct Fingerprints {
    #[serde(rename = "smpConform/v1")]
    first: String,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Properties<'a> {
    standard: Option<&'a str>,
    clause: Option<&'a str>,
    error_kind: Option<&'a str>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Location {
    id: usize,
    physical_location: PhysicalLocation,
    #[serde(skip_serializing_if = "Option::is_none")]
    message: Option<Message>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct PhysicalLocation {
    artifact_location: ArtifactLocation,
    region: Region,
}

#[derive(Serialize)]
struct ArtifactLocation {
    uri: String,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Region {
    start_line: usize,
    start_column: usize,
    end_line: usize,
    end_column: usize,
}

pub fn render(report: &Report) -> String {
    let checkout = Checkout::new();
    let rules = report.entries.iter().map(|entry| (entry.finding.rule.id, entry.finding.rule));
    let rules: BTreeMap<_, _> = rules.collect();
    let tool = json!({ "driver": {
        "name": env!("CARGO_PKG_NAME"),
        "version": env!("CARGO_PKG_VERSION"),
        "rules": rules.into_values().map(descriptor).collect::<Vec<_>>(),
    }});
    let fingerprints = report.fingerprints(|file| checkout.name(report.path(file)));
    let entries = report.entries.iter().zip(fingerprints);
    let results = entries.map(|(entry, print)| finding(report, &checkout, entry, print)).collect();
    super::to_json(&Log {
        schema: "https://json.schemastore.org/sarif-2.1.0.json",
        version: "2.1.0",
        runs: [Run { tool, column_kind: "unicodeCodePoints", results }],
    })
}

fn finding(
    report: &Report,
    checkout: &Checkout,
    entry: &Entry,
    fingerprint: String,
) -> Finding<'static> {
    let location = |id, Place { span, start, end }: Place, message| Location {
        id,
        physical_location: PhysicalLocation {
            artifact_location: ArtifactLocation {
                uri: uri(checkout.relative(report.path(span.file))),
            },
            region: Region {
                start_line: start.line,
                start_column: start.column,
                end_line: end.line,
                end_column: end.column,
            },
        },
        message,
    };
    let related = entry.related.iter().zip(1..);
    let (standard, clause) = entry.finding.standard_and_clause();
    Finding {
        rule_id: entry.finding.rule.id,
        level: entry.level.name(),
        message: message(&entry.headline()),
        locations: [location(0, entry.place, None)],
        related_locations: related
            .map(|((at, note), id)| location(id, *at, Some(message(note))))
            .collect(),
        partial_fingerprints: Fingerprints { first: fingerprint },
        properties: Properties { standard, clause, error_kind: entry.finding.error_kind },
    }
}

fn descriptor(rule: &Rule) -> Value {
    json!({
        "id": rule.id,
        "shortDescription": { "text": rule.summary() },
        "fullDescription": { "text": rule.summary() },
        "help": { "text": rule.explanation(), "markdown": rule.explanation() },
        "defaultConfiguration": {
            "level": if rule.severity == Severity::Error { "error" } else { "warning" },
        },
    })
}

/// In a message, `[text](target)` is a link, which a file's text must not be able to make.
fn message(text: &str) -> Message {
    let mut text = printable_line(text);
    if text.contains("](") {
        text = text.replace('\\', r"\\").replace('[', r"\[").replace(']', r"\]");
    }
    Message { text }
}

fn uri(path: &Path) -> String {
    const ESCAPED: &AsciiSet =
        &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_').remove(b'~');
    let scheme = if path.is_absolute() { "file://" } else { "" };
    format!("{scheme}{}", percent_encode(path.as_os_str().as_encoded_bytes(), ESCAPED))
}
