//! The memory of a published field, with guard bytes on both sides.
#![forbid(unsafe_code)]

use std::ffi::c_void;
use std::sync::atomic::AtomicU8;
use std::sync::atomic::Ordering::SeqCst;

use super::layout::Layout;
use super::simulator::Fault;
use crate::value::Value;

const GUARD_SIZE: usize = 64;
const ALIGNMENT: usize = 16;
const SIZE_LIMIT: usize = 1 << 20;

/// It starts as zeros, and is never freed: the target may use it until the process ends.
pub struct FieldMemory {
    layout: Layout,
    block: &'static [AtomicU8],
    guard: AtomicU8,
}

impl FieldMemory {
    pub fn new(layout: Layout) -> Result<&'static Self, Fault> {
        if layout.size() > SIZE_LIMIT {
            return Err(Fault::Misuse(format!("a field has at most {SIZE_LIMIT} bytes")));
        }
        let size = layout.size() + 2 * GUARD_SIZE;
        let block = Vec::leak((0..size + ALIGNMENT).map(|_| AtomicU8::new(0)).collect());
        let start = block.as_ptr().addr().wrapping_neg() % ALIGNMENT;
        let memory = Self { layout, block: &block[start..][..size], guard: AtomicU8::new(0) };
        memory.change_guards();
        Ok(Box::leak(Box::new(memory)))
    }

    pub(super) fn address(&self) -> *mut c_void {
        self.block.as_ptr().wrapping_add(GUARD_SIZE).cast_mut().cast()
    }

    pub fn read(&self) -> Value {
        self.layout.read(&self.bytes())
    }

    /// The guards change too, which shows a `Restore` that puts back more than the field.
    pub fn write(&self, value: &Value) -> Result<(), Fault> {
        let mut bytes = self.bytes();
        self.layout.write(value, &mut bytes)?;
        self.content().iter().zip(bytes).for_each(|(cell, byte)| cell.store(byte, SeqCst));
        self.change_guards();
        Ok(())
    }

    /// How many guard bytes the target has overwritten.
    pub fn damage(&self) -> usize {
        self.guards().filter(|cell| cell.load(SeqCst) != self.guard.load(SeqCst)).count()
    }

    fn content(&self) -> &[AtomicU8] {
        &self.block[GUARD_SIZE..self.block.len() - GUARD_SIZE]
    }

    fn bytes(&self) -> Vec<u8> {
        self.content().iter().map(|cell| cell.load(SeqCst)).collect()
    }

    fn guards(&self) -> impl Iterator<Item = &AtomicU8> {
        self.block[..GUARD_SIZE].iter().chain(&self.block[self.block.len() - GUARD_SIZE..])
    }

    /// Never to 0 or 255, which a number that is written too wide would leave.
    fn change_guards(&self) {
        let guard = 0xA0 + (self.guard.load(SeqCst) + 1) % 32;
        self.guard.store(guard, SeqCst);
        self.guards().for_each(|cell| cell.store(guard, SeqCst));
    }
}

#[cfg(test)]
mod tests {
    use smp_conform_abi::SMPC_PRIMITIVE_INT8;

    use super::*;

    #[test]
    fn a_neighbour_that_is_restored_with_the_field_shows() {
        let memory = FieldMemory::new(Layout::Primitive(SMPC_PRIMITIVE_INT8)).unwrap();
        assert_eq!(memory.address().addr() % ALIGNMENT, 0);
        let neighbour = &memory.block[GUARD_SIZE + 1];
        let stored = neighbour.load(SeqCst);
        memory.write(&Value::Integer(-1)).unwrap();
        assert_eq!(memory.damage(), 0);
        neighbour.store(stored, SeqCst);
        assert_eq!((memory.damage(), memory.read().to_string()), (1, "Int8(-1)".to_owned()));
    }

    #[test]
    fn a_huge_field_is_refused() {
        let row = Layout::array(Layout::Text { length: 9 }, usize::MAX, None);
        assert!(matches!(FieldMemory::new(row), Err(Fault::Misuse(_))));
    }
}
