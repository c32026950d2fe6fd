//! GitLab's Code Quality report.

use serde_json::{Value, json};

use super::Checkout;
use crate::lint::policy::Level;
use crate::lint::report::{Entry, Report};
use crate::report::printable_line;

pub fn render(report: &Report) -> String {
    let checkout = Checkout::new();
    let name = |file| checkout.name(report.path(file));
    let issue = |(entry, fingerprint): (&Entry, String)| {
        json!({
            "type": "issue",
            "check_name": entry.finding.rule.id,
            "description": printable_line(&entry.headline()),
            "fingerprint": fingerprint,
            "severity": if entry.level == Level::Error { "major" } else { "minor" },
            "location": {
                "path": name(entry.place.span.file),
                "lines": { "begin": entry.place.start.line, "end": entry.place.end.line },
            },
        })
    };
    let issues = report.entries.iter().zip(report.fingerprints(name));
    super::to_json(&issues.map(issue).collect::<Vec<Value>>())
}
