#include "status.h"

#include <cxxabi.h>

#include <cstdio>
#include <cstdlib>
#include <memory>

#include "create_simulator.h"
#include "exception_kind.h"
#include "handles.h"

namespace smpc {
namespace {

// Fixed buffers: reporting must not throw, and must work while a thread's destructors run.
struct KeptStatus {
  SmpcException exception;
  char kind[256], name[256], error_kind[256];
  char message[4096], description[4096], error_element[4096];
};
thread_local KeptStatus kept_status;

template <size_t size>
const char* copy_into(char (&buffer)[size], const char* text) noexcept {
  if (!text) return nullptr;
  std::snprintf(buffer, size, "%s", text);
  return buffer;
}

SmpcException* keep_status(const char* kind, const char* message) noexcept {
  SmpcException& kept = kept_status.exception = {};
  kept.size = sizeof kept;
  kept.kind = copy_into(kept_status.kind, kind);
  kept.message = copy_into(kept_status.message, message ? message : "");
  return &kept;
}

SmpcException* keep_standard(const Smp::Exception& exception) {
  SmpcException* kept = keep_status(exception_kind(exception), exception.what());
  kept->is_standard = true;
  kept->name = copy_into(kept_status.name, exception.GetName());
  kept->description = copy_into(kept_status.description, exception.GetDescription());
  kept->sender = Objects::of(exception.GetSender());
  return kept;
}

// The prefix keeps a look-alike, such as a global class InvalidEventId, from passing as standard.
std::string foreign_kind() {
  const std::type_info* type = abi::__cxa_current_exception_type();
  return "non-SMP " + (type ? type_name(*type) : "exception");
}

SmpcException* classify_current_exception();

// All but the kind and its two details come from the exception that the supplier caught.
SmpcException* keep_invalid_file(const SmpConformInvalidFile& invalid) {
  SmpcException* kept = keep_status("", nullptr);
  try {
    if (invalid.cause) std::rethrow_exception(invalid.cause);
  } catch (...) {
    kept = classify_current_exception();
  }
  const auto given = [](const std::string& text) { return text.empty() ? nullptr : text.c_str(); };
  kept->kind = "InvalidFile";
  kept->error_kind = copy_into(kept_status.error_kind, given(invalid.error_kind));
  kept->error_element = copy_into(kept_status.error_element, given(invalid.error_element));
  return kept;
}

SmpcException* classify_current_exception() {
  try {
    throw;
  } catch (const Refusal& refusal) {
    return keep_status(refusal.kind, refusal.message.c_str());
  } catch (const SmpConformInvalidFile& invalid) {
    return keep_invalid_file(invalid);
  } catch (const Smp::Exception& exception) {
    return keep_standard(exception);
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
