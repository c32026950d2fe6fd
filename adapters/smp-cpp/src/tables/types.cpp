// The type registry and its types.

#include "forward.h"
#include "tables/tables.h"

namespace smpc {
namespace {

using Smp::Publication::IType;
using Smp::Publication::ITypeRegistry;

ITypeRegistry& registry_of(SmpcSimulator* simulator) {
  if (ITypeRegistry* registry = Session::of(simulator).simulator().GetTypeRegistry()) {
    return *registry;
  }
  throw Refusal{SMPC_MISSING_SERVICE, "the simulator has no type registry"};
}

template <class Key, class Abi>
SmpcStatus find_type(SmpcSimulator* simulator, Abi key, SmpcObject** result) {
  return guarded([&] { set_result(registry_of(simulator).GetType(to_native<Key>(key)), result); });
}

template <auto add>
SmpcStatus adding_type(SmpcSimulator* simulator, const SmpcTypeSpec* spec, SmpcObject** result) {
  return guarded([&] { set_result(add(registry_of(simulator), read_sized(spec)), result); });
}

IType* add_float(ITypeRegistry& registry, const SmpcTypeSpec& spec) {
  return registry.AddFloatType(spec.name, spec.description, uuid_of(spec.uuid), spec.float_minimum,
                               spec.float_maximum, spec.minimum_inclusive, spec.maximum_inclusive,
                               spec.unit, literal_of<Smp::PrimitiveTypeKind>(spec.primitive));
}

IType* add_integer(ITypeRegistry& registry, const SmpcTypeSpec& spec) {
  return registry.AddIntegerType(spec.name, spec.description, uuid_of(spec.uuid),
                                 spec.integer_minimum, spec.integer_maximum, spec.unit,
                                 literal_of<Smp::PrimitiveTypeKind>(spec.primitive));
}

IType* add_enumeration(ITypeRegistry& registry, const SmpcTypeSpec& spec) {
  return registry.AddEnumerationType(spec.name, spec.description, uuid_of(spec.uuid),
                                     static_cast<Smp::Int16>(spec.memory_size));
}

IType* add_array(ITypeRegistry& registry, const SmpcTypeSpec& spec) {
  return registry.AddArrayType(spec.name, spec.description, uuid_of(spec.uuid),
                               uuid_of(spec.other_uuid), spec.memory_size, spec.count,
                               spec.simple_array);
}

IType* add_string(ITypeRegistry& registry, const SmpcTypeSpec& spec) {
  return registry.AddStringType(spec.name, spec.description, uuid_of(spec.uuid), spec.count);
}

IType* add_structure(ITypeRegistry& registry, const SmpcTypeSpec& spec) {
  return registry.AddStructureType(spec.name, spec.description, uuid_of(spec.uuid));
}

IType* add_class(ITypeRegistry& registry, const SmpcTypeSpec& spec) {
  return registry.AddClassType(spec.name, spec.description, uuid_of(spec.uuid),
                               uuid_of(spec.other_uuid));
}

SmpcStatus publish_by_type(SmpcSimulator* simulator, SmpcObject* type, SmpcPublication* publication,
                           const SmpcFieldSpec* spec) {
  const SmpcFieldSpec field = read_sized(spec);
  return on_object<&IType::Publish>(simulator, type, publication, field.name, field.description,
                                    field.address, field.view, field.state, field.input,
                                    field.output);
}

SmpcStatus add_structure_field(SmpcSimulator* simulator, SmpcObject* structure,
                               const SmpcFieldSpec* spec, int64_t offset) {
  const SmpcFieldSpec field = read_sized(spec);
  return on_object<&Smp::Publication::IStructureType::AddField>(
      simulator, structure, field.name, field.description, field.type_uuid, offset, field.view,
      field.state, field.input, field.output);
}

}  // namespace

SmpcTypeRegistryTable type_registry_table() {
  SmpcTypeRegistryTable table{};
  table.size = sizeof table;
  table.get_primitive_type = find_type<Smp::PrimitiveTypeKind>;
  table.get_type = find_type<Smp::Uuid>;
  table.add_float_type = adding_type<add_float>;
  table.add_integer_type = adding_type<add_integer>;
  table.add_enumeration_type = adding_type<add_enumeration>;
  table.add_array_type = adding_type<add_array>;
  table.add_string_type = adding_type<add_string>;
  table.add_structure_type = adding_type<add_structure>;
  table.add_class_type = adding_type<add_class>;
  return table;
}

SmpcTypesTable types_table() {
  SmpcTypesTable table{};
  table.size = sizeof table;
  table.get_primitive_type_kind = on_object<&Smp::Publication::IType::GetPrimitiveTypeKind>;
  table.get_uuid = on_object<&Smp::Publication::IType::GetUuid>;
  table.publish = publish_by_type;
  table.add_field = add_structure_field;
  table.add_literal = with_lasting_texts<&Smp::Publication::IEnumerationType::AddLiteral>;
  table.get_size = on_object<&Smp::Publication::IArrayType::GetSize>;
  table.get_item_type = on_object<&Smp::Publication::IArrayType::GetItemType>;
  return table;
}

}  // namespace smpc
