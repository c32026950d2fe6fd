// The containers and references of a probe.
#pragma once

#include <algorithm>
#include <optional>
#include <unordered_map>
#include <vector>

#include "probes/members.h"

namespace smpc {

template <class Interface>
class ComponentHolder : public Member, public virtual Interface {
 public:
  ComponentHolder(Probe& probe, const SmpcMemberSpec& spec)
      : Member(probe, spec),
        lower_(spec.is_bounded ? spec.lower : 0),
        upper_(spec.is_bounded ? spec.upper : -1),
        item_uuid_(spec.item_uuid) {
    if (spec.allowed_uuids) {
      allowed_uuids_.emplace(spec.allowed_uuids, spec.allowed_uuids + spec.allowed_uuid_count);
    }
  }

  const Smp::ComponentCollection* GetComponents() const override { return &components_; }
  Smp::Int64 GetCount() const override { return static_cast<Smp::Int64>(components_.size()); }
  Smp::Int64 GetLower() const override { return lower_; }
  Smp::Int64 GetUpper() const override { return upper_; }

 protected:
  bool is_full() const { return upper_ >= 0 && GetCount() >= upper_; }
  bool is_at_lower_limit() const { return GetCount() <= lower_; }

  bool accepts(const Smp::IComponent* component) const {
    const auto is_item_uuid = [&](const SmpcUuid& uuid) {
      return std::memcmp(&uuid, &item_uuid_, sizeof uuid) == 0;
    };
    const auto is_its_uuid = [&](const SmpcUuid& uuid) {
      const SmpcUuid own = bytes_of(component->GetUuid());
      return std::memcmp(&uuid, &own, sizeof uuid) == 0;
    };
    if (!component || !(is_item_uuid({}) || is_its_uuid(item_uuid_))) return false;
    return !allowed_uuids_ ||
           std::any_of(allowed_uuids_->begin(), allowed_uuids_->end(), is_its_uuid);
  }

  Collection<Smp::IComponent> components_{"Components", this};

 private:
  const Smp::Int64 lower_;
  const Smp::Int64 upper_;
  const SmpcUuid item_uuid_;
  std::optional<std::vector<SmpcUuid>> allowed_uuids_;
};

class Container final : public ComponentHolder<Smp::IContainer> {
 public:
  using ComponentHolder::ComponentHolder;

  ~Container() noexcept override {
    for (const Child& child : children_in_order()) {
      // The destructor of a supplier's component may have been unloaded with the simulator.
      if (child.is_probe || !session().simulator_is_deleted()) destroy(child.handle);
    }
  }

  Smp::IComponent* GetComponent(Smp::String8 name) const override {
    if (!name) return nullptr;
    const std::lock_guard lock(mutex_);
    const auto found = children_.find(name);
    if (found == children_.end() || !Objects::find(found->second.handle)) return nullptr;
    return found->second.component;
  }

  void AddComponent(Smp::IComponent* component) override {
    if (!accepts(component)) throw WrongComponent(this, component);
    if (is_full()) throw FullContainer(this);
    const std::string name = text_or_empty(component->GetName());
    // A path names no container, so children of one parent must differ across all of them.
    for (const Smp::IContainer* sibling : *probe_.GetContainers()) {
      if (sibling->GetComponent(name.c_str())) throw NameTaken(this, name);
    }
    components_.add(component);
    const bool is_probe = dynamic_cast<Probe*>(component) != nullptr;
    const std::lock_guard lock(mutex_);
    children_[name] = {component, Objects::of(component), is_probe, additions_++};
  }

  void DeleteComponent(Smp::IComponent* component) override {
    if (!components_.contains(component)) throw NotInContainer(this, component);
    if (is_at_lower_limit()) {
      throw ContainerAtLowerLimit(this, "CannotDelete", component, GetLower());
    }
    components_.remove(component);
    forget(text_or_empty(component->GetName()));
    destroy(Objects::of(component));
  }

 private:
  struct Child {
    Smp::IComponent* component;
    // Retired if someone else, such as its factory, has deleted the child.
    SmpcObject* handle;
    bool is_probe;
    size_t position;
  };

  static void destroy(SmpcObject* handle) {
    delete Objects::find(handle);
    Objects::retire(handle);
  }

  void forget(const std::string& name) {
    const std::lock_guard lock(mutex_);
    children_.erase(name);
  }

  std::vector<Child> children_in_order() const {
    std::vector<Child> children;
    for (const auto& entry : children_) children.push_back(entry.second);
    std::sort(children.begin(), children.end(),
              [](const Child& left, const Child& right) { return left.position < right.position; });
    return children;
  }

  mutable std::mutex mutex_;
  // By name, so that filling a large container takes linear time.
  std::unordered_map<std::string, Child> children_;
  size_t additions_ = 0;
};

class Reference final : public ComponentHolder<Smp::IReference> {
 public:
  using ComponentHolder::ComponentHolder;

  Smp::IComponent* GetComponent(Smp::String8 name) const override { return components_.at(name); }

  void AddComponent(Smp::IComponent* component) override {
    if (!accepts(component)) throw WrongComponent(this, component);
    if (is_full()) throw FullReference(this);
    components_.add(component);
  }

  void RemoveComponent(Smp::IComponent* component) override {
    if (!components_.contains(component)) throw NotInReference(this, component);
    if (is_at_lower_limit()) {
      throw ReferenceAtLowerLimit(this, "CannotRemove", component, GetLower());
    }
    components_.remove(component);
  }
};

}  // namespace smpc
