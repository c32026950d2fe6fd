//! Storage writers and readers (5.3.8).

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use crate::exception::{Result, Thrown};
use crate::tree::ObjectId;

/// A writer or a reader. It lasts for one `IPersist` call, and its id is not used again.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct StorageId(pub(crate) u32);

pub(crate) enum Stream {
    Writer(Vec<u8>),
    /// `asked` counts every byte that was asked for. Past the end, a strict reader throws, and
    /// any other gives zeros.
    Reader {
        bytes: Vec<u8>,
        asked: usize,
        is_strict: bool,
    },
}

struct Storage {
    file: PathBuf,
    stream: Stream,
}

#[derive(Default)]
pub(crate) struct Storages {
    open: HashMap<StorageId, Storage>,
    opened: u32,
    /// What objects wrote when they were asked to store outside a breakpoint.
    pub(crate) kept: HashMap<ObjectId, Vec<u8>>,
}

impl Storages {
    pub(crate) fn open(&mut self, file: &Path, stream: Stream) -> Result<StorageId> {
        let next = self.opened.checked_add(1);
        self.opened = next.ok_or_else(|| Thrown::ResourceExhausted.because("too many storages"))?;
        let file = std::path::absolute(file).unwrap_or_else(|_| file.into());
        self.open.insert(StorageId(self.opened), Storage { file, stream });
        Ok(StorageId(self.opened))
    }

    pub(crate) fn close(&mut self, id: StorageId) -> Option<Stream> {
        self.open.remove(&id).map(|storage| storage.stream)
    }

    /// 5.3.8.1.c, 5.3.8.2.c
    pub(crate) fn file(&mut self, id: StorageId) -> Result<&Path> {
        Ok(&self.get(id)?.file)
    }

    fn get(&mut self, id: StorageId) -> Result<&mut Storage> {
        let storage = self.open.get_mut(&id);
        storage.ok_or_else(|| Thrown::InvalidArgument.because("the storage is no longer open"))
    }

    /// 5.3.8.2.b
    pub(crate) fn write(&mut self, writer: StorageId, block: &[u8]) -> Result {
        let Stream::Writer(bytes) = &mut self.get(writer)?.stream else {
            return Err(Thrown::MissingInterface.because("a reader is no IStorageWriter"));
        };
        bytes.extend_from_slice(block);
        Ok(())
    }

    /// 5.3.8.1.b
    pub(crate) fn read(&mut self, reader: StorageId, block: &mut [u8]) -> Result {
        let Stream::Reader { bytes, asked, is_strict } = &mut self.get(reader)?.stream else {
            return Err(Thrown::MissingInterface.because("a writer is no IStorageReader"));
        };
        let left = bytes.get(*asked..).unwrap_or_default();
        if *is_strict && left.len() < block.len() {
            let message = format!("{} bytes are wanted, and {} are left", block.len(), left.len());
            return Err(Thrown::CannotRestore.because(message));
        }
        let (known, unknown) = block.split_at_mut(left.len().min(block.len()));
        known.copy_from_slice(&left[..known.len()]);
        unknown.fill(0);
        *asked += block.len();
        Ok(())
    }
}
