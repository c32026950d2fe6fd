// An ICollection in insertion order, which owns nothing.
#pragma once

#include <Smp/ICollection.h>

#include <algorithm>
#include <cstring>
#include <mutex>
#include <vector>

namespace smpc {

// Locked, because the toolkit can add to it while a thread of the simulator reads it.
template <class Item>
class Collection final : public Smp::ICollection<Item> {
 public:
  using Iterator = typename Smp::ICollection<Item>::const_iterator;

  Collection(const char* name, Smp::IObject* parent) : name_(name), parent_(parent) {}

  Smp::String8 GetName() const override { return name_; }
  Smp::String8 GetDescription() const override { return ""; }
  Smp::IObject* GetParent() const override { return parent_; }

  Item* at(Smp::String8 name) const override {
    if (!name) return nullptr;
    for (Item* item : snapshot()) {
      const char* item_name = item->GetName();
      if (item_name && std::strcmp(item_name, name) == 0) return item;
    }
    return nullptr;
  }

  Item* at(size_t index) const override {
    const std::lock_guard lock(mutex_);
    return index < items_.size() ? items_[index] : nullptr;
  }

  size_t size() const override {
    const std::lock_guard lock(mutex_);
    return items_.size();
  }

  Iterator begin() const override { return Iterator(*this, 0); }
  Iterator end() const override { return Iterator(*this, size()); }

  void add(Item* item) {
    const std::lock_guard lock(mutex_);
    items_.push_back(item);
  }

  // Returns whether the item was there.
  bool remove(const Item* item) {
    const std::lock_guard lock(mutex_);
    const auto found = std::find(items_.begin(), items_.end(), item);
    if (found == items_.end()) return false;
    items_.erase(found);
    return true;
  }

  bool contains(const Item* item) const {
    const std::lock_guard lock(mutex_);
    return std::find(items_.begin(), items_.end(), item) != items_.end();
  }

  // For calling the items without the lock.
  std::vector<Item*> snapshot() const {
    const std::lock_guard lock(mutex_);
    return items_;
  }

 private:
  const char* const name_;
  Smp::IObject* const parent_;
  mutable std::mutex mutex_;
  std::vector<Item*> items_;
};

}  // namespace smpc
