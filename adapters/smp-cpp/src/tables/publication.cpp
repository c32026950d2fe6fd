// IPublication. Its overloaded methods are forwarded by hand.

#include <Smp/IPublication.h>

#include "forward.h"
#include "tables/tables.h"

namespace smpc {
namespace {

Smp::IPublication& publication_of(SmpcPublication* handle) {
  return receiver<Smp::IPublication>(handle);
}

Smp::ViewKind view_kind_of(const SmpcFieldSpec& field) {
  return literal_of<Smp::ViewKind>(field.view);
}

template <class Primitive>
void publish_as(Smp::IPublication& receiver, const SmpcFieldSpec& field) {
  receiver.PublishField(field.name, field.description, static_cast<Primitive*>(field.address),
                        view_kind_of(field), field.state, field.input, field.output);
}

void publish_primitive(Smp::IPublication& receiver, const SmpcFieldSpec& field) {
  switch (field.primitive) {
    case SMPC_PRIMITIVE_CHAR8: return publish_as<Smp::Char8>(receiver, field);
    case SMPC_PRIMITIVE_BOOL: return publish_as<Smp::Bool>(receiver, field);
    case SMPC_PRIMITIVE_INT8: return publish_as<Smp::Int8>(receiver, field);
    case SMPC_PRIMITIVE_UINT8: return publish_as<Smp::UInt8>(receiver, field);
    case SMPC_PRIMITIVE_INT16: return publish_as<Smp::Int16>(receiver, field);
    case SMPC_PRIMITIVE_UINT16: return publish_as<Smp::UInt16>(receiver, field);
    case SMPC_PRIMITIVE_INT32: return publish_as<Smp::Int32>(receiver, field);
    case SMPC_PRIMITIVE_UINT32: return publish_as<Smp::UInt32>(receiver, field);
    case SMPC_PRIMITIVE_INT64: return publish_as<Smp::Int64>(receiver, field);
    case SMPC_PRIMITIVE_UINT64: return publish_as<Smp::UInt64>(receiver, field);
    case SMPC_PRIMITIVE_FLOAT32: return publish_as<Smp::Float32>(receiver, field);
    case SMPC_PRIMITIVE_FLOAT64: return publish_as<Smp::Float64>(receiver, field);
    case SMPC_PRIMITIVE_DURATION: return publish_as<Smp::Duration>(receiver, field);
    case SMPC_PRIMITIVE_DATE_TIME: return publish_as<Smp::DateTime>(receiver, field);
    default:
      throw Refusal{SMPC_UNSUPPORTED, "PublishField has no overload for primitive kind " +
                                          std::to_string(field.primitive)};
  }
}

SmpcStatus publish_field(SmpcSimulator*, SmpcPublication* receiver, const SmpcFieldSpec* spec) {
  return guarded([&] { publish_primitive(publication_of(receiver), read_sized(spec)); });
}

SmpcStatus publish_simple_array(SmpcSimulator*, SmpcPublication* receiver,
                                const SmpcFieldSpec* spec) {
  return guarded([&] {
    const SmpcFieldSpec field = read_sized(spec);
    publication_of(receiver).PublishArray(field.name, field.description, field.count, field.address,
                                          literal_of<Smp::PrimitiveTypeKind>(field.primitive),
                                          view_kind_of(field), field.state, field.input,
                                          field.output);
  });
}

SmpcStatus publish_array(SmpcSimulator*, SmpcPublication* receiver, const SmpcFieldSpec* spec,
                         SmpcPublication** result) {
  return guarded([&] {
    const SmpcFieldSpec field = read_sized(spec);
    *result = reinterpret_cast<SmpcPublication*>(publication_of(receiver).PublishArray(
        field.name, field.description, view_kind_of(field), field.state));
  });
}

SmpcStatus publish_structure(SmpcSimulator*, SmpcPublication* receiver, const SmpcFieldSpec* spec,
                             SmpcPublication** result) {
  return guarded([&] {
    const SmpcFieldSpec field = read_sized(spec);
    *result = reinterpret_cast<SmpcPublication*>(publication_of(receiver).PublishStructure(
        field.name, field.description, view_kind_of(field), field.state));
  });
}

SmpcStatus publish_typed_field(SmpcSimulator*, SmpcPublication* receiver,
                               const SmpcFieldSpec* spec) {
  return guarded([&] {
    const SmpcFieldSpec field = read_sized(spec);
    publication_of(receiver).PublishField(field.name, field.description, field.address,
                                          uuid_of(field.type_uuid), view_kind_of(field),
                                          field.state, field.input, field.output);
  });
}

SmpcStatus publish_own_field(SmpcSimulator*, SmpcPublication* receiver, SmpcObject* field) {
  return guarded([&] { publication_of(receiver).PublishField(argument<Smp::IField>(field)); });
}

SmpcStatus get_published_type(SmpcSimulator*, SmpcPublication* receiver, SmpcUuid uuid,
                              SmpcObject** result) {
  return guarded([&] {
    const auto* registry = publication_of(receiver).GetTypeRegistry();
    if (!registry) throw Refusal{SMPC_MISSING_SERVICE, "the receiver has no type registry"};
    set_result(registry->GetType(uuid_of(uuid)), result);
  });
}

}  // namespace

SmpcPublicationTable publication_table() {
  using Smp::Publication::IPublishOperation;
  SmpcPublicationTable table{};
  table.size = sizeof table;
  table.publish_field = publish_field;
  table.publish_simple_array = publish_simple_array;
  table.publish_array = publish_array;
  table.publish_structure = publish_structure;
  table.publish_typed_field = publish_typed_field;
  table.publish_own_field = publish_own_field;
  table.publish_operation = with_lasting_texts<&Smp::IPublication::PublishOperation>;
  table.publish_parameter = with_lasting_texts<&IPublishOperation::PublishParameter>;
  table.publish_property = with_lasting_texts<&Smp::IPublication::PublishProperty>;
  table.get_type = get_published_type;
  table.get_field = on_object<&Smp::IPublication::GetField>;
  table.get_fields = on_object<&Smp::IPublication::GetFields>;
  table.get_properties = on_object<&Smp::IPublication::GetProperties>;
  table.get_operations = on_object<&Smp::IPublication::GetOperations>;
  table.create_request = on_object<&Smp::IPublication::CreateRequest>;
  table.delete_request = deleting_request<&Smp::IPublication::DeleteRequest>;
  table.unpublish = on_object<&Smp::IPublication::Unpublish>;
  return table;
}

}  // namespace smpc
