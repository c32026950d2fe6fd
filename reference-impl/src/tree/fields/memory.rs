//! Where the values of fields are kept.

use std::sync::Arc;

use parking_lot::Mutex;

use crate::exception::{Result, Thrown};
use crate::tree::ObjectId;
use crate::value::{Primitive, Value};

/// The bytes of a published field. The methods must not call the simulator.
pub(crate) trait Memory: Send + Sync {
    fn read(&self, offset: usize, bytes: &mut [u8]);

    fn write(&self, offset: usize, bytes: &[u8]);
}

/// The memory of a field that holds its own value. What has not been written is zero.
#[derive(Default)]
struct OwnMemory(Mutex<Vec<u8>>);

impl Memory for OwnMemory {
    fn read(&self, offset: usize, bytes: &mut [u8]) {
        let held = self.0.lock();
        for (byte, position) in bytes.iter_mut().zip(offset..) {
            *byte = held.get(position).copied().unwrap_or(0);
        }
    }

    fn write(&self, offset: usize, bytes: &[u8]) {
        let mut held = self.0.lock();
        let end = offset + bytes.len();
        if held.len() < end {
            held.resize(end, 0);
        }
        held[offset..end].copy_from_slice(bytes);
    }
}

#[derive(Clone)]
pub(crate) struct Place {
    memory: Arc<dyn Memory>,
    offset: usize,
}

impl Place {
    pub(crate) fn start_of(memory: impl Memory + 'static) -> Self {
        Self { memory: Arc::new(memory), offset: 0 }
    }

    /// For a field that holds its own value, which starts as zero.
    pub(crate) fn own() -> Self {
        Self::start_of(OwnMemory::default())
    }

    /// The place `count` times `stride` bytes further on.
    pub(super) fn after(&self, count: usize, stride: usize) -> Result<Self> {
        let offset = count.checked_mul(stride).and_then(|bytes| bytes.checked_add(self.offset));
        let offset = offset.filter(|&offset| isize::try_from(offset).is_ok()).ok_or_else(|| {
            Thrown::InvalidArraySize.because("the field is larger than any memory")
        })?;
        Ok(Self { memory: Arc::clone(&self.memory), offset })
    }
}

/// Evenly spaced values of one simple type.
#[derive(Clone)]
pub(crate) struct Cells {
    pub(super) place: Place,
    pub(super) value_type: ObjectId,
    pub(super) primitive: Primitive,
    /// The bytes of one value; for a string, with its terminator.
    pub(super) size: usize,
    pub(super) stride: usize,
    pub(super) count: usize,
}

impl Cells {
    pub(crate) fn primitive(&self) -> Primitive {
        self.primitive
    }

    /// One character of a string, short of the place for its last terminator.
    pub(crate) fn character(&self, index: usize) -> Option<Self> {
        let is_inside = self.primitive == Primitive::String8 && index < self.size - 1;
        let place = self.place.after(index, 1).ok().filter(|_| is_inside)?;
        Some(Self { place, primitive: Primitive::Char8, size: 1, stride: 1, count: 1, ..*self })
    }

    pub(super) fn only(&self, index: usize) -> Self {
        let place = Place { memory: Arc::clone(&self.place.memory), offset: self.offset(index) };
        Self { place, count: 1, ..*self }
    }

    pub(crate) fn get(&self, index: usize) -> Value {
        let mut bytes = vec![0; self.size];
        self.place.memory.read(self.offset(index), &mut bytes);
        Value::from_bytes(self.primitive, &bytes)
    }

    /// Only the kind is judged, and not the range of the type (5.2.11.1.c.2.b).
    pub(crate) fn check(&self, value: &Value) -> Result {
        let fault = match value {
            _ if value.kind() != self.primitive => format!("is no {:?}", self.primitive),
            Value::String8(text) if text.len() >= self.size => {
                format!("is longer than {} bytes", self.size - 1)
            }
            _ => return Ok(()),
        };
        Err(Thrown::InvalidFieldValue.because(format!("{value:?} {fault}")))
    }

    pub(crate) fn set(&self, index: usize, value: &Value) -> Result {
        self.check(value)?;
        self.place.memory.write(self.offset(index), &value.to_bytes());
        Ok(())
    }

    /// The bytes of all values, without the padding between them.
    pub(super) fn read_all(&self) -> Vec<u8> {
        let mut bytes = vec![0; self.size * self.count];
        for (index, run) in bytes.chunks_mut(self.run()).enumerate() {
            self.place.memory.read(self.offset(index), run);
        }
        bytes
    }

    pub(super) fn write_all(&self, bytes: &[u8]) {
        assert_eq!(bytes.len(), self.size * self.count);
        for (index, run) in bytes.chunks(self.run()).enumerate() {
            self.place.memory.write(self.offset(index), run);
        }
    }

    /// How many bytes can be copied in one go.
    fn run(&self) -> usize {
        if self.stride == self.size { self.size * self.count.max(1) } else { self.size }
    }

    fn offset(&self, index: usize) -> usize {
        assert!(index < self.count);
        self.place.offset + index * self.stride
    }
}
