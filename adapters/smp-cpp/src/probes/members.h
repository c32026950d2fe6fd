// The entry points, event sources, event sinks and failures of a probe.
#pragma once

#include <Smp/IFailure.h>

#include <atomic>

#include "probes/collection.h"
#include "probes/exceptions.h"
#include "probes/peers.h"
#include "probes/probe.h"

namespace smpc {

class Member : public Named {
 public:
  Member(Probe& probe, const SmpcMemberSpec& spec)
      : Named(probe.session(), spec.name, spec.description, &probe),
        probe_(probe),
        primitive_(literal_of<Smp::PrimitiveTypeKind>(spec.primitive)) {}

 protected:
  const Probe& probe_;
  const Smp::PrimitiveTypeKind primitive_;
};

class EntryPoint final : public Member, public virtual Smp::IEntryPoint {
 public:
  using Member::Member;

  void Execute() const override {
    SmpcProbeCall call{};
    call.member = Objects::of(this);
    probe_.report(SMPC_CALL_EXECUTE, call);
  }
};

class EventSource final : public Member, public virtual Smp::IEventSource {
 public:
  using Member::Member;

  void Subscribe(Smp::IEventSink* sink) override {
    if (sinks_.contains(sink)) {
      throw BadSubscription<Smp::EventSinkAlreadySubscribed>(
          "EventSinkAlreadySubscribed", "the sink is already subscribed", this, sink);
    }
    if (!sink || sink->GetEventArgType() != primitive_) {
      throw BadSubscription<Smp::InvalidEventSink>(
          "InvalidEventSink", "the sink is null or expects another argument", this, sink);
    }
    sinks_.add(sink);
  }

  void Unsubscribe(Smp::IEventSink* sink) override {
    if (!sinks_.remove(sink)) {
      throw BadSubscription<Smp::EventSinkNotSubscribed>("EventSinkNotSubscribed",
                                                         "the sink is not subscribed", this, sink);
    }
  }

  void emit(const Smp::AnySimple& value) {
    sinks_.for_each([&](Smp::IEventSink& sink) { sink.Notify(GetParent(), value); });
  }

 private:
  Peers<Smp::IEventSink> sinks_;
};

class EventSink final : public Member, public virtual Smp::IEventSink {
 public:
  using Member::Member;

  Smp::PrimitiveTypeKind GetEventArgType() const override { return primitive_; }

  void Notify(Smp::IObject* sender, Smp::AnySimple value) override {
    SmpcProbeCall call{};
    call.member = Objects::of(this);
    call.first_argument = Objects::of(sender);
    call.value = view_of(value);
    probe_.report(SMPC_CALL_NOTIFY, call);
  }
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
