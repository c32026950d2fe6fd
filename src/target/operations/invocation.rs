//! The methods of dynamic invocation: requests, operations and properties (5.2.8).

use super::{Operation, operation_table};
use crate::target::marshal::*;

pub(super) const OPERATIONS: &[Operation] = operation_table! {
    "CreateRequest": invocation.create_request(component: Object, name: Text) -> Request;
    "Invoke": invocation.invoke(component: Object, request: Request);
    "DeleteRequest": invocation.delete_request(component: Object, request: Request);
    "GetProperties": invocation.get_properties(component: Object) -> ObjectList;
    "GetOperations": invocation.get_operations(component: Object) -> ObjectList;

    "GetOperationName": request.get_operation_name(request: Request) -> Text;
    "GetParameterCount": request.get_parameter_count(request: Request) -> Int32;
    "GetParameterIndex": request.get_parameter_index(request: Request, name: Text) -> Int32;
    "SetParameterValue": request.set_parameter_value(
        request: Request, index: Int32, value: AnySimple);
    "GetParameterValue": request.get_parameter_value(request: Request, index: Int32) -> AnySimple;
    "SetReturnValue": request.set_return_value(request: Request, value: AnySimple);
    "GetReturnValue": request.get_return_value(request: Request) -> AnySimple;

    "GetParameters": operation.get_parameters(operation: Object) -> ObjectList;
    "GetParameter": operation.get_parameter(operation: Object, name: Text) -> Object;
    "GetReturnParameter": operation.get_return_parameter(operation: Object) -> Object;
    "GetView": operation.get_view(operation: Object) -> ViewKind;
    "CreateRequest": operation.create_request(operation: Object) -> Request;
    "Invoke": operation.invoke(operation: Object, request: Request);
    "DeleteRequest": operation.delete_request(operation: Object, request: Request);
    "GetType": operation.get_parameter_type(parameter: Object) -> Object;
    "GetDirection": operation.get_direction(parameter: Object) -> DirectionKind;

    "GetType": property.get_type(property: Object) -> Object;
    "GetAccess": property.get_access(property: Object) -> AccessKind;
    "GetView": property.get_view(property: Object) -> ViewKind;
    "GetValue": property.get_value(property: Object) -> AnySimple;
    "SetValue": property.set_value(property: Object, value: AnySimple);
};
