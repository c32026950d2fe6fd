//! Publishes fields that live in the toolkit's memory, operations and properties.

use std::ffi::c_char;
use std::ptr::null_mut;

use smp_conform_abi::*;

use super::enumerations::{VIEW_KINDS, value_of};
use super::marshal::*;
use super::memory::FieldMemory;
use super::operations::{Operation, operation_table};
use super::simulator::{Fault, Simulator};
use crate::value::{Handle, Value};

/// Which of the publication calls to make.
#[derive(Clone, Copy)]
pub enum FieldShape {
    Primitive(SmpcPrimitiveKind),
    Typed(SmpcUuid),
    /// This type is asked to publish the field.
    ByType(Handle),
    SimpleArray {
        item: SmpcPrimitiveKind,
        count: usize,
    },
    Array,
    Structure,
}

/// The calls of `IPublication` and `IPublishOperation` that need nothing but their arguments.
pub(super) const OPERATIONS: &[Operation] = operation_table! {
    "PublishOwnField": publication.publish_own_field(owner: Owner, field: Object);
    "PublishedField": publication.get_field(owner: Owner, name: Text) -> Object;
    "PublishedFields": publication.get_fields(owner: Owner) -> ObjectList;
    "PublishedProperties": publication.get_properties(owner: Owner) -> ObjectList;
    "PublishedOperations": publication.get_operations(owner: Owner) -> ObjectList;
    "PublishedType": publication.get_type(owner: Owner, type_name: Type) -> Object;
    "CreatePublishedRequest": publication.create_request(owner: Owner, name: Text) -> Request;
    "DeletePublishedRequest": publication.delete_request(owner: Owner, request: Request);
    "Unpublish": publication.unpublish(owner: Owner);
};

/// The session makes these, because it gives labels to what they publish.
pub const PUBLISH_OPERATION: &Operation = &(operation_table! {
    "PublishOperation": publication.publish_operation(
        receiver: Receiver, name: Lasting, description: Lasting, view: ViewKind) -> PublishOperation;
})[0];
pub const PUBLISH_PARAMETER: &Operation = &(operation_table! {
    "PublishParameter": publication.publish_parameter(operation: PublishOperation,
        name: Lasting, description: Lasting, uuid: Uuid, direction: DirectionKind);
})[0];
pub const PUBLISH_PROPERTY: &Operation = &(operation_table! {
    "PublishProperty": publication.publish_property(receiver: Receiver,
        name: Lasting, description: Lasting, uuid: Uuid, access: AccessKind, view: ViewKind);
})[0];

/// A marker that marshals as another does, but whose labels mean something else.
macro_rules! labelled {
    ($($marker:ident: $like:ident;)*) => {$(
        pub(super) struct $marker;

        impl Argument for $marker {
            const PARAMETER: Parameter = Parameter::$marker;
            type Held = <$like as Argument>::Held;
            type Raw = <$like as Argument>::Raw;
            fn hold(value: &Value) -> Result<Self::Held, Fault> {
                $like::hold(value)
            }
            fn raw(held: &Self::Held) -> Self::Raw {
                $like::raw(held)
            }
        }
    )*};
}

labelled! {
    Owner: Receiver;
    Type: Uuid;
}

/// Text that is never freed: the standard does not oblige a simulator to copy it.
pub(super) struct Lasting;

impl Argument for Lasting {
    const PARAMETER: Parameter = Parameter::Plain;
    type Held = *const c_char;
    type Raw = *const c_char;
    fn hold(value: &Value) -> Result<*const c_char, Fault> {
        Ok(Text::hold(value)?.into_raw())
    }
    fn raw(held: &*const c_char) -> *const c_char {
        *held
    }
}

/// The description of whatever a scenario publishes or registers without giving one.
pub fn description_of(name: &str) -> Value {
    Value::Text(format!("About {name}"))
}

/// Without options, a field is state, has `VK_All`, and is neither input nor output.
pub(super) fn field_spec(name: &str, options: &[Value]) -> Result<SmpcFieldSpec, Fault> {
    let mut spec = SmpcFieldSpec {
        size: size_of::<SmpcFieldSpec>(),
        name: Lasting::hold(&Value::text(name))?,
        description: Lasting::hold(&description_of(name))?,
        view: SMPC_VIEW_ALL,
        state: true,
        ..Default::default()
    };
    for option in options {
        match option {
            Value::Text(word) if word == "transient" => spec.state = false,
            Value::Text(word) if word == "input" => spec.input = true,
            Value::Text(word) if word == "output" => spec.output = true,
            view => {
                let wanted = r#"a view kind, "transient", "input" or "output""#;
                spec.view = value_of(VIEW_KINDS, view).ok_or_else(|| mismatch(view, wanted))?;
            }
        }
    }
    Ok(spec)
}

impl Simulator {
    /// Gives, for an array or a structure that is published by hand, the receiver of its parts.
    pub fn publish_field(
        &self,
        receiver: Handle,
        name: &str,
        shape: FieldShape,
        memory: Option<&'static FieldMemory>,
        options: &[Value],
    ) -> Result<Value, Fault> {
        let address = memory.map_or(null_mut(), FieldMemory::address);
        let spec = SmpcFieldSpec { address, ..field_spec(name, options)? };
        let table = &self.target.publication;
        let leaf = |name, function: Option<unsafe extern "C" fn(_, _, _) -> _>, spec| {
            // SAFETY: the text and the memory are never freed.
            self.call(name, function, |publish, handle| unsafe {
                publish(handle, receiver.pointer(), &raw const spec)
            })
            .map(|()| Value::Void)
        };
        let branch = |name, function: Option<unsafe extern "C" fn(_, _, _, _) -> _>| {
            let mut parts: *mut SmpcPublication = null_mut();
            // SAFETY: the text is never freed, and the result outlives the call.
            self.call(name, function, |publish, handle| unsafe {
                publish(handle, receiver.pointer(), &raw const spec, &raw mut parts)
            })
            .map(|()| Handle::new(parts).map_or(Value::Null, Value::Receiver))
        };
        match shape {
            FieldShape::Primitive(primitive) => {
                let spec = SmpcFieldSpec { primitive, ..spec };
                leaf("publication.publish_field", table.publish_field, spec)
            }
            FieldShape::Typed(type_uuid) => {
                let spec = SmpcFieldSpec { type_uuid, ..spec };
                leaf("publication.publish_typed_field", table.publish_typed_field, spec)
            }
            FieldShape::SimpleArray { item, count } => {
                let spec = SmpcFieldSpec { primitive: item, count: count as i64, ..spec };
                leaf("publication.publish_simple_array", table.publish_simple_array, spec)
            }
            FieldShape::ByType(object) => {
                // SAFETY: the text and the memory are never freed.
                self.call("types.publish", self.target.types.publish, |publish, handle| unsafe {
                    publish(handle, object.pointer(), receiver.pointer(), &raw const spec)
                })
                .map(|()| Value::Void)
            }
            FieldShape::Array => branch("publication.publish_array", table.publish_array),
            FieldShape::Structure => {
                branch("publication.publish_structure", table.publish_structure)
            }
        }
    }
}
