//! The part of a source line that a snippet shows.

use std::ops::Range;

use smp_artefacts::{Source, Span};

use crate::report::printable_line;

/// In bytes. They bound the work for a finding, however long its line.
const LONGEST_MARK: usize = 80;
const WIDTH: usize = 140;
const CUT: &str = "...";

/// Printable text of one line.
pub struct Excerpt {
    pub text: String,
    pub marked: Range<usize>,
}

impl Excerpt {
    /// `None` if the file has no text. A span of several lines is marked on its first.
    pub fn new(source: &Source, span: Span) -> Option<Self> {
        let whole = Some(&source.text).filter(|text| !text.is_empty())?;
        let (_, line) = source.line(span.start);
        let within = |at: usize| whole.floor_char_boundary(at.clamp(line.start, line.end));
        let start = within(span.start as usize);
        let end = within((span.end as usize).clamp(start, start + LONGEST_MARK));
        let room = WIDTH - (end - start);
        let from = within(start.saturating_sub(room - (line.end - end).min(room / 2)));
        let to = within(end + room.saturating_sub(start - from));

        let show = |range: Range<usize>| printable_line(&whole[range].replace('\t', "    "));
        let mut text = if from > line.start { CUT } else { "" }.to_owned() + &show(from..start);
        let mark_start = text.len();
        text += &show(start..end);
        let marked = mark_start..text.len();
        text += &show(end..to);
        text += if to < line.end { CUT } else { "" };
        Some(Self { text, marked })
    }
}
