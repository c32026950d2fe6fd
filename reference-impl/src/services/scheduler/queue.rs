//! The order of execution: a binary heap from which any entry can be withdrawn.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

#[derive(Clone, Copy)]
struct Entry {
    due: i64,
    rank: i64,
    slot: usize,
    ticket: u64,
}

impl Entry {
    /// One number, so that the heap compares without branching.
    fn key(&self) -> i128 {
        (i128::from(self.due) << 64) + i128::from(self.rank)
    }
}

impl Ord for Entry {
    /// Reversed, since the heap gives its greatest entry first.
    fn cmp(&self, other: &Self) -> Ordering {
        other.key().cmp(&self.key())
    }
}

impl PartialOrd for Entry {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }

    fn le(&self, other: &Self) -> bool {
        other.key() <= self.key()
    }
}

impl PartialEq for Entry {
    fn eq(&self, other: &Self) -> bool {
        self.key() == other.key()
    }
}

impl Eq for Entry {}

/// Holds each slot at most once. A withdrawn entry stays in the heap with a void ticket, until it
/// comes to the top or such entries are the majority. The top entry is always valid.
#[derive(Default)]
pub(super) struct Queue {
    heap: BinaryHeap<Entry>,
    /// The valid ticket of each slot, or zero.
    tickets: Vec<u64>,
    last_ticket: u64,
    void_entries: usize,
}

impl Queue {
    pub(super) fn next_due(&self) -> Option<i64> {
        self.heap.peek().map(|entry| entry.due)
    }

    /// The slot must not be in the queue.
    pub(super) fn insert(&mut self, slot: usize, due: i64, rank: i64) {
        if slot >= self.tickets.len() {
            self.tickets.resize(slot + 1, 0);
        }
        debug_assert_eq!(self.tickets[slot], 0);
        self.last_ticket += 1;
        self.tickets[slot] = self.last_ticket;
        self.heap.push(Entry { due, rank, slot, ticket: self.last_ticket });
    }

    pub(super) fn pop(&mut self) -> Option<usize> {
        let slot = self.heap.pop()?.slot;
        self.tickets[slot] = 0;
        self.drop_void_entries();
        Some(slot)
    }

    pub(super) fn withdraw(&mut self, slot: usize) {
        if self.tickets.get_mut(slot).is_some_and(|ticket| std::mem::take(ticket) != 0) {
            self.void_entries += 1;
            self.drop_void_entries();
        }
    }

    fn drop_void_entries(&mut self) {
        let is_valid = |entry: &Entry| self.tickets[entry.slot] == entry.ticket;
        if self.void_entries * 2 > self.heap.len() {
            self.heap.retain(is_valid);
            self.void_entries = 0;
        }
        while self.void_entries > 0 && self.heap.peek().is_some_and(|top| !is_valid(top)) {
            self.heap.pop();
            self.void_entries -= 1;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn retiming_for_ever_takes_bounded_memory_and_keeps_the_order() {
        let mut queue = Queue::default();
        for slot in 0..10 {
            queue.insert(slot, 5, -(slot as i64));
        }
        for due in 6..10_000 {
            queue.withdraw(3);
            queue.insert(3, due, 0);
            assert!(queue.heap.len() <= 21);
        }
        let order: Vec<usize> = std::iter::from_fn(|| queue.pop()).collect();
        assert_eq!(order, [9, 8, 7, 6, 5, 4, 2, 1, 0, 3]);
    }
}
