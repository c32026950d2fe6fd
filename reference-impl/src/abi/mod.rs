//! The C ABI (`smp_conform.h`): a thin layer that checks and converts arguments, and turns errors
//! and panics into exceptions. It decides nothing about SMP.

#[macro_use]
mod call;
mod convert;
mod factory;
mod handles;
mod library;
mod members;
mod objects;
mod overrides;
mod package;
mod probe;
mod probe_table;
mod publication;
mod services;
mod simulator;
mod value;

use smp_conform_abi::{SMPC_ABI_VERSION, SmpcTarget};

const STANDARD: &std::ffi::CStr = c"smp-l1";

const TARGET: &SmpcTarget = &SmpcTarget {
    size: size_of::<SmpcTarget>(),
    abi_version: SMPC_ABI_VERSION,
    name: c"smp-reference".as_ptr(),
    version: concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast(),
    standards: STANDARD.as_ptr(),
    simulator: &simulator::SIMULATOR,
    probe: &probe_table::PROBE,
    object: &objects::OBJECT,
    component: &objects::COMPONENT,
    composite: &objects::COMPOSITE,
    container: &objects::CONTAINER,
    logger: &services::LOGGER,
    time_keeper: &services::TIME_KEEPER,
    scheduler: &services::SCHEDULER,
    event_manager: &services::EVENT_MANAGER,
    resolver: &services::RESOLVER,
    link_registry: &services::LINK_REGISTRY,
    publication: &publication::PUBLICATION,
    value: &value::VALUE,
    collection: std::ptr::null(),
    reference: &members::REFERENCE,
    event: &members::EVENT,
    entry_point: &members::ENTRY_POINT,
    failure: &members::FAILURE,
    factory: &members::FACTORY,
    field: std::ptr::null(),
    invocation: std::ptr::null(),
    request: std::ptr::null(),
    operation: std::ptr::null(),
    property: std::ptr::null(),
    storage: std::ptr::null(),
    type_registry: std::ptr::null(),
    types: std::ptr::null(),
    level_2: std::ptr::null(),
};

/// The entry point of the C ABI.
#[unsafe(no_mangle)]
pub extern "C" fn smp_conform_target() -> *const SmpcTarget {
    TARGET
}
