// IField and the interfaces that derive from it.

#include <Smp/IArrayField.h>
#include <Smp/IDataflowField.h>
#include <Smp/IForcibleField.h>
#include <Smp/ISimpleArrayField.h>
#include <Smp/IStructureField.h>

#include "forward.h"
#include "tables/tables.h"

namespace smpc {
namespace {

SmpcStatus get_array_size(SmpcSimulator* simulator, SmpcObject* field, uint64_t* result) {
  if (dynamic_cast<Smp::IArrayField*>(Objects::find(field))) {
    return on_object<&Smp::IArrayField::GetSize>(simulator, field, result);
  }
  return on_object<&Smp::ISimpleArrayField::GetSize>(simulator, field, result);
}

// Never empty, so that a length of zero does not bring a null pointer with it.
std::vector<Smp::AnySimple> room_for(uint64_t length) {
  return std::vector<Smp::AnySimple>(std::max<uint64_t>(length, 1));
}

SmpcStatus get_array_values(SmpcSimulator*, SmpcObject* field, uint64_t length, SmpcValue* values) {
  return guarded([&] {
    std::vector<Smp::AnySimple> items = room_for(length);
    receiver<Smp::ISimpleArrayField>(field).GetValues(length, items.data());
    std::transform(items.data(), items.data() + length, values, view_of);
    keep_texts(values, length);
  });
}

SmpcStatus set_array_values(SmpcSimulator*, SmpcObject* field, uint64_t length,
                            const SmpcValue* values) {
  return guarded([&] {
    std::vector<Smp::AnySimple> items = room_for(length);
    std::transform(values, values + length, items.data(), any_of);
    receiver<Smp::ISimpleArrayField>(field).SetValues(length, items.data());
  });
}

}  // namespace

SmpcFieldTable field_table() {
  SmpcFieldTable table{};
  table.size = sizeof table;
  table.get_view = on_object<&Smp::IField::GetView>;
  table.is_state = on_object<&Smp::IField::IsState>;
  table.is_input = on_object<&Smp::IField::IsInput>;
  table.is_output = on_object<&Smp::IField::IsOutput>;
  table.get_type = on_object<&Smp::IField::GetType>;
  table.get_primitive_type_kind = on_object<&Smp::ISimpleField::GetPrimitiveTypeKind>;
  table.get_value = on_object<&Smp::ISimpleField::GetValue>;
  table.set_value = on_object<&Smp::ISimpleField::SetValue>;
  table.get_fields = on_object<&Smp::IStructureField::GetFields>;
  table.get_field = on_object<&Smp::IStructureField::GetField>;
  table.get_size = get_array_size;
  table.get_item = on_object<&Smp::IArrayField::GetItem>;
  table.get_item_value = on_object<&Smp::ISimpleArrayField::GetValue>;
  table.set_item_value = on_object<&Smp::ISimpleArrayField::SetValue>;
  table.get_values = get_array_values;
  table.set_values = set_array_values;
  table.force = on_object<&Smp::IForcibleField::Force>;
  table.unforce = on_object<&Smp::IForcibleField::Unforce>;
  table.freeze = on_object<&Smp::IForcibleField::Freeze>;
  table.is_forced = on_object<&Smp::IForcibleField::IsForced>;
  table.connect = on_object<&Smp::IDataflowField::Connect>;
  table.push = on_object<&Smp::IDataflowField::Push>;
  return table;
}

}  // namespace smpc
