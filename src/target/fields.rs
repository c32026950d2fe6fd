//! Publishes fields that live in the toolkit's memory.

use std::ptr::null_mut;
use std::sync::atomic::{AtomicI64, Ordering};

use smp_conform_abi::*;

use super::marshal::c_string;
use super::simulator::{Fault, Simulator};
use crate::value::{Handle, Value};

/// Which of the publication calls to make.
#[derive(Debug, Clone, Copy)]
pub enum FieldShape {
    Simple,
    SimpleArray { count: usize },
    Array,
    Structure,
}

pub struct FieldRequest<'a> {
    pub name: &'a str,
    pub shape: FieldShape,
    pub state: bool,
}

/// The `Int64` items of a field. The target reads and writes them until the process ends.
#[derive(Clone, Copy)]
pub struct FieldMemory(&'static [AtomicI64]);

impl FieldMemory {
    pub fn first(self) -> Option<i64> {
        self.0.first().map(|item| item.load(Ordering::SeqCst))
    }

    pub fn fill(self, value: i64) {
        self.0.iter().for_each(|item| item.store(value, Ordering::SeqCst));
    }
}

impl Simulator {
    /// Gives the field's memory and, for an array or a structure, the receiver of its items.
    pub fn publish(
        &self,
        receiver: Handle,
        request: &FieldRequest,
    ) -> Result<(FieldMemory, Value), Fault> {
        let count = match request.shape {
            FieldShape::Simple => 1,
            FieldShape::SimpleArray { count } => count,
            FieldShape::Array | FieldShape::Structure => 0,
        };
        let memory = FieldMemory(Vec::leak((0..count).map(|_| AtomicI64::new(0)).collect()));
        let spec = SmpcFieldSpec {
            size: size_of::<SmpcFieldSpec>(),
            name: c_string(request.name)?.into_raw(),
            description: c"".as_ptr(),
            address: memory.0.as_ptr().cast_mut().cast(),
            count: count as i64,
            primitive: SMPC_PRIMITIVE_INT64,
            view: SMPC_VIEW_ALL,
            state: request.state,
            input: false,
            output: false,
            ..Default::default()
        };
        let table = &self.target.publication;
        let leaf = |name, function: Option<unsafe extern "C" fn(_, _, _) -> _>| {
            // SAFETY: the name and the memory are never freed.
            self.call(name, function, |publish, handle| unsafe {
                publish(handle, receiver.pointer(), &raw const spec)
            })
            .map(|()| Value::Void)
        };
        let branch = |name, function: Option<unsafe extern "C" fn(_, _, _, _) -> _>| {
            let mut items: *mut SmpcPublication = null_mut();
            // SAFETY: the name is never freed, and the result outlives the call.
            self.call(name, function, |publish, handle| unsafe {
                publish(handle, receiver.pointer(), &raw const spec, &raw mut items)
            })
            .map(|()| Handle::new(items).map_or(Value::Null, Value::Receiver))
        };
        let result = match request.shape {
            FieldShape::Simple => leaf("publication.publish_field", table.publish_field),
            FieldShape::SimpleArray { .. } => {
                leaf("publication.publish_simple_array", table.publish_simple_array)
            }
            FieldShape::Array => branch("publication.publish_array", table.publish_array),
            FieldShape::Structure => {
                branch("publication.publish_structure", table.publish_structure)
            }
        }?;
        Ok((memory, result))
    }
}
