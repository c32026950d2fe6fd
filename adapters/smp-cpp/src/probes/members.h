// The members of a probe.
#pragma once

#include <Smp/IFailure.h>

#include <atomic>

#include "probes/collection.h"
#include "probes/exceptions.h"
#include "probes/probe.h"

namespace smpc {

class Member : public Named {
 public:
  Member(Probe& probe, const SmpcMemberSpec& spec)
      : Named(probe.session(), spec.name, spec.description, &probe), probe_(probe) {}

 protected:
  const Probe& probe_;
};

class EntryPoint final : public Member, public virtual Smp::IEntryPoint {
 public:
  using Member::Member;

  void Execute() const override {
    SmpcProbeCall call{};
    call.member = session().handle_of(this);
    probe_.report(SMPC_CALL_EXECUTE, call);
  }
};

// What a container and a reference have in common.
template <class Interface>
class ComponentHolder : public Member, public virtual Interface {
 public:
  using Member::Member;

  const Smp::ComponentCollection* GetComponents() const override { return &components_; }
  Smp::IComponent* GetComponent(Smp::String8 name) const override { return components_.at(name); }
  Smp::Int64 GetCount() const override { return static_cast<Smp::Int64>(components_.size()); }
  Smp::Int64 GetLower() const override { return 0; }
  Smp::Int64 GetUpper() const override { return -1; }

 protected:
  Collection<Smp::IComponent> components_{"Components", this};
};

class Container final : public ComponentHolder<Smp::IContainer> {
 public:
  using ComponentHolder::ComponentHolder;

  ~Container() noexcept override {
    for (Smp::IComponent* component : components_.snapshot()) delete component;
  }

  void AddComponent(Smp::IComponent* component) override {
    if (!component) throw NullComponent(this);
    if (GetComponent(component->GetName())) throw NameTaken(this, component->GetName());
    components_.add(component);
    session().release(component);
  }

  void DeleteComponent(Smp::IComponent* component) override {
    if (!components_.remove(component)) throw NotInContainer(this, component);
    delete component;
  }
};

class Reference final : public ComponentHolder<Smp::IReference> {
 public:
  using ComponentHolder::ComponentHolder;

  void AddComponent(Smp::IComponent* component) override {
    if (!component) throw NullComponent(this);
    components_.add(component);
  }

  void RemoveComponent(Smp::IComponent* component) override {
    if (!components_.remove(component)) throw NotInReference(this, component);
  }
};

// Its event has no argument.
class EventSource final : public Member, public virtual Smp::IEventSource {
 public:
  using Member::Member;

  void Subscribe(Smp::IEventSink* sink) override {
    if (sinks_.contains(sink)) {
      throw BadSubscription<Smp::EventSinkAlreadySubscribed>(
          "EventSinkAlreadySubscribed", "the sink is already subscribed", this, sink);
    }
    if (!sink || sink->GetEventArgType() != Smp::PrimitiveTypeKind::PTK_None) {
      throw BadSubscription<Smp::InvalidEventSink>(
          "InvalidEventSink", "the sink is null or expects an argument", this, sink);
    }
    sinks_.add(sink);
  }

  void Unsubscribe(Smp::IEventSink* sink) override {
    if (!sinks_.remove(sink)) {
      throw BadSubscription<Smp::EventSinkNotSubscribed>("EventSinkNotSubscribed",
                                                         "the sink is not subscribed", this, sink);
    }
  }

 private:
  Collection<Smp::IEventSink> sinks_{"Sinks", this};
};

class EventSink final : public Member, public virtual Smp::IEventSink {
 public:
  using Member::Member;

  Smp::PrimitiveTypeKind GetEventArgType() const override {
    return Smp::PrimitiveTypeKind::PTK_None;
  }

  // The ABI has no call kind for a notification.
  void Notify(Smp::IObject*, Smp::AnySimple) override {}
};

class Failure final : public Member, public virtual Smp::IFailure {
 public:
  using Member::Member;

  void Fail() override { failed_ = true; }
  void Unfail() override { failed_ = false; }
  Smp::Bool IsFailed() const override { return failed_; }

  void Store(Smp::IStorageWriter* writer) override {
    Smp::UInt8 byte = failed_;
    writer->Store(&byte, sizeof byte);
  }

  void Restore(Smp::IStorageReader* reader) override {
    Smp::UInt8 byte = 0;
    reader->Restore(&byte, sizeof byte);
    failed_ = byte != 0;
  }

 private:
  std::atomic<bool> failed_{false};
};

}  // namespace smpc
