// A simulator finds interfaces with dynamic_cast, so each set of flags needs a class of its own.
// Each interface is a layer over Probe; make_probe stacks the layers that the flags name.

#include "probes/variants.h"

#include <Smp/IFallibleModel.h>
#include <Smp/ILinkingComponent.h>
#include <Smp/IPersist.h>
#include <Smp/IService.h>

namespace smpc {
namespace {

class ServiceProbe : public Probe, public virtual Smp::IService {
 public:
  using Probe::Probe;
};

class ModelProbe : public Probe, public virtual Smp::IFallibleModel {
 public:
  using Probe::Probe;

  const Smp::FailureCollection* GetFailures() const override { return &failures_; }
  Smp::IFailure* GetFailure(Smp::String8 name) const override { return failures_.at(name); }

  Smp::Bool IsFailed() const override {
    for (const Smp::IFailure* failure : failures_.snapshot()) {
      if (failure->IsFailed()) return true;
    }
    return false;
  }
};

template <class Base>
class Linking : public Base, public virtual Smp::ILinkingComponent {
 public:
  using Base::Base;

  void RemoveLinks(const Smp::IComponent* target) override {
    SmpcProbeCall call{};
    call.first_argument = this->session().handle_of(target);
    this->report(SMPC_CALL_REMOVE_LINKS, call);
  }
};

template <class Base>
class Persistent : public Base, public virtual Smp::IPersist {
 public:
  using Base::Base;

  void Store(Smp::IStorageWriter*) override { this->report(SMPC_CALL_STORE); }
  void Restore(Smp::IStorageReader*) override { this->report(SMPC_CALL_RESTORE); }
};

template <class Base>
std::unique_ptr<Probe> with_persistence(Session& session, const SmpcProbeSpec& spec) {
  if (spec.flags & SMPC_PROBE_PERSISTENT) return std::make_unique<Persistent<Base>>(session, spec);
  return std::make_unique<Base>(session, spec);
}

template <class Base>
std::unique_ptr<Probe> with_linking(Session& session, const SmpcProbeSpec& spec) {
  if (spec.flags & SMPC_PROBE_LINKING) return with_persistence<Linking<Base>>(session, spec);
  return with_persistence<Base>(session, spec);
}

}  // namespace

std::unique_ptr<Probe> make_probe(Session& session, const SmpcProbeSpec& spec) {
  constexpr SmpcProbeFlags known = SMPC_PROBE_SERVICE | SMPC_PROBE_LINKING | SMPC_PROBE_PERSISTENT;
  if (spec.flags & ~known) {
    throw Refusal{SMPC_UNSUPPORTED, "unknown probe flags " + std::to_string(spec.flags & ~known)};
  }
  if (spec.flags & SMPC_PROBE_SERVICE) return with_linking<ServiceProbe>(session, spec);
  return with_linking<ModelProbe>(session, spec);
}

}  // namespace smpc
