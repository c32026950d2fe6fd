#include "probes/reporter.h"

#include <Smp/IDynamicInvocation.h>

#include "probes/exceptions.h"

namespace smpc {
namespace {

// An exception that the toolkit asked for. `subject` is the name that the call was about.
template <class Interface>
struct Ordered : ProbeException<Interface> {
  Ordered(const Smp::IObject* sender, const char* kind, std::string subject)
      : ProbeException<Interface>(sender, kind, "the scenario asked for this exception"),
        subject(std::move(subject)) {}
  std::string subject;
};

struct OrderedObjectName final : Ordered<Smp::InvalidObjectName> {
  using Ordered::Ordered;
  Smp::String8 GetInvalidName() const noexcept override { return subject.c_str(); }
};

template <class Interface>
struct OrderedForOperation : Ordered<Interface> {
  using Ordered<Interface>::Ordered;
  Smp::String8 GetOperationName() const noexcept override { return this->subject.c_str(); }
};

// The toolkit names only the class, so the details below are neutral.
struct OrderedParameterCount final : OrderedForOperation<Smp::InvalidParameterCount> {
  using OrderedForOperation::OrderedForOperation;
  Smp::Int32 GetOperationParameters() const noexcept override { return 0; }
  Smp::Int32 GetRequestParameters() const noexcept override { return 0; }
};

struct OrderedParameterType final : OrderedForOperation<Smp::InvalidParameterType> {
  using OrderedForOperation::OrderedForOperation;
  Smp::String8 GetParameterName() const noexcept override { return ""; }
  Smp::PrimitiveTypeKind GetInvalidType() const noexcept override { return {}; }
  Smp::PrimitiveTypeKind GetExpectedType() const noexcept override { return {}; }
};

[[noreturn]] void throw_ordered(const Smp::IObject* sender, const SmpcProbeCall& call) {
  const char* const kind = call.exception_kind;
  const auto is = [&](const char* name) { return std::strcmp(kind, name) == 0; };
  const Smp::IRequest* request = Requests::find(call.request);
  const std::string subject = text_or_empty(request ? request->GetOperationName() : call.name);
  if (is("CannotStore")) throw Ordered<Smp::CannotStore>(sender, kind, subject);
  if (is("CannotRestore")) throw Ordered<Smp::CannotRestore>(sender, kind, subject);
  if (is("InvalidObjectName")) throw OrderedObjectName(sender, kind, subject);
  if (is("InvalidParameterCount")) throw OrderedParameterCount(sender, kind, subject);
  if (is("InvalidParameterType")) throw OrderedParameterType(sender, kind, subject);
  if (is("InvalidOperationName")) {
    throw OrderedForOperation<Smp::InvalidOperationName>(sender, kind, subject);
  }
  throw Ordered<Smp::Exception>(sender, kind, subject);
}

}  // namespace

Reporter::Reporter(Session& session, const SmpcProbeSpec& spec)
    : Named(session, spec.name, spec.description, argument<Smp::IObject>(spec.parent)),
      callback_(spec.callback),
      context_(spec.context) {}

void Reporter::call_toolkit(SmpcCallKind kind, SmpcProbeCall& call) const {
  call.size = sizeof call;
  call.kind = kind;
  call.probe = Objects::of(this);
  if (callback_) callback_(context_, &call);
}

SmpcObject* Reporter::report(SmpcCallKind kind, SmpcProbeCall call) const {
  call_toolkit(kind, call);
  if (call.exception_kind) throw_ordered(this, call);
  return call.result;
}

void Reporter::report_destruction() const noexcept {
  SmpcProbeCall call{};
  call_toolkit(SMPC_CALL_DESTROY, call);
}

}  // namespace smpc
