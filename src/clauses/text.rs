//! The index for people: all of it, one section, or one requirement.

use super::index::{Checks, Index, Requirement, Section};
use super::number::is_under;
use super::totals::Totals;
use crate::lint::rules;
use crate::suite::Test;

const COLUMNS: [&str; 7] =
    ["Requirements", "Tests", "Rules", "Either", "Reason", "Untested", "Behaviours"];

/// Every requirement, then the totals, which so stay on the screen.
pub fn listing(indexes: &[Index]) -> String {
    let mut blocks = Vec::new();
    for index in indexes {
        for Section { number, title } in &index.sections {
            blocks.push(format!("{} {number}  {title}\n{}", index.standard, rows(index, number)));
        }
    }
    blocks.extend(indexes.iter().map(totals_by_section));
    blocks.join("\n")
}

/// Describes the requirement, numbered item or section `number`, if the standard has it.
pub fn explanation(index: &Index, number: &str, tests: &[Test]) -> Option<String> {
    let has_subsections = index.under(number).any(|one| one.clause != number);
    let requirement = index.requirements.iter().find(|one| one.has(number));
    let section = has_subsections.then(|| of_section(index, number));
    let requirement = requirement.map(|one| of_requirement(index, one, number, tests));
    requirement.into_iter().chain(section).reduce(|first, second| format!("{first}\n{second}"))
}

fn rows(index: &Index, section: &str) -> String {
    let row = |one: &Requirement| {
        let mut row = format!("  {:13} {:18} {}\n", one.clause, tally(index, one), one.summary);
        let mut note = |text: String| row += &format!("{:35}{text}\n", "");
        if let Some(reason) = index.reason(&one.clause, &one.checks) {
            note(format!("({reason})"));
        } else if !one.checks.is_empty() {
            for behaviour in one.behaviours.iter().filter(|behaviour| behaviour.checks.is_empty()) {
                let reason = index.reason(&behaviour.clause, &behaviour.checks);
                note(format!("({}: {})", behaviour.clause, reason.unwrap_or("untested")));
            }
        }
        row
    };
    index.under(section).map(row).collect()
}

fn tally(index: &Index, requirement: &Requirement) -> String {
    match index.reason(&requirement.clause, &requirement.checks) {
        Some(_) => "not testable".to_owned(),
        None => counted(&requirement.checks),
    }
}

fn counted(checks: &Checks) -> String {
    let counts = [(checks.tests.len(), "test"), (checks.rules.len(), "rule")];
    let phrases = counts.into_iter().filter_map(|(count, noun)| match count {
        0 => None,
        1 => Some(format!("1 {noun}")),
        _ => Some(format!("{count} {noun}s")),
    });
    phrases.reduce(|tests, rules| format!("{tests}, {rules}")).unwrap_or_else(|| "untested".into())
}

fn totals_by_section(index: &Index) -> String {
    let section = |Section { number, title }: &Section| {
        (format!("  {number:4} {title}"), Totals::of(index, index.under(number)))
    };
    let all = ("  All".to_owned(), Totals::of(index, &index.requirements));
    let lines: Vec<_> = index.sections.iter().map(section).chain([all]).collect();
    table(&format!("{} ({})", index.standard, index.document), &lines)
}

fn table(heading: &str, lines: &[(String, Totals)]) -> String {
    let width = lines.iter().map(|(label, _)| label.len()).fold(heading.len(), usize::max);
    let mut text = format!("{heading:width$}  {}\n", COLUMNS.join("  "));
    for (label, totals) in lines {
        let Totals { requirements, with_tests, with_rules, checked, with_reason, untested, .. } =
            totals;
        let counts = [requirements, with_tests, with_rules, checked, with_reason, untested];
        let behaviours = format!("{}/{}", totals.behaviours_checked, totals.behaviours);
        text += &format!("{label:width$}");
        for (cell, column) in
            counts.into_iter().map(usize::to_string).chain([behaviours]).zip(COLUMNS)
        {
            text += &format!("  {cell:>0$}", column.len());
        }
        text.push('\n');
    }
    text
}

fn of_section(index: &Index, number: &str) -> String {
    let totals = table("", &[("  All".to_owned(), Totals::of(index, index.under(number)))]);
    format!("{} {number} (section)\n\n{}\n{totals}", index.standard, rows(index, number))
}

/// `number` is the requirement's own, or that of an item in it.
fn of_requirement(index: &Index, one: &Requirement, number: &str, tests: &[Test]) -> String {
    let is_whole = number == one.clause;
    let kind = if is_whole { "requirement".to_owned() } else { format!("part of {}", one.clause) };
    let mut text = format!("{} {number} ({kind})\n\n{}.\n", index.standard, one.summary);
    if let Some(reason) = index.reason(&one.clause, &one.checks) {
        return format!("{text}\nNot testable. {reason}\n");
    }

    let behaviours = one.behaviours.iter().filter(|item| is_under(&item.clause, number));
    let behaviours = behaviours.map(|item| {
        let reason = index.reason(&item.clause, &item.checks);
        (item.clause.as_str(), reason.map_or_else(|| counted(&item.checks), str::to_owned))
    });
    text += &list("Numbered behaviours", behaviours.collect());

    let tests = tests.iter().filter(|test| {
        one.checks.tests.contains(&test.id) && test.clauses.iter().any(|tag| is_under(tag, number))
    });
    text += &list("Tests", tests.map(|test| (test.id.as_str(), test.name.clone())).collect());
    let rules = one.checks.rules.iter().filter_map(|id| rules::find(id));
    text += &list("Lint rules", rules.map(|rule| (rule.id, rule.summary())).collect());
    if one.checks.is_empty() {
        text += "\nUntested: no test or lint rule checks it.\n";
    }
    text
}

/// Nothing, if there are no entries.
fn list(heading: &str, entries: Vec<(&str, String)>) -> String {
    let Some(width) = entries.iter().map(|(name, _)| name.len()).max() else {
        return String::new();
    };
    let lines = entries.iter().map(|(name, detail)| format!("  {name:width$}  {detail}\n"));
    format!("\n{heading}:\n{}", lines.collect::<String>())
}
