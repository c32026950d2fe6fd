#include "session.h"

#include <algorithm>

#include "create_simulator.h"

namespace smpc {

Session::Session() : simulator_(smp_conform_create_simulator()) {
  if (!simulator_) throw Refusal{"NoSimulator", "smp_conform_create_simulator() returned null"};
}

Session::~Session() {
  // The simulator goes first: until then its services may point at any probe.
  delete simulator_;
  while (Smp::IComponent* probe = take_adopted()) delete probe;
}

SmpcObject* Session::handle_of(const Smp::IObject* object) {
  const std::lock_guard lock(mutex_);
  // A new object can have the address of a deleted one.
  deleted_.erase(object);
  return reinterpret_cast<SmpcObject*>(const_cast<Smp::IObject*>(object));
}

Smp::IObject* Session::object_of(SmpcObject* handle) {
  auto* object = reinterpret_cast<Smp::IObject*>(handle);
  const std::lock_guard lock(mutex_);
  if (deleted_.count(object)) throw Refusal{"DeletedObject", "the simulator deleted the probe"};
  return object;
}

void Session::adopt(Smp::IComponent* probe) {
  const std::lock_guard lock(mutex_);
  adopted_.push_back(probe);
}

void Session::release(const Smp::IComponent* probe) {
  const std::lock_guard lock(mutex_);
  adopted_.erase(std::remove(adopted_.begin(), adopted_.end(), probe), adopted_.end());
}

Smp::IComponent* Session::take_adopted() {
  const std::lock_guard lock(mutex_);
  if (adopted_.empty()) return nullptr;
  Smp::IComponent* probe = adopted_.back();
  adopted_.pop_back();
  return probe;
}

void Session::note_deleted(const Smp::IObject* object) {
  const std::lock_guard lock(mutex_);
  deleted_.insert(object);
}

}  // namespace smpc
