//! What SMP 2.0 version 1.2 has, in the names of the ABI and of the scenarios.

use super::OptionalPart::{self, DynamicSimulator, ModelKit, PlatformMapping, Resolver};
use crate::target::Operation;

pub const STANDARD: &str = "smp2";

/// Table 4-2. They have the ids of the first so many in ECSS SMP.
pub const EVENT_COUNT: usize = 15;

pub const OWN_WORDS: &[&str] = &["managed", "task", "for specification"];

pub const LACKING_WORDS: &[&str] = &[
    "Reconnecting",
    "Disconnected",
    "Disconnect",
    "RemoveLinks",
    "GetLinkRegistry",
    "PTK_String8",
    "linking",
    "failure",
    "field",
    "dataflow field",
    "library",
    "the standard models",
    "the component",
];

/// A table of the ABI, those of its functions that SMP2 has, and the optional part that they make.
/// `scheduler.add_immediate_event` is left out, as SMP2 calls it without a result.
const FUNCTIONS: &[(&str, &str, Option<OptionalPart>)] = &[
    (
        "simulator",
        "as_object get_state publish configure connect initialise run hold store restore exit abort
         add_init_entry_point add_model add_service get_service get_standard_service",
        None,
    ),
    ("smp2", "get_models get_model get_services", None),
    ("logger", "query_log_message_kind log", None),
    (
        "time_keeper",
        "get_simulation_time get_epoch_time get_mission_time get_zulu_time set_epoch_time
         set_mission_time set_mission_start_time",
        None,
    ),
    (
        "scheduler",
        "add_simulation_time_event add_mission_time_event add_epoch_time_event add_zulu_time_event
         set_event_simulation_time set_event_mission_time set_event_epoch_time set_event_zulu_time
         set_event_cycle_time set_event_count remove_event",
        None,
    ),
    ("event_manager", "query_event_id subscribe unsubscribe emit", None),
    ("object", "get_name get_description get_parent implements", None),
    ("component", "get_state", None),
    ("composite", "get_containers get_container", None),
    ("container", "get_components get_component add_component get_count get_lower get_upper", None),
    ("resolver", "resolve_absolute resolve_relative", Some(Resolver)),
    ("simulator", "register_factory get_factory", Some(DynamicSimulator)),
    ("factory", "delete_instance", Some(DynamicSimulator)),
    (
        "smp2",
        "create_instance get_factories create_factory get_specification get_implementation
         factory_create_instance",
        Some(DynamicSimulator),
    ),
    (
        "smp2",
        "set_name set_description set_parent get_field_value set_field_value get_array_value
         set_array_value get_owner get_task_entry_points add_entry_point",
        Some(ModelKit),
    ),
    ("component", "publish configure connect", Some(ModelKit)),
    (
        "reference",
        "get_references get_reference get_components get_component add_component remove_component
         get_count get_lower get_upper",
        Some(ModelKit),
    ),
    (
        "event",
        "get_event_sources get_event_source get_event_sinks get_event_sink subscribe unsubscribe
         notify",
        Some(ModelKit),
    ),
    ("probe", "emit", Some(ModelKit)),
    ("entry_point", "get_entry_points get_entry_point execute", Some(ModelKit)),
    ("invocation", "create_request invoke delete_request", Some(ModelKit)),
    (
        "request",
        "get_operation_name get_parameter_count get_parameter_index set_parameter_value
         get_parameter_value set_return_value get_return_value",
        Some(ModelKit),
    ),
    (
        "publication",
        "publish_field publish_typed_field publish_simple_array publish_array publish_structure
         publish_operation publish_parameter publish_property",
        Some(PlatformMapping),
    ),
    (
        "type_registry",
        "get_primitive_type add_float_type add_integer_type add_enumeration_type add_array_type
         add_string_type add_structure_type add_class_type",
        Some(PlatformMapping),
    ),
    ("types", "get_uuid add_literal add_field", Some(PlatformMapping)),
    ("storage", "store restore store_object restore_object", Some(PlatformMapping)),
];

/// The toolkit's own calls that need nothing more than the functions above.
const TOOLKIT_CALLS: &str = "Note Sleep WaitFor Argument Arguments Throw Length Exists IsValidName
    HostTime None Char8 Bool Int8 UInt8 Int16 UInt16 Int32 UInt32 Int64 UInt64 Float32 Float64
    Duration DateTime KindOf ContentOf Item Repeat Contains LowerCase PathOf PublishField
    PublishTypedField PublishSimpleArray PublishArray PublishStructure PublishOperation
    PublishParameter PublishProperty ValueOf Assign Names Offers UuidOf AddFloatType AddIntegerType
    AddEnumerationType AddLiteral AddStringType AddArrayType AddSimpleArrayType AddStructureType
    AddClassType AddField";

/// Those that have one name, and the toolkit's own `MissingInterface`.
const EXCEPTIONS: &str = "InvalidObjectName DuplicateName InvalidAnyType InvalidObjectType
    InvalidModelState AlreadySubscribed NotSubscribed InvalidEventSink InvalidOperationName
    InvalidParameterCount InvalidParameterType InvalidParameterIndex InvalidParameterValue
    VoidOperation CannotRestore CannotStore ReferenceFull NotReferenced ContainerFull
    InvalidFieldName InvalidArraySize InvalidArrayValue DuplicateUuid InvalidEventId
    MissingInterface";

/// The name in ECSS SMP, and those in SMP2. The document declares the last two with `Illegal`, and
/// raises them with `Invalid` (3.3.4.2, 3.5.3.1).
const RENAMED_EXCEPTIONS: &[(&str, &[&str])] = &[
    ("EntryPointAlreadySubscribed", &["AlreadySubscribed"]),
    ("EventSinkAlreadySubscribed", &["AlreadySubscribed"]),
    ("EntryPointNotSubscribed", &["NotSubscribed"]),
    ("EventSinkNotSubscribed", &["NotSubscribed"]),
    ("InvalidComponentState", &["InvalidModelState"]),
    ("InvalidFieldValue", &["InvalidFieldValue", "IllegalFieldValue"]),
    ("InvalidReturnValue", &["InvalidReturnValue", "IllegalReturnValue"]),
];

fn find_word(list: &'static str, word: &str) -> Option<&'static str> {
    list.split_ascii_whitespace().find(|known| *known == word)
}

fn row_of(function: &str) -> Option<&'static (&'static str, &'static str, Option<OptionalPart>)> {
    let (table, name) = function.split_once('.')?;
    FUNCTIONS.iter().find(|(known, names, _)| *known == table && find_word(names, name).is_some())
}

pub fn shares(operation: &Operation) -> bool {
    row_of(operation.function).is_some() && !LACKING_WORDS.contains(&operation.name)
}

pub fn optional_part(function: &str) -> Option<OptionalPart> {
    row_of(function)?.2
}

pub fn suits(toolkit_call: &str) -> bool {
    find_word(TOOLKIT_CALLS, toolkit_call).is_some()
}

/// Empty if SMP2 has no such exception.
pub fn spellings_of_exception(name: &str) -> Vec<&'static str> {
    if let Some(kind) = find_word(EXCEPTIONS, name) {
        return vec![kind];
    }
    let mut renamed = RENAMED_EXCEPTIONS.iter();
    let row = renamed.find(|(ecss, own)| *ecss == name || own.contains(&name));
    row.map(|(_, own)| own.to_vec()).unwrap_or_default()
}
