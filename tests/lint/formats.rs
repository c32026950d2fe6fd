//! The six formats.

use std::collections::HashSet;

use serde_json::{Value, json};

use crate::support::Desk;
use crate::{CATALOGUE, MALFORMED, MANIFEST, doubtful_manifest, report};

/// A warning with a related place, an error, and a clean file.
fn delivery() -> Desk {
    let desk = Desk::new();
    desk.write("SMP.MF", &doubtful_manifest());
    desk.write("a, 5%.smppkg", MALFORMED);
    desk.write("b.smpcat", CATALOGUE);
    desk
}

#[test]
fn text_shows_the_source_the_suggestion_and_the_clause() {
    let desk = Desk::new();
    desk.write("SMP.MF", &doubtful_manifest().replace("Vendor", "Vender"));
    let expected = "\
error[manifest-missing-key]: the manifest has no `Bundle-Vendor`
 --> SMP.MF:7:1
  |
7 | Bundle-Vender: The smp-conform project
  | ^^^^^^^^^^^^^ did you mean `Bundle-Vendor`?
  |
  = smp-l1 D.2.1.f
";
    let run = desk.run(&["lint", "."]).exits(1).prints(expected);
    run.prints("note: first given here\n --> SMP.MF:4:1").prints("1 error, 1 warning\n");
}

#[test]
fn a_long_line_is_cut_and_keeps_its_true_column() {
    let desk = Desk::new();
    let filler = "é".repeat(50_000);
    desk.write("a.smpcat", &format!("<a>{filler} & {filler}</a>"));
    let run = desk.run(&["lint", "."]).prints("a.smpcat:1:50005").prints("1 | ...é");
    assert!(run.stdout.len() < 1000, "{}", run.stdout);
    let column = |mark| run.stdout.lines().find_map(|line| line.chars().position(|c| c == mark));
    assert_eq!(column('^'), column('&'));
}

#[test]
fn json_has_the_promised_fields() {
    let report = report(&delivery(), "json", &["."]);
    assert_eq!(report["format"], 1);
    let fields = ["file", "line", "column", "severity", "rule", "standard", "clause", "error_kind"];
    let row = |n: usize| json!(fields.map(|field| report["findings"][n].get(field).unwrap()));
    let warning =
        json!(["SMP.MF", 9, 1, "warning", "manifest-duplicate-key", "smp-l1", "D.2.1.g", null]);
    assert_eq!(row(0), warning);
    assert_eq!(row(1), json!(["a, 5%.smppkg", 2, 5, "error", "malformed-xml", null, null, null]));
    assert_eq!(report["findings"][0]["message"], "`Bundle-Name` is given twice");
    assert_eq!(report["findings"][0]["related"][0]["line"], 4);
}

#[test]
fn junit_fails_errors_and_passes_the_other_files() {
    let run = delivery().run(&["lint", ".", "--format", "junit"]).exits(1);
    let document = roxmltree::Document::parse(&run.stdout).unwrap();
    let cases = document.descendants().filter(|node| node.has_tag_name("testcase"));
    let cases = cases.map(|case| {
        let inside = case.first_element_child().map(|child| child.tag_name().name());
        (case.attribute("classname").unwrap(), inside)
    });
    let expected =
        [("SMP.MF", Some("system-out")), ("a, 5%.smppkg", Some("failure")), ("b.smpcat", None)];
    assert_eq!(cases.collect::<Vec<_>>(), expected);
}

#[test]
fn sarif_locates_by_relative_uri_and_describes_its_rules() {
    let desk = delivery();
    let log = report(&desk, "sarif", &[desk.path("").canonicalize().unwrap().to_str().unwrap()]);
    let (run, result) = (&log["runs"][0], &log["runs"][0]["results"][1]);
    assert_eq!(json!([log["version"], result["level"]]), json!(["2.1.0", "error"]));
    let location = &result["locations"][0]["physicalLocation"];
    assert_eq!(location["artifactLocation"]["uri"], "a%2C%205%25.smppkg");
    assert_eq!(location["region"]["startColumn"], 5);
    assert_eq!(run["tool"]["driver"]["rules"][0]["id"], result["ruleId"]);
}

#[test]
fn github_commands_are_escaped() {
    let run = delivery().run(&["lint", ".", "--format", "github"]).exits(1);
    run.prints("::error file=a%2C 5%25.smppkg,line=2,col=5,endColumn=5,title=malformed-xml::")
        .prints("(smp-l1 D.2.1.g)%0ASMP.MF:4:1: first given here\n");
}

#[test]
fn gitlab_fingerprints_differ_and_outlast_a_move() {
    let desk = Desk::new();
    let fingerprints = |above: &str| {
        desk.write("SMP.MF", &format!("{above}{MANIFEST}{}", "OS-Name: Linux\n".repeat(4)));
        let issues = report(&desk, "gitlab", &["."]);
        assert_eq!(issues[0]["location"]["path"], "SMP.MF");
        let issues = issues.as_array().unwrap().iter();
        issues.map(|issue| issue["fingerprint"].clone()).collect::<HashSet<Value>>()
    };
    assert_eq!(fingerprints("").len(), 3);
    assert_eq!(fingerprints(""), fingerprints("OS-Version: 6\n"));
}

#[test]
fn control_characters_stay_text_in_every_format() {
    let desk = Desk::new();
    let key = "\x1b[2J\x07\0\u{9b}\u{202e}\u{ffff}]]>";
    desk.write("a\x1b\n::b/SMP.MF", &format!("{MANIFEST}{key}: x\n"));
    for format in ["text", "json", "junit", "sarif", "github", "gitlab"] {
        let run = desk.run(&["lint", ".", "--format", format]).exits(1).prints("[2J");
        let acts = |c: char| (c.is_control() && c != '\n') || c == '\u{202e}';
        assert!(!run.stdout.contains(acts) && !run.stdout.contains("\n::b"), "{}", run.stdout);
        match format {
            "junit" => drop(roxmltree::Document::parse(&run.stdout).unwrap()),
            "json" | "sarif" | "gitlab" => {
                drop(serde_json::from_str::<Value>(&run.stdout).unwrap())
            }
            _ => {}
        }
    }
}
