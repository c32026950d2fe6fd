#include "session.h"

#include "create_simulator.h"

namespace smpc {

Session::Session() : simulator_(smp_conform_create_simulator()) {
  if (!simulator_) throw Refusal{"NoSimulator", "smp_conform_create_simulator() returned null"};
}

Session::~Session() {
  // The simulator goes first: until then its services may point at any probe.
  SmpcObject* const root = Objects::of(simulator_);
  delete simulator_;
  simulator_ = nullptr;
  Objects::retire(root);
  // By index, since a callback may adopt more.
  for (size_t index = 0; index < adopted_.size(); ++index) delete Objects::find(adopted_[index]);
}

SmpcObject* Session::adopt(Smp::IObject* object) {
  const std::lock_guard lock(mutex_);
  return adopted_.emplace_back(Objects::of(object));
}

const char* Session::lasting_text(const char* text) {
  if (!text) return nullptr;
  const std::lock_guard lock(mutex_);
  return texts_.emplace(text).first->c_str();
}

void Session::keep_stored_bytes(SmpcObject* object, std::string bytes) {
  const std::lock_guard lock(mutex_);
  stored_bytes_[object] = std::move(bytes);
}

std::string Session::stored_bytes(SmpcObject* object) {
  const std::lock_guard lock(mutex_);
  return stored_bytes_[object];
}

}  // namespace smpc
