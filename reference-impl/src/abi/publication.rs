//! `IPublication` and `IPublishOperation`.

use std::ptr::NonNull;

use smp_conform_abi::*;

use super::convert::{Argument, Label, Returned, growable};
use super::handles::Session;
use super::value::{primitive, uuid};
use crate::exception::{Result, Thrown};
use crate::invocation::RequestId;
use crate::tree::{
    Access, Direction, Field, FieldFlags, Memory, ObjectId, Place, Property, Shape, Tree, View,
};
use crate::value::Uuid;

table! {
    PUBLICATION: SmpcPublicationTable {}

    fn publish_field(session, receiver: Receiver, new: NewField) {
        let tree = &mut session.lock().tree;
        let value_type = tree.primitive_type(primitive(new.spec.primitive)?)?;
        new.publish_typed(tree, receiver, value_type)
    }
    fn publish_simple_array(session, receiver: Receiver, new: NewField) {
        let tree = &mut session.lock().tree;
        let item_type = tree.primitive_type(primitive(new.spec.primitive)?)?;
        let shape = tree.packed_array(item_type, new.spec.count, &new.place(new.spec.count <= 0)?)?;
        new.publish(tree, receiver, new.flags, shape).map(drop)
    }
    fn publish_array(session, receiver: Receiver, new: NewField) -> Receiver {
        new.publish(&mut session.lock().tree, receiver, new.view_and_state(), Shape::Array)
    }
    fn publish_structure(session, receiver: Receiver, new: NewField) -> Receiver {
        new.publish(&mut session.lock().tree, receiver, new.view_and_state(), Shape::Structure)
    }
    fn publish_typed_field(session, receiver: Receiver, new: NewField) {
        let tree = &mut session.lock().tree;
        let value_type = tree.type_with(uuid(new.spec.type_uuid))?;
        new.publish_typed(tree, receiver, value_type)
    }
    fn publish_own_field(session, receiver: Receiver, field: ObjectId) {
        session.lock().tree.publish_own_field(receiver.0, field)
    }
    fn publish_operation(
        session, receiver: Receiver, name: String, description: Description, view: View
    ) -> PublishOperation {
        let tree = &mut session.lock().tree;
        tree.publish_operation(receiver.0, &name, &description.0, view).map(PublishOperation)
    }
    fn publish_parameter(
        session, operation: PublishOperation, name: String, description: Description,
        type_uuid: Uuid, direction: Direction
    ) {
        let tree = &mut session.lock().tree;
        tree.publish_parameter(operation.0, &name, &description.0, type_uuid, direction)
    }
    fn publish_property(
        session, receiver: Receiver, name: String, description: Description, type_uuid: Uuid,
        access: Access, view: View
    ) {
        let tree = &mut session.lock().tree;
        let property = Property { value_type: tree.type_with(type_uuid)?, access, view };
        tree.publish_property(receiver.0, &name, &description.0, property).map(drop)
    }
    fn get_type(session, _receiver: Receiver, uuid: Uuid) -> Option<ObjectId> {
        Ok(session.lock().tree.find_type(uuid))
    }
    fn get_field(session, receiver: Receiver, full_name: String) -> ObjectId {
        session.lock().tree.published_field(receiver.0, &full_name)
    }
    fn get_fields(session, receiver: Receiver) -> Vec<ObjectId> {
        Ok(session.lock().tree.fields(receiver.0).to_vec())
    }
    fn get_properties(session, receiver: Receiver) -> Vec<ObjectId> {
        Ok(session.lock().tree.properties(receiver.0))
    }
    fn get_operations(session, receiver: Receiver) -> Vec<ObjectId> {
        Ok(session.lock().tree.operations(receiver.0))
    }
    fn create_request(session, receiver: Receiver, name: String) -> Option<RequestId> {
        session.lock().create_request(receiver.0, &name)
    }
    fn delete_request(session, _receiver: Receiver, request: RequestId) {
        session.lock().requests.delete(request).map(drop)
    }
    fn unpublish(session, receiver: Receiver) {
        session.lock().tree.unpublish(receiver.0);
        Ok(())
    }
}

pub(super) struct Receiver(pub(super) ObjectId);

