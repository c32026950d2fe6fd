#include "probes/probe.h"

#include <Smp/IPublication.h>

#include "probes/fields.h"
#include "probes/holders.h"
#include "probes/members.h"

namespace smpc {

Probe::Probe(Session& session, const SmpcProbeSpec& spec)
    : Reporter(session, spec), uuid_(uuid_of(spec.uuid)) {}

Probe::~Probe() noexcept {
  report_destruction();
  for (Smp::IObject* member : owned_members_.snapshot()) delete member;
}

template <class Kind, class Interface>
Smp::IObject* Probe::append(Collection<Interface>& collection, const SmpcMemberSpec& spec) {
  auto* member = new Kind(*this, spec);
  owned_members_.add(member);
  collection.add(member);
  return member;
}

Smp::IObject* Probe::add_member(const SmpcMemberSpec& spec) {
  switch (spec.kind) {
    case SMPC_MEMBER_ENTRY_POINT: return append<EntryPoint>(entry_points_, spec);
    case SMPC_MEMBER_CONTAINER: return append<Container>(containers_, spec);
    case SMPC_MEMBER_REFERENCE: return append<Reference>(references_, spec);
    case SMPC_MEMBER_EVENT_SOURCE: return append<EventSource>(sources_, spec);
    case SMPC_MEMBER_EVENT_SINK: return append<EventSink>(sinks_, spec);
    case SMPC_MEMBER_FAILURE: return append<Failure>(failures_, spec);
    case SMPC_MEMBER_FIELD: return append<OwnField>(own_fields_, spec);
    case SMPC_MEMBER_DATAFLOW_FIELD: return append<DataflowField>(own_fields_, spec);
    default: throw Refusal{SMPC_UNSUPPORTED, "unknown member kind " + std::to_string(spec.kind)};
  }
}

void Probe::Publish(Smp::IPublication* receiver) {
  state_ = Smp::ComponentStateKind::CSK_Publishing;
  publication_ = receiver;
  SmpcProbeCall call{};
  call.publication = reinterpret_cast<SmpcPublication*>(receiver);
  report(SMPC_CALL_PUBLISH, call);
}

void Probe::Configure(Smp::Services::ILogger* logger, Smp::Services::ILinkRegistry* links) {
  SmpcProbeCall call{};
  call.first_argument = Objects::of(logger);
  call.second_argument = Objects::of(links);
  report(SMPC_CALL_CONFIGURE, call);
  state_ = Smp::ComponentStateKind::CSK_Configured;
}

void Probe::Connect(Smp::ISimulator* simulator) {
  state_ = Smp::ComponentStateKind::CSK_Connected;
  SmpcProbeCall call{};
  call.first_argument = Objects::of(simulator);
  report(SMPC_CALL_CONNECT, call);
}

void Probe::Disconnect() {
  state_ = Smp::ComponentStateKind::CSK_Disconnected;
  report(SMPC_CALL_DISCONNECT);
}

Smp::IField* Probe::GetField(Smp::String8 full_name) const {
  const Smp::IPublication* publication = publication_;
  if (!publication) throw NoSuchField(this, text_or_empty(full_name));
  return publication->GetField(full_name);
}

const Smp::FieldCollection* Probe::GetFields() const {
  const Smp::IPublication* publication = publication_;
  return publication ? publication->GetFields() : &no_fields_;
}

}  // namespace smpc
