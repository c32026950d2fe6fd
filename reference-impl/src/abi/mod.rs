//! The C ABI (`smp_conform.h`): a thin layer that checks and converts arguments, and turns errors
//! and panics into exceptions. It decides nothing about SMP.

#[macro_use]
mod call;
mod collection;
mod convert;
mod ecoa;
mod factory;
mod fields;
mod handles;
mod invocation;
mod level_2;
mod library;
mod members;
mod objects;
mod overrides;
mod package;
mod probe;
mod probe_table;
mod publication;
mod sender;
mod services;
mod simulator;
mod smp2;
mod storage;
mod types;
mod value;

use smp_conform_abi::{SMPC_ABI_VERSION, SmpcTarget};

use crate::choices::Choice;

const STANDARDS: &std::ffi::CStr = c"smp-l1 smp-l2 smp2 ecoa";

const TARGET: &SmpcTarget = &SmpcTarget {
    size: size_of::<SmpcTarget>(),
    abi_version: SMPC_ABI_VERSION,
    name: c"smp-reference".as_ptr(),
    version: concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast(),
    standards: STANDARDS.as_ptr(),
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
    collection: &collection::COLLECTION,
    reference: &members::REFERENCE,
    event: &members::EVENT,
    entry_point: &members::ENTRY_POINT,
    failure: &members::FAILURE,
    factory: &members::FACTORY,
    field: &fields::FIELD,
    invocation: &invocation::INVOCATION,
    request: &invocation::REQUEST,
    operation: &invocation::OPERATION,
    property: &invocation::PROPERTY,
    storage: &storage::STORAGE,
    type_registry: &types::TYPE_REGISTRY,
    types: &types::TYPES,
    level_2: &level_2::LEVEL_2,
    ecoa: ecoa::ECOA,
    smp2: &smp2::SMP2,
};

/// The entry point of the C ABI.
#[unsafe(no_mangle)]
pub extern "C" fn smp_conform_target() -> *const SmpcTarget {
    TARGET
}

/// Takes another legal reading (`smp_reference_choices.h`). False if there is none of that name.
///
/// # Safety
/// `name` is null, or a NUL-terminated string.
#[unsafe(no_mangle)]
unsafe extern "C" fn smp_reference_choose(name: *const std::ffi::c_char) -> bool {
    // SAFETY: the caller's promise.
    let name = unsafe { convert::text(name) }.ok().flatten();
    name.and_then(|name| Choice::named(&name)).map(Choice::take).is_some()
}
