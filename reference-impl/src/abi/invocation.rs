//! `IDynamicInvocation`, `IRequest`, `IOperation`, `IParameter` and `IProperty`.

use smp_conform_abi::*;

use super::convert::{Argument, Returned, unknown};
use super::handles::Session;
use crate::exception::Result;
use crate::invocation::RequestId;
use crate::tree::{Access, Direction, ObjectId, View};
use crate::value::Value;

table! {
    INVOCATION: SmpcInvocationTable {}

    fn create_request(session, component: ObjectId, name: String) -> Option<RequestId> {
        let mut world = session.lock();
        let receiver = world.tree.dynamic_receiver(component)?;
        world.create_request(receiver, &name)
    }
    fn invoke(session, component: ObjectId, request: RequestId) {
        session.invoke(component, request)
    }
    fn delete_request(session, component: ObjectId, request: RequestId) {
        let mut world = session.lock();
        world.tree.dynamic_receiver(component)?;
        world.requests.delete(request).map(drop)
    }
    fn get_properties(session, component: ObjectId) -> Vec<ObjectId> {
        let tree = &session.lock().tree;
        Ok(tree.properties(tree.dynamic_receiver(component)?))
    }
    fn get_operations(session, component: ObjectId) -> Vec<ObjectId> {
        let tree = &session.lock().tree;
        Ok(tree.operations(tree.dynamic_receiver(component)?))
    }
}

table! {
    REQUEST: SmpcRequestTable {}

    fn get_operation_name(session, request: RequestId) -> String {
        Ok(session.lock().requests.get(request)?.operation.clone())
    }
    fn get_parameter_count(session, request: RequestId) -> i32 {
        Ok(session.lock().requests.get(request)?.parameters.len() as i32)
    }
    fn get_parameter_index(session, request: RequestId, name: String) -> i32 {
        Ok(session.lock().requests.get(request)?.index(&name).map_or(-1, |index| index as i32))
    }
    fn set_parameter_value(session, request: RequestId, index: i32, value: Value) {
        session.lock().requests.get(request)?.set_parameter(index, value)
    }
    fn get_parameter_value(session, request: RequestId, index: i32) -> Value {
        session.lock().requests.get(request)?.parameter(index)
    }
    fn set_return_value(session, request: RequestId, value: Value) {
        session.lock().requests.get(request)?.set_return_value(value)
    }
    fn get_return_value(session, request: RequestId) -> Value {
        session.lock().requests.get(request)?.return_value()
    }
}

table! {
    OPERATION: SmpcOperationTable {}

    fn get_parameters(session, operation: ObjectId) -> Vec<ObjectId> {
        Ok(session.lock().tree.operation(operation)?.parameters.clone())
    }
    fn get_parameter(session, operation: ObjectId, name: String) -> Option<ObjectId> {
        session.lock().tree.parameter_named(operation, &name)
    }
    fn get_return_parameter(session, operation: ObjectId) -> Option<ObjectId> {
        Ok(session.lock().tree.operation(operation)?.returned)
    }
    fn get_view(session, operation: ObjectId) -> View {
        Ok(session.lock().tree.operation(operation)?.view)
    }
    fn create_request(session, operation: ObjectId) -> Option<RequestId> {
        session.lock().create_operation_request(operation)
    }
    fn invoke(session, operation: ObjectId, request: RequestId) {
        session.invoke_operation(operation, request)
    }
    fn delete_request(session, operation: ObjectId, request: RequestId) {
        let mut world = session.lock();
        world.tree.operation(operation)?;
        world.requests.delete(request).map(drop)
    }
    fn get_parameter_type(session, parameter: ObjectId) -> ObjectId {
        Ok(session.lock().tree.parameter(parameter)?.value_type)
    }
    fn get_direction(session, parameter: ObjectId) -> Direction {
        Ok(session.lock().tree.parameter(parameter)?.direction)
    }
}

table! {
    PROPERTY: SmpcPropertyTable {}

    fn get_type(session, property: ObjectId) -> ObjectId {
        Ok(session.lock().tree.property(property)?.value_type)
    }
    fn get_access(session, property: ObjectId) -> Access {
        Ok(session.lock().tree.property(property)?.access)
    }
    fn get_view(session, property: ObjectId) -> View {
        Ok(session.lock().tree.property(property)?.view)
    }
    fn get_value(session, property: ObjectId) -> Value { session.property_value(property) }
    fn set_value(session, property: ObjectId, value: Value) {
        session.set_property_value(property, value)
    }
}

/// Converts an enumeration from and to the ABI's constants.
macro_rules! enumerations {
    ($($type:ident $what:literal { $($variant:ident = $raw:ident),* })*) => {$(
        impl Argument for $type {
            type Raw = i32;

            unsafe fn read(raw: i32, _: &Session) -> Result<Self> {
                match raw {
                    $($raw => Ok(Self::$variant),)*
                    _ => Err(unknown($what, raw)),
                }
            }
        }

        impl Returned for $type {
            type Raw = i32;

            fn hand_out(self, _: &Session) -> i32 {
                match self {
                    $(Self::$variant => $raw,)*
                }
            }
        }
    )*};
}

enumerations! {
    View "view kind" {
        None = SMPC_VIEW_NONE, Debug = SMPC_VIEW_DEBUG, Expert = SMPC_VIEW_EXPERT,
        All = SMPC_VIEW_ALL
    }
    Access "access kind" {
        ReadWrite = SMPC_ACCESS_READ_WRITE, ReadOnly = SMPC_ACCESS_READ_ONLY,
        WriteOnly = SMPC_ACCESS_WRITE_ONLY
    }
    Direction "direction" {
        In = SMPC_DIRECTION_IN, Out = SMPC_DIRECTION_OUT, InOut = SMPC_DIRECTION_IN_OUT,
        Return = SMPC_DIRECTION_RETURN
    }
}

impl Argument for RequestId {
    type Raw = *mut SmpcRequest;

    unsafe fn read(raw: Self::Raw, session: &Session) -> Result<Self> {
        session.request_id(raw)
    }
}

impl Returned for Option<RequestId> {
    type Raw = *mut SmpcRequest;

    fn hand_out(self, session: &Session) -> Self::Raw {
        self.map_or(std::ptr::null_mut(), |id| session.handles.request(id))
    }
}
