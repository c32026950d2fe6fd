//! `IPublication`, for fields in the toolkit's memory.

use std::collections::BTreeMap;
use std::ptr::NonNull;

use smp_conform_abi::*;

use super::convert::{Argument, Label, Returned, growable, unknown};
use super::handles::Session;
use crate::exception::{Result, Thrown};
use crate::tree::{Field, FieldData, Memory, ObjectId, Primitive};

table! {
    PUBLICATION: SmpcPublicationTable {}

    fn publish_field(session, receiver: Receiver, new: NewField) {
        new.publish(session, receiver, Field::Simple(new.data(1)?)).map(drop)
    }
    fn publish_simple_array(session, receiver: Receiver, new: NewField) {
        let array = Field::SimpleArray { data: new.data(new.spec.count)?, items: BTreeMap::new() };
        new.publish(session, receiver, array).map(drop)
    }
    fn publish_array(session, receiver: Receiver, new: NewField) -> Receiver {
        new.publish(session, receiver, Field::Array { items: Vec::new() }).map(Receiver)
    }
    fn publish_structure(session, receiver: Receiver, new: NewField) -> Receiver {
        new.publish(session, receiver, Field::Structure).map(Receiver)
    }
}

pub(super) struct Receiver(pub(super) ObjectId);

impl Argument for Receiver {
    type Raw = *mut SmpcPublication;

    unsafe fn read(raw: Self::Raw, session: &Session) -> Result<Self> {
        session.receiver_id(raw).map(Self)
    }
}

impl Returned for Receiver {
    type Raw = *mut SmpcPublication;

    fn hand_out(self, session: &Session) -> Self::Raw {
        session.handles.publication(self.0)
    }
}

struct NewField {
    label: Label,
    spec: SmpcFieldSpec,
}

impl Argument for NewField {
    type Raw = *const SmpcFieldSpec;

    unsafe fn read(raw: Self::Raw, _: &Session) -> Result<Self> {
        // SAFETY: passed on from the caller.
        let spec = unsafe { growable(raw) }?;
        if !(SMPC_VIEW_NONE..=SMPC_VIEW_ALL).contains(&spec.view) {
            return Err(unknown("view kind", spec.view));
        }
        // SAFETY: passed on from the caller.
        Ok(Self { label: unsafe { Label::read(spec.name, spec.description) }?, spec })
    }
}

impl NewField {
    fn publish(&self, session: &Session, receiver: Receiver, field: Field) -> Result<ObjectId> {
        session.lock().tree.publish(receiver.0, &self.label.name, &self.label.description, field)
    }

    fn data(&self, count: i64) -> Result<FieldData> {
        let primitive = primitive(self.spec.primitive)?;
        // Items have no padding between them (5.2.12.2.a).
        let size = (count.checked_mul(primitive.size() as i64))
            .and_then(|size| usize::try_from(size).ok())
            .ok_or_else(|| Thrown::InvalidArraySize.because(format!("{count} is no array size")))?;
        let address = match NonNull::new(self.spec.address.cast()) {
            Some(address) => address,
            None if size == 0 => NonNull::dangling(),
            None => return Err(Thrown::InvalidArgument.because("the field's address is null")),
        };
        let memory = Box::new(ToolkitMemory { address, size });
        Ok(FieldData { primitive, memory, state: self.spec.state })
    }
}

fn primitive(kind: SmpcPrimitiveKind) -> Result<Primitive> {
    Ok(match kind {
        SMPC_PRIMITIVE_CHAR8 => Primitive::Char8,
        SMPC_PRIMITIVE_BOOL => Primitive::Bool,
        SMPC_PRIMITIVE_INT8 => Primitive::Int8,
        SMPC_PRIMITIVE_UINT8 => Primitive::UInt8,
        SMPC_PRIMITIVE_INT16 => Primitive::Int16,
        SMPC_PRIMITIVE_UINT16 => Primitive::UInt16,
        SMPC_PRIMITIVE_INT32 => Primitive::Int32,
        SMPC_PRIMITIVE_UINT32 => Primitive::UInt32,
        SMPC_PRIMITIVE_INT64 => Primitive::Int64,
        SMPC_PRIMITIVE_UINT64 => Primitive::UInt64,
        SMPC_PRIMITIVE_FLOAT32 => Primitive::Float32,
        SMPC_PRIMITIVE_FLOAT64 => Primitive::Float64,
        SMPC_PRIMITIVE_DURATION => Primitive::Duration,
        SMPC_PRIMITIVE_DATE_TIME => Primitive::DateTime,
        SMPC_PRIMITIVE_NONE | SMPC_PRIMITIVE_STRING8 => {
            return Err(Thrown::InvalidFieldType.because("a field cannot be None or String8"));
        }
        other => return Err(unknown("primitive kind", other)),
    })
}

/// Memory that the toolkit keeps valid as long as the simulator.
struct ToolkitMemory {
    address: NonNull<u8>,
    size: usize,
}

// SAFETY: the ABI lets the simulator use published memory from whichever thread it runs on.
unsafe impl Send for ToolkitMemory {}

impl Memory for ToolkitMemory {
    fn size(&self) -> usize {
        self.size
    }

    fn read(&self) -> Vec<u8> {
        // SAFETY: the toolkit published `size` bytes at `address`.
        unsafe { std::slice::from_raw_parts(self.address.as_ptr(), self.size) }.to_vec()
    }

    fn write(&self, bytes: &[u8]) {
        assert_eq!(bytes.len(), self.size);
        // SAFETY: the toolkit published `size` bytes at `address`, and `bytes` is our own.
        unsafe { self.address.as_ptr().copy_from_nonoverlapping(bytes.as_ptr(), self.size) };
    }
}
