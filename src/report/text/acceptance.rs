//! The parts of the terminal's report on waivers and on a baseline.

use std::fmt::{self, Formatter};

use super::{BAD, BOLD, GOOD, UNJUDGED};
use crate::report::{ChangeKind, Run, count, grouped, printable_line};

/// A dropped standard would otherwise fill the screen.
const MOST_CHANGES: usize = 40;

pub(super) fn waivers(out: &mut Formatter, run: &Run) -> fmt::Result {
    let Some(waivers) = &run.waivers else { return Ok(()) };
    let waived = || run.results.iter().filter(|result| result.waiver.is_some());
    let (path, total) = (printable_line(&waivers.file.path), count(waived().count(), "deviation"));
    writeln!(out, "{BOLD}Waivers{BOLD:#} from {path}: {total} waived")?;
    for (terms, results) in grouped(waived(), |it| it.waiver.as_ref().map(ToString::to_string)) {
        let what = match results[..] {
            [one] => one.id.clone(),
            _ => format!("{} and {} more", results[0].id, results.len() - 1),
        };
        let line = printable_line(&format!("{what}: {}", terms.unwrap_or_default()));
        writeln!(out, "  waived    {line}")?;
    }
    for notice in waivers.notices() {
        writeln!(out, "  {UNJUDGED}warning{UNJUDGED:#}   {}", printable_line(&notice))?;
    }
    writeln!(out)
}

pub(super) fn baseline(out: &mut Formatter, run: &Run) -> fmt::Result {
    let Some(baseline) = &run.baseline else { return Ok(()) };
    let earlier = format!("{} ({})", baseline.file.path, baseline.target.identity());
    writeln!(out, "{BOLD}Since{BOLD:#} {}: {}", printable_line(&earlier), baseline.totals())?;
    for caveat in &baseline.caveats {
        writeln!(out, "  {}", printable_line(caveat))?;
    }
    for kind in ChangeKind::ALL {
        let style = match kind {
            ChangeKind::NewlyBroken | ChangeKind::NewDeviation => BAD,
            ChangeKind::Mended => GOOD,
            ChangeKind::NoLongerJudged => UNJUDGED,
        };
        let mut changes = baseline.changes_of(kind);
        for change in changes.by_ref().take(MOST_CHANGES) {
            let line = format!("{}  {}  {}", change.id, change.clause, change.outcomes());
            writeln!(out, "  {style}{}{style:#}  {}", kind.words(), printable_line(&line))?;
        }
        if let more @ 1.. = changes.count() {
            writeln!(out, "  and {more} more, which --json and --html list")?;
        }
    }
    writeln!(out)
}
