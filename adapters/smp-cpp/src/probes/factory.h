// A factory whose instances are probes that the toolkit makes.
#pragma once

#include "probes/reporter.h"

namespace smpc {

class ProbeFactory final : public Reporter, public virtual Smp::IFactory {
 public:
  ProbeFactory(Session& session, const SmpcProbeSpec& spec, const char* type_name)
      : Reporter(session, spec), uuid_(uuid_of(spec.uuid)), type_name_(text_or_empty(type_name)) {}
  ~ProbeFactory() noexcept override { report_destruction(); }

  Smp::Uuid GetUuid() const override { return uuid_; }
  Smp::String8 GetTypeName() const override { return type_name_.c_str(); }

  Smp::IComponent* CreateInstance(Smp::String8 name, Smp::String8 description,
                                  Smp::IComposite* parent) override {
    SmpcProbeCall call{};
    call.name = name;
    call.description = description;
    call.first_argument = Objects::of(parent);
    return dynamic_cast<Smp::IComponent*>(Objects::find(report(SMPC_CALL_CREATE_INSTANCE, call)));
  }

  void DeleteInstance(Smp::IComponent* instance) override {
    SmpcProbeCall call{};
    call.first_argument = Objects::of(instance);
    report(SMPC_CALL_DELETE_INSTANCE, call);
    delete Objects::find(call.first_argument);
  }

 private:
  const Smp::Uuid uuid_;
  const std::string type_name_;
};

}  // namespace smpc
