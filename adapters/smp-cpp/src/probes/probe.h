// What every probe is: a native component that reports the calls it gets.
#pragma once

#include <Smp/IAggregate.h>
#include <Smp/IComposite.h>
#include <Smp/IEntryPointPublisher.h>
#include <Smp/IEventConsumer.h>
#include <Smp/IEventProvider.h>
#include <Smp/IFailure.h>

#include <atomic>
#include <memory>

#include "probes/collection.h"
#include "probes/reporter.h"

namespace smpc {

class Probe : public Reporter,
              public virtual Smp::IComposite,
              public virtual Smp::IAggregate,
              public virtual Smp::IEntryPointPublisher,
              public virtual Smp::IEventProvider,
              public virtual Smp::IEventConsumer {
 public:
  Probe(Session& session, const SmpcProbeSpec& spec);
  ~Probe() noexcept override;

  Smp::IObject* add_member(const SmpcMemberSpec& spec);

  Smp::ComponentStateKind GetState() const override { return state_; }
  void Publish(Smp::IPublication* receiver) override;
  void Configure(Smp::Services::ILogger* logger, Smp::Services::ILinkRegistry* links) override;
  void Connect(Smp::ISimulator* simulator) override;
  void Disconnect() override;
  Smp::IField* GetField(Smp::String8 full_name) const override;
  const Smp::FieldCollection* GetFields() const override;
  const Smp::Uuid& GetUuid() const override { return uuid_; }

  const Smp::ContainerCollection* GetContainers() const override { return &containers_; }
  const Smp::ReferenceCollection* GetReferences() const override { return &references_; }
  const Smp::EntryPointCollection* GetEntryPoints() const override { return &entry_points_; }
  const Smp::EventSourceCollection* GetEventSources() const override { return &sources_; }
  const Smp::EventSinkCollection* GetEventSinks() const override { return &sinks_; }

  Smp::IContainer* GetContainer(Smp::String8 name) const override { return containers_.at(name); }
  Smp::IReference* GetReference(Smp::String8 name) const override { return references_.at(name); }
  Smp::IEventSource* GetEventSource(Smp::String8 name) const override { return sources_.at(name); }
  Smp::IEventSink* GetEventSink(Smp::String8 name) const override { return sinks_.at(name); }
  Smp::IEntryPoint* GetEntryPoint(Smp::String8 name) const override {
    return entry_points_.at(name);
  }

 protected:
  // The receiver of its Publish, or null.
  Smp::IPublication* publication() const { return publication_; }

  Collection<Smp::IFailure> failures_{"Failures", this};

 private:
  template <class Kind, class Interface>
  Smp::IObject* append(Collection<Interface>& collection, const SmpcMemberSpec& spec);

  const Smp::Uuid uuid_;
  std::atomic<Smp::ComponentStateKind> state_{Smp::ComponentStateKind::CSK_Created};
  std::atomic<Smp::IPublication*> publication_{nullptr};

  Collection<Smp::IContainer> containers_{"Containers", this};
  Collection<Smp::IReference> references_{"References", this};
  Collection<Smp::IEntryPoint> entry_points_{"EntryPoints", this};
  Collection<Smp::IEventSource> sources_{"EventSources", this};
  Collection<Smp::IEventSink> sinks_{"EventSinks", this};
  Collection<Smp::IField> own_fields_{"OwnFields", this};
  Collection<Smp::IField> no_fields_{"Fields", this};
  Collection<Smp::IObject> owned_members_{"Members", this};
};

}  // namespace smpc
