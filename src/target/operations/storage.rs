//! The methods of storage writers and readers (5.3.8), and of `IPersist`.

use super::exactly;
use super::{Operation, operation_table};
use crate::target::marshal::*;
use crate::target::{Fault, Simulator};
use crate::value::Value;

pub(super) const OPERATIONS: &[Operation] = operation_table! {
    "GetStateVectorFileName": storage.get_state_vector_file_name(storage: Storage) -> Text;
    "GetStateVectorFilePath": storage.get_state_vector_file_path(storage: Storage) -> Text;
    "StoreObject": storage.store_object(object: Object) -> UInt64;
    "RestoreObject": storage.restore_object(object: Object) -> UInt64;
};

/// A block of memory is written as text.
pub(super) const BLOCKS: &[Operation] = &[
    Operation {
        name: "Store",
        function: "storage.store",
        parameters: &[("writer", Parameter::Plain), ("bytes", Parameter::Plain)],
        invoke: store,
    },
    Operation {
        name: "Restore",
        function: "storage.restore",
        parameters: &[("reader", Parameter::Plain), ("size", Parameter::Plain)],
        invoke: restore,
    },
];

const BLOCK_LIMIT: usize = 1 << 24;
/// Follows a block that is read into, to show a reader that writes too much.
const GUARD: [u8; 64] = [0xA5; 64];

/// Each character is one byte, so that a block can hold any. A list gives the bytes as numbers.
fn bytes_of(block: &Value) -> Option<Vec<u8>> {
    match block {
        Value::Text(text) => text.chars().map(|character| character.try_into().ok()).collect(),
        Value::List(items) => {
            items.iter().map(|item| item.whole_number()?.try_into().ok()).collect()
        }
        _ => None,
    }
}

fn store(simulator: &Simulator, arguments: &[Value]) -> Result<Value, Fault> {
    let [writer, block] = exactly(arguments)?;
    let writer = Storage::hold(writer)?;
    let mut bytes = bytes_of(block).ok_or_else(|| mismatch(block, "a block of bytes"))?;
    // SAFETY: the bytes outlive the call.
    simulator.call("storage.store", simulator.target.storage.store, |store, handle| unsafe {
        store(handle, writer.pointer(), bytes.as_mut_ptr().cast(), bytes.len() as u64)
    })?;
    Ok(Value::Void)
}

fn restore(simulator: &Simulator, arguments: &[Value]) -> Result<Value, Fault> {
    let [reader, size] = exactly(arguments)?;
    let (reader, count) = (Storage::hold(reader)?, UInt32::hold(size)? as usize);
    if count > BLOCK_LIMIT {
        return Err(mismatch(size, &format!("a size of at most {BLOCK_LIMIT}")));
    }
    let mut bytes = vec![b'?'; count];
    bytes.extend(GUARD);
    // SAFETY: the bytes have room for `count`, and outlive the call.
    simulator.call("storage.restore", simulator.target.storage.restore, |read, handle| unsafe {
        read(handle, reader.pointer(), bytes.as_mut_ptr().cast(), count as u64)
    })?;
    if bytes.ends_with(&GUARD) {
        bytes.truncate(count);
    }
    Ok(Value::Text(bytes.into_iter().map(char::from).collect()))
}
