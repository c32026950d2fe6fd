// References, events, entry points and failures.

#include <Smp/IAggregate.h>
#include <Smp/IEntryPointPublisher.h>
#include <Smp/IEventConsumer.h>
#include <Smp/IEventProvider.h>
#include <Smp/IFallibleModel.h>

#include "forward.h"
#include "tables/tables.h"

namespace smpc {

SmpcReferenceTable reference_table() {
  SmpcReferenceTable table{};
  table.size = sizeof table;
  table.get_references = on_object<&Smp::IAggregate::GetReferences>;
  table.get_reference = on_object<&Smp::IAggregate::GetReference>;
  table.get_components = on_object<&Smp::IReference::GetComponents>;
  table.get_component = on_object<&Smp::IReference::GetComponent>;
  table.add_component = on_object<&Smp::IReference::AddComponent>;
  table.remove_component = on_object<&Smp::IReference::RemoveComponent>;
  table.get_count = on_object<&Smp::IReference::GetCount>;
  table.get_lower = on_object<&Smp::IReference::GetLower>;
  table.get_upper = on_object<&Smp::IReference::GetUpper>;
  return table;
}

SmpcEventTable event_table() {
  SmpcEventTable table{};
  table.size = sizeof table;
  table.get_event_sources = on_object<&Smp::IEventProvider::GetEventSources>;
  table.get_event_source = on_object<&Smp::IEventProvider::GetEventSource>;
  table.get_event_sinks = on_object<&Smp::IEventConsumer::GetEventSinks>;
  table.get_event_sink = on_object<&Smp::IEventConsumer::GetEventSink>;
  table.subscribe = on_object<&Smp::IEventSource::Subscribe>;
  table.unsubscribe = on_object<&Smp::IEventSource::Unsubscribe>;
  table.get_event_arg_type = on_object<&Smp::IEventSink::GetEventArgType>;
  table.notify = on_object<&Smp::IEventSink::Notify>;
  return table;
}

SmpcEntryPointTable entry_point_table() {
  SmpcEntryPointTable table{};
  table.size = sizeof table;
  table.get_entry_points = on_object<&Smp::IEntryPointPublisher::GetEntryPoints>;
  table.get_entry_point = on_object<&Smp::IEntryPointPublisher::GetEntryPoint>;
  table.execute = on_object<&Smp::IEntryPoint::Execute>;
  return table;
}

SmpcFailureTable failure_table() {
  SmpcFailureTable table{};
  table.size = sizeof table;
  table.get_failures = on_object<&Smp::IFallibleModel::GetFailures>;
  table.get_failure = on_object<&Smp::IFallibleModel::GetFailure>;
  table.is_model_failed = on_object<&Smp::IFallibleModel::IsFailed>;
  table.fail = on_object<&Smp::IFailure::Fail>;
  table.unfail = on_object<&Smp::IFailure::Unfail>;
  table.is_failed = on_object<&Smp::IFailure::IsFailed>;
  return table;
}

}  // namespace smpc
