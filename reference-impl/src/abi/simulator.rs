//! `ISimulator`.

use std::path::Path;
use std::sync::Arc;

use smp_conform_abi::*;

use super::call::{guarded, result_place};
use super::convert::{growable, text, unknown};
use super::handles::Session;
use super::library::SharedLibrary;
use super::{STANDARDS, probe};
use crate::edition::Edition;
use crate::exception::Thrown;
use crate::services::StandardService;
use crate::simulator::State;
use crate::tree::ObjectId;
use crate::value::Uuid;

table! {
    SIMULATOR: SmpcSimulatorTable { create: Some(create) }

    fn destroy(session) {
        if probe::is_in_callback() {
            return Err(Thrown::InvalidSimulatorState.because("a callback cannot call destroy"));
        }
        session.close()
    }
    fn as_object(_simulator) -> ObjectId { Ok(ObjectId::SIMULATOR) }
    fn get_state(simulator) -> SmpcSimulatorState { Ok(state_value(simulator.state())) }
    fn publish(simulator) { simulator.publish() }
    fn configure(simulator) { simulator.configure() }
    fn connect(simulator) { simulator.connect() }
    fn initialise(simulator) { simulator.initialise() }
    fn run(simulator) { simulator.run() }
    fn hold(simulator, hard: bool) {
        simulator.hold(hard);
        Ok(())
    }
    fn store(simulator, filename: String) { simulator.store(Path::new(&filename)) }
    fn restore(simulator, filename: String) { simulator.restore(Path::new(&filename)) }
    fn reconnect(simulator, root: ObjectId) { simulator.reconnect(root) }
    fn exit(simulator) { simulator.exit() }
    fn abort(simulator) {
        simulator.abort();
        Ok(())
    }
    fn add_init_entry_point(simulator, entry_point: ObjectId) {
        simulator.add_init_entry_point(entry_point)
    }
    fn add_model(simulator, model: ObjectId) { simulator.add_model(model) }
    fn add_service(simulator, service: ObjectId) { simulator.add_service(service) }
    fn get_service(simulator, name: String) -> Option<ObjectId> { simulator.service(&name) }
    fn register_factory(simulator, factory: ObjectId) { simulator.register_factory(factory) }
    fn create_instance(
        simulator, uuid: Uuid, name: String, description: String, parent: Option<ObjectId>
    ) -> Option<ObjectId> {
        simulator.create_instance(uuid, &name, &description, parent)
    }
    fn get_factory(simulator, uuid: Uuid) -> Option<ObjectId> { Ok(simulator.factory_of(uuid)) }
    fn get_factories(simulator) -> Vec<ObjectId> {
        Ok(simulator.lock().factories.values().copied().collect())
    }
    fn load_library(session, path: String) {
        session.load_library(&path, Arc::new(SharedLibrary::open(&path, session.handles)?))
    }
    fn get_standard_service(simulator, kind: SmpcServiceKind) -> Option<ObjectId> {
        Ok(simulator.offered_service(match kind {
            SMPC_SERVICE_LOGGER => StandardService::Logger,
            SMPC_SERVICE_TIME_KEEPER => StandardService::TimeKeeper,
            SMPC_SERVICE_SCHEDULER => StandardService::Scheduler,
            SMPC_SERVICE_EVENT_MANAGER => StandardService::EventManager,
            SMPC_SERVICE_RESOLVER => StandardService::Resolver,
            SMPC_SERVICE_LINK_REGISTRY => StandardService::LinkRegistry,
            _ => return Err(unknown("service kind", kind)),
        }))
    }
}

unsafe extern "C" fn create(
    options: *const SmpcSimulatorOptions,
    result: *mut *mut SmpcSimulator,
) -> SmpcStatus {
    guarded(|| {
        let result = result_place(result)?;
        // SAFETY: the ABI has the caller pass valid pointers, or null.
        let standard = unsafe { text(growable(options)?.standard) }?;
        let is_claimed = |name: &str| STANDARDS.to_string_lossy().split(' ').any(|it| it == name);
        if let Some(other) = standard.as_deref().filter(|name| !is_claimed(name)) {
            return Err(unknown("standard", other));
        }
        let handle = Session::open(Edition::of(standard.as_deref()))?;
        // SAFETY: the ABI has the caller pass a place for the result.
        unsafe { result.write(handle) };
        Ok(())
    })
}

fn state_value(state: State) -> SmpcSimulatorState {
    match state {
        State::Building => SMPC_STATE_BUILDING,
        State::Connecting => SMPC_STATE_CONNECTING,
        State::Initialising => SMPC_STATE_INITIALISING,
        State::Standby => SMPC_STATE_STANDBY,
        State::Executing => SMPC_STATE_EXECUTING,
        State::Storing => SMPC_STATE_STORING,
        State::Restoring => SMPC_STATE_RESTORING,
        State::Reconnecting => SMPC_STATE_RECONNECTING,
        State::Exiting => SMPC_STATE_EXITING,
        State::Aborting => SMPC_STATE_ABORTING,
    }
}
