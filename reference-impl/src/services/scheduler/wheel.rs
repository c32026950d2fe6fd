//! The later part of a queue: a hierarchical timing wheel.
//!
//! An entry lies in the bucket of the highest digit in which its time differs from the horizon.
//! Buckets are unsorted, and are split by the next digit when their turn comes. So memory is read
//! and written in sequence, where a large heap would miss the cache at every level.

use std::hint::black_box;

use super::entry::Entry;

const DIGIT_BITS: u32 = 6;
const DIGITS: usize = 1 << DIGIT_BITS;
const LEVELS: usize = u64::BITS.div_ceil(DIGIT_BITS) as usize;
const CHUNK_LENGTH: usize = 64;

/// Buckets are made of chunks that pass from one to another, so none keeps its peak memory.
type Chunk = Vec<Entry>;

#[derive(Default)]
struct Bucket {
    open: Chunk,
    full: Vec<Chunk>,
}

#[derive(Default)]
pub(super) struct Wheel {
    /// The position up to which entries have been released.
    horizon: u64,
    /// By level, then by digit. Empty until the first entry.
    buckets: Vec<Bucket>,
    /// For each level, a bit for each bucket that has entries.
    occupied: [u64; LEVELS],
    spare_chunks: Vec<Chunk>,
}

/// Times in their order, without a sign.
fn position(due: i64) -> u64 {
    due.abs_diff(i64::MIN)
}

impl Wheel {
    pub(super) fn has_passed(&self, due: i64) -> bool {
        position(due) <= self.horizon
    }

    /// The entry must not be before the horizon.
    #[inline(always)]
    pub(super) fn insert(&mut self, entry: Entry) {
        let position = position(entry.due);
        debug_assert!(position >= self.horizon);
        let level = ((position ^ self.horizon) | 1).ilog2() / DIGIT_BITS;
        let digit = (position >> (level * DIGIT_BITS)) as usize % DIGITS;
        if self.buckets.is_empty() {
            self.buckets.resize_with(LEVELS * DIGITS, Bucket::default);
        }
        self.occupied[level as usize] |= 1 << digit;
        let bucket = &mut self.buckets[level as usize * DIGITS + digit];
        if bucket.open.len() == CHUNK_LENGTH {
            let empty = self.spare_chunks.pop().unwrap_or_else(|| Vec::with_capacity(CHUNK_LENGTH));
            bucket.full.push(std::mem::replace(&mut bucket.open, empty));
        }
        bucket.open.push(entry);
    }

    /// Moves the horizon past the earliest entries, and appends them to `released` in any order:
    /// at most a chunk, unless they have one time. False if the wheel is empty.
    pub(super) fn release(&mut self, released: &mut Vec<Entry>) -> bool {
        while let Some(level) = self.occupied.iter().position(|&digits| digits != 0) {
            let digit = self.occupied[level].trailing_zeros() as usize;
            self.occupied[level] &= !(1 << digit);
            let index = level * DIGITS + digit;
            let bucket = &mut self.buckets[index];
            let lower_digits = (1 << (level as u32 * DIGIT_BITS)) - 1;
            let start = position(bucket.open[0].due) & !lower_digits;
            if level == 0 || bucket.full.is_empty() {
                self.horizon = start | lower_digits;
                released.append(&mut bucket.open);
                while let Some(mut chunk) = bucket.full.pop() {
                    released.append(&mut chunk);
                    self.spare_chunks.push(chunk);
                }
                return true;
            }
            self.horizon = start;
            self.split(index);
        }
        false
    }

    /// Spreads a bucket that starts at the horizon over the lower levels.
    fn split(&mut self, index: usize) {
        let Bucket { mut open, full } = std::mem::take(&mut self.buckets[index]);
        for mut chunk in full {
            // Reads the whole chunk first, so that its cache misses overlap.
            black_box(chunk.iter().fold(0, |all, entry| all | entry.slot));
            chunk.drain(..).for_each(|entry| self.insert(entry));
            self.spare_chunks.push(chunk);
        }
        open.drain(..).for_each(|entry| self.insert(entry));
        self.buckets[index].open = open;
    }

    /// Turns the horizon of an empty wheel back to the beginning of time.
    pub(super) fn rewind(&mut self) {
        debug_assert_eq!(self.occupied, [0; LEVELS]);
        self.horizon = 0;
    }
}
