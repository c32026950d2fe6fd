// The parts of AnySimple and Uuid that an implementation defines.

#include <sstream>

#include "forward.h"
#include "tables/tables.h"

namespace smpc {
namespace {

SmpcStatus convert_value(SmpcSimulator*, SmpcValue value, SmpcPrimitiveKind kind,
                         SmpcValue* result) {
  return guarded([&] {
    const Smp::AnySimple original = any_of(value);
    const Smp::AnySimple copy(original);
    *result = converted(copy, kind);
    keep_texts(result, 1);
  });
}

SmpcStatus are_values_equal(SmpcSimulator*, SmpcValue left, SmpcValue right, bool* result) {
  return guarded([&] { *result = any_of(left) == any_of(right); });
}

SmpcStatus parse_uuid(SmpcSimulator*, const char* text, SmpcUuid* result) {
  return guarded([&] { *result = bytes_of(Smp::Uuid(text)); });
}

SmpcStatus format_uuid(SmpcSimulator*, SmpcUuid uuid, const char** result) {
  return guarded([&] {
    std::ostringstream stream;
    stream << uuid_of(uuid);
    thread_local std::string kept;
    kept = stream.str();
    *result = kept.c_str();
  });
}

SmpcStatus are_uuids_equal(SmpcSimulator*, SmpcUuid left, SmpcUuid right, bool* result) {
  return guarded([&] { *result = uuid_of(left) == uuid_of(right); });
}

}  // namespace

SmpcValueTable value_table() {
  SmpcValueTable table{};
  table.size = sizeof table;
  table.convert = convert_value;
  table.are_equal = are_values_equal;
  table.parse_uuid = parse_uuid;
  table.format_uuid = format_uuid;
  table.are_uuids_equal = are_uuids_equal;
  return table;
}

}  // namespace smpc
