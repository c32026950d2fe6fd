// The sinks of an event source, or the targets of a field. One that is deleted drops out.
#pragma once

#include <algorithm>
#include <mutex>
#include <vector>

#include "handles.h"

namespace smpc {

template <class Peer>
class Peers {
 public:
  void add(Peer* peer) {
    const std::lock_guard lock(mutex_);
    handles_.push_back(Objects::of(peer));
  }

  // Returns whether the peer was there.
  bool remove(const Peer* peer) {
    const std::lock_guard lock(mutex_);
    const auto found = std::find(handles_.begin(), handles_.end(), Objects::of(peer));
    if (found == handles_.end()) return false;
    handles_.erase(found);
    return true;
  }

  bool contains(const Peer* peer) const {
    const std::lock_guard lock(mutex_);
    return std::count(handles_.begin(), handles_.end(), Objects::of(peer)) != 0;
  }

  template <class Visit>
  void for_each(Visit visit) const {
    std::unique_lock lock(mutex_);
    const std::vector<SmpcObject*> handles = handles_;
    lock.unlock();
    for (SmpcObject* handle : handles) {
      if (auto* peer = dynamic_cast<Peer*>(Objects::find(handle))) visit(*peer);
    }
  }

 private:
  mutable std::mutex mutex_;
  std::vector<SmpcObject*> handles_;
};

}  // namespace smpc
