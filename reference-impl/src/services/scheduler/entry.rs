//! A place in a queue, and the order of such places.

use std::cmp::Ordering;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Entry {
    pub(super) due: i64,
    pub(super) rank: i64,
    pub(super) slot: usize,
}

impl Entry {
    /// One number, so that a heap compares without branching.
    fn key(&self) -> i128 {
        (i128::from(self.due) << 64) + i128::from(self.rank)
    }
}

impl Ord for Entry {
    /// Reversed, since a heap gives its greatest entry first.
    fn cmp(&self, other: &Self) -> Ordering {
        (other.key(), other.slot).cmp(&(self.key(), self.slot))
    }
}

impl PartialOrd for Entry {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }

    fn le(&self, other: &Self) -> bool {
        other.key() < self.key() + i128::from(other.slot <= self.slot)
    }
}
