//! `IStorageWriter`, `IStorageReader` and `IPersist`.

use std::ffi::c_void;
use std::path::Path;

use smp_conform_abi::*;

use super::convert::{Argument, require_buffer};
use super::handles::Session;
use crate::exception::Result;
use crate::storage::StorageId;
use crate::tree::ObjectId;

/// What the storage of `store_object` gives as its file. Nothing is written there.
const NO_FILE: &str = "object-storage";

table! {
    STORAGE: SmpcStorageTable {}

    fn store(session, writer: StorageId, address: *const c_void, size: u64) {
        let block = match require_buffer(address.cast::<u8>(), size)? {
            0 => &[][..],
            // SAFETY: the ABI has the caller pass `size` bytes.
            size => unsafe { std::slice::from_raw_parts(address.cast(), size) },
        };
        session.lock().storages.write(writer, block)
    }
    fn restore(session, reader: StorageId, address: *mut c_void, size: u64) {
        let block = match require_buffer(address.cast::<u8>(), size)? {
            0 => &mut [][..],
            // SAFETY: the ABI has the caller pass room for `size` bytes.
            size => unsafe { std::slice::from_raw_parts_mut(address.cast(), size) },
        };
        session.lock().storages.read(reader, block)
    }
    fn get_state_vector_file_name(session, storage: StorageId) -> String {
        Ok(session.lock().storages.file(storage)?.display().to_string())
    }
    fn get_state_vector_file_path(session, storage: StorageId) -> String {
        let mut world = session.lock();
        let file = world.storages.file(storage)?;
        Ok(file.parent().unwrap_or(file).display().to_string())
    }
    fn store_object(session, object: ObjectId) -> u64 {
        let mut world = session.lock();
        let bytes = session.store_object(&mut world, object, Path::new(NO_FILE))?;
        let size = bytes.len() as u64;
        world.storages.kept.insert(object, bytes);
        Ok(size)
    }
    fn restore_object(session, object: ObjectId) -> u64 {
        let mut world = session.lock();
        let bytes = world.storages.kept.get(&object).cloned().unwrap_or_default();
        Ok(session.restore_object(&mut world, object, Path::new(NO_FILE), bytes, false)? as u64)
    }
}

impl Argument for StorageId {
    type Raw = *mut SmpcStorage;

    unsafe fn read(raw: Self::Raw, session: &Session) -> Result<Self> {
        session.storage_id(raw)
    }
}
