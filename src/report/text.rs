//! The report for a terminal. It holds styles, which the stream strips where they do not belong.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::{self, Display, Formatter};

use anstyle::{AnsiColor, Style};

use super::{Run, TestResult, grouped, outcome_name, printable_line, printable_lines};
use crate::outcome::Outcome;

const BOLD: Style = Style::new().bold();
const GOOD: Style = AnsiColor::Green.on_default().bold();
const BAD: Style = AnsiColor::Red.on_default().bold();
const UNJUDGED: Style = AnsiColor::Yellow.on_default().bold();

/// How much of a test's output is shown; the other reports hold more.
const OUTPUT_LINES: usize = 8;
const OUTPUT_COLUMNS: usize = 200;

pub fn render(run: &Run) -> String {
    let report = fmt::from_fn(|out| {
        heading(out, run)?;
        deviations(out, run)?;
        notes(out, "Interpretations", run, |result| result.interpretation.as_deref())?;
        notes(out, "Optional, and not judged", run, |result| {
            (result.outcome == Outcome::Unsupported && result.optional).then_some(&result.message)
        })?;
        summary(out, run)?;
        verdicts(out, run)
    });
    report.to_string()
}

fn heading(out: &mut Formatter, run: &Run) -> fmt::Result {
    let target = &run.target;
    let identity = printable_line(format!("{} {}", target.name, target.version).trim());
    let identity = if identity.is_empty() { "an unnamed target" } else { &identity };
    let path = printable_line(&target.path);
    if let Some(package) = &run.package {
        let (version, name) = (&run.suite_version, printable_line(&package.path));
        writeln!(out, "smp-conform {version} on the package {BOLD}{name}{BOLD:#}")?;
        writeln!(out, "  sha256    {}", printable_line(&package.sha256))?;
        return writeln!(out, "  host      {identity} ({path}), which is not judged\n");
    }
    writeln!(out, "smp-conform {} on {BOLD}{identity}{BOLD:#} ({path})", run.suite_version)?;
    if run.results.iter().any(|result| result.standard == "ecoa") {
        let options = printable_line(&target.ecoa_options.join(" "));
        writeln!(out, "  options   {}", if options.is_empty() { "none" } else { &options })?;
    }
    if let Some((seed, cases)) = run.seed.zip(run.cases) {
        writeln!(
            out,
            "  seed      {seed}, with {} for each state machine",
            count(cases as usize, "case")
        )?;
    }
    writeln!(out)
}

fn deviations(out: &mut Formatter, run: &Run) -> fmt::Result {
    // One broken function can keep hundreds of tests from being judged: say so once.
    let groups = grouped(run.results.iter().filter(|result| !result.conforms()), |result| {
        (result.outcome, if is_unjudged(result) { &result.message } else { &result.id })
    });
    for (_, results) in groups {
        deviation(out, results[0])?;
        if results.len() > 1 {
            let others = count(results.len() - 1, "more test");
            writeln!(out, "  likewise  {others}, which --json and --junit list")?;
        }
        writeln!(out)?;
    }
    Ok(())
}

fn is_unjudged(result: &TestResult) -> bool {
    matches!(result.outcome, Outcome::Blocked | Outcome::Unsupported)
}

fn deviation(out: &mut Formatter, result: &TestResult) -> fmt::Result {
    let style = if is_unjudged(result) { UNJUDGED } else { BAD };
    let outcome = outcome_name(result.outcome).to_uppercase();
    let title = format!("{} {}  {}", result.standard, result.clause(), result.name);
    writeln!(out, "{style}{outcome}{style:#}  {}", printable_line(&title))?;
    for (label, text) in result.details() {
        writeln!(out, "  {label:<9} {}", printable_line(text))?;
    }
    write!(out, "{}", output_excerpt(&result.output))?;
    result.scenario_lines().iter().try_for_each(|line| writeln!(out, "  {line}"))
}

/// The last lines of a process's output, each behind a bar so that none can pass for ours.
pub fn output_excerpt(output: &str) -> impl Display {
    let lines = printable_lines(output.trim_end());
    fmt::from_fn(move |out| {
        let last = &lines[lines.len().saturating_sub(OUTPUT_LINES)..];
        for (index, line) in last.iter().enumerate() {
            let label = if index == 0 { "output" } else { "" };
            let cut = if line.chars().count() > OUTPUT_COLUMNS { "..." } else { "" };
            writeln!(out, "  {label:<9} | {line:.OUTPUT_COLUMNS$}{cut}")?;
        }
        Ok(())
    })
}

