// A simulator finds interfaces with dynamic_cast, so each set of flags needs a class of its own.
// Each interface is a layer over Probe; make_probe stacks the layers that the flags name.

#include "probes/variants.h"

#include <Smp/IDynamicInvocation.h>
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
    call.first_argument = Objects::of(target);
    this->report(SMPC_CALL_REMOVE_LINKS, call);
  }
};

template <class Base>
class Persistent : public Base, public virtual Smp::IPersist {
 public:
  using Base::Base;

  void Store(Smp::IStorageWriter* writer) override { report_with(SMPC_CALL_STORE, {writer, {}}); }
  void Restore(Smp::IStorageReader* reader) override {
    report_with(SMPC_CALL_RESTORE, {{}, reader});
  }

 private:
  void report_with(SmpcCallKind kind, SmpcStorage storage) {
    SmpcProbeCall call{};
    if (storage.writer || storage.reader) call.storage = &storage;
    this->report(kind, call);
  }
};

// A request that the simulator made for itself may be gone as soon as Invoke returns.
class RequestLoan {
 public:
  explicit RequestLoan(Smp::IRequest* request)
      : is_toolkits_(Requests::knows(request)), handle_(Requests::of(request)) {}
  ~RequestLoan() {
    if (!is_toolkits_) Requests::retire(handle_);
  }
  SmpcRequest* handle() const { return handle_; }

 private:
  const bool is_toolkits_;
  SmpcRequest* const handle_;
};

template <class Base>
class Dynamic : public Base, public virtual Smp::IDynamicInvocation {
 public:
  using Base::Base;

  void Invoke(Smp::IRequest* request) override {
    const RequestLoan loan(request);
    SmpcProbeCall call{};
    call.request = loan.handle();
    this->report(SMPC_CALL_INVOKE, call);
  }

  Smp::IRequest* CreateRequest(Smp::String8 name) override {
    return this->publication() ? this->publication()->CreateRequest(name) : nullptr;
  }

  void DeleteRequest(Smp::IRequest* request) override {
    if (this->publication()) this->publication()->DeleteRequest(request);
  }

  const Smp::PropertyCollection* GetProperties() const override {
    return this->publication() ? this->publication()->GetProperties() : &no_properties_;
  }

  const Smp::OperationCollection* GetOperations() const override {
    return this->publication() ? this->publication()->GetOperations() : &no_operations_;
  }

 private:
  Collection<Smp::IProperty> no_properties_{"Properties", this};
  Collection<Smp::IOperation> no_operations_{"Operations", this};
};

template <class Base>
std::unique_ptr<Probe> with_invocation(Session& session, const SmpcProbeSpec& spec) {
  if (spec.flags & SMPC_PROBE_DYNAMIC) return std::make_unique<Dynamic<Base>>(session, spec);
  return std::make_unique<Base>(session, spec);
}

template <class Base>
std::unique_ptr<Probe> with_persistence(Session& session, const SmpcProbeSpec& spec) {
  if (spec.flags & SMPC_PROBE_PERSISTENT) return with_invocation<Persistent<Base>>(session, spec);
  return with_invocation<Base>(session, spec);
}

template <class Base>
std::unique_ptr<Probe> with_linking(Session& session, const SmpcProbeSpec& spec) {
  if (spec.flags & SMPC_PROBE_LINKING) return with_persistence<Linking<Base>>(session, spec);
  return with_persistence<Base>(session, spec);
}

}  // namespace

std::unique_ptr<Probe> make_probe(Session& session, const SmpcProbeSpec& spec) {
  constexpr SmpcProbeFlags known =
      SMPC_PROBE_SERVICE | SMPC_PROBE_LINKING | SMPC_PROBE_PERSISTENT | SMPC_PROBE_DYNAMIC;
  if (spec.flags & ~known) {
    throw Refusal{SMPC_UNSUPPORTED, "unknown probe flags " + std::to_string(spec.flags & ~known)};
  }
  if (spec.flags & SMPC_PROBE_SERVICE) return with_linking<ServiceProbe>(session, spec);
  return with_linking<ModelProbe>(session, spec);
}

}  // namespace smpc
