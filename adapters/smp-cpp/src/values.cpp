#include "values.h"

#include <cstring>
#include <deque>
#include <type_traits>

namespace smpc {
namespace {

// Calls `visit` with a zero of the C++ type of `kind`, unless there is no such type.
template <class Visit>
void with_primitive(SmpcPrimitiveKind kind, Visit visit) {
  switch (kind) {
    case SMPC_PRIMITIVE_CHAR8: return visit(Smp::Char8{});
    case SMPC_PRIMITIVE_BOOL: return visit(Smp::Bool{});
    case SMPC_PRIMITIVE_INT8: return visit(Smp::Int8{});
    case SMPC_PRIMITIVE_UINT8: return visit(Smp::UInt8{});
    case SMPC_PRIMITIVE_INT16: return visit(Smp::Int16{});
    case SMPC_PRIMITIVE_UINT16: return visit(Smp::UInt16{});
    case SMPC_PRIMITIVE_INT32: return visit(Smp::Int32{});
    case SMPC_PRIMITIVE_UINT32: return visit(Smp::UInt32{});
    case SMPC_PRIMITIVE_INT64: return visit(Smp::Int64{});
    case SMPC_PRIMITIVE_UINT64: return visit(Smp::UInt64{});
    case SMPC_PRIMITIVE_FLOAT32: return visit(Smp::Float32{});
    case SMPC_PRIMITIVE_FLOAT64: return visit(Smp::Float64{});
    case SMPC_PRIMITIVE_DURATION: return visit(Smp::Duration{});
    case SMPC_PRIMITIVE_DATE_TIME: return visit(Smp::DateTime{});
    case SMPC_PRIMITIVE_STRING8: return visit(Smp::String8{});
    default: return;
  }
}

template <class Primitive>
void put_primitive(SmpcValue& value, Primitive primitive) {
  if constexpr (std::is_pointer_v<Primitive>) {
    value.text = primitive;
  } else if constexpr (std::is_floating_point_v<Primitive>) {
    value.real = primitive;
  } else if constexpr (std::is_same_v<Primitive, Smp::Char8>) {
    value.integer = static_cast<unsigned char>(primitive);
  } else {
    value.integer = static_cast<int64_t>(primitive);
  }
}

}  // namespace

Smp::AnySimple any_of(const SmpcValue& value) {
  const auto kind = literal_of<Smp::PrimitiveTypeKind>(value.kind);
  Smp::AnySimple any(kind);
  with_primitive(value.kind, [&](auto zero) {
    using Primitive = decltype(zero);
    if constexpr (std::is_pointer_v<Primitive>) {
      any.SetValue(kind, value.text);
    } else if constexpr (std::is_floating_point_v<Primitive>) {
      any.SetValue(kind, static_cast<Primitive>(value.real));
    } else {
      any.SetValue(kind, static_cast<Primitive>(value.integer));
    }
  });
  return any;
}

SmpcValue view_of(const Smp::AnySimple& any) {
  SmpcValue value{};
  value.kind = static_cast<SmpcPrimitiveKind>(any.type);
  with_primitive(value.kind, [&](auto primitive) {
    // Every member of a union starts at its first byte.
    std::memcpy(&primitive, &any.value, sizeof primitive);
    put_primitive(value, primitive);
  });
  return value;
}

SmpcValue converted(const Smp::AnySimple& any, SmpcPrimitiveKind kind) {
  if (literal_of<Smp::PrimitiveTypeKind>(kind) == Smp::PrimitiveTypeKind::PTK_None) {
    // No operator converts to it, so the answer is the kind that the value claims.
    return {static_cast<SmpcPrimitiveKind>(any.GetType()), 0, 0, nullptr};
  }
  SmpcValue value{};
  value.kind = kind;
  with_primitive(kind, [&](auto zero) { put_primitive(value, static_cast<decltype(zero)>(any)); });
  return value;
}

void keep_texts(SmpcValue* values, size_t count) {
  std::deque<std::string> texts;
  for (SmpcValue* value = values; value != values + count; ++value) {
    if (value->text) value->text = texts.emplace_back(value->text).c_str();
  }
  thread_local std::deque<std::string> kept;
  kept.swap(texts);
}

Smp::Uuid uuid_of(const SmpcUuid& uuid) {
  const auto number = [&](size_t first, size_t count) {
    uint64_t result = 0;
    for (size_t index = first; index < first + count; ++index) {
      result = result << 8 | uuid.bytes[index];
    }
    return result;
  };
  const auto group = [&](size_t first) { return static_cast<uint16_t>(number(first, 2)); };
  return Smp::Uuid(static_cast<uint32_t>(number(0, 4)), group(4), group(6), group(8),
                   number(10, 6));
}

SmpcUuid bytes_of(const Smp::Uuid& uuid) {
  SmpcUuid result{};
  uint8_t* next = result.bytes;
  const auto append = [&](auto number) {
    for (size_t left = sizeof number; left > 0; --left) {
      *next++ = static_cast<uint8_t>(number >> (8 * (left - 1)));
    }
  };
  append(uuid.Data1);
  for (uint16_t group : uuid.Data2) append(group);
  for (uint8_t byte : uuid.Data3) append(byte);
  return result;
}

}  // namespace smpc
