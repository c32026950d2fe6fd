//! Keeps the start and the end of a worker's output, however much there is.

use std::io::{self, Read, Write};

const HEAD_LIMIT: usize = 4 * 1024;
const TAIL_LIMIT: usize = 12 * 1024;
/// All that a pipe can hold, and little enough that a flood cannot hold off the deadline.
const READ_LIMIT: u64 = 1024 * 1024;

#[derive(Default)]
pub struct Capture {
    head: Vec<u8>,
    tail: Vec<u8>,
    left_out: u64,
}

impl Capture {
    /// Takes what a non-blocking `source` has now.
    pub fn read_from(&mut self, source: &mut impl Read) {
        // The error to expect is that the source has run dry.
        let _ = io::copy(&mut source.take(READ_LIMIT), self);
    }

    pub fn into_text(mut self) -> String {
        if self.left_out > 0 {
            self.head.extend(format!("\n[{} bytes left out]\n", self.left_out).bytes());
        }
        self.head.extend(self.tail);
        String::from_utf8_lossy(&self.head).into_owned()
    }
}

impl Write for Capture {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let (head, tail) = bytes.split_at(bytes.len().min(HEAD_LIMIT - self.head.len()));
        self.head.extend_from_slice(head);
        self.tail.extend_from_slice(tail);
        let excess = self.tail.len().saturating_sub(TAIL_LIMIT);
        self.tail.drain(..excess);
        self.left_out += excess as u64;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn captured(text: &str) -> String {
        let mut capture = Capture::default();
        capture.read_from(&mut text.as_bytes());
        capture.into_text()
    }

    #[test]
    fn output_within_the_limit_is_whole_even_with_a_character_across_the_seam() {
        let text = format!("a{}", "é".repeat(HEAD_LIMIT));
        assert_eq!(captured(&text), text);
    }

    #[test]
    fn a_flood_keeps_both_ends_and_counts_the_rest() {
        let (head, tail) = ("h".repeat(HEAD_LIMIT), "t".repeat(TAIL_LIMIT));
        let flood = format!("{head}{}{tail}", "-".repeat(100_000));
        assert_eq!(captured(&flood), format!("{head}\n[100000 bytes left out]\n{tail}"));
    }
}
