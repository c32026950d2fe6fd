// What an SmpcSimulator handle stands for: a simulator, and the handles and probes that go with it.
#pragma once

#include <Smp/ISimulator.h>

#include <mutex>
#include <unordered_set>
#include <vector>

#include "status.h"

namespace smpc {

class Session {
 public:
  Session();
  ~Session();
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;

  static Session& of(SmpcSimulator* handle) { return *reinterpret_cast<Session*>(handle); }
  SmpcSimulator* handle() { return reinterpret_cast<SmpcSimulator*>(this); }

  Smp::ISimulator& simulator() const { return *simulator_; }

  // Every interface has IObject as a virtual base, so its address identifies the object.
  SmpcObject* handle_of(const Smp::IObject* object);

  // The object that a method is called on.
  template <class Interface>
  Interface& receiver(SmpcObject* handle) {
    if (auto* found = dynamic_cast<Interface*>(object_of(handle))) return *found;
    throw Refusal{SMPC_MISSING_INTERFACE, "the object is no " + type_name(typeid(Interface))};
  }

  // An object that is passed to a method. Null stays null.
  template <class Interface>
  Interface* argument(SmpcObject* handle) {
    return handle ? &receiver<Interface>(handle) : nullptr;
  }

  // The session deletes, after the simulator, each adopted probe that was not released by then.
  void adopt(Smp::IComponent* probe);
  void release(const Smp::IComponent* probe);

  // A simulator may delete a probe early, on Exit for one. Its handles must then fail cleanly.
  void note_deleted(const Smp::IObject* object);

 private:
  Smp::IObject* object_of(SmpcObject* handle);
  Smp::IComponent* take_adopted();

  // Guards the two collections, and is never held across a call that leaves the bridge.
  std::mutex mutex_;
  std::vector<Smp::IComponent*> adopted_;
  std::unordered_set<const Smp::IObject*> deleted_;
  Smp::ISimulator* simulator_;
};

}  // namespace smpc
