// IPublication. Its methods are overloaded, so each is forwarded by hand.

#include <Smp/IPublication.h>

#include "convert.h"
#include "tables/tables.h"

namespace smpc {
namespace {

Smp::IPublication& publication_of(SmpcPublication* handle) {
  if (!handle) throw Refusal{SMPC_MISSING_INTERFACE, "the IPublication is null"};
  return *reinterpret_cast<Smp::IPublication*>(handle);
}

Smp::ViewKind view_of(const SmpcFieldSpec& field) {
  if (field.view < SMPC_VIEW_NONE || field.view > SMPC_VIEW_ALL) {
    throw Refusal{SMPC_UNSUPPORTED, "unknown view kind " + std::to_string(field.view)};
  }
  return static_cast<Smp::ViewKind>(field.view);
}

Smp::PrimitiveTypeKind primitive_of(const SmpcFieldSpec& field) {
  if (field.primitive < SMPC_PRIMITIVE_NONE || field.primitive > SMPC_PRIMITIVE_STRING8) {
    throw Refusal{SMPC_UNSUPPORTED, "unknown primitive kind " + std::to_string(field.primitive)};
  }
  return static_cast<Smp::PrimitiveTypeKind>(field.primitive);
}

template <class Primitive>
void publish_as(Smp::IPublication& receiver, const SmpcFieldSpec& field) {
  receiver.PublishField(field.name, field.description, static_cast<Primitive*>(field.address),
                        view_of(field), field.state, field.input, field.output);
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
                                          primitive_of(field), view_of(field), field.state,
                                          field.input, field.output);
  });
}

SmpcStatus publish_array(SmpcSimulator*, SmpcPublication* receiver, const SmpcFieldSpec* spec,
                         SmpcPublication** result) {
  return guarded([&] {
    const SmpcFieldSpec field = read_sized(spec);
    *result = reinterpret_cast<SmpcPublication*>(publication_of(receiver).PublishArray(
        field.name, field.description, view_of(field), field.state));
  });
}

SmpcStatus publish_structure(SmpcSimulator*, SmpcPublication* receiver, const SmpcFieldSpec* spec,
                             SmpcPublication** result) {
  return guarded([&] {
    const SmpcFieldSpec field = read_sized(spec);
    *result = reinterpret_cast<SmpcPublication*>(publication_of(receiver).PublishStructure(
        field.name, field.description, view_of(field), field.state));
  });
}

}  // namespace

SmpcPublicationTable publication_table() {
  SmpcPublicationTable table{};
  table.size = sizeof table;
  table.publish_field = publish_field;
  table.publish_simple_array = publish_simple_array;
  table.publish_array = publish_array;
  table.publish_structure = publish_structure;
  return table;
}

}  // namespace smpc
