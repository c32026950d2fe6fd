//! The decoded text of a file, and places in it.

use std::cell::OnceCell;
use std::ops::Range;
use std::path::PathBuf;

/// A file of a `Library`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FileId(pub(crate) u32);

/// A range of bytes of a source's text.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    pub file: FileId,
    pub start: u32,
    pub end: u32,
}

/// Both count from 1, and columns in characters.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    pub line: usize,
    pub column: usize,
}

pub struct Source {
    pub id: FileId,
    /// As the user or a link named it.
    pub path: PathBuf,
    /// UTF-8, with no byte-order mark. Empty if the file could not be read.
    pub text: String,
    line_starts: OnceCell<Vec<u32>>,
}

impl Span {
    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

impl Source {
    pub(crate) fn new(id: FileId, path: PathBuf, text: String) -> Self {
        Self { id, path, text, line_starts: OnceCell::new() }
    }

    /// The limit on file size keeps offsets within 32 bits.
    pub fn span(&self, range: Range<usize>) -> Span {
        Span { file: self.id, start: range.start as u32, end: range.end as u32 }
    }

    /// The line that holds `offset`: its number, and its range without the line break.
    pub fn line(&self, offset: u32) -> (usize, Range<usize>) {
        let starts = self.line_starts.get_or_init(|| line_starts(self.text.as_bytes()));
        let number = starts.partition_point(|start| *start <= offset);
        let start = starts[number - 1] as usize;
        let end = starts.get(number).map_or(self.text.len(), |next| *next as usize);
        (number, start..start + self.text[start..end].trim_end_matches(['\r', '\n']).len())
    }

    pub fn position(&self, offset: u32) -> Position {
        let (line, range) = self.line(offset);
        let end = self.text.floor_char_boundary(offset as usize);
        Position { line, column: self.text[range.start..end].chars().count() + 1 }
    }
}

/// As in XML, a line ends with LF, CR LF or CR.
fn line_starts(bytes: &[u8]) -> Vec<u32> {
    let ends =
        memchr::memchr2_iter(b'\n', b'\r', bytes).filter(|at| !bytes[*at..].starts_with(b"\r\n"));
    std::iter::once(0).chain(ends.map(|at| at as u32 + 1)).collect()
}
