//! Holds the built-in indexes against the tags, the rules and the standards.

use std::io::{Write, stderr};
use std::path::PathBuf;

use super::index::{Checks, Index};
use super::number::is_under;
use super::totals::Totals;
use super::{file, indexes, text};
use crate::lint::rules;
use crate::machines::catalogue;
use crate::suite::Test;

fn built_in() -> Vec<Index> {
    indexes(&catalogue(None).unwrap()).unwrap_or_else(|error| panic!("{error}"))
}

/// Each requirement and each numbered behaviour.
fn items(index: &Index) -> impl Iterator<Item = (&str, &Checks)> {
    index.requirements.iter().flat_map(|one| {
        let behaviours = one.behaviours.iter().map(|item| (item.clause.as_str(), &item.checks));
        [(one.clause.as_str(), &one.checks)].into_iter().chain(behaviours)
    })
}

fn unaccounted(index: &Index) -> Vec<&str> {
    let open = items(index)
        .filter(|(clause, checks)| checks.is_empty() && index.reason(clause, checks).is_none());
    open.map(|(clause, _)| clause).collect()
}

/// Reasons that are blank, or are given for something that is checked or does not exist.
fn false_reasons(index: &Index) -> Vec<&str> {
    let is_false = |(number, reason): &(&String, &String)| {
        let covered: Vec<_> = items(index).filter(|(clause, _)| is_under(clause, number)).collect();
        let is_checked = covered.iter().any(|(_, checks)| !checks.is_empty());
        reason.trim().is_empty() || covered.is_empty() || is_checked
    };
    index.reasons.iter().filter(is_false).map(|(number, _)| number.as_str()).collect()
}

#[test]
fn every_tag_and_rule_names_a_clause_of_an_index() {
    let indexes = built_in();
    for index in &indexes {
        assert!(index.strays.is_empty(), "not in {}: {:?}", index.standard, index.strays);
    }
    let is_indexed = |standard: &str| indexes.iter().any(|index| index.standard == standard);
    for test in catalogue(None).unwrap() {
        assert!(is_indexed(&test.standard), "{}: its standard has no index", test.id);
    }
    for named in rules::all().flat_map(|rule| rule.clauses) {
        assert!(named.split_once(' ').is_some_and(|(standard, _)| is_indexed(standard)), "{named}");
    }
}

#[test]
fn every_clause_is_accounted_for() {
    for index in built_in() {
        let open = unaccounted(&index).join(" ");
        assert!(open.is_empty(), "no test, rule or reason in {}: {open}", index.standard);
    }
}

#[test]
fn a_reason_stands_only_where_nothing_checks() {
    for index in built_in() {
        assert_eq!(false_reasons(&index), [""; 0], "{}", index.standard);
    }
}

#[test]
fn every_requirement_has_a_summary_and_lies_in_one_section() {
    for index in built_in() {
        for one in &index.requirements {
            let sections = index.sections.iter().filter(|it| is_under(&one.clause, &it.number));
            assert_eq!(sections.count(), 1, "{} {}", index.standard, one.clause);
            assert!(!one.summary.is_empty() && !one.summary.contains('\n'), "{}", one.clause);
        }
    }
}

#[test]
fn the_rows_are_the_lettered_requirements_of_the_standards() {
    let Some(corpus) = std::env::var_os("SMP_CONFORM_CORPUS") else {
        return stderr().write_all(b"skipped: SMP_CONFORM_CORPUS is not set\n").unwrap();
    };
    let path = PathBuf::from(corpus).join("../standards/requirements.tsv");
    let table = std::fs::read_to_string(&path).unwrap_or_else(|error| panic!("{path:?}: {error}"));
    let indexes = built_in();
    for standard in ["smp-l1", "smp-l2"] {
        let rows = table.lines().filter_map(|row| row.strip_prefix(standard)?.split('\t').nth(1));
        let index = indexes.iter().find(|index| index.standard == standard).unwrap();
        let ours: Vec<_> = index.requirements.iter().map(|one| one.clause.as_str()).collect();
        assert_eq!(ours, rows.collect::<Vec<_>>(), "{standard}");
    }
}