impl Argument for Receiver {
    type Raw = *mut SmpcPublication;

    unsafe fn read(raw: Self::Raw, session: &Session) -> Result<Self> {
        session.receiver_id(raw).map(Self)
    }

    fn object(&self) -> Option<ObjectId> {
        Some(self.0)
    }
}

impl Returned for Receiver {
    type Raw = *mut SmpcPublication;

    fn hand_out(self, session: &Session) -> Self::Raw {
        session.handles.publication(self.0)
    }
}

struct PublishOperation(ObjectId);

impl Argument for PublishOperation {
    type Raw = *mut SmpcPublishOperation;

    unsafe fn read(raw: Self::Raw, session: &Session) -> Result<Self> {
        session.operation_id(raw).map(Self)
    }

    fn object(&self) -> Option<ObjectId> {
        Some(self.0)
    }
}

impl Returned for PublishOperation {
    type Raw = *mut SmpcPublishOperation;

    fn hand_out(self, session: &Session) -> Self::Raw {
        session.handles.publish_operation(self.0)
    }
}

/// Null reads as empty.
pub(super) struct Description(String);

impl Argument for Description {
    type Raw = *const std::ffi::c_char;

    unsafe fn read(raw: Self::Raw, _: &Session) -> Result<Self> {
        // SAFETY: passed on from the caller.
        Ok(Self(unsafe { super::convert::text(raw) }?.unwrap_or_default()))
    }
}

pub(super) struct NewField {
    pub(super) label: Label,
    pub(super) flags: FieldFlags,
    pub(super) spec: SmpcFieldSpec,
}

impl Argument for NewField {
    type Raw = *const SmpcFieldSpec;

    unsafe fn read(raw: Self::Raw, session: &Session) -> Result<Self> {
        // SAFETY: passed on from the caller.
        let spec = unsafe { growable(raw) }?;
        // SAFETY: passed on from the caller.
        let (view, label) =
            unsafe { (View::read(spec.view, session)?, Label::read(spec.name, spec.description)?) };
        let SmpcFieldSpec { state, input, output, .. } = spec;
        Ok(Self { label, flags: FieldFlags { view, state, input, output }, spec })
    }
}

impl NewField {
    pub(super) fn publish_typed(&self, tree: &mut Tree, to: Receiver, of: ObjectId) -> Result {
        let Label { name, description } = &self.label;
        tree.publish_typed(to.0, name, description, of, self.flags, &self.place(false)?).map(drop)
    }

    fn publish(
        &self,
        tree: &mut Tree,
        to: Receiver,
        flags: FieldFlags,
        shape: Shape,
    ) -> Result<Receiver> {
        let Label { name, description } = &self.label;
        tree.publish(to.0, name, description, Field::new(flags, None, shape)).map(Receiver)
    }

    /// The only flags that 5.3.9.1.g and h take.
    fn view_and_state(&self) -> FieldFlags {
        FieldFlags { input: false, output: false, ..self.flags }
    }

    pub(super) fn place(&self, is_empty: bool) -> Result<Place> {
        let address = NonNull::new(self.spec.address.cast()).or(is_empty.then(NonNull::dangling));
        let place = address.map(|address| Place::start_of(ToolkitMemory(address)));
        place.ok_or_else(|| Thrown::InvalidArgument.because("the field's address is null"))
    }
}

/// Memory that the toolkit keeps valid as long as the simulator, laid out as the field's type says.
struct ToolkitMemory(NonNull<u8>);

// SAFETY: the ABI lets the simulator use published memory from whichever thread it runs on.
unsafe impl Send for ToolkitMemory {}
// SAFETY: the simulator uses it only under its lock.
unsafe impl Sync for ToolkitMemory {}

impl Memory for ToolkitMemory {
    fn read(&self, offset: usize, bytes: &mut [u8]) {
        // SAFETY: fields ask only for the bytes that their published type has at the address.
        unsafe { self.0.add(offset).as_ptr().copy_to(bytes.as_mut_ptr(), bytes.len()) }
    }

    fn write(&self, offset: usize, bytes: &[u8]) {
        // SAFETY: as for `read`.
        unsafe { self.0.add(offset).as_ptr().copy_from(bytes.as_ptr(), bytes.len()) }
    }
}
