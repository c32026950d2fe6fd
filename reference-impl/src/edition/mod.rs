//! All that differs between ECSS SMP and SMP 2.0 version 1.2. The core asks an [`Edition`], and
//! never which one it is. Numbers beside [`SMP2`] and in the modules below are sections of SMP2.

mod managed;
mod paths;
mod task;

pub(crate) use managed::set_items;
pub(crate) use task::{Tasks, new_task};

use crate::choices::Choice;
use crate::exception::{Exception, Result, Thrown};
use crate::services::event_manager::Predefined;
use crate::services::{StandardService, resolver};
use crate::simulator::Call;
use crate::tree::{Interface, Kind, ObjectId, Tree, check_name};

pub(crate) struct Edition {
    /// As a breakpoint records it.
    pub(crate) name: &'static str,
    pub(crate) check_name: fn(&str) -> Result,
    /// Whether a child's name has to be unique only in its container, and not in its composite.
    pub(crate) names_per_container: bool,
    /// Interfaces that an object has in this edition alone.
    pub(crate) also_offers: fn(&Kind, Interface) -> bool,
    pub(crate) has_model_kit: bool,
    pub(crate) has_level_2: bool,
    /// The components that the simulator publishes, configures and connects.
    pub(crate) has_life_cycle: Interface,
    pub(crate) configures_all_before_connecting: bool,
    pub(crate) disconnects: bool,
    /// Whether the state is Aborting already when that is announced.
    pub(crate) aborts_before_announcing: bool,
    pub(crate) keeps_lower_bounds: bool,
    pub(crate) allowed_in_any_state: &'static [Call],
    pub(crate) keeps_init_entry_points: bool,
    pub(crate) stores_fields_first: bool,
    /// Whether a Hold is hard, given what the caller asked for.
    pub(crate) holds_hard: fn(bool) -> bool,
    pub(crate) service_prefix: fn() -> &'static str,
    pub(crate) lacks_services: &'static [StandardService],
    pub(crate) refuses_past_events: bool,
    /// Whether the setter of one simulated time kind moves an event of another.
    pub(crate) setters_change_time_kind: bool,
    pub(crate) event_prefix: &'static str,
    pub(crate) last_predefined_event: Predefined,
    /// The one name under which the event manager keeps the event that a caller names.
    pub(crate) event_name: fn(&str) -> Result<String>,
    pub(crate) has_asynchronous_emits: bool,
    /// Follows a path from a component, or an absolute one.
    pub(crate) resolve: fn(&mut Tree, Option<ObjectId>, &str) -> Option<ObjectId>,
    /// What the core throws, and what callers get in its place.
    renamed_exceptions: &'static [(Thrown, Thrown)],
}

pub(crate) static ECSS: Edition = Edition {
    name: "ECSS SMP",
    check_name,
    names_per_container: false, // 5.2.1.b
    also_offers: |_, _| false,
    has_model_kit: false,
    has_level_2: true,
    has_life_cycle: Interface::Component,    // 5.2.3.1
    configures_all_before_connecting: false, // 5.3.7.f.6
    disconnects: true,                       // 5.3.7.m
    aborts_before_announcing: false,         // 5.3.7.n.1
    keeps_lower_bounds: true,                // 5.2.4.2.e
    allowed_in_any_state: &[],
    keeps_init_entry_points: false, // 5.3.7.g.7
    stores_fields_first: false,     // 5.3.7.j
    holds_hard: |asked| asked,      // 5.3.7.i
    service_prefix: || if Choice::OtherServiceNames.is_taken() { "Core" } else { "" },
    lacks_services: &[],
    refuses_past_events: true,       // 5.3.3.e to h
    setters_change_time_kind: false, // 5.3.3.l to o
    event_prefix: "SMP_",            // Table 5-5
    last_predefined_event: Predefined::PostSimTimeChange,
    event_name: |name| match name {
        "" => Err(Thrown::InvalidEventName.because("an event name cannot be empty")), // 5.3.4.b
        _ => Ok(name.into()),
    },
    has_asynchronous_emits: true, // 5.3.4.g
    resolve: |tree, from, path| resolver::resolve(tree, from.unwrap_or(ObjectId::SIMULATOR), path),
    renamed_exceptions: &[],
};

