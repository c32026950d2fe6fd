// AnySimple, Uuid and the enumerations, to and from the ABI.
#pragma once

#include <Smp/AccessKind.h>
#include <Smp/AnySimple.h>
#include <Smp/Publication/ParameterDirectionKind.h>
#include <Smp/Uuid.h>
#include <Smp/ViewKind.h>

#include <string>

#include "status.h"

namespace smpc {

constexpr int32_t last_literal(Smp::PrimitiveTypeKind) { return SMPC_PRIMITIVE_STRING8; }
constexpr int32_t last_literal(Smp::ViewKind) { return SMPC_VIEW_ALL; }
constexpr int32_t last_literal(Smp::AccessKind) { return SMPC_ACCESS_WRITE_ONLY; }
constexpr int32_t last_literal(Smp::Publication::ParameterDirectionKind) {
  return SMPC_DIRECTION_RETURN;
}

template <class Enumeration>
Enumeration literal_of(int32_t value) {
  if (value < 0 || value > last_literal(Enumeration{})) {
    throw Refusal{SMPC_UNSUPPORTED,
                  "unknown " + type_name(typeid(Enumeration)) + " " + std::to_string(value)};
  }
  return static_cast<Enumeration>(value);
}

Smp::AnySimple any_of(const SmpcValue& value);

// Reads the members of `any`, so a fault in its conversions shows only where they are tested.
// The text of the result belongs to `any`.
SmpcValue view_of(const Smp::AnySimple& any);

// Reads `any` with its conversion operator. The text of the result belongs to `any`.
SmpcValue converted(const Smp::AnySimple& any, SmpcPrimitiveKind kind);

// Gives the values copies of their texts, which last until this thread next calls this.
void keep_texts(SmpcValue* values, size_t count);

Smp::Uuid uuid_of(const SmpcUuid& uuid);
SmpcUuid bytes_of(const Smp::Uuid& uuid);

}  // namespace smpc
