//! The HTML report: what it says, and how it behaves in a browser.

#[path = "../support/mod.rs"]
mod support;

mod browser;
mod contents;
mod in_browser;
mod marks;

use regex::Regex;
use serde_json::{Value, json};
use support::Desk;

/// A result as a run of the built-in tests could have it. The first clause is the charged one.
fn result(id: &str, clauses: &str, outcome: &str) -> Value {
    json!({
        "id": id, "number": 0, "name": format!("Name of {id}"), "kind": "scenario",
        "standard": "smp-l1", "clauses": clauses.split(' ').collect::<Vec<_>>(),
        "outcome": outcome, "message": if outcome == "passed" { "" } else { "the cause" },
        "optional": false, "internal_error": false, "output": "",
        "rerun": format!("smp-conform --test {id}"), "seconds": 0.1,
    })
}

/// Replaces or adds fields.
fn with(mut object: Value, fields: Value) -> Value {
    object.as_object_mut().unwrap().extend(fields.as_object().unwrap().clone());
    object
}

/// The JSON report of a whole run that had these results.
fn run_of(results: impl IntoIterator<Item = Value>) -> Value {
    let numbered = (1..).zip(results).map(|(nth, one)| with(one, json!({"number": nth})));
    let results: Vec<_> = numbered.collect();
    let tests = results.len().max(1);
    json!({
        "format": 1, "suite_version": env!("CARGO_PKG_VERSION"), "started": "2026-03-04T05:06:07Z",
        "target": {
            "name": "Sim", "version": "2.1", "path": "libsim.so", "sha256": "ab".repeat(32),
            "standards": ["smp-l1"],
        },
        "selection": {"standards": [], "clauses": [], "tests": []},
        "plan": {"available": tests, "selected": tests, "sha256": "cd".repeat(32)},
        "timeout_seconds": 2.5, "seed": 77, "cases": 40,
        "conforms": false, "partial": false, "partial_reasons": [], "verdicts": [],
        "results": results,
    })
}

/// Has `report` write `r.html` of a run, and expects an exit status.
fn page_of(desk: &Desk, run: &Value, options: &[&str], status: i32) -> Page {
    desk.write("r.json", &run.to_string());
    desk.run(&[&["report", "r.json", "--html", "r.html"], options].concat()).exits(status);
    Page(desk.read("r.html"))
}

/// For what can be checked with no browser.
struct Page(String);

impl Page {
    /// The text from the first `start` to the next `end`, without tags.
    #[track_caller]
    fn text(&self, start: &str, end: &str) -> String {
        let part = &self.0[self.0.find(start).unwrap_or_else(|| panic!("no {start}"))..];
        let tags = Regex::new("<[^>]*>").unwrap();
        let part = part[..part.find(end).unwrap()].replace("</a>", "");
        let text = tags.replace_all(&part, " ");
        text.split_whitespace().collect::<Vec<_>>().join(" ")
    }

    #[track_caller]
    fn title(&self) -> String {
        self.text("<title>", "</title>")
    }

    #[track_caller]
    fn section(&self, id: &str) -> String {
        self.text(&format!("<section id=\"{id}\""), "</section>")
    }

    /// The row of a requirement of the first standard.
    #[track_caller]
    fn row(&self, clause: &str) -> String {
        self.text(&format!("<tr id=\"r1-{clause}\""), "</tr>")
    }
}

#[track_caller]
fn assert_has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "no {part:?} in:\n{text}");
    }
}
