// Turns C++ exceptions into the ABI's status, so that none crosses it.
#pragma once

#include <string>
#include <typeinfo>

#include "smp_conform.h"

namespace smpc {

// Why the bridge could not forward a call. It is never thrown into the simulator.
struct Refusal {
  const char* kind;
  std::string message;
};

// Describes the exception that is being handled, in this thread's storage.
SmpcStatus current_status() noexcept;

// Every function of a table runs inside this.
template <class Body>
SmpcStatus guarded(Body&& body) noexcept {
  try {
    body();
    return nullptr;
  } catch (...) {
    return current_status();
  }
}

std::string type_name(const std::type_info& type);

}  // namespace smpc
