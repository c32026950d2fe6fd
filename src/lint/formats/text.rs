//! Text for people, with source snippets.

use annotate_snippets::{AnnotationKind, Element, Group, Origin, Renderer, Snippet};

use super::excerpt::Excerpt;
use crate::lint::place::Place;
use crate::lint::policy::Level;
use crate::lint::report::{Entry, Report};
use crate::report::printable_line;

pub fn render(report: &Report, coloured: bool) -> String {
    // Excerpts are cut already.
    let renderer = if coloured { Renderer::styled() } else { Renderer::plain() }.term_width(4096);
    let mut text = String::new();
    for entry in &report.entries {
        let rendered = renderer.render(&groups(report, entry));
        text.extend(rendered.lines().filter(|line| !is_empty_origin(line)).flat_map(|l| [l, "\n"]));
        text += "\n";
    }
    text += &report.summary();
    let first_error = report.entries.iter().find(|entry| entry.level == Level::Error);
    if let Some(entry) = first_error.or(report.entries.first()) {
        text += &format!("\nTo read about a rule: smp-conform explain {}", entry.finding.rule.id);
    }
    text + "\n"
}

/// The renderer heads a snippet with `:::` even if it has no path of its own.
fn is_empty_origin(line: &str) -> bool {
    line.contains(":::") && anstream::adapter::strip_str(line).to_string().trim() == ":::"
}

fn groups<'a>(report: &Report, entry: &'a Entry) -> Vec<Group<'a>> {
    use annotate_snippets::Level as Title;
    let title = if entry.level == Level::Error { Title::ERROR } else { Title::WARNING };
    let title = title.primary_title(shortened(&entry.finding.message)).id(entry.finding.rule.id);
    let instance = entry.finding.instance_path.iter().map(|path| format!("at {}", shortened(path)));
    let footers = instance.chain(entry.grounds()).map(|text| Title::NOTE.no_name().message(text));
    let label = entry.did_you_mean().map(|question| shortened(&question));
    let snippet = source(report, entry.place, AnnotationKind::Primary, label);
    let mut groups = vec![title.elements(snippet).elements(footers)];
    groups.extend(entry.related.iter().map(|(place, note)| {
        let snippet = source(report, *place, AnnotationKind::Context, None);
        Title::NOTE.secondary_title(shortened(note)).elements(snippet)
    }));
    groups
}

/// The place is given apart from the snippet, whose columns are those of the excerpt.
fn source(
    report: &Report,
    place: Place,
    kind: AnnotationKind,
    label: Option<String>,
) -> Vec<Element<'static>> {
    let origin = Origin::path(printable_line(&report.name(place.span.file)));
    let origin = origin.line(place.start.line).char_column(place.start.column);
    let excerpt = Excerpt::new(report.library.source(place.span.file), place.span);
    let snippet = excerpt.map(|Excerpt { text, marked }| {
        let mark = kind.span(marked).label(label);
        Snippet::source(text).line_start(place.start.line).annotation(mark).into()
    });
    [origin.into()].into_iter().chain(snippet).collect()
}

/// A message may quote a value of any length.
fn shortened(text: &str) -> String {
    const KEPT: usize = 400;
    if text.len() <= 3 * KEPT {
        return printable_line(text);
    }
    let (head, tail) =
        (text.floor_char_boundary(KEPT), text.floor_char_boundary(text.len() - KEPT));
    printable_line(&format!("{}...{}", &text[..head], &text[tail..]))
}
