//! Handles. They are numbers and never addresses, so a stale or foreign one is simply not found.
//!
//! From the top, a handle holds the simulator's serial number, a tag, and an object's index.

use std::collections::BTreeMap;
use std::ops::Deref;
use std::ptr::without_provenance_mut;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use parking_lot::RwLock;
use smp_conform_abi::{
    SmpcObject, SmpcPublication, SmpcPublishOperation, SmpcRequest, SmpcSimulator, SmpcStorage,
};

use crate::edition::Edition;
use crate::exception::{Result, Thrown};
use crate::invocation::RequestId;
use crate::simulator::Simulator;
use crate::storage::StorageId;
use crate::tree::ObjectId;

const _: () = assert!(usize::BITS >= 64, "handles need 64 bits");
const TAG_SHIFT: u32 = 32;
const SERIAL_SHIFT: u32 = 35;

static SIMULATORS: RwLock<BTreeMap<usize, Session>> = RwLock::new(BTreeMap::new());
static NEXT_SERIAL: AtomicUsize = AtomicUsize::new(1);

#[derive(Clone, Copy, Debug)]
enum Tag {
    Simulator = 1,
    Object = 2,
    Publication = 3,
    PublishOperation = 4,
    Request = 5,
    Storage = 6,
}

/// Makes the handles of one simulator.
#[derive(Clone, Copy)]
pub(super) struct Handles {
    serial: usize,
}

impl Handles {
    pub(super) fn simulator(self) -> *mut SmpcSimulator {
        without_provenance_mut(self.prefix(Tag::Simulator))
    }

    pub(super) fn object(self, id: ObjectId) -> *mut SmpcObject {
        without_provenance_mut(self.prefix(Tag::Object) | id.index() as usize)
    }

    pub(super) fn publication(self, receiver: ObjectId) -> *mut SmpcPublication {
        without_provenance_mut(self.prefix(Tag::Publication) | receiver.index() as usize)
    }

    pub(super) fn publish_operation(self, operation: ObjectId) -> *mut SmpcPublishOperation {
        without_provenance_mut(self.prefix(Tag::PublishOperation) | operation.index() as usize)
    }

    pub(super) fn request(self, id: RequestId) -> *mut SmpcRequest {
        without_provenance_mut(self.prefix(Tag::Request) | id.0 as usize)
    }

    pub(super) fn storage(self, id: StorageId) -> *mut SmpcStorage {
        without_provenance_mut(self.prefix(Tag::Storage) | id.0 as usize)
    }

    fn prefix(self, tag: Tag) -> usize {
        self.serial << SERIAL_SHIFT | (tag as usize) << TAG_SHIFT
    }
}

/// A simulator as the ABI knows it. A call holds one, which keeps the simulator alive.
#[derive(Clone)]
pub(super) struct Session {
    pub(super) handles: Handles,
    simulator: Arc<Simulator>,
}

impl Session {
    pub(super) fn open(edition: &'static Edition) -> Result<*mut SmpcSimulator> {
        let serial = NEXT_SERIAL.fetch_add(1, Ordering::Relaxed);
        if serial > usize::MAX >> SERIAL_SHIFT {
            return Err(Thrown::ResourceExhausted.because("too many simulators were created"));
        }
        let handles = Handles { serial };
        let session = Self { handles, simulator: Simulator::new(edition)? };
        SIMULATORS.write().insert(handles.simulator().addr(), session);
        Ok(handles.simulator())
    }

    pub(super) fn find(handle: *mut SmpcSimulator) -> Result<Self> {
        SIMULATORS.read().get(&handle.addr()).cloned().ok_or_else(|| {
            Thrown::InvalidArgument.because(format!("{handle:p} is not a live simulator"))
        })
    }

    /// The handle stays good until the workers have ended, since their entry points may use it.
    pub(super) fn close(&self) -> Result {
        self.shut_down()?;
        self.destroy_objects();
        super::overrides::forget(self);
        SIMULATORS.write().remove(&self.handles.simulator().addr());
        Ok(())
    }

    pub(super) fn object_id(&self, handle: *mut SmpcObject) -> Result<ObjectId> {
        self.id(Tag::Object, handle.addr())
    }

    pub(super) fn receiver_id(&self, handle: *mut SmpcPublication) -> Result<ObjectId> {
        self.id(Tag::Publication, handle.addr())
    }

    pub(super) fn operation_id(&self, handle: *mut SmpcPublishOperation) -> Result<ObjectId> {
        self.id(Tag::PublishOperation, handle.addr())
    }

    pub(super) fn request_id(&self, handle: *mut SmpcRequest) -> Result<RequestId> {
        self.decode(Tag::Request, handle.addr(), |index| Some(RequestId(index)))
    }

    pub(super) fn storage_id(&self, handle: *mut SmpcStorage) -> Result<StorageId> {
        self.decode(Tag::Storage, handle.addr(), |index| Some(StorageId(index)))
    }

    fn id(&self, tag: Tag, handle: usize) -> Result<ObjectId> {
        self.decode(tag, handle, |index| self.lock().tree.id_at(index))
    }

    fn decode<T>(&self, tag: Tag, handle: usize, find: impl FnOnce(u32) -> Option<T>) -> Result<T> {
        let index = u32::try_from(handle ^ self.handles.prefix(tag)).ok();
        index.and_then(find).ok_or_else(|| {
            Thrown::InvalidArgument.because(format!("{handle:#x} is no {tag:?} of this simulator"))
        })
    }
}

impl Deref for Session {
    type Target = Simulator;

    fn deref(&self) -> &Simulator {
        &self.simulator
    }
}
