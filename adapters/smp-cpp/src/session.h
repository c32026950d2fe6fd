// What an SmpcSimulator handle stands for: a simulator, and what the bridge keeps for it.
#pragma once

#include <Smp/ISimulator.h>

#include <mutex>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "handles.h"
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

  // From then on, the code of the packages that it loaded may be gone too.
  bool simulator_is_deleted() const { return simulator_ == nullptr; }

  // The session deletes, after the simulator, each adopted probe or factory that is still alive.
  SmpcObject* adopt(Smp::IObject* object);

  // A copy that lasts. Generated models publish literals, so a simulator may keep the pointer.
  const char* lasting_text(const char* text);

  void keep_stored_bytes(SmpcObject* object, std::string bytes);
  std::string stored_bytes(SmpcObject* object);

 private:
  // Guards the collections, and is never held across a call that leaves the bridge.
  std::mutex mutex_;
  std::vector<SmpcObject*> adopted_;
  std::unordered_set<std::string> texts_;
  std::unordered_map<SmpcObject*, std::string> stored_bytes_;
  Smp::ISimulator* simulator_;
};

}  // namespace smpc
