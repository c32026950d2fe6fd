//! The output is valid by the schemas of `reports/`, and by the one that Jenkins has for JUnit.

use std::io::{self, Write};
use std::process::Command;
use std::sync::Once;
use std::{env, fs};

use serde_json::{Value, json};

use crate::support::{Desk, project};
use crate::{desk_with, report, run};

/// The published schemas allow fields that a later release adds. Today's output may have none.
fn close(schema: &mut Value) {
    if schema.get("required").is_some_and(Value::is_array) {
        schema["additionalProperties"] = false.into();
    }
    schema.as_object_mut().into_iter().flat_map(|all| all.values_mut()).for_each(close);
}

fn faults(name: &str, document: &Value) -> Vec<String> {
    let text = fs::read_to_string(project(&format!("reports/{name}.schema.json"))).unwrap();
    let mut schema: Value = serde_json::from_str(&text).unwrap();
    close(&mut schema);
    let validator = jsonschema::options().should_validate_formats(true).build(&schema).unwrap();
    let errors = validator.iter_errors(document);
    errors.map(|error| format!("{}: {error}", error.instance_path())).collect()
}

#[track_caller]
pub fn assert_valid(name: &str, document: &Value) {
    assert_eq!(faults(name, document), Vec::<String>::new());
}

/// Of each element that we write: the attributes that it must have, those that it may have, and its
/// possible children, as in `junit-10.xsd` of the Jenkins xUnit plug-in.
const JUNIT: &[(&str, &str, &str, &str)] = &[
    ("testsuites", "", "name time tests failures errors", "testsuite"),
    ("testsuite", "name tests failures errors", "time skipped", "properties testcase system-out"),
    ("properties", "", "", "property"),
    ("property", "name value", "", ""),
    ("testcase", "name", "time classname", "skipped error failure system-out"),
    ("skipped", "", "type message", ""),
    ("error", "", "type message", ""),
    ("failure", "", "type message", ""),
    ("system-out", "", "", ""),
];

/// Also by the schema itself, if `SMP_CONFORM_JUNIT_XSD` names a copy.
#[track_caller]
pub fn assert_valid_junit(desk: &Desk, name: &str) {
    let text = desk.read(name);
    let document = roxmltree::Document::parse(&text).unwrap();
    assert!(document.root_element().has_tag_name("testsuites"));
    for element in document.descendants().filter(|node| node.is_element()) {
        let tag = element.tag_name().name();
        let (_, required, optional, children) = JUNIT.iter().find(|row| row.0 == tag).unwrap();
        let has = |list: &str, word: &str| list.split(' ').any(|own| own == word);
        assert!(required.split_whitespace().all(|name| element.has_attribute(name)), "{tag}");
        for name in element.attributes().map(|attribute| attribute.name()) {
            assert!(has(required, name) || has(optional, name), "{name} of {tag}");
        }
        for child in element.children().filter(|node| node.is_element()) {
            assert!(has(children, child.tag_name().name()), "{child:?} in {tag}");
        }
    }
    let Some(schema) = env::var_os("SMP_CONFORM_JUNIT_XSD") else {
        static SAID: Once = Once::new();
        let notice = b"skipped: xmllint on JUnit reports, as SMP_CONFORM_JUNIT_XSD is not set\n";
        return SAID.call_once(|| io::stderr().write_all(notice).unwrap());
    };
    let mut xmllint = Command::new("xmllint");
    let output = xmllint.args(["--noout", "--schema"]).arg(schema).arg(desk.path(name)).output();
    let output = output.unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}

fn printed_json(desk: &Desk, arguments: &str) -> Value {
    serde_json::from_str(&desk.shell(&format!("smp-conform {arguments} --format json")).stdout)
        .unwrap()
}

#[test]
fn the_reports_of_bad_targets_are_valid() {
    for fixture in ["abort", "hostile_text", "null_text", "supports_nothing"] {
        let desk = desk_with(fixture);
        run(&desk, "--json r.json --junit r.xml").exits(1);
        assert_eq!(report(&desk, "r.json")["conforms"], false);
        assert_valid_junit(&desk, "r.xml");
    }
}

#[test]
fn the_schema_of_a_run_refuses_what_it_does_not_describe() {
    let desk = desk_with("abort");
    run(&desk, "--json r.json").exits(1);
    for (pointer, value) in [
        ("/results/0/outcome", json!("fine")),
        ("/target/sha256", json!("12")),
        ("/started", json!("yesterday")),
        ("/plan", json!({"available": 1, "selected": 1, "sha256": "0".repeat(64), "more": 1})),
    ] {
        let mut spoilt = desk.json("r.json");
        *spoilt.pointer_mut(pointer).unwrap() = value;
        assert_eq!(faults("run", &spoilt).len(), 1, "{pointer}");
    }
}

#[test]
fn the_output_of_the_other_commands_is_valid() {
    let desk = Desk::new();
    std::os::unix::fs::symlink(project("fixtures/spacecraft"), desk.path("sat")).unwrap();
    desk.write("bad/a.smpasb", "<a>&");
    assert_valid("clauses", &printed_json(&desk, "clauses"));

    desk.shell("cp -rL sat/ worse; sed -i 's|<OwnerPath>|&x|' worse/*; cp worse/*.smpcat bad")
        .exits(0);
    let findings = printed_json(&desk, "lint worse bad");
    for field in ["suggestion", "error_kind", "clause"] {
        assert!(findings["findings"].as_array().unwrap().iter().any(|it| it[field].is_string()));
    }
    assert_valid("lint", &findings);
    desk.shell("smp-conform lint sat/ bad --format junit --output lint.xml").exits(1);
    assert_valid_junit(&desk, "lint.xml");

    let compared = printed_json(&desk, "simulate sat/ --until 3s --target reference");
    assert_ne!(compared["timeline"], json!([]));
    assert_valid("simulate", &compared);
    let refused = printed_json(&desk, "simulate bad/a.smpasb --until 1s");
    assert!(refused["error"].is_object());
    assert_valid("simulate", &refused);
}
