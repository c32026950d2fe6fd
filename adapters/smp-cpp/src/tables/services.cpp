// The six mandatory services.

#include "forward.h"
#include "tables/tables.h"

namespace smpc {

SmpcLoggerTable logger_table() {
  using Smp::Services::ILogger;
  SmpcLoggerTable table{};
  table.size = sizeof table;
  table.query_log_message_kind = on_service<&ILogger::QueryLogMessageKind>;
  table.log = on_service<&ILogger::Log>;
  return table;
}

SmpcTimeKeeperTable time_keeper_table() {
  using Smp::Services::ITimeKeeper;
  SmpcTimeKeeperTable table{};
  table.size = sizeof table;
  table.get_simulation_time = on_service<&ITimeKeeper::GetSimulationTime>;
  table.get_epoch_time = on_service<&ITimeKeeper::GetEpochTime>;
  table.get_mission_time = on_service<&ITimeKeeper::GetMissionTime>;
  table.get_mission_start_time = on_service<&ITimeKeeper::GetMissionStartTime>;
  table.get_zulu_time = on_service<&ITimeKeeper::GetZuluTime>;
  table.set_simulation_time = on_service<&ITimeKeeper::SetSimulationTime>;
  table.set_epoch_time = on_service<&ITimeKeeper::SetEpochTime>;
  table.set_mission_time = on_service<&ITimeKeeper::SetMissionTime>;
  table.set_mission_start_time = on_service<&ITimeKeeper::SetMissionStartTime>;
  return table;
}

SmpcSchedulerTable scheduler_table() {
  using Smp::Services::IScheduler;
  SmpcSchedulerTable table{};
  table.size = sizeof table;
  table.add_immediate_event = on_service<&IScheduler::AddImmediateEvent>;
  table.add_simulation_time_event = on_service<&IScheduler::AddSimulationTimeEvent>;
  table.add_mission_time_event = on_service<&IScheduler::AddMissionTimeEvent>;
  table.add_epoch_time_event = on_service<&IScheduler::AddEpochTimeEvent>;
  table.add_zulu_time_event = on_service<&IScheduler::AddZuluTimeEvent>;
  table.set_event_simulation_time = on_service<&IScheduler::SetEventSimulationTime>;
  table.set_event_mission_time = on_service<&IScheduler::SetEventMissionTime>;
  table.set_event_epoch_time = on_service<&IScheduler::SetEventEpochTime>;
  table.set_event_zulu_time = on_service<&IScheduler::SetEventZuluTime>;
  table.set_event_cycle_time = on_service<&IScheduler::SetEventCycleTime>;
  table.set_event_count = on_service<&IScheduler::SetEventRepeat>;
  table.remove_event = on_service<&IScheduler::RemoveEvent>;
  table.get_current_event_id = on_service<&IScheduler::GetCurrentEventId>;
  table.get_next_scheduled_event_time = on_service<&IScheduler::GetNextScheduledEventTime>;
  return table;
}

SmpcEventManagerTable event_manager_table() {
  using Smp::Services::IEventManager;
  SmpcEventManagerTable table{};
  table.size = sizeof table;
  table.query_event_id = on_service<&IEventManager::QueryEventId>;
  table.subscribe = on_service<&IEventManager::Subscribe>;
  table.unsubscribe = on_service<&IEventManager::Unsubscribe>;
  table.emit = on_service<&IEventManager::Emit>;
  return table;
}

SmpcResolverTable resolver_table() {
  using Smp::Services::IResolver;
  SmpcResolverTable table{};
  table.size = sizeof table;
  table.resolve_absolute = on_service<&IResolver::ResolveAbsolute>;
  table.resolve_relative = on_service<&IResolver::ResolveRelative>;
  return table;
}

SmpcLinkRegistryTable link_registry_table() {
  using Smp::Services::ILinkRegistry;
  SmpcLinkRegistryTable table{};
  table.size = sizeof table;
  table.add_link = on_service<&ILinkRegistry::AddLink>;
  table.get_link_count = on_service<&ILinkRegistry::GetLinkCount>;
  table.remove_link = on_service<&ILinkRegistry::RemoveLink>;
  table.get_link_sources = on_service<&ILinkRegistry::GetLinkSources>;
  table.can_remove = on_service<&ILinkRegistry::CanRemove>;
  table.remove_links = on_service<&ILinkRegistry::RemoveLinks>;
  return table;
}

}  // namespace smpc
