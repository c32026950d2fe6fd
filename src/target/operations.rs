//! The methods that scenarios can call, by the names that the standard gives them.

use std::cell::Cell;

use smp_conform_abi::*;

use super::marshal::*;
use super::simulator::{Fault, Simulator};
use crate::value::Value;

pub struct Operation {
    pub name: &'static str,
    /// The name and the meaning of each parameter.
    pub parameters: &'static [(&'static str, Parameter)],
    invoke: fn(&Simulator, &[Value]) -> Result<Value, Fault>,
}

impl Operation {
    pub fn invoke(&self, simulator: &Simulator, arguments: &[Value]) -> Result<Value, Fault> {
        (self.invoke)(simulator, arguments)
    }
}

/// Each line reads `Name: table.function(parameters) [fixed last argument] -> result;`.
macro_rules! operations {
    ($($name:literal: $table:ident.$function:ident($($parameter:ident: $kind:ty),*)
        $([$fixed:expr])? $(-> $result:ty)?;)*) => {
        &[$(Operation {
            name: $name,
            parameters: &[$((stringify!($parameter), <$kind as Argument>::PARAMETER)),*],
            invoke: |simulator, arguments| {
                let [$($parameter),*] = arguments else {
                    return Err(Fault::Misuse(format!("wrong number of arguments to {}", $name)));
                };
                $(let $parameter = <$kind as Argument>::hold($parameter)?;)*
                let _result = ($(Cell::<<$result as Returned>::Raw>::default(),)?);
                simulator.call_and_read(
                    concat!(stringify!($table), ".", stringify!($function)),
                    simulator.target.$table.$function,
                    // SAFETY: the arguments and the place for the result outlive the call.
                    |function, handle| unsafe {
                        function(
                            handle,
                            $(<$kind as Argument>::raw(&$parameter),)*
                            $($fixed,)?
                            $(Cell::<<$result as Returned>::Raw>::as_ptr(&_result.0),)?
                        )
                    },
                    // SAFETY: the call has just returned this.
                    || None$(.or(Some(unsafe { <$result as Returned>::read(_result.0.get()) })))?
                        .unwrap_or(Value::Void),
                )
            },
        }),*]
    };
}

/// Operations may share a name if they differ in their number of parameters.
pub fn operations() -> impl Iterator<Item = &'static Operation> {
    [SIMULATOR, OBJECTS, SERVICES].into_iter().flatten()
}

const SIMULATOR: &[Operation] = operations! {
    "Simulator": simulator.as_object() -> Object;
    "GetState": simulator.get_state() -> SimulatorState;
    "Publish": simulator.publish();
    "Configure": simulator.configure();
    "Connect": simulator.connect();
    "Initialise": simulator.initialise();
    "Run": simulator.run();
    "Hold": simulator.hold(hard: Bool);
    "Store": simulator.store(file: File);
    "Restore": simulator.restore(file: File);
    "Reconnect": simulator.reconnect(root: Object);
    "Exit": simulator.exit();
    "Abort": simulator.abort();
    "AddInitEntryPoint": simulator.add_init_entry_point(entry_point: EntryPoint);
    "AddModel": simulator.add_model(model: Object);
    "AddService": simulator.add_service(service: Object);
    "GetService": simulator.get_service(name: Text) -> Object;
    "GetLogger": simulator.get_standard_service() [SMPC_SERVICE_LOGGER] -> Object;
    "GetTimeKeeper": simulator.get_standard_service() [SMPC_SERVICE_TIME_KEEPER] -> Object;
    "GetScheduler": simulator.get_standard_service() [SMPC_SERVICE_SCHEDULER] -> Object;
    "GetEventManager": simulator.get_standard_service() [SMPC_SERVICE_EVENT_MANAGER] -> Object;
    "GetResolver": simulator.get_standard_service() [SMPC_SERVICE_RESOLVER] -> Object;
    "GetLinkRegistry": simulator.get_standard_service() [SMPC_SERVICE_LINK_REGISTRY] -> Object;
};

const OBJECTS: &[Operation] = operations! {
    "GetName": object.get_name(object: Object) -> Text;
    "GetDescription": object.get_description(object: Object) -> Text;
    "GetParent": object.get_parent(object: Object) -> Object;
    "Implements": object.implements(object: Object, interface: Text) -> Bool;
    "GetState": component.get_state(component: Object) -> ComponentState;
    "GetContainers": composite.get_containers(composite: Object) -> ObjectList;
    "GetContainer": composite.get_container(composite: Object, name: Text) -> Object;
    "GetComponents": container.get_components(container: Object) -> ObjectList;
    "GetComponent": container.get_component(container: Object, name: Text) -> Object;
    "AddComponent": container.add_component(container: Object, component: Object);
    "GetCount": container.get_count(container: Object) -> Int64;
    "GetLower": container.get_lower(container: Object) -> Int64;
    "GetUpper": container.get_upper(container: Object) -> Int64;
};

const SERVICES: &[Operation] = operations! {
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
