//! SARIF 2.1.0.

use std::collections::BTreeMap;
use std::path::Path;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_encode};
use serde_json::{Value, json};
use smp_lint::{Rule, Severity};

use super::Checkout;
use crate::lint::place::Place;
use crate::lint::report::{Entry, Report};
use crate::report::printable_line;

pub fn render(report: &Report) -> String {
    let checkout = Checkout::new();
    let rules = report.entries.iter().map(|entry| (entry.finding.rule.id, entry.finding.rule));
    let rules: BTreeMap<_, _> = rules.collect();
    let physical = |Place { span, start, end }: Place| {
        json!({
            "artifactLocation": { "uri": uri(checkout.relative(report.path(span.file))) },
            "region": {
                "startLine": start.line, "startColumn": start.column,
                "endLine": end.line, "endColumn": end.column,
            },
        })
    };
    let result = |(entry, fingerprint): (&Entry, String)| {
        let related = entry.related.iter().enumerate().map(|(id, (at, note))| {
            json!({ "id": id, "physicalLocation": physical(*at), "message": message(note) })
        });
        let (standard, clause) = entry.standard_and_clause().unzip();
        json!({
            "ruleId": entry.finding.rule.id,
            "level": entry.level.name(),
            "message": message(&entry.headline()),
            "locations": [{ "physicalLocation": physical(entry.place) }],
            "relatedLocations": related.collect::<Vec<_>>(),
            "partialFingerprints": { "smpConform/v1": fingerprint },
            "properties": {
                "standard": standard, "clause": clause, "errorKind": entry.finding.error_kind,
            },
        })
    };
    let fingerprints = report.fingerprints(|file| checkout.name(report.path(file)));
    let mut run = json!({
        "tool": { "driver": {
            "name": env!("CARGO_PKG_NAME"),
            "version": env!("CARGO_PKG_VERSION"),
            "rules": rules.into_values().map(descriptor).collect::<Vec<_>>(),
        }},
        "columnKind": "unicodeCodePoints",
    });
    // Moved in afterwards, since `json!` would copy them.
    run["results"] = report.entries.iter().zip(fingerprints).map(result).collect();
    let mut log =
        json!({ "$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0" });
    log["runs"] = Value::Array(vec![run]);
    super::to_json(&log)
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
fn message(text: &str) -> Value {
    let text = printable_line(text);
    if text.contains("](") {
        return json!({ "text": text.replace('\\', r"\\").replace('[', r"\[").replace(']', r"\]") });
    }
    json!({ "text": text })
}

fn uri(path: &Path) -> String {
    const ESCAPED: &AsciiSet =
        &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_').remove(b'~');
    let scheme = if path.is_absolute() { "file://" } else { "" };
    format!("{scheme}{}", percent_encode(path.as_os_str().as_encoded_bytes(), ESCAPED))
}
