//! The six mandatory services.

use smp_conform_abi::*;

use crate::services::time_keeper::TimeKind::{Epoch, Mission, Simulation, Zulu};
use crate::tree::ObjectId;

table! {
    LOGGER: SmpcLoggerTable {}

    fn query_log_message_kind(simulator, name: String) -> u32 {
        simulator.lock().logger.query_kind(&name)
    }
    fn log(simulator, sender: Option<ObjectId>, message: String, kind: u32) {
        simulator.log(sender, &message, kind);
        Ok(())
    }
}

table! {
    TIME_KEEPER: SmpcTimeKeeperTable {}

    fn get_simulation_time(simulator) -> i64 { simulator.lock().clock.time(Simulation) }
    fn get_epoch_time(simulator) -> i64 { simulator.lock().clock.time(Epoch) }
    fn get_mission_time(simulator) -> i64 { simulator.lock().clock.time(Mission) }
    fn get_mission_start_time(simulator) -> i64 { Ok(simulator.lock().clock.mission_start_time()) }
    fn get_zulu_time(simulator) -> i64 { simulator.lock().clock.time(Zulu) }
    fn set_simulation_time(simulator, time: i64) { simulator.set_simulation_time(time) }
    fn set_epoch_time(simulator, time: i64) { simulator.set_epoch_time(time) }
    fn set_mission_time(simulator, time: i64) { simulator.set_mission_time(time) }
    fn set_mission_start_time(simulator, time: i64) { simulator.set_mission_start_time(time) }
}

table! {
    SCHEDULER: SmpcSchedulerTable {}

    fn add_immediate_event(simulator, entry: ObjectId) -> i64 {
        simulator.add_immediate_event(entry)
    }
    fn add_simulation_time_event(
        simulator, entry: ObjectId, time: i64, cycle: i64, repeat: i64
    ) -> i64 {
        simulator.add_event(Simulation, entry, time, cycle, repeat)
    }
    fn add_mission_time_event(
        simulator, entry: ObjectId, time: i64, cycle: i64, repeat: i64
    ) -> i64 {
        simulator.add_event(Mission, entry, time, cycle, repeat)
    }
    fn add_epoch_time_event(simulator, entry: ObjectId, time: i64, cycle: i64, repeat: i64) -> i64 {
        simulator.add_event(Epoch, entry, time, cycle, repeat)
    }
    fn add_zulu_time_event(simulator, entry: ObjectId, time: i64, cycle: i64, repeat: i64) -> i64 {
        simulator.add_event(Zulu, entry, time, cycle, repeat)
    }
    fn set_event_simulation_time(simulator, event: i64, time: i64) {
        simulator.set_event_time(Simulation, event, time)
    }
    fn set_event_mission_time(simulator, event: i64, time: i64) {
        simulator.set_event_time(Mission, event, time)
    }
    fn set_event_epoch_time(simulator, event: i64, time: i64) {
        simulator.set_event_time(Epoch, event, time)
    }
    fn set_event_zulu_time(simulator, event: i64, time: i64) {
        simulator.set_event_time(Zulu, event, time)
    }
    fn set_event_cycle_time(simulator, event: i64, cycle: i64) {
        simulator.lock().schedule.set_cycle_time(event, cycle)
    }
    fn set_event_count(simulator, event: i64, count: i64) {
        simulator.lock().schedule.set_count(event, count)
    }
    fn remove_event(simulator, event: i64) { simulator.lock().schedule.remove(event) }
    fn get_current_event_id(simulator) -> i64 {
        Ok(simulator.lock().schedule.current_id().unwrap_or(-1))
    }
    fn get_next_scheduled_event_time(simulator) -> i64 {
        let world = simulator.lock();
        Ok(world.schedule.reported_next_time(&world.clock).unwrap_or(i64::MAX))
    }
}

table! {
    EVENT_MANAGER: SmpcEventManagerTable {}

    fn query_event_id(simulator, name: String) -> i64 { simulator.lock().events.query_id(&name) }
    fn subscribe(simulator, event: i64, entry: ObjectId) { simulator.subscribe(event, entry) }
    fn unsubscribe(simulator, event: i64, entry: ObjectId) { simulator.unsubscribe(event, entry) }
    fn emit(simulator, event: i64, synchronous: bool) { simulator.emit(event, synchronous) }
}

table! {
    RESOLVER: SmpcResolverTable {}

    fn resolve_absolute(simulator, path: String) -> Option<ObjectId> {
        Ok((simulator.edition.resolve)(&mut simulator.lock().tree, None, &path))
    }
    fn resolve_relative(simulator, path: String, sender: ObjectId) -> Option<ObjectId> {
        Ok((simulator.edition.resolve)(&mut simulator.lock().tree, Some(sender), &path))
    }
}

table! {
    LINK_REGISTRY: SmpcLinkRegistryTable {}

    fn add_link(simulator, source: ObjectId, target: ObjectId) {
        simulator.add_link(source, target)
    }
    fn get_link_count(simulator, source: ObjectId, target: ObjectId) -> u32 {
        simulator.link_count(source, target)
    }
    fn remove_link(simulator, source: ObjectId, target: ObjectId) -> bool {
        simulator.remove_link(source, target)
    }
    fn get_link_sources(simulator, target: ObjectId) -> Vec<ObjectId> {
        simulator.link_sources(target)
    }
    fn can_remove(simulator, target: ObjectId) -> bool { simulator.can_remove(target) }
    fn remove_links(simulator, target: ObjectId) { simulator.remove_links(target) }
}
