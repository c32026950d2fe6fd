//! GitHub Actions workflow commands: a line for each finding.

use super::Checkout;
use crate::lint::place::Place;
use crate::lint::report::Report;
use crate::report::printable_line;

pub fn render(report: &Report) -> String {
    let (mut commands, checkout) = (String::new(), Checkout::new());
    for entry in &report.entries {
        let Place { span, start, end } = entry.place;
        let file = data(&checkout.name(report.path(span.file)));
        let file = file.replace(':', "%3A").replace(',', "%2C");
        // GitHub takes columns only within one line, and its last column is inclusive.
        let extent = if start.line == end.line {
            format!("col={},endColumn={}", start.column, start.column.max(end.column - 1))
        } else {
            format!("endLine={}", end.line)
        };
        let lines: Vec<_> = report.lines(entry).iter().map(|line| data(line)).collect();
        commands += &format!(
            "::{} file={file},line={},{extent},title={}::{}\n",
            entry.level.name(),
            start.line,
            entry.finding.rule.id,
            lines.join("%0A")
        );
    }
    commands + &report.summary() + "\n"
}

fn data(text: &str) -> String {
    printable_line(text).replace('%', "%25")
}
