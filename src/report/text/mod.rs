//! The report for a terminal. It holds styles, which the stream strips where they do not belong.

mod acceptance;

use std::collections::BTreeSet;
use std::fmt::{self, Display, Formatter};

use anstyle::{AnsiColor, Style};

use super::verdict::{outcomes, tally};
use super::{Conclusion, Run, TestResult, count, grouped, printable_line, printable_lines};
use crate::clauses::order;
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
        notes(out, "Optional, and not judged", run, TestResult::why_optional)?;
        notes(
            out,
            "Passed only at the second attempt, after this",
            run,
            TestResult::failure_before_pass,
        )?;
        summary(out, run)?;
        acceptance::waivers(out, run)?;
        acceptance::baseline(out, run)?;
        verdicts(out, run)
    });
    report.to_string()
}

fn heading(out: &mut Formatter, run: &Run) -> fmt::Result {
    let target = &run.target;
    let identity = printable_line(&target.identity());
    let path = printable_line(&target.path);
    let version = printable_line(&run.suite_version);
    if let Some(package) = &run.package {
        let name = printable_line(&package.path);
        writeln!(out, "smp-conform {version} on the package {BOLD}{name}{BOLD:#}")?;
        writeln!(out, "  sha256    {}", printable_line(&package.sha256))?;
        return writeln!(out, "  host      {identity} ({path}), which is not judged\n");
    }
    writeln!(out, "smp-conform {version} on {BOLD}{identity}{BOLD:#} ({path})")?;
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
    let groups = grouped(run.results.iter().filter(|result| result.counts_against()), |result| {
        (result.outcome, if result.is_unjudged() { &result.message } else { &result.id })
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

fn deviation(out: &mut Formatter, result: &TestResult) -> fmt::Result {
    let style = if result.is_unjudged() { UNJUDGED } else { BAD };
    let outcome = result.outcome.name().to_uppercase();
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
    rows.sort_by_key(|((standard, section), _)| (*standard, order(section)));
    let label = |standard, section| printable_line(&format!("{standard} {section}"));
    let widths = rows.iter().map(|((standard, section), _)| label(*standard, *section).len());
    let width = widths.max().unwrap_or_default();

    writeln!(out, "{BOLD}Summary by clause{BOLD:#}")?;
    for ((standard, section), results) in &rows {
        let style = if results.iter().any(|result| result.counts_against()) { BAD } else { GOOD };
        let label = label(*standard, *section);
        write!(out, "  {style}{label:<width$}{style:#}  {}", tally(&outcomes(results)))?;
        let broken: BTreeSet<_> = results
            .iter()
            .filter(|result| result.counts_against() && !result.is_unjudged())
            .map(|result| (order(result.clause()), result.clause()))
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
    let mut untested = Vec::new();
    for verdict in &run.verdicts {
        let (style, words) = match verdict.verdict {
            Conclusion::Conforms => (GOOD, "CONFORMS to"),
            Conclusion::ConformsWithWaivers => (UNJUDGED, "CONFORMS ONLY WITH WAIVERS to"),
            Conclusion::Partial if verdict.outcomes.contains_key(&Outcome::Waived) => {
                (UNJUDGED, "NO UNWAIVED DEVIATION in the selected tests of")
            }
            Conclusion::Partial => (UNJUDGED, "NO DEVIATION in the selected tests of"),
            Conclusion::DoesNotConform => (BAD, "DOES NOT CONFORM to"),
            Conclusion::NoVerdict => (UNJUDGED, "NO VERDICT, since smp-conform itself failed, on"),
            Conclusion::NotTested => {
                untested.push(verdict.standard.as_str());
                continue;
            }
        };
        let standard = printable_line(&verdict.standard);
        writeln!(out, "{style}{words} {standard}{style:#}: {}", verdict.totals())?;
    }
    if !untested.is_empty() {
        writeln!(out, "Claimed, but not tested: {}", printable_line(&untested.join(", ")))?;
    }
    match run.partial_because() {
        Some(reasons) => {
            writeln!(out, "{UNJUDGED}PARTIAL RUN{UNJUDGED:#}, no ground for acceptance: {reasons}")
        }
        None => Ok(()),
    }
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
        clauses.sort_by_key(|clause| order(clause));
        assert_eq!(clauses, ["5.3.7", "5.3.7.z", "5.3.7.aa", "5.3.10.a"]);
    }
}
