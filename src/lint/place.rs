//! Lines and columns for many spans at once.

use std::collections::HashMap;

use smp_artefacts::{FileId, Library, Position, Span};

#[derive(Debug, Clone, Copy)]
pub struct Place {
    pub span: Span,
    pub start: Position,
    /// Just after the last character.
    pub end: Position,
}

pub struct Places(HashMap<(FileId, u32), Position>);

impl Places {
    /// Counts each column on from the one before, or a file of one line would take quadratic time.
    pub fn new(library: &Library, spans: impl Iterator<Item = Span>) -> Self {
        let mut offsets: Vec<_> =
            spans.flat_map(|s| [(s.file, s.start), (s.file, s.end)]).collect();
        offsets.sort_unstable();
        let mut last: Option<(FileId, usize, Position)> = None;
        let locate = |(file, offset): (FileId, u32)| {
            let source = library.source(file);
            let (line, range) = source.line(offset);
            let (from, column) = match last {
                Some((known, at, position)) if (known, position.line) == (file, line) => {
                    (at, position.column)
                }
                _ => (range.start, 1),
            };
            let to = source.text.floor_char_boundary(offset as usize);
            let position =
                Position { line, column: column + source.text[from..to].chars().count() };
            last = Some((file, to, position));
            ((file, offset), position)
        };
        Self(offsets.into_iter().map(locate).collect())
    }

    /// `span` must be one of those given to `new`.
    pub fn of(&self, span: Span) -> Place {
        Place { span, start: self.0[&(span.file, span.start)], end: self.0[&(span.file, span.end)] }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn counting_on_agrees_with_counting_afresh() {
        let library = Library::default();
        let texts = ["aé€b\r\n\r😀x\n\nend", "one é line"];
        let sources =
            texts.map(|text| library.source(library.load_from_memory(text, || text.into())));
        let spans = sources
            .iter()
            .flat_map(|source| (0..=source.text.len()).rev().map(|at| source.span(at / 2..at)));
        let places = Places::new(&library, spans.clone());
        for span in spans {
            let (place, source) = (places.of(span), library.source(span.file));
            assert_eq!(
                [place.start, place.end],
                [span.start, span.end].map(|at| source.position(at))
            );
        }
    }
}
