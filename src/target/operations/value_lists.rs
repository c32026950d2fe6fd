//! Arrays of `AnySimple` that a target reads or fills.

use std::cell::Cell;

use smp_conform_abi::SmpcValue;

use crate::target::Fault;
use crate::target::marshal::*;
use crate::value::Value;

/// Room past the end, so that a target that ignores a short length does not corrupt the heap.
const SPARE_ITEMS: usize = 1024;

/// An array for the target to fill.
pub(super) struct Room(Vec<Cell<SmpcValue>>);

impl Room {
    pub fn of_length(length: &Value) -> Result<Self, Fault> {
        let count = UInt32::hold(length)? as usize;
        if count > LIST_LIMIT {
            return Err(mismatch(length, &format!("a length of at most {LIST_LIMIT}")));
        }
        Ok(Self(vec![Cell::default(); count + SPARE_ITEMS]))
    }

    fn items(&self) -> &[Cell<SmpcValue>] {
        &self.0[..self.0.len() - SPARE_ITEMS]
    }

    pub fn length(&self) -> u64 {
        self.items().len() as u64
    }

    pub fn pointer(&self) -> *mut SmpcValue {
        self.0.as_ptr().cast_mut().cast()
    }

    /// # Safety
    /// This thread's last call to the target filled it.
    pub unsafe fn read(&self) -> Value {
        // SAFETY: the caller's promise.
        let read = |value: &Cell<SmpcValue>| unsafe { AnySimple::read(value.get()) };
        Value::List(self.items().iter().map(read).collect())
    }
}

/// An array for the target to read.
pub(super) struct LentValues {
    held: Vec<<AnySimple as Argument>::Held>,
    raw: Vec<SmpcValue>,
}

impl LentValues {
    pub fn hold(list: &Value) -> Result<Self, Fault> {
        let Value::List(values) = list else { return Err(mismatch(list, "a list")) };
        let held = values.iter().map(AnySimple::hold).collect::<Result<Vec<_>, _>>()?;
        let mut raw: Vec<SmpcValue> = held.iter().map(AnySimple::raw).collect();
        raw.resize(held.len() + SPARE_ITEMS, SmpcValue::default());
        Ok(Self { held, raw })
    }

    pub fn length(&self) -> u64 {
        self.held.len() as u64
    }

    pub fn pointer(&self) -> *const SmpcValue {
        self.raw.as_ptr()
    }
}