const SMALL: &str = r#"
    format = 1
    document = "D"
    sections = { "1" = "All" }
    [clauses]
    "1.10.a" = { summary = "Ten" }
    "1.1.a" = { summary = "One", behaviours = "2.a 2.b", arguments = "1.a" }
    [reasons]
"#;

/// A test that has `tags`.
fn tagged(tags: &[&str]) -> Test {
    let mut test = catalogue(None).unwrap().swap_remove(0);
    test.standard = "smp-l1".to_owned();
    test.clauses = tags.iter().map(|&tag| tag.to_owned()).collect();
    test
}

fn small(tags: &[&str], reasons: &[&str]) -> Index {
    let reasons: String = reasons.iter().map(|number| format!("'{number}' = 'Why'\n")).collect();
    let mut index = file::parse("smp-l1", &format!("{SMALL}{reasons}")).unwrap();
    index.trace_test(&tagged(tags));
    index
}

#[test]
fn an_unknown_tag_or_rule_clause_is_noticed() {
    let mut index = small(&["1.1.a", "1.1.a.2", "1.1.a.1.a", "1.1.a.2.c", "1.1.b", "1.1"], &[]);
    index.trace_rule("rule", &["smp-l1 1.10.a", "smp-l1 1.10.b", "smp-l2 9.a"]);
    let strays: Vec<_> = index.strays.iter().map(|(_, clause)| clause).collect();
    assert_eq!(strays, ["1.1.a.2.c", "1.1.b", "1.1", "1.10.b"]);
}

#[test]
fn an_unaccounted_clause_or_behaviour_is_noticed() {
    assert_eq!(unaccounted(&small(&["1.1.a"], &[])), ["1.1.a.2.a", "1.1.a.2.b", "1.10.a"]);
    assert_eq!(unaccounted(&small(&["1.1.a.2.a"], &["1.1.a.2.b"])), ["1.10.a"]);
    assert_eq!(unaccounted(&small(&[], &["1.1"])), ["1.10.a"]);
}

#[test]
fn a_reason_for_a_checked_or_unknown_clause_is_noticed() {
    let index = small(&["1.1.a.2.a"], &["1", "1.1.a", "1.1.a.2.a", "1.1.a.2.b", "1.10", "1.2"]);
    assert_eq!(false_reasons(&index), ["1", "1.1.a", "1.1.a.2.a", "1.2"]);
}

#[test]
fn totals_count_a_requirement_once() {
    let mut index = small(&["1.1.a", "1.1.a.2.a"], &[]);
    index.trace_rule("rule", &["smp-l1 1.1.a"]);
    let expected = Totals {
        requirements: 2,
        with_tests: 1,
        with_rules: 1,
        checked: 1,
        with_reason: 0,
        untested: 1,
        behaviours: 2,
        behaviours_checked: 1,
    };
    assert_eq!(Totals::of(&index, &index.requirements), expected);
}

#[test]
fn what_nothing_checks_is_shown_as_untested() {
    let listing = text::listing(&[small(&["1.1.a.2.a"], &[])]);
    let words = listing.split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(
        words.contains("1.1.a 1 test One (1.1.a.2.b: untested) 1.10.a untested Ten"),
        "{words}"
    );
}

#[test]
fn a_clause_may_be_a_section_number_with_others_under_it() {
    let rows = "'4.1' = { summary = 'Outer' }\n'4.1.3' = { summary = 'Inner' }";
    let text = format!("format = 1\ndocument = 'D'\nsections = {{}}\n[clauses]\n{rows}");
    let mut index = file::parse("smp-l1", &text).unwrap();
    index.trace_test(&tagged(&["4.1.3"]));
    assert_eq!(unaccounted(&index), ["4.1"]);
    let explanation = text::explanation(&index, "4.1", &[]).unwrap();
    assert!(explanation.contains("Outer.") && explanation.contains("Inner"), "{explanation}");
}