fn notes(
    out: &mut Formatter,
    title: &str,
    run: &Run,
    note: impl Fn(&TestResult) -> Option<&str>,
) -> fmt::Result {
    let noted = run.results.iter().filter(|result| note(result).is_some());
    let groups = grouped(noted, |result| (&result.standard, result.clause(), note(result)));
    if groups.is_empty() {
        return Ok(());
    }
    writeln!(out, "{BOLD}{title}{BOLD:#}")?;
    for ((standard, clause, note), _) in groups {
        let line = format!("{standard} {clause}  {}", note.unwrap_or_default());
        writeln!(out, "  {}", printable_line(&line))?;
    }
    writeln!(out)
}

/// A row for each numbered clause, which names the requirements in it that were broken.
fn summary(out: &mut Formatter, run: &Run) -> fmt::Result {
    let mut rows = grouped(&run.results, |result| {
        (&result.standard, section(&result.standard, result.clause()))
    });
    rows.sort_by_key(|((standard, section), _)| (*standard, clause_order(section)));
    let label = |standard, section| printable_line(&format!("{standard} {section}"));
    let widths = rows.iter().map(|((standard, section), _)| label(*standard, *section).len());
    let width = widths.max().unwrap_or_default();

    writeln!(out, "{BOLD}Summary by clause{BOLD:#}")?;
    for ((standard, section), results) in &rows {
        let style = if results.iter().all(|result| result.conforms()) { GOOD } else { BAD };
        let label = label(*standard, *section);
        write!(out, "  {style}{label:<width$}{style:#}  {}", tally(results))?;
        let broken: BTreeSet<_> = results
            .iter()
            .filter(|result| !result.conforms() && !is_unjudged(result))
            .map(|result| (clause_order(result.clause()), result.clause()))
            .collect();
        if !broken.is_empty() {
            let clauses: Vec<_> = broken.into_iter().map(|(_, clause)| clause).collect();
            write!(out, ": {}", printable_line(&clauses.join(", ")))?;
        }
        writeln!(out)?;
    }
    writeln!(out)
}

fn verdicts(out: &mut Formatter, run: &Run) -> fmt::Result {
    let tested = grouped(&run.results, |result| &result.standard);
    for (standard, results) in &tested {
        let conforms = results.iter().all(|result| result.conforms());
        let (style, verdict) = match (run.has_internal_error(), conforms, run.partial) {
            (true, ..) => (UNJUDGED, "NO VERDICT, since smp-conform itself failed, on"),
            (_, false, _) => (BAD, "DOES NOT CONFORM to"),
            (_, true, true) => (GOOD, "NO DEVIATION in the selected tests of"),
            (_, true, false) => (GOOD, "CONFORMS to"),
        };
        let standard = printable_line(standard);
        let (total, tally) = (count(results.len(), "test"), tally(results));
        writeln!(out, "{style}{verdict} {standard}{style:#}: {total}, {tally}")?;
    }

    let mut untested = run.target.standards.clone();
    untested.retain(|claim| tested.iter().all(|(standard, _)| *standard != claim));
    if !untested.is_empty() && run.package.is_none() {
        writeln!(out, "Claimed, but not tested: {}", printable_line(&untested.join(", ")))?;
    }
    Ok(())
}

/// Such as "12 passed, 1 failed".
fn tally(results: &[&TestResult]) -> String {
    let mut counts = BTreeMap::<Outcome, usize>::new();
    for result in results {
        *counts.entry(result.outcome).or_default() += 1;
    }
    let parts = counts.into_iter().map(|(outcome, n)| format!("{n} {}", outcome_name(outcome)));
    parts.collect::<Vec<_>>().join(", ")
}

fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// The numbers before the first letter: `5.3.3` of `5.3.3.k.2`. SMP2 numbers each operation, so its
/// rows end at the third level.
fn section<'a>(standard: &str, clause: &'a str) -> &'a str {
    if standard == "smp2" {
        return clause.match_indices('.').nth(2).map_or(clause, |(dot, _)| &clause[..dot]);
    }
    let lettered = clause
        .match_indices('.')
        .find(|(dot, _)| clause[dot + 1..].starts_with(char::is_alphabetic));
    lettered.map_or(clause, |(dot, _)| &clause[..dot])
}

/// Sorts `9` before `10`, and `z` before `aa`.
fn clause_order(clause: &str) -> Vec<(usize, &str)> {
    clause.split('.').map(|part| (part.len(), part)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn clauses_are_grouped_and_sorted_as_the_standard_numbers_them() {
        assert_eq!(
            ["5.3.3.k.2.b", "5.3.10", "D.1.a"].map(|clause| section("smp-l1", clause)),
            ["5.3.3", "5.3.10", "D.1"]
        );
        let mut clauses = ["5.3.10.a", "5.3.7.aa", "5.3.7.z", "5.3.7"];
        clauses.sort_by_key(|clause| clause_order(clause));
        assert_eq!(clauses, ["5.3.7", "5.3.7.z", "5.3.7.aa", "5.3.10.a"]);
    }
}
