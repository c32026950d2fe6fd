// The parts of AnySimple and Uuid that the headers leave to an implementation. A text is wiped
// when its AnySimple ends, so a bridge that keeps the pointer is found out.
#pragma once

#include <Smp/AnySimple.h>
#include <Smp/Uuid.h>

#include <cstdlib>
#include <cstring>
#include <ostream>
#include <stdexcept>

namespace Smp {

AnySimple::AnySimple() : AnySimple(PrimitiveTypeKind::PTK_None) {}
AnySimple::AnySimple(PrimitiveTypeKind kind) : type(kind) { value.int64Value = 0; }
AnySimple::AnySimple(const AnySimple& other) : AnySimple() { *this = other; }
AnySimple::AnySimple(AnySimple&& other) : AnySimple() { *this = other; }
AnySimple& AnySimple::operator=(AnySimple&& other) { return *this = other; }
AnySimple::~AnySimple() noexcept { SetValue(PrimitiveTypeKind::PTK_None, String8{}); }
PrimitiveTypeKind AnySimple::GetType() const noexcept { return type; }

AnySimple& AnySimple::operator=(const AnySimple& other) {
  const bool is_text = other.type == PrimitiveTypeKind::PTK_String8;
  SetValue(other.type, is_text ? other.value.string8Value : nullptr);
  if (!is_text) value = other.value;
  return *this;
}

void AnySimple::SetValue(PrimitiveTypeKind kind, String8 text) {
  if (type == PrimitiveTypeKind::PTK_String8 && value.string8Value) {
    char* old = const_cast<char*>(value.string8Value);
    explicit_bzero(old, std::strlen(old));
    std::free(old);
  }
  type = kind;
  value.string8Value = text ? strdup(text) : nullptr;
}

AnySimple::operator String8() const { return value.string8Value; }

bool AnySimple::operator==(const AnySimple& other) const {
  return type == other.type && value.int64Value == other.value.int64Value;
}

#define NUMBER(Type, member)                                                                    \
  void AnySimple::SetValue(PrimitiveTypeKind kind, Type number) {                               \
    SetValue(kind, String8{});                                                                  \
    value.member = number;                                                                      \
  }                                                                                             \
  AnySimple::operator Type() const {                                                            \
    if (type != PrimitiveTypeKind::PTK_##Type) throw std::runtime_error("it is not a " #Type); \
    return value.member;                                                                        \
  }
NUMBER(Bool, boolValue)
NUMBER(Char8, char8Value)
NUMBER(Int8, int8Value)
NUMBER(Int16, int16Value)
NUMBER(Int32, int32Value)
NUMBER(Int64, int64Value)
NUMBER(UInt8, uInt8Value)
NUMBER(UInt16, uInt16Value)
NUMBER(UInt32, uInt32Value)
NUMBER(UInt64, uInt64Value)
NUMBER(Float32, float32Value)
NUMBER(Float64, float64Value)
#undef NUMBER

Uuid::Uuid(const char*) : Uuid(0x00010203, 0x0405, 0x0607, 0x0809, 0x0a0b0c0d0e0f) {}

bool Uuid::operator==(const Uuid& other) const {
  return Data1 == other.Data1 && Data2 == other.Data2 && Data3 == other.Data3;
}

std::ostream& operator<<(std::ostream& stream, const Uuid& uuid) {
  return stream << std::hex << uuid.Data1 << '-' << uuid.Data2[2] << '-' << +uuid.Data3[5];
}

}  // namespace Smp
