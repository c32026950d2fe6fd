// Dynamic invocation: requests, operations and properties.

#include <Smp/IDynamicInvocation.h>

#include "forward.h"
#include "tables/tables.h"

namespace smpc {

SmpcInvocationTable invocation_table() {
  SmpcInvocationTable table{};
  table.size = sizeof table;
  table.create_request = on_object<&Smp::IDynamicInvocation::CreateRequest>;
  table.invoke = on_object<&Smp::IDynamicInvocation::Invoke>;
  table.delete_request = deleting_request<&Smp::IDynamicInvocation::DeleteRequest>;
  table.get_properties = on_object<&Smp::IDynamicInvocation::GetProperties>;
  table.get_operations = on_object<&Smp::IDynamicInvocation::GetOperations>;
  return table;
}

SmpcRequestTable request_table() {
  SmpcRequestTable table{};
  table.size = sizeof table;
  table.get_operation_name = on_object<&Smp::IRequest::GetOperationName>;
  table.get_parameter_count = on_object<&Smp::IRequest::GetParameterCount>;
  table.get_parameter_index = on_object<&Smp::IRequest::GetParameterIndex>;
  table.set_parameter_value = on_object<&Smp::IRequest::SetParameterValue>;
  table.get_parameter_value = on_object<&Smp::IRequest::GetParameterValue>;
  table.set_return_value = on_object<&Smp::IRequest::SetReturnValue>;
  table.get_return_value = on_object<&Smp::IRequest::GetReturnValue>;
  return table;
}

SmpcOperationTable operation_table() {
  SmpcOperationTable table{};
  table.size = sizeof table;
  table.get_parameters = on_object<&Smp::IOperation::GetParameters>;
  table.get_parameter = on_object<&Smp::IOperation::GetParameter>;
  table.get_return_parameter = on_object<&Smp::IOperation::GetReturnParameter>;
  table.get_view = on_object<&Smp::IOperation::GetView>;
  table.create_request = on_object<&Smp::IOperation::CreateRequest>;
  table.invoke = on_object<&Smp::IOperation::Invoke>;
  table.delete_request = deleting_request<&Smp::IOperation::DeleteRequest>;
  table.get_parameter_type = on_object<&Smp::IParameter::GetType>;
  table.get_direction = on_object<&Smp::IParameter::GetDirection>;
  return table;
}

SmpcPropertyTable property_table() {
  SmpcPropertyTable table{};
  table.size = sizeof table;
  table.get_type = on_object<&Smp::IProperty::GetType>;
  table.get_access = on_object<&Smp::IProperty::GetAccess>;
  table.get_view = on_object<&Smp::IProperty::GetView>;
  table.get_value = on_object<&Smp::IProperty::GetValue>;
  table.set_value = on_object<&Smp::IProperty::SetValue>;
  return table;
}

}  // namespace smpc
