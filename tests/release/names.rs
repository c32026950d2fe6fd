//! Names that scripts rely on. A later release may add to each list, and loses nothing.

use std::collections::BTreeSet;
use std::fs;

use regex::Regex;
use serde_json::Value;

use crate::help::help_texts;
use crate::support::Desk;
use crate::{is_being_frozen, releases};

#[track_caller]
fn assert_none_lost(list: &str, current: &BTreeSet<String>) {
    for release in releases() {
        let path = release.join(list);
        if is_being_frozen(&release) {
            fs::write(&path, current.iter().map(|name| format!("{name}\n")).collect::<String>())
                .unwrap();
        }
        let frozen = fs::read_to_string(&path).unwrap();
        assert!(!frozen.is_empty(), "{} is empty", path.display());
        let lost: Vec<_> = frozen.lines().filter(|name| !current.contains(*name)).collect();
        assert!(lost.is_empty(), "{} promises {lost:#?}", path.display());
    }
}

fn first_words<'a>(lines: impl Iterator<Item = &'a str>) -> BTreeSet<String> {
    lines.filter_map(|line| line.split_whitespace().next()).map(str::to_owned).collect()
}

#[test]
fn no_test_id_is_lost() {
    let listing = Desk::new().run(&["--list"]).exits(0).stdout;
    assert_none_lost("test-ids.txt", &first_words(listing.lines()));
}

#[test]
fn no_rule_id_is_lost() {
    let listing = Desk::new().run(&["explain"]).exits(0).stdout;
    let rules = listing.lines().filter(|line| line.starts_with("  "));
    assert_none_lost("rule-ids.txt", &first_words(rules));
}

#[test]
fn no_subcommand_flag_or_named_value_is_lost() {
    let entry =
        Regex::new(r"(?m)^ {2,6}(?:(-\w), )?(--[\w-]+|[<\[]\S+)(.*(?:\n {7,}.*)*)").unwrap();
    let values = Regex::new(r"\[possible\s+values:([^\]]*)\]").unwrap();
    let mut current = BTreeSet::new();
    for (name, help) in help_texts(&Desk::new()) {
        let mut add = |words: &[&str]| {
            let words = ["smp-conform", &name].into_iter().chain(words.iter().copied());
            current.insert(words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" "));
        };
        for found in entry.captures_iter(&help) {
            // The name of a positional argument is never typed.
            let flag = if found[2].starts_with('-') { &found[2] } else { "" };
            add(&[flag]);
            add(&[found.get(1).map_or("", |short| short.as_str())]);
            for list in values.captures_iter(&found[3]) {
                list[1].split(',').for_each(|value| add(&[flag, value.trim()]));
            }
        }
    }
    assert_none_lost("flags.txt", &current);
}

/// The path and type of every value. Null is left out, since a field may come to have a value.
fn add_fields(path: &str, value: &Value, fields: &mut BTreeSet<String>) {
    const KEYED_BY_DATA: [&str; 4] = [".arguments", ".fields", ".properties", ".references"];
    let kind = match value {
        Value::Null => return,
        Value::Bool(_) => "boolean",
        Value::Number(_) => "number",
        Value::String(_) => "string",
        Value::Array(items) => {
            items.iter().for_each(|item| add_fields(&format!("{path}[]"), item, fields));
            "array"
        }
        Value::Object(members) => {
            let has_fixed_keys = !KEYED_BY_DATA.iter().any(|name| path.ends_with(name));
            for (key, member) in members.iter().filter(|_| has_fixed_keys) {
                add_fields(&format!("{path}.{key}"), member, fields);
            }
            "object"
        }
    };
    fields.insert(format!("{path} {kind}"));
}

#[test]
fn no_json_field_of_lint_simulate_or_clauses_is_lost() {
    let desk = Desk::new();
    for folder in ["sat", "broken"] {
        desk.run(&["example", folder]).exits(0);
    }
    let wheel = desk.read("broken/wheel.smpasb");
    desk.write("broken/wheel.smpasb", &wheel.replace("/shaftSpeed", "/shaftSped"));
    let mut current = BTreeSet::new();
    for (command, status) in [
        ("clauses", 0),
        ("lint broken", 1),
        ("simulate sat --until 2s --target reference", 0),
        ("simulate broken --until 2s", 1),
    ] {
        let printed = desk.shell(&format!("smp-conform {command} --format json")).exits(status);
        let document = serde_json::from_str(&printed.stdout).unwrap();
        add_fields(command.split(' ').next().unwrap(), &document, &mut current);
    }
    assert_none_lost("json-fields.txt", &current);
}
