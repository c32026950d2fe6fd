#include "status.h"

#include <cxxabi.h>

#include <cstdio>
#include <cstdlib>
#include <memory>

#include "exception_kind.h"

namespace smpc {
namespace {

// Fixed buffers: reporting must not throw, and must work while a thread's destructors run.
SmpcStatus keep_status(const char* kind, const char* message) noexcept {
  thread_local char kind_text[256];
  thread_local char message_text[4096];
  thread_local SmpcException exception;
  std::snprintf(kind_text, sizeof kind_text, "%s", kind);
  std::snprintf(message_text, sizeof message_text, "%s", message ? message : "");
  exception = {sizeof exception, kind_text, message_text};
  return &exception;
}

// The prefix keeps a look-alike, such as a global class InvalidEventId, from passing as standard.
std::string foreign_kind() {
  const std::type_info* type = abi::__cxa_current_exception_type();
  return "non-SMP " + (type ? type_name(*type) : "exception");
}

SmpcStatus classify_current_exception() {
  try {
    throw;
  } catch (const Refusal& refusal) {
    return keep_status(refusal.kind, refusal.message.c_str());
  } catch (const Smp::Exception& exception) {
    return keep_status(exception_kind(exception), exception.what());
  } catch (const std::exception& exception) {
    return keep_status(foreign_kind().c_str(), exception.what());
  } catch (...) {
    return keep_status(foreign_kind().c_str(), nullptr);
  }
}

}  // namespace

SmpcStatus current_status() noexcept {
  try {
    return classify_current_exception();
  } catch (...) {
    return keep_status("non-SMP exception", "there was no memory to describe it");
  }
}

std::string type_name(const std::type_info& type) {
  const std::unique_ptr<char, void (*)(void*)> readable(
      abi::__cxa_demangle(type.name(), nullptr, nullptr, nullptr), std::free);
  return readable ? readable.get() : type.name();
}

}  // namespace smpc