pub(crate) static SMP2: Edition = Edition {
    name: "SMP2",
    check_name: check_smp2_name,
    names_per_container: true, // 3.5.2.2.1
    also_offers: |kind, interface| match kind {
        Kind::Simulator => matches!(interface, Interface::Component | Interface::DynamicSimulator),
        Kind::Container(_) => interface == Interface::ManagedContainer, // 3.6
        Kind::Reference(_) => interface == Interface::ManagedReference,
        Kind::EntryPoint { behaviour, .. } => {
            interface == Interface::Task && behaviour.offers(interface)
        }
        _ => false,
    },
    has_model_kit: true,
    has_level_2: false,
    has_life_cycle: Interface::Model,       // 3.2.2.4
    configures_all_before_connecting: true, // 3.2.2.4.4
    disconnects: false,                     // 3.2.2.3
    aborts_before_announcing: true,         // Table 4-2
    keeps_lower_bounds: false,              // 3.5.2.1.5
    allowed_in_any_state: &[Call::AddModel, Call::AddService, Call::AddInitEntryPoint], // 3.6.1.2
    keeps_init_entry_points: true,          // 3.6.1.2.15
    stores_fields_first: true,              // 3.6.1.1
    holds_hard: |_| Choice::HoldIsHard.is_taken(),
    service_prefix: || "Smp_",
    lacks_services: &[StandardService::LinkRegistry],
    refuses_past_events: false,     // 4.1.3.1.2 to 5
    setters_change_time_kind: true, // 4.1.3.1.6 to 8
    event_prefix: "Smp_",           // 4.1.4
    last_predefined_event: Predefined::MissionTimeChanged,
    event_name: smp2_event_name,
    has_asynchronous_emits: false, // 4.1.4.1.4
    resolve: |tree, from, path| paths::resolve(tree, from, path),
    renamed_exceptions: &[
        (Thrown::EntryPointAlreadySubscribed, Thrown::AlreadySubscribed), // 4.1.4.1
        (Thrown::EntryPointNotSubscribed, Thrown::NotSubscribed),
        (Thrown::EventSinkAlreadySubscribed, Thrown::AlreadySubscribed), // 3.3.3.3
        (Thrown::EventSinkNotSubscribed, Thrown::NotSubscribed),
        (Thrown::InvalidComponentState, Thrown::InvalidModelState), // 3.2.2.4
        // The core refuses a request's value only for its type (3.3.4.2.4, 3.3.4.2.6).
        (Thrown::InvalidParameterValue, Thrown::InvalidAnyType),
        (Thrown::InvalidReturnValue, Thrown::InvalidAnyType),
    ],
};

impl Edition {
    /// The edition that a standard's simulators follow.
    pub(crate) fn of(standard: Option<&str>) -> &'static Self {
        if standard == Some("smp2") { &SMP2 } else { &ECSS }
    }

    pub(crate) fn rename(&self, exception: Exception) -> Exception {
        let renamed = self.renamed_exceptions.iter().find(|(own, _)| *own == exception.kind);
        Exception { kind: renamed.map_or(exception.kind, |&(_, kind)| kind), ..exception }
    }
}

/// 3.2.1.1.1
fn check_smp2_name(name: &str) -> Result {
    let fault = if !name.starts_with(|first: char| first.is_ascii_alphabetic()) {
        "does not start with a letter"
    } else if !name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_[]".contains(&byte)) {
        "holds more than letters, digits, underscores and brackets"
    } else if name.len() > 32 {
        "is longer than 32 characters"
    } else {
        return Ok(());
    };
    Err(Thrown::InvalidObjectName.because(format!("the name {name:?} {fault}")))
}

/// The IDL of 4.1.4.2 gives the predefined names a prefix, and Table 4-2 does not. Both work.
fn smp2_event_name(name: &str) -> Result<String> {
    Ok(if Predefined::names().take(SMP2.last_predefined_event as usize).any(|it| it == name) {
        format!("{}{name}", SMP2.event_prefix)
    } else if name.is_empty() {
        // The event manager takes an empty name for none, and no caller can pass this one.
        "\0".into()
    } else {
        name.into()
    })
}
