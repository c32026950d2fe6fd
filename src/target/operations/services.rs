//! The methods of the six mandatory services.

use super::{Operation, operation_table};
use crate::target::marshal::*;

pub(super) const OPERATIONS: &[Operation] = operation_table! {
    "QueryLogMessageKind": logger.query_log_message_kind(name: Text) -> UInt32;
    "Log": logger.log(sender: Object, message: Text, kind: UInt32);

    "GetSimulationTime": time_keeper.get_simulation_time() -> Time;
    "GetEpochTime": time_keeper.get_epoch_time() -> Time;
    "GetMissionTime": time_keeper.get_mission_time() -> Time;
    "GetMissionStartTime": time_keeper.get_mission_start_time() -> Time;
    "GetZuluTime": time_keeper.get_zulu_time() -> Time;
    "SetSimulationTime": time_keeper.set_simulation_time(time: Time);
    "SetEpochTime": time_keeper.set_epoch_time(time: Time);
    "SetMissionTime": time_keeper.set_mission_time(time: Time);
    "SetMissionStartTime": time_keeper.set_mission_start_time(time: Time);

    "AddImmediateEvent": scheduler.add_immediate_event(entry_point: EntryPoint) -> ScheduledEvent;
    "AddSimulationTimeEvent": scheduler.add_simulation_time_event(
        entry_point: EntryPoint, delay: Time, cycle: Time, repeat: Int64) -> ScheduledEvent;
    "AddMissionTimeEvent": scheduler.add_mission_time_event(
        entry_point: EntryPoint, time: Time, cycle: Time, repeat: Int64) -> ScheduledEvent;
    "AddEpochTimeEvent": scheduler.add_epoch_time_event(
        entry_point: EntryPoint, time: Time, cycle: Time, repeat: Int64) -> ScheduledEvent;
    "AddZuluTimeEvent": scheduler.add_zulu_time_event(
        entry_point: EntryPoint, time: Time, cycle: Time, repeat: Int64) -> ScheduledEvent;
    "SetEventSimulationTime": scheduler.set_event_simulation_time(event: ScheduledEvent, delay: Time);
    "SetEventMissionTime": scheduler.set_event_mission_time(event: ScheduledEvent, time: Time);
    "SetEventEpochTime": scheduler.set_event_epoch_time(event: ScheduledEvent, time: Time);
    "SetEventZuluTime": scheduler.set_event_zulu_time(event: ScheduledEvent, time: Time);
    "SetEventCycleTime": scheduler.set_event_cycle_time(event: ScheduledEvent, cycle: Time);
    "SetEventCount": scheduler.set_event_count(event: ScheduledEvent, count: Int64);
    "RemoveEvent": scheduler.remove_event(event: ScheduledEvent);
    "GetCurrentEventId": scheduler.get_current_event_id() -> ScheduledEvent;
    "GetNextScheduledEventTime": scheduler.get_next_scheduled_event_time() -> Time;

    "QueryEventId": event_manager.query_event_id(name: Text) -> GlobalEvent;
    "Subscribe": event_manager.subscribe(event: GlobalEvent, entry_point: EntryPoint);
    "Unsubscribe": event_manager.unsubscribe(event: GlobalEvent, entry_point: EntryPoint);
    "Emit": event_manager.emit(event: GlobalEvent, synchronous: Bool);

    "ResolveAbsolute": resolver.resolve_absolute(path: Text) -> Object;
    "ResolveRelative": resolver.resolve_relative(path: Text, sender: Object) -> Object;

    "AddLink": link_registry.add_link(source: Object, target: Object);
    "GetLinkCount": link_registry.get_link_count(source: Object, target: Object) -> UInt32;
    "RemoveLink": link_registry.remove_link(source: Object, target: Object) -> Bool;
    "GetLinkSources": link_registry.get_link_sources(target: Object) -> ObjectList;
    "CanRemove": link_registry.can_remove(target: Object) -> Bool;
    "RemoveLinks": link_registry.remove_links(target: Object);
};
