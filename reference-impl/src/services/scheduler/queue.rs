//! The order of execution: a priority queue from which any entry can be withdrawn.
//!
//! The earliest entries are in a small heap, which is refilled in batches from a wheel.

use std::collections::BinaryHeap;

use super::entry::Entry;
use super::wheel::Wheel;

/// A refill takes at least this many entries, so that their cache misses overlap.
const BATCH: usize = 32;
/// A heap that grows beyond this suggests that the wheel has turned too far ahead.
const CROWDED: usize = 128;

/// A withdrawn entry stays until it comes to the top, or such entries are the majority. The top of
/// the heap is always the first entry that is not withdrawn.
#[derive(Default)]
pub(super) struct Queue {
    /// The entries whose time the wheel has passed.
    heap: BinaryHeap<Entry>,
    wheel: Wheel,
    /// Copies of the withdrawn entries. Each comes to the top when its original does.
    withdrawn: BinaryHeap<Entry>,
    /// In the heap and the wheel, withdrawn or not.
    entries: usize,
    /// Insertions into a crowded heap since the last rebuild.
    crowded_insertions: usize,
    has_new_batch: bool,
}

impl Queue {
    pub(super) fn next_due(&self) -> Option<i64> {
        self.heap.peek().map(|entry| entry.due)
    }

    #[inline]
    pub(super) fn insert(&mut self, entry: Entry) {
        self.entries += 1;
        if self.wheel.has_passed(entry.due) {
            self.crowded_insertions += usize::from(self.heap.len() > CROWDED);
            self.heap.push(entry);
            self.rebuild_if_worthwhile();
        } else {
            self.wheel.insert(entry);
        }
        self.settle();
    }

    #[inline]
    pub(super) fn pop(&mut self) -> Option<Entry> {
        let entry = self.heap.pop()?;
        self.entries -= 1;
        self.settle();
        Some(entry)
    }

    /// The entry must be in the queue.
    pub(super) fn withdraw(&mut self, entry: Entry) {
        self.withdrawn.push(entry);
        self.settle();
        self.rebuild_if_worthwhile();
    }

    /// Once for each batch, names the slots that come next, some of which may be withdrawn.
    /// Reading their data together takes far less time than one cache miss after another.
    #[inline]
    pub(super) fn preload(&mut self, read: impl Fn(usize)) {
        if std::mem::take(&mut self.has_new_batch) {
            self.heap.iter().for_each(|entry| read(entry.slot));
        }
    }

    /// Brings the first entry that is not withdrawn to the top of the heap.
    #[inline]
    fn settle(&mut self) {
        loop {
            match self.heap.peek() {
                None if self.entries > 0 => self.refill(),
                Some(top) if self.withdrawn.peek() == Some(top) => {
                    self.heap.pop();
                    self.withdrawn.pop();
                    self.entries -= 1;
                }
                _ => return,
            }
        }
    }

    fn refill(&mut self) {
        let mut batch = std::mem::take(&mut self.heap).into_vec();
        while batch.len() < BATCH && self.wheel.release(&mut batch) {}
        self.heap = batch.into();
        self.has_new_batch = true;
    }

    /// Drops the withdrawn entries and puts the others back on the wheel, once enough calls have
    /// gone by to pay for that.
    fn rebuild_if_worthwhile(&mut self) {
        if self.withdrawn.len().max(self.crowded_insertions) * 2 <= self.entries {
            return;
        }
        let entries: Vec<Entry> = std::iter::from_fn(|| self.pop()).collect();
        (self.entries, self.crowded_insertions) = (entries.len(), 0);
        self.wheel.rewind();
        entries.into_iter().for_each(|entry| self.wheel.insert(entry));
        self.settle();
    }
}

#[cfg(test)]
mod tests {
    use std::collections::{BTreeSet, HashMap};

    use super::*;

    #[test]
    fn retiming_for_ever_takes_bounded_memory_and_keeps_the_order() {
        let mut queue = Queue::default();
        for slot in 0..10 {
            queue.insert(Entry { due: 5, rank: -(slot as i64), slot });
        }
        for due in 6..10_000 {
            queue.withdraw(Entry { due: due - 1, rank: -3, slot: 3 });
            queue.insert(Entry { due, rank: -3, slot: 3 });
            assert!(queue.entries <= 21);
        }
        let order: Vec<usize> = std::iter::from_fn(|| Some(queue.pop()?.slot)).collect();
        assert_eq!(order, [9, 8, 7, 6, 5, 4, 2, 1, 0, 3]);
    }

    #[test]
    fn a_distant_first_entry_does_not_leave_the_others_in_the_heap() {
        let mut queue = Queue::default();
        queue.insert(Entry { due: i64::MAX, rank: 0, slot: 0 });
        for slot in 1..10_000 {
            queue.insert(Entry { due: slot as i64, rank: 0, slot });
        }
        assert!(queue.heap.len() <= CROWDED);
    }

    #[test]
    fn any_calls_give_the_order_of_a_sorted_set() {
        let mut state = 1_u64;
        let mut random = move || {
            state ^= state << 13;
            state ^= state >> 7;
            state ^= state << 17;
            state
        };
        let entry = |(due, rank, slot)| Entry { due, rank, slot };
        let origins = [i64::MIN + 1, -100, 0, 1 << 40, i64::MAX - 1000];
        for (origin, bits) in origins.into_iter().flat_map(|o| [1, 8, 20, 63].map(|b| (o, b))) {
            let (mut queue, mut now) = (Queue::default(), origin);
            let (mut sorted, mut keys) = (BTreeSet::new(), HashMap::new());
            for step in 0..12_000 {
                // The queue grows and drains by turns.
                if random() % 8 < if step / 3000 % 2 == 0 { 1 } else { 6 } {
                    let first: Option<(i64, i64, usize)> = sorted.pop_first();
                    assert_eq!(queue.pop(), first.map(entry));
                    if let Some((due, _, slot)) = first {
                        keys.remove(&slot);
                        now = due;
                    }
                } else {
                    let slot = (random() % 2000) as usize;
                    if let Some(key) = keys.remove(&slot) {
                        queue.withdraw(entry(key));
                        sorted.remove(&key);
                    }
                    if random() % 8 > 0 {
                        let from = if random() % 16 == 0 { origin } else { now };
                        let due = from.saturating_add_unsigned(random() >> (64 - bits));
                        let rank = (random() % 5) as i64 - 2;
                        queue.insert(Entry { due, rank, slot });
                        sorted.insert((due, rank, slot));
                        keys.insert(slot, (due, rank, slot));
                    }
                }
                assert_eq!(queue.next_due(), sorted.first().map(|(due, _, _)| *due));
            }
        }
    }
}
