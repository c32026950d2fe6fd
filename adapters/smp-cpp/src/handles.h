// The ABI's handles for objects and requests.
#pragma once

#include <Smp/IObject.h>
#include <Smp/IRequest.h>

#include <atomic>
#include <deque>
#include <mutex>
#include <unordered_map>

#include "smp_conform.h"

namespace smpc {

// A handle points at a slot, not at its object. The heap gives the address of a deleted object to
// the next one, but a slot is never used again, so an old handle cannot reach the newcomer.
template <class Native, class Handle>
class Handles {
 public:
  static Handle* of(const Native* native) {
    if (!native) return nullptr;
    State& all = state();
    const std::lock_guard lock(all.mutex);
    Slot*& slot = all.living[native];
    if (!slot) slot = &all.slots.emplace_back(const_cast<Native*>(native));
    return reinterpret_cast<Handle*>(slot);
  }

  static bool knows(const Native* native) {
    State& all = state();
    const std::lock_guard lock(all.mutex);
    return all.living.count(native) != 0;
  }

  // Null for a null handle, and for one that is retired.
  static Native* find(Handle* handle) {
    return handle ? reinterpret_cast<Slot*>(handle)->load() : nullptr;
  }

  static void retire(Handle* handle) {
    if (!handle) return;
    State& all = state();
    const std::lock_guard lock(all.mutex);
    all.living.erase(reinterpret_cast<Slot*>(handle)->exchange(nullptr));
  }

 private:
  using Slot = std::atomic<Native*>;

  struct State {
    std::mutex mutex;
    std::deque<Slot> slots;
    std::unordered_map<const Native*, Slot*> living;
  };

  // Never freed: a simulator's threads and static destructors may outlive the bridge's.
  static State& state() {
    static State* const all = new State;
    return *all;
  }
};

// Every interface has IObject as a virtual base, so its address identifies the object.
using Objects = Handles<Smp::IObject, SmpcObject>;
using Requests = Handles<Smp::IRequest, SmpcRequest>;

}  // namespace smpc
