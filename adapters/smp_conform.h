// The C ABI between smp-conform and a target. Generated from crates/abi: do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Entry      A target is a shared library that exports smp_conform_target().
//
// Growth     Every table and description starts with `size`, the sizeof() that its writer was
//            compiled with. Members are only ever appended. A reader treats members beyond `size`
//            as zero. A null table or function means "unsupported". A target that is handed a
//            kind, flag or name that it does not know raises SMPC_UNSUPPORTED.
//
// Errors     A function returns null, or the exception that the call raised. Results go through
//            the last parameter and are read only on success. Nothing unwinds across the ABI.
//
// Ownership  What the toolkit passes in is borrowed for the call, except where a member says
//            otherwise. Strings, lists and exceptions that a target hands out stay the target's,
//            and last until the same thread next calls the target or returns from a callback.
//            SmpcTarget and its tables last as long as the library. Handles last until their
//            simulator is destroyed. Strings are NUL-terminated UTF-8.
//
// Threads    The toolkit calls from one thread of its own, and from inside callbacks. A target
//            may call back from any thread, so "last result" storage must be thread-local.
//
// Re-entry   A callback may call any function but `destroy`, to any depth. An adapter must hold
//            no lock of its own while it calls the simulator or the toolkit.
//
// Fidelity   An adapter forwards calls and checks nothing: whatever it corrects goes untested.

#ifndef SMP_CONFORM_H
#define SMP_CONFORM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// Exception kind: the target cannot make this call at all.
#define SMPC_UNSUPPORTED "Unsupported"
// Exception kind: the simulator's getter gave null for the service that the call needs.
#define SMPC_MISSING_SERVICE "MissingService"
// Exception kind: an object does not implement the interface that the call needs.
#define SMPC_MISSING_INTERFACE "MissingInterface"
// Exception kind: the adapter does not know this ECOA probe model, which is newer than it.
#define SMPC_UNKNOWN_MODEL "UnknownModel"
// Exception kind: the thread that a visit runs on has been stopped, or its executable has ended.
#define SMPC_VISIT_ENDED "VisitEnded"
// Exception kind: the ECOA application ended by itself. The message says how.
#define SMPC_APPLICATION_ENDED "ApplicationEnded"

struct SmpcTarget;

#ifdef __cplusplus
extern "C"
#endif
#ifdef __GNUC__
__attribute__((visibility("default")))
#endif
// The one symbol that a target exports.
const struct SmpcTarget *smp_conform_target(void);

// Changes only if the ABI has to break. Growth does not change it.
#define SMPC_ABI_VERSION 1

// A running probe model.
typedef struct SmpcEcoaApplication SmpcEcoaApplication;

// A probe that is inside one of its entry points. Valid until the visitor returns.
typedef struct SmpcEcoaVisit SmpcEcoaVisit;

// An `IObject`. An object has one handle, whichever interface it was reached through.
typedef struct SmpcObject SmpcObject;

// An `IPublication`.
typedef struct SmpcPublication SmpcPublication;

// An `IPublishOperation`.
typedef struct SmpcPublishOperation SmpcPublishOperation;

// An `IRequest`. It lasts until it is deleted.
typedef struct SmpcRequest SmpcRequest;

// One simulator, with whatever its adapter keeps about it.
typedef struct SmpcSimulator SmpcSimulator;

// An `IStorageWriter` or an `IStorageReader`. It lasts until the callback that brought it returns.
typedef struct SmpcStorage SmpcStorage;

// `AccessKind`, with its values.
typedef int32_t SmpcAccessKind;

// `ParameterDirectionKind`, with its values.
typedef int32_t SmpcDirectionKind;

// `ComponentStateKind`, with its values.
typedef int32_t SmpcComponentState;

// What a probe is, beyond what every probe is. The values are bits.
typedef uint32_t SmpcProbeFlags;

// What a member of a probe is.
typedef int32_t SmpcMemberKind;

// Which method of a probe the simulator called. The toolkit ignores kinds that it does not know.
typedef int32_t SmpcCallKind;

// `PrimitiveTypeKind`, with its values.
typedef int32_t SmpcPrimitiveKind;

// `ViewKind`, with its values.
typedef int32_t SmpcViewKind;

// `SimulatorStateKind`, with its values.
typedef int32_t SmpcSimulatorState;

// One of the six mandatory services.
typedef int32_t SmpcServiceKind;

// An exception that a call raised.
typedef struct SmpcException {
  size_t size;
  // The standard exception class that a caller can catch it as, without namespace, such as
  // "InvalidEventId"; one of the SMPC_ kinds; or any other text for any other exception.
  const char *kind;
  // Free text, or null.
  const char *message;
  // It is an `Smp::Exception`, and the members below are what its getters return.
  bool is_standard;
  const char *name;
  const char *description;
  struct SmpcObject *sender;
  // For an "InvalidFile": the name of its `AEK_` or `SEK_` literal, or null.
  const char *error_kind;
  // For an "InvalidFile": the path of the element at fault, or null.
  const char *error_element;
} SmpcException;

// What every call returns: null, or the exception that it raised.
typedef const struct SmpcException *SmpcStatus;

// What a new simulator is wanted for.
typedef struct SmpcSimulatorOptions {
  size_t size;
  // The standard under test: one of those that the target claims.
  const char *standard;
} SmpcSimulatorOptions;

// A `Uuid`, with its bytes in the order of its text. This struct never grows.
typedef struct SmpcUuid {
  uint8_t bytes[16];
} SmpcUuid;

// An `ICollection`, in its own order. This struct never grows.
typedef struct SmpcObjectList {
  // May be null when `count` is zero.
  struct SmpcObject *const *items;
  size_t count;
  // The simulator returned a null pointer in place of a collection.
  bool is_null;
} SmpcObjectList;

// `ISimulator`.
typedef struct SmpcSimulatorTable {
  size_t size;
  // Makes a simulator in Building, with its mandatory services and an empty schedule.
  // A process may hold several at once.
  SmpcStatus (*create)(const struct SmpcSimulatorOptions *options, struct SmpcSimulator **result);
  // Frees a simulator that is not executing, and its probes. A process may end without it.
  SmpcStatus (*destroy)(struct SmpcSimulator *simulator);
  // The simulator as an object: the root of the tree.
  SmpcStatus (*as_object)(struct SmpcSimulator *simulator, struct SmpcObject **result);
  SmpcStatus (*get_state)(struct SmpcSimulator *simulator, SmpcSimulatorState *result);
  SmpcStatus (*publish)(struct SmpcSimulator *simulator);
  SmpcStatus (*configure)(struct SmpcSimulator *simulator);
  SmpcStatus (*connect)(struct SmpcSimulator *simulator);
  SmpcStatus (*initialise)(struct SmpcSimulator *simulator);
  // May block until the simulator holds, or return while another thread executes events.
  SmpcStatus (*run)(struct SmpcSimulator *simulator);
  SmpcStatus (*hold)(struct SmpcSimulator *simulator, bool hard);
  SmpcStatus (*store)(struct SmpcSimulator *simulator, const char *filename);
  SmpcStatus (*restore)(struct SmpcSimulator *simulator, const char *filename);
  SmpcStatus (*reconnect)(struct SmpcSimulator *simulator, struct SmpcObject *root);
  SmpcStatus (*exit)(struct SmpcSimulator *simulator);
  SmpcStatus (*abort)(struct SmpcSimulator *simulator);
  SmpcStatus (*add_init_entry_point)(struct SmpcSimulator *simulator, struct SmpcObject *entry_point);
  SmpcStatus (*add_model)(struct SmpcSimulator *simulator, struct SmpcObject *model);
  SmpcStatus (*add_service)(struct SmpcSimulator *simulator, struct SmpcObject *service);
  SmpcStatus (*get_service)(struct SmpcSimulator *simulator,
                            const char *name,
                            struct SmpcObject **result);
  // `GetLogger` and the other five typed getters. A null service is a result, not an exception.
  SmpcStatus (*get_standard_service)(struct SmpcSimulator *simulator,
                                     SmpcServiceKind kind,
                                     struct SmpcObject **result);
  SmpcStatus (*register_factory)(struct SmpcSimulator *simulator, struct SmpcObject *factory);
  SmpcStatus (*create_instance)(struct SmpcSimulator *simulator,
                                struct SmpcUuid uuid,
                                const char *name,
                                const char *description,
                                struct SmpcObject *parent,
                                struct SmpcObject **result);
  SmpcStatus (*get_factory)(struct SmpcSimulator *simulator,
                            struct SmpcUuid uuid,
                            struct SmpcObject **result);
  SmpcStatus (*get_factories)(struct SmpcSimulator *simulator, struct SmpcObjectList *result);
  SmpcStatus (*load_library)(struct SmpcSimulator *simulator, const char *path);
} SmpcSimulatorTable;

// An `AnySimple`. Members that its kind does not use are zero. This struct never grows.
typedef struct SmpcValue {
  SmpcPrimitiveKind kind;
  // A `Bool` as 0 or 1, a `Char8` as 0 to 255, a time, or an integer; a `UInt64` keeps its bits.
  int64_t integer;
  // A `Float32` or a `Float64`.
  double real;
  // A `String8`.
  const char *text;
} SmpcValue;

// A call that a probe received. Members that do not apply are null.
typedef struct SmpcProbeCall {
  size_t size;
  SmpcCallKind kind;
  struct SmpcObject *probe;
  struct SmpcObject *member;
  // The first argument of the call, where it is an object.
  struct SmpcObject *first_argument;
  // The second argument of the call, where it is an object.
  struct SmpcObject *second_argument;
  struct SmpcPublication *publication;
  // The writer of a `Store`, or the reader of a `Restore`.
  struct SmpcStorage *storage;
  struct SmpcRequest *request;
  const char *name;
  const char *description;
  struct SmpcValue value;
  // Set by the toolkit.
  struct SmpcObject *result;
  // Set by the toolkit, to text that lasts, if the probe is to throw: "CannotStore",
  // "CannotRestore", "InvalidObjectName", "InvalidOperationName", "InvalidParameterCount" or
  // "InvalidParameterType".
  const char *exception_kind;
} SmpcProbeCall;

// Tells the toolkit of a call. `call` is borrowed until the callback returns.
typedef void (*SmpcProbeCallback)(void *context, struct SmpcProbeCall *call);

// A probe. It is an `IComponent`, `IComposite`, `IAggregate`, `IEntryPointPublisher`,
// `IEventProvider` and `IEventConsumer`. It reports every call, even one in the wrong state, and
// never throws for that. Its `GetField` and `GetFields` ask the receiver of its `Publish`.
typedef struct SmpcProbeSpec {
  size_t size;
  const char *name;
  const char *description;
  // The simulator's object, another probe, or null.
  struct SmpcObject *parent;
  SmpcProbeCallback callback;
  // Passed to `callback`. Lasts as long as the simulator.
  void *context;
  SmpcProbeFlags flags;
  // What its `GetUuid` returns.
  struct SmpcUuid uuid;
} SmpcProbeSpec;

// A member of a probe. The probe is its parent.
typedef struct SmpcMemberSpec {
  size_t size;
  const char *name;
  const char *description;
  SmpcMemberKind kind;
  // The type of a field, or the argument of an event source or sink.
  SmpcPrimitiveKind primitive;
  // A container or reference keeps to `lower` and `upper`; an `upper` of -1 is no limit.
  bool is_bounded;
  int64_t lower;
  int64_t upper;
  // Unless it is all zeros, a container or reference throws `InvalidObjectType` for a component
  // with another UUID.
  struct SmpcUuid item_uuid;
  // Unless it is null, a container or reference also throws `InvalidObjectType` for a component
  // whose UUID is none of these `allowed_uuid_count`. The adapter copies them.
  const struct SmpcUuid *allowed_uuids;
  size_t allowed_uuid_count;
} SmpcMemberSpec;

// Makes probes.
typedef struct SmpcProbeTable {
  size_t size;
  // Makes a probe in Created, in no container. The container that takes it then owns it.
  SmpcStatus (*create)(struct SmpcSimulator *simulator,
                       const struct SmpcProbeSpec *spec,
                       struct SmpcObject **result);
  // Appends a member, in any state of the probe.
  SmpcStatus (*add_member)(struct SmpcSimulator *simulator,
                           struct SmpcObject *probe,
                           const struct SmpcMemberSpec *spec,
                           struct SmpcObject **result);
  // Makes an `IFactory` with the name, description, UUID and callback of `spec`. The simulator that
  // registers it then owns it.
  SmpcStatus (*create_factory)(struct SmpcSimulator *simulator,
                               const struct SmpcProbeSpec *spec,
                               const char *type_name,
                               struct SmpcObject **result);
  // Has a probe's event source notify its sinks, with the probe as the sender.
  SmpcStatus (*emit)(struct SmpcSimulator *simulator,
                     struct SmpcObject *source,
                     struct SmpcValue argument);
} SmpcProbeTable;

// `IObject`.
typedef struct SmpcObjectTable {
  size_t size;
  SmpcStatus (*get_name)(struct SmpcSimulator *simulator,
                         struct SmpcObject *object,
                         const char **result);
  SmpcStatus (*get_description)(struct SmpcSimulator *simulator,
                                struct SmpcObject *object,
                                const char **result);
  SmpcStatus (*get_parent)(struct SmpcSimulator *simulator,
                           struct SmpcObject *object,
                           struct SmpcObject **result);
  // Whether the object offers a standard interface, named without namespace: "IModel".
  SmpcStatus (*implements)(struct SmpcSimulator *simulator,
                           struct SmpcObject *object,
                           const char *interface_name,
                           bool *result);
} SmpcObjectTable;

// `IComponent`.
typedef struct SmpcComponentTable {
  size_t size;
  SmpcStatus (*get_state)(struct SmpcSimulator *simulator,
                          struct SmpcObject *component,
                          SmpcComponentState *result);
  SmpcStatus (*get_uuid)(struct SmpcSimulator *simulator,
                         struct SmpcObject *component,
                         struct SmpcUuid *result);
  SmpcStatus (*get_field)(struct SmpcSimulator *simulator,
                          struct SmpcObject *component,
                          const char *full_name,
                          struct SmpcObject **result);
  SmpcStatus (*get_fields)(struct SmpcSimulator *simulator,
                           struct SmpcObject *component,
                           struct SmpcObjectList *result);
  SmpcStatus (*publish)(struct SmpcSimulator *simulator,
                        struct SmpcObject *component,
                        struct SmpcPublication *receiver);
  // Passes the simulator's logger and link registry.
  SmpcStatus (*configure)(struct SmpcSimulator *simulator, struct SmpcObject *component);
  SmpcStatus (*connect)(struct SmpcSimulator *simulator, struct SmpcObject *component);
  SmpcStatus (*disconnect)(struct SmpcSimulator *simulator, struct SmpcObject *component);
  // `ILinkingComponent`.
  SmpcStatus (*remove_links)(struct SmpcSimulator *simulator,
                             struct SmpcObject *component,
                             struct SmpcObject *target);
} SmpcComponentTable;

// `IComposite`.
typedef struct SmpcCompositeTable {
  size_t size;
  SmpcStatus (*get_containers)(struct SmpcSimulator *simulator,
                               struct SmpcObject *composite,
                               struct SmpcObjectList *result);
  SmpcStatus (*get_container)(struct SmpcSimulator *simulator,
                              struct SmpcObject *composite,
                              const char *name,
                              struct SmpcObject **result);
} SmpcCompositeTable;

// `IContainer`.
typedef struct SmpcContainerTable {
  size_t size;
  SmpcStatus (*get_components)(struct SmpcSimulator *simulator,
                               struct SmpcObject *container,
                               struct SmpcObjectList *result);
  SmpcStatus (*get_component)(struct SmpcSimulator *simulator,
                              struct SmpcObject *container,
                              const char *name,
                              struct SmpcObject **result);
  SmpcStatus (*add_component)(struct SmpcSimulator *simulator,
                              struct SmpcObject *container,
                              struct SmpcObject *component);
  SmpcStatus (*get_count)(struct SmpcSimulator *simulator,
                          struct SmpcObject *container,
                          int64_t *result);
  SmpcStatus (*get_lower)(struct SmpcSimulator *simulator,
                          struct SmpcObject *container,
                          int64_t *result);
  SmpcStatus (*get_upper)(struct SmpcSimulator *simulator,
                          struct SmpcObject *container,
                          int64_t *result);
  SmpcStatus (*delete_component)(struct SmpcSimulator *simulator,
                                 struct SmpcObject *container,
                                 struct SmpcObject *component);
} SmpcContainerTable;

// `ILogger`. This and the other service tables act on what the simulator's typed getter returns.
typedef struct SmpcLoggerTable {
  size_t size;
  SmpcStatus (*query_log_message_kind)(struct SmpcSimulator *simulator,
                                       const char *name,
                                       uint32_t *result);
  SmpcStatus (*log)(struct SmpcSimulator *simulator,
                    struct SmpcObject *sender,
                    const char *message,
                    uint32_t kind);
} SmpcLoggerTable;

// `ITimeKeeper`. Times are nanoseconds; dates count from noon on 1 January 2000.
typedef struct SmpcTimeKeeperTable {
  size_t size;
  SmpcStatus (*get_simulation_time)(struct SmpcSimulator *simulator, int64_t *result);
  SmpcStatus (*get_epoch_time)(struct SmpcSimulator *simulator, int64_t *result);
  SmpcStatus (*get_mission_time)(struct SmpcSimulator *simulator, int64_t *result);
  SmpcStatus (*get_mission_start_time)(struct SmpcSimulator *simulator, int64_t *result);
  SmpcStatus (*get_zulu_time)(struct SmpcSimulator *simulator, int64_t *result);
  SmpcStatus (*set_simulation_time)(struct SmpcSimulator *simulator, int64_t time);
  SmpcStatus (*set_epoch_time)(struct SmpcSimulator *simulator, int64_t time);
  SmpcStatus (*set_mission_time)(struct SmpcSimulator *simulator, int64_t time);
  SmpcStatus (*set_mission_start_time)(struct SmpcSimulator *simulator, int64_t time);
} SmpcTimeKeeperTable;

// `IScheduler`.
typedef struct SmpcSchedulerTable {
  size_t size;
  SmpcStatus (*add_immediate_event)(struct SmpcSimulator *simulator,
                                    struct SmpcObject *entry_point,
                                    int64_t *result);
  SmpcStatus (*add_simulation_time_event)(struct SmpcSimulator *simulator,
                                          struct SmpcObject *entry_point,
                                          int64_t time,
                                          int64_t cycle_time,
                                          int64_t repeat,
                                          int64_t *result);
  SmpcStatus (*add_mission_time_event)(struct SmpcSimulator *simulator,
                                       struct SmpcObject *entry_point,
                                       int64_t time,
                                       int64_t cycle_time,
                                       int64_t repeat,
                                       int64_t *result);
  SmpcStatus (*add_epoch_time_event)(struct SmpcSimulator *simulator,
                                     struct SmpcObject *entry_point,
                                     int64_t time,
                                     int64_t cycle_time,
                                     int64_t repeat,
                                     int64_t *result);
  SmpcStatus (*add_zulu_time_event)(struct SmpcSimulator *simulator,
                                    struct SmpcObject *entry_point,
                                    int64_t time,
                                    int64_t cycle_time,
                                    int64_t repeat,
                                    int64_t *result);
  SmpcStatus (*set_event_simulation_time)(struct SmpcSimulator *simulator,
                                          int64_t event,
                                          int64_t time);
  SmpcStatus (*set_event_mission_time)(struct SmpcSimulator *simulator, int64_t event, int64_t time);
  SmpcStatus (*set_event_epoch_time)(struct SmpcSimulator *simulator, int64_t event, int64_t time);
  SmpcStatus (*set_event_zulu_time)(struct SmpcSimulator *simulator, int64_t event, int64_t time);
  SmpcStatus (*set_event_cycle_time)(struct SmpcSimulator *simulator,
                                     int64_t event,
                                     int64_t cycle_time);
  // `SetEventRepeat` in the C++ headers.
  SmpcStatus (*set_event_count)(struct SmpcSimulator *simulator, int64_t event, int64_t count);
  SmpcStatus (*remove_event)(struct SmpcSimulator *simulator, int64_t event);
  SmpcStatus (*get_current_event_id)(struct SmpcSimulator *simulator, int64_t *result);
  SmpcStatus (*get_next_scheduled_event_time)(struct SmpcSimulator *simulator, int64_t *result);
} SmpcSchedulerTable;

// `IEventManager`.
typedef struct SmpcEventManagerTable {
  size_t size;
  SmpcStatus (*query_event_id)(struct SmpcSimulator *simulator, const char *name, int64_t *result);
  SmpcStatus (*subscribe)(struct SmpcSimulator *simulator,
                          int64_t event,
                          struct SmpcObject *entry_point);
  SmpcStatus (*unsubscribe)(struct SmpcSimulator *simulator,
                            int64_t event,
                            struct SmpcObject *entry_point);
  SmpcStatus (*emit)(struct SmpcSimulator *simulator, int64_t event, bool synchronous);
} SmpcEventManagerTable;

// `IResolver`.
typedef struct SmpcResolverTable {
  size_t size;
  SmpcStatus (*resolve_absolute)(struct SmpcSimulator *simulator,
                                 const char *path,
                                 struct SmpcObject **result);
  SmpcStatus (*resolve_relative)(struct SmpcSimulator *simulator,
                                 const char *path,
                                 struct SmpcObject *sender,
                                 struct SmpcObject **result);
} SmpcResolverTable;

// `ILinkRegistry`.
typedef struct SmpcLinkRegistryTable {
  size_t size;
  SmpcStatus (*add_link)(struct SmpcSimulator *simulator,
                         struct SmpcObject *source,
                         struct SmpcObject *target);
  SmpcStatus (*get_link_count)(struct SmpcSimulator *simulator,
                               struct SmpcObject *source,
                               struct SmpcObject *target,
                               uint32_t *result);
  SmpcStatus (*remove_link)(struct SmpcSimulator *simulator,
                            struct SmpcObject *source,
                            struct SmpcObject *target,
                            bool *result);
  SmpcStatus (*get_link_sources)(struct SmpcSimulator *simulator,
                                 struct SmpcObject *target,
                                 struct SmpcObjectList *result);
  SmpcStatus (*can_remove)(struct SmpcSimulator *simulator, struct SmpcObject *target, bool *result);
  SmpcStatus (*remove_links)(struct SmpcSimulator *simulator, struct SmpcObject *target);
} SmpcLinkRegistryTable;

// The arguments of a publication call. Each function reads those that its overload takes.
typedef struct SmpcFieldSpec {
  size_t size;
  // Lasts as long as the simulator, as do `description` and `address`.
  const char *name;
  const char *description;
  // The toolkit's memory, which the simulator reads and writes in place.
  void *address;
  // The number of items of a simple array.
  int64_t count;
  SmpcPrimitiveKind primitive;
  SmpcViewKind view;
  bool state;
  bool input;
  bool output;
  struct SmpcUuid type_uuid;
} SmpcFieldSpec;

// `IPublication`.
typedef struct SmpcPublicationTable {
  size_t size;
  // The `PublishField` overload for a pointer to `primitive` (5.3.9.1.c).
  SmpcStatus (*publish_field)(struct SmpcSimulator *simulator,
                              struct SmpcPublication *receiver,
                              const struct SmpcFieldSpec *field);
  // `PublishArray` with a count and an address (5.3.9.1.f).
  SmpcStatus (*publish_simple_array)(struct SmpcSimulator *simulator,
                                     struct SmpcPublication *receiver,
                                     const struct SmpcFieldSpec *field);
  // `PublishArray` for items that are then published one by one (5.3.9.1.g).
  SmpcStatus (*publish_array)(struct SmpcSimulator *simulator,
                              struct SmpcPublication *receiver,
                              const struct SmpcFieldSpec *field,
                              struct SmpcPublication **result);
  SmpcStatus (*publish_structure)(struct SmpcSimulator *simulator,
                                  struct SmpcPublication *receiver,
                                  const struct SmpcFieldSpec *field,
                                  struct SmpcPublication **result);
  // The `PublishField` overload with a type's UUID (5.3.9.1.d).
  SmpcStatus (*publish_typed_field)(struct SmpcSimulator *simulator,
                                    struct SmpcPublication *receiver,
                                    const struct SmpcFieldSpec *field);
  // The `PublishField` overload for an `IField` (5.3.9.1.e).
  SmpcStatus (*publish_own_field)(struct SmpcSimulator *simulator,
                                  struct SmpcPublication *receiver,
                                  struct SmpcObject *field);
  SmpcStatus (*publish_operation)(struct SmpcSimulator *simulator,
                                  struct SmpcPublication *receiver,
                                  const char *name,
                                  const char *description,
                                  SmpcViewKind view,
                                  struct SmpcPublishOperation **result);
  SmpcStatus (*publish_parameter)(struct SmpcSimulator *simulator,
                                  struct SmpcPublishOperation *operation,
                                  const char *name,
                                  const char *description,
                                  struct SmpcUuid type_uuid,
                                  SmpcDirectionKind direction);
  SmpcStatus (*publish_property)(struct SmpcSimulator *simulator,
                                 struct SmpcPublication *receiver,
                                 const char *name,
                                 const char *description,
                                 struct SmpcUuid type_uuid,
                                 SmpcAccessKind access,
                                 SmpcViewKind view);
  // Asks the registry that the receiver's `GetTypeRegistry` returns.
  SmpcStatus (*get_type)(struct SmpcSimulator *simulator,
                         struct SmpcPublication *receiver,
                         struct SmpcUuid uuid,
                         struct SmpcObject **result);
  SmpcStatus (*get_field)(struct SmpcSimulator *simulator,
                          struct SmpcPublication *receiver,
                          const char *full_name,
                          struct SmpcObject **result);
  SmpcStatus (*get_fields)(struct SmpcSimulator *simulator,
                           struct SmpcPublication *receiver,
                           struct SmpcObjectList *result);
  SmpcStatus (*get_properties)(struct SmpcSimulator *simulator,
                               struct SmpcPublication *receiver,
                               struct SmpcObjectList *result);
  SmpcStatus (*get_operations)(struct SmpcSimulator *simulator,
                               struct SmpcPublication *receiver,
                               struct SmpcObjectList *result);
  SmpcStatus (*create_request)(struct SmpcSimulator *simulator,
                               struct SmpcPublication *receiver,
                               const char *name,
                               struct SmpcRequest **result);
  SmpcStatus (*delete_request)(struct SmpcSimulator *simulator,
                               struct SmpcPublication *receiver,
                               struct SmpcRequest *request);
  SmpcStatus (*unpublish)(struct SmpcSimulator *simulator, struct SmpcPublication *receiver);
} SmpcPublicationTable;

// The parts of `AnySimple` and `Uuid` that an implementation defines.
typedef struct SmpcValueTable {
  size_t size;
  // Makes an `AnySimple`, copies it, and reads the copy with the conversion to `kind`.
  SmpcStatus (*convert)(struct SmpcSimulator *simulator,
                        struct SmpcValue value,
                        SmpcPrimitiveKind kind,
                        struct SmpcValue *result);
  SmpcStatus (*are_equal)(struct SmpcSimulator *simulator,
                          struct SmpcValue left,
                          struct SmpcValue right,
                          bool *result);
  SmpcStatus (*parse_uuid)(struct SmpcSimulator *simulator,
                           const char *text,
                           struct SmpcUuid *result);
  SmpcStatus (*format_uuid)(struct SmpcSimulator *simulator,
                            struct SmpcUuid uuid,
                            const char **result);
  SmpcStatus (*are_uuids_equal)(struct SmpcSimulator *simulator,
                                struct SmpcUuid left,
                                struct SmpcUuid right,
                                bool *result);
} SmpcValueTable;

// `ICollection`. These act on the collection behind the last list that this thread received.
typedef struct SmpcCollectionTable {
  size_t size;
  SmpcStatus (*get_size)(struct SmpcSimulator *simulator, uint64_t *result);
  SmpcStatus (*at_index)(struct SmpcSimulator *simulator, uint64_t index, struct SmpcObject **result);
  SmpcStatus (*at_name)(struct SmpcSimulator *simulator,
                        const char *name,
                        struct SmpcObject **result);
} SmpcCollectionTable;

// `IAggregate` and `IReference`.
typedef struct SmpcReferenceTable {
  size_t size;
  SmpcStatus (*get_references)(struct SmpcSimulator *simulator,
                               struct SmpcObject *aggregate,
                               struct SmpcObjectList *result);
  SmpcStatus (*get_reference)(struct SmpcSimulator *simulator,
                              struct SmpcObject *aggregate,
                              const char *name,
                              struct SmpcObject **result);
  SmpcStatus (*get_components)(struct SmpcSimulator *simulator,
                               struct SmpcObject *reference,
                               struct SmpcObjectList *result);
  SmpcStatus (*get_component)(struct SmpcSimulator *simulator,
                              struct SmpcObject *reference,
                              const char *name,
                              struct SmpcObject **result);
  SmpcStatus (*add_component)(struct SmpcSimulator *simulator,
                              struct SmpcObject *reference,
                              struct SmpcObject *component);
  SmpcStatus (*remove_component)(struct SmpcSimulator *simulator,
                                 struct SmpcObject *reference,
                                 struct SmpcObject *component);
  SmpcStatus (*get_count)(struct SmpcSimulator *simulator,
                          struct SmpcObject *reference,
                          int64_t *result);
  SmpcStatus (*get_lower)(struct SmpcSimulator *simulator,
                          struct SmpcObject *reference,
                          int64_t *result);
  SmpcStatus (*get_upper)(struct SmpcSimulator *simulator,
                          struct SmpcObject *reference,
                          int64_t *result);
} SmpcReferenceTable;

// `IEventProvider`, `IEventConsumer`, `IEventSource` and `IEventSink`.
typedef struct SmpcEventTable {
  size_t size;
  SmpcStatus (*get_event_sources)(struct SmpcSimulator *simulator,
                                  struct SmpcObject *provider,
                                  struct SmpcObjectList *result);
  SmpcStatus (*get_event_source)(struct SmpcSimulator *simulator,
                                 struct SmpcObject *provider,
                                 const char *name,
                                 struct SmpcObject **result);
  SmpcStatus (*get_event_sinks)(struct SmpcSimulator *simulator,
                                struct SmpcObject *consumer,
                                struct SmpcObjectList *result);
  SmpcStatus (*get_event_sink)(struct SmpcSimulator *simulator,
                               struct SmpcObject *consumer,
                               const char *name,
                               struct SmpcObject **result);
  SmpcStatus (*subscribe)(struct SmpcSimulator *simulator,
                          struct SmpcObject *source,
                          struct SmpcObject *sink);
  SmpcStatus (*unsubscribe)(struct SmpcSimulator *simulator,
                            struct SmpcObject *source,
                            struct SmpcObject *sink);
  SmpcStatus (*get_event_arg_type)(struct SmpcSimulator *simulator,
                                   struct SmpcObject *sink,
                                   SmpcPrimitiveKind *result);
  SmpcStatus (*notify)(struct SmpcSimulator *simulator,
                       struct SmpcObject *sink,
                       struct SmpcObject *sender,
                       struct SmpcValue argument);
} SmpcEventTable;

// `IEntryPointPublisher` and `IEntryPoint`.
typedef struct SmpcEntryPointTable {
  size_t size;
  SmpcStatus (*get_entry_points)(struct SmpcSimulator *simulator,
                                 struct SmpcObject *publisher,
                                 struct SmpcObjectList *result);
  SmpcStatus (*get_entry_point)(struct SmpcSimulator *simulator,
                                struct SmpcObject *publisher,
                                const char *name,
                                struct SmpcObject **result);
  SmpcStatus (*execute)(struct SmpcSimulator *simulator, struct SmpcObject *entry_point);
} SmpcEntryPointTable;

// `IFallibleModel` and `IFailure`.
typedef struct SmpcFailureTable {
  size_t size;
  SmpcStatus (*get_failures)(struct SmpcSimulator *simulator,
                             struct SmpcObject *model,
                             struct SmpcObjectList *result);
  SmpcStatus (*get_failure)(struct SmpcSimulator *simulator,
                            struct SmpcObject *model,
                            const char *name,
                            struct SmpcObject **result);
  SmpcStatus (*is_model_failed)(struct SmpcSimulator *simulator,
                                struct SmpcObject *model,
                                bool *result);
  SmpcStatus (*fail)(struct SmpcSimulator *simulator, struct SmpcObject *failure);
  SmpcStatus (*unfail)(struct SmpcSimulator *simulator, struct SmpcObject *failure);
  SmpcStatus (*is_failed)(struct SmpcSimulator *simulator, struct SmpcObject *failure, bool *result);
} SmpcFailureTable;

// `IFactory`.
typedef struct SmpcFactoryTable {
  size_t size;
  SmpcStatus (*get_uuid)(struct SmpcSimulator *simulator,
                         struct SmpcObject *factory,
                         struct SmpcUuid *result);
  SmpcStatus (*get_type_name)(struct SmpcSimulator *simulator,
                              struct SmpcObject *factory,
                              const char **result);
  SmpcStatus (*create_instance)(struct SmpcSimulator *simulator,
                                struct SmpcObject *factory,
                                const char *name,
                                const char *description,
                                struct SmpcObject *parent,
                                struct SmpcObject **result);
  SmpcStatus (*delete_instance)(struct SmpcSimulator *simulator,
                                struct SmpcObject *factory,
                                struct SmpcObject *instance);
} SmpcFactoryTable;

// `IField` and the interfaces that derive from it.
typedef struct SmpcFieldTable {
  size_t size;
  SmpcStatus (*get_view)(struct SmpcSimulator *simulator,
                         struct SmpcObject *field,
                         SmpcViewKind *result);
  SmpcStatus (*is_state)(struct SmpcSimulator *simulator, struct SmpcObject *field, bool *result);
  SmpcStatus (*is_input)(struct SmpcSimulator *simulator, struct SmpcObject *field, bool *result);
  SmpcStatus (*is_output)(struct SmpcSimulator *simulator, struct SmpcObject *field, bool *result);
  SmpcStatus (*get_type)(struct SmpcSimulator *simulator,
                         struct SmpcObject *field,
                         struct SmpcObject **result);
  // `ISimpleField`.
  SmpcStatus (*get_primitive_type_kind)(struct SmpcSimulator *simulator,
                                        struct SmpcObject *field,
                                        SmpcPrimitiveKind *result);
  SmpcStatus (*get_value)(struct SmpcSimulator *simulator,
                          struct SmpcObject *field,
                          struct SmpcValue *result);
  SmpcStatus (*set_value)(struct SmpcSimulator *simulator,
                          struct SmpcObject *field,
                          struct SmpcValue value);
  // `IStructureField`.
  SmpcStatus (*get_fields)(struct SmpcSimulator *simulator,
                           struct SmpcObject *field,
                           struct SmpcObjectList *result);
  SmpcStatus (*get_field)(struct SmpcSimulator *simulator,
                          struct SmpcObject *field,
                          const char *name,
                          struct SmpcObject **result);
  // `IArrayField` or `ISimpleArrayField`.
  SmpcStatus (*get_size)(struct SmpcSimulator *simulator, struct SmpcObject *field, uint64_t *result);
  // `IArrayField`.
  SmpcStatus (*get_item)(struct SmpcSimulator *simulator,
                         struct SmpcObject *field,
                         uint64_t index,
                         struct SmpcObject **result);
  // `ISimpleArrayField`.
  SmpcStatus (*get_item_value)(struct SmpcSimulator *simulator,
                               struct SmpcObject *field,
                               uint64_t index,
                               struct SmpcValue *result);
  SmpcStatus (*set_item_value)(struct SmpcSimulator *simulator,
                               struct SmpcObject *field,
                               uint64_t index,
                               struct SmpcValue value);
  // `values` has room for `length` items.
  SmpcStatus (*get_values)(struct SmpcSimulator *simulator,
                           struct SmpcObject *field,
                           uint64_t length,
                           struct SmpcValue *values);
  SmpcStatus (*set_values)(struct SmpcSimulator *simulator,
                           struct SmpcObject *field,
                           uint64_t length,
                           const struct SmpcValue *values);
  // `IForcibleField`.
  SmpcStatus (*force)(struct SmpcSimulator *simulator,
                      struct SmpcObject *field,
                      struct SmpcValue value);
  SmpcStatus (*unforce)(struct SmpcSimulator *simulator, struct SmpcObject *field);
  SmpcStatus (*freeze)(struct SmpcSimulator *simulator, struct SmpcObject *field);
  SmpcStatus (*is_forced)(struct SmpcSimulator *simulator, struct SmpcObject *field, bool *result);
  // `IDataflowField`.
  SmpcStatus (*connect)(struct SmpcSimulator *simulator,
                        struct SmpcObject *field,
                        struct SmpcObject *target);
  SmpcStatus (*push)(struct SmpcSimulator *simulator, struct SmpcObject *field);
} SmpcFieldTable;

// `IDynamicInvocation`.
typedef struct SmpcInvocationTable {
  size_t size;
  SmpcStatus (*create_request)(struct SmpcSimulator *simulator,
                               struct SmpcObject *component,
                               const char *name,
                               struct SmpcRequest **result);
  SmpcStatus (*invoke)(struct SmpcSimulator *simulator,
                       struct SmpcObject *component,
                       struct SmpcRequest *request);
  SmpcStatus (*delete_request)(struct SmpcSimulator *simulator,
                               struct SmpcObject *component,
                               struct SmpcRequest *request);
  SmpcStatus (*get_properties)(struct SmpcSimulator *simulator,
                               struct SmpcObject *component,
                               struct SmpcObjectList *result);
  SmpcStatus (*get_operations)(struct SmpcSimulator *simulator,
                               struct SmpcObject *component,
                               struct SmpcObjectList *result);
} SmpcInvocationTable;

// `IRequest`.
typedef struct SmpcRequestTable {
  size_t size;
  SmpcStatus (*get_operation_name)(struct SmpcSimulator *simulator,
                                   struct SmpcRequest *request,
                                   const char **result);
  SmpcStatus (*get_parameter_count)(struct SmpcSimulator *simulator,
                                    struct SmpcRequest *request,
                                    int32_t *result);
  SmpcStatus (*get_parameter_index)(struct SmpcSimulator *simulator,
                                    struct SmpcRequest *request,
                                    const char *name,
                                    int32_t *result);
  SmpcStatus (*set_parameter_value)(struct SmpcSimulator *simulator,
                                    struct SmpcRequest *request,
                                    int32_t index,
                                    struct SmpcValue value);
  SmpcStatus (*get_parameter_value)(struct SmpcSimulator *simulator,
                                    struct SmpcRequest *request,
                                    int32_t index,
                                    struct SmpcValue *result);
  SmpcStatus (*set_return_value)(struct SmpcSimulator *simulator,
                                 struct SmpcRequest *request,
                                 struct SmpcValue value);
  SmpcStatus (*get_return_value)(struct SmpcSimulator *simulator,
                                 struct SmpcRequest *request,
                                 struct SmpcValue *result);
} SmpcRequestTable;

// `IOperation` and `IParameter`.
typedef struct SmpcOperationTable {
  size_t size;
  SmpcStatus (*get_parameters)(struct SmpcSimulator *simulator,
                               struct SmpcObject *operation,
                               struct SmpcObjectList *result);
  SmpcStatus (*get_parameter)(struct SmpcSimulator *simulator,
                              struct SmpcObject *operation,
                              const char *name,
                              struct SmpcObject **result);
  SmpcStatus (*get_return_parameter)(struct SmpcSimulator *simulator,
                                     struct SmpcObject *operation,
                                     struct SmpcObject **result);
  SmpcStatus (*get_view)(struct SmpcSimulator *simulator,
                         struct SmpcObject *operation,
                         SmpcViewKind *result);
  SmpcStatus (*create_request)(struct SmpcSimulator *simulator,
                               struct SmpcObject *operation,
                               struct SmpcRequest **result);
  SmpcStatus (*invoke)(struct SmpcSimulator *simulator,
                       struct SmpcObject *operation,
                       struct SmpcRequest *request);
  SmpcStatus (*delete_request)(struct SmpcSimulator *simulator,
                               struct SmpcObject *operation,
                               struct SmpcRequest *request);
  SmpcStatus (*get_parameter_type)(struct SmpcSimulator *simulator,
                                   struct SmpcObject *parameter,
                                   struct SmpcObject **result);
  SmpcStatus (*get_direction)(struct SmpcSimulator *simulator,
                              struct SmpcObject *parameter,
                              SmpcDirectionKind *result);
} SmpcOperationTable;

// `IProperty`.
typedef struct SmpcPropertyTable {
  size_t size;
  SmpcStatus (*get_type)(struct SmpcSimulator *simulator,
                         struct SmpcObject *property,
                         struct SmpcObject **result);
  SmpcStatus (*get_access)(struct SmpcSimulator *simulator,
                           struct SmpcObject *property,
                           SmpcAccessKind *result);
  SmpcStatus (*get_view)(struct SmpcSimulator *simulator,
                         struct SmpcObject *property,
                         SmpcViewKind *result);
  SmpcStatus (*get_value)(struct SmpcSimulator *simulator,
                          struct SmpcObject *property,
                          struct SmpcValue *result);
  SmpcStatus (*set_value)(struct SmpcSimulator *simulator,
                          struct SmpcObject *property,
                          struct SmpcValue value);
} SmpcPropertyTable;

// `IStorageWriter`, `IStorageReader` and `IPersist`.
typedef struct SmpcStorageTable {
  size_t size;
  SmpcStatus (*store)(struct SmpcSimulator *simulator,
                      struct SmpcStorage *writer,
                      const void *address,
                      uint64_t size);
  SmpcStatus (*restore)(struct SmpcSimulator *simulator,
                        struct SmpcStorage *reader,
                        void *address,
                        uint64_t size);
  SmpcStatus (*get_state_vector_file_name)(struct SmpcSimulator *simulator,
                                           struct SmpcStorage *storage,
                                           const char **result);
  SmpcStatus (*get_state_vector_file_path)(struct SmpcSimulator *simulator,
                                           struct SmpcStorage *storage,
                                           const char **result);
  // Calls `IPersist::Store` with a writer of the adapter's own, which keeps the bytes for that
  // object. The result is their number.
  SmpcStatus (*store_object)(struct SmpcSimulator *simulator,
                             struct SmpcObject *object,
                             uint64_t *result);
  // Calls `IPersist::Restore` with a reader of those bytes, which gives zeros past their end. The
  // result is the number of bytes that the object asked for.
  SmpcStatus (*restore_object)(struct SmpcSimulator *simulator,
                               struct SmpcObject *object,
                               uint64_t *result);
} SmpcStorageTable;

// The arguments of a call that registers a type. Each function reads those that its method takes.
typedef struct SmpcTypeSpec {
  size_t size;
  // Lasts as long as the simulator, as do `description` and `unit`.
  const char *name;
  const char *description;
  const char *unit;
  struct SmpcUuid uuid;
  // The item type of an array, or the base of a class.
  struct SmpcUuid other_uuid;
  double float_minimum;
  double float_maximum;
  int64_t integer_minimum;
  int64_t integer_maximum;
  // The bytes of an enumeration, or of an array's item.
  int64_t memory_size;
  // The items of an array, or the length of a string.
  int64_t count;
  SmpcPrimitiveKind primitive;
  bool minimum_inclusive;
  bool maximum_inclusive;
  bool simple_array;
} SmpcTypeSpec;

// `ITypeRegistry`. These act on what the simulator's `GetTypeRegistry` returns.
typedef struct SmpcTypeRegistryTable {
  size_t size;
  SmpcStatus (*get_primitive_type)(struct SmpcSimulator *simulator,
                                   SmpcPrimitiveKind kind,
                                   struct SmpcObject **result);
  SmpcStatus (*get_type)(struct SmpcSimulator *simulator,
                         struct SmpcUuid uuid,
                         struct SmpcObject **result);
  SmpcStatus (*add_float_type)(struct SmpcSimulator *simulator,
                               const struct SmpcTypeSpec *spec,
                               struct SmpcObject **result);
  SmpcStatus (*add_integer_type)(struct SmpcSimulator *simulator,
                                 const struct SmpcTypeSpec *spec,
                                 struct SmpcObject **result);
  SmpcStatus (*add_enumeration_type)(struct SmpcSimulator *simulator,
                                     const struct SmpcTypeSpec *spec,
                                     struct SmpcObject **result);
  SmpcStatus (*add_array_type)(struct SmpcSimulator *simulator,
                               const struct SmpcTypeSpec *spec,
                               struct SmpcObject **result);
  SmpcStatus (*add_string_type)(struct SmpcSimulator *simulator,
                                const struct SmpcTypeSpec *spec,
                                struct SmpcObject **result);
  SmpcStatus (*add_structure_type)(struct SmpcSimulator *simulator,
                                   const struct SmpcTypeSpec *spec,
                                   struct SmpcObject **result);
  SmpcStatus (*add_class_type)(struct SmpcSimulator *simulator,
                               const struct SmpcTypeSpec *spec,
                               struct SmpcObject **result);
} SmpcTypeRegistryTable;

// `IType` and the interfaces that derive from it.
typedef struct SmpcTypesTable {
  size_t size;
  SmpcStatus (*get_primitive_type_kind)(struct SmpcSimulator *simulator,
                                        struct SmpcObject *object,
                                        SmpcPrimitiveKind *result);
  SmpcStatus (*get_uuid)(struct SmpcSimulator *simulator,
                         struct SmpcObject *object,
                         struct SmpcUuid *result);
  SmpcStatus (*publish)(struct SmpcSimulator *simulator,
                        struct SmpcObject *object,
                        struct SmpcPublication *receiver,
                        const struct SmpcFieldSpec *field);
  SmpcStatus (*add_field)(struct SmpcSimulator *simulator,
                          struct SmpcObject *structure,
                          const struct SmpcFieldSpec *field,
                          int64_t offset);
  SmpcStatus (*add_literal)(struct SmpcSimulator *simulator,
                            struct SmpcObject *enumeration,
                            const char *name,
                            const char *description,
                            int32_t value);
  SmpcStatus (*get_size)(struct SmpcSimulator *simulator, struct SmpcObject *array, uint64_t *result);
  SmpcStatus (*get_item_type)(struct SmpcSimulator *simulator,
                              struct SmpcObject *array,
                              struct SmpcObject **result);
} SmpcTypesTable;

// `ISimulatorL2`. A fault in a file is an "InvalidFile", with `error_kind` and `error_element`.
typedef struct SmpcLevel2Table {
  size_t size;
  // An empty string means "not given". A top-level assembly gives only `file`.
  SmpcStatus (*load_assembly)(struct SmpcSimulator *simulator,
                              const char *file,
                              const char *parent_path,
                              const char *container_name,
                              const char *root_instance_name);
  SmpcStatus (*load_link_base)(struct SmpcSimulator *simulator, const char *file);
  SmpcStatus (*load_schedule)(struct SmpcSimulator *simulator, const char *file);
  SmpcStatus (*load_configuration)(struct SmpcSimulator *simulator, const char *file);
} SmpcLevel2Table;

// A named value, as text. This struct never grows.
typedef struct SmpcEcoaField {
  const char *name;
  const char *value;
} SmpcEcoaField;

// An entry point, a container call or its reply. This struct never grows.
typedef struct SmpcEcoaMessage {
  // Such as "Request_Sync". A reply may leave it null.
  const char *name;
  // The operation, property, trigger, PINFO or variable; null or empty for none.
  const char *subject;
  // May be null when `count` is zero.
  const struct SmpcEcoaField *fields;
  size_t count;
} SmpcEcoaMessage;

// Called when `probe` enters an entry point, which returns when this does. Visits of different
// probes, and of a probe's two threads, may overlap or nest, on any threads.
typedef void (*SmpcEcoaVisitor)(void *context,
                                struct SmpcEcoaVisit *visit,
                                const char *probe,
                                const struct SmpcEcoaMessage *entry);

// What a function gives back stays valid until the next call on the same thread.
typedef struct SmpcEcoaTable {
  size_t size;
  // The options that the platform has, separated by spaces: INT64, UINT64, UTC_TIME, SUPERVISION,
  // FAULT_HANDLER, PINFO_WRITE, WARM_START_CONTEXT, EXTERNAL_INTERFACE, DYNAMIC_TRIGGER and
  // AUTO_START_EXTERNAL_TASK.
  const char *options;
  // Starts the probe model named `model`, of which `workspace` is a copy that may be written to.
  // Visits may begin before it returns. "Unsupported" if the platform could not build the model.
  SmpcStatus (*start)(const char *model,
                      const char *workspace,
                      SmpcEcoaVisitor visitor,
                      void *context,
                      struct SmpcEcoaApplication **application);
  // Ends the application and frees it. No visit is in progress or begins after it returns.
  SmpcStatus (*stop)(struct SmpcEcoaApplication *application);
  // Sends the event `wake` to a probe, from outside any visit. It may return before the visit.
  SmpcStatus (*wake)(struct SmpcEcoaApplication *application, const char *probe);
  // Has the probe make a container call, on the thread that the visitor was called on.
  // "Unsupported" if the binding lacks the function.
  SmpcStatus (*call)(struct SmpcEcoaVisit *visit,
                     const struct SmpcEcoaMessage *call,
                     struct SmpcEcoaMessage *reply);
  // Posts the external operation `event.subject`, as software outside ECOA does (section 14).
  SmpcStatus (*send_external)(struct SmpcEcoaApplication *application,
                              const struct SmpcEcoaMessage *event);
  // All that the platform has logged so far, in its own format.
  SmpcStatus (*read_log)(struct SmpcEcoaApplication *application, const char **text);
  // Null on a real clock. Moves a virtual clock on, from outside any visit, and returns when all
  // that falls due by then has run. Only external threads run by themselves.
  SmpcStatus (*advance)(struct SmpcEcoaApplication *application, uint64_t nanoseconds);
  // Null on a real clock. The virtual time since the start. It can be asked during a visit, and
  // it also moves while a probe waits in a synchronous request.
  SmpcStatus (*now)(struct SmpcEcoaApplication *application, uint64_t *nanoseconds);
} SmpcEcoaTable;

// The operations of SMP 2.0 version 1.2 that no other table has. The rest go through the function
// of their Level 1 counterpart, on a simulator that was made for "smp2":
//
// - `GetEventId` is `query_event_id`, `GetLogMessageKind` is `query_log_message_kind`,
//   `SetMissionStart` is `set_mission_start_time`, and `Count`, `Lower` and `Upper` are `get_count`,
//   `get_lower` and `get_upper`. The component table is `IModel`.
// - `hold` ignores `hard`, `emit` ignores `synchronous`, publication ignores `view`, and
//   `add_immediate_event` need not set its result. `get_parent` is for components only.
// - States and kinds keep the values of this header. Exceptions and interfaces have their SMP2
//   names, such as "InvalidModelState" and "IManagedContainer".
// - The resolver is the service "Smp_Resolver". Without one, `get_standard_service` gives null and
//   the resolver's functions are null or raise SMPC_MISSING_SERVICE.
// - Without `IDynamicSimulator`, its functions are null or raise SMPC_MISSING_INTERFACE.
// - A probe that is not SMPC_PROBE_MANAGED still takes `add_component` on its own containers and
//   references. Only an `IModel` is published, configured and connected.
typedef struct SmpcSmp2Table {
  size_t size;
  // `ISimulator`.
  SmpcStatus (*get_models)(struct SmpcSimulator *simulator, struct SmpcObjectList *result);
  SmpcStatus (*get_model)(struct SmpcSimulator *simulator,
                          const char *name,
                          struct SmpcObject **result);
  SmpcStatus (*get_services)(struct SmpcSimulator *simulator, struct SmpcObjectList *result);
  // `IDynamicSimulator`, with `register_factory` and `get_factory` of the simulator table.
  SmpcStatus (*create_instance)(struct SmpcSimulator *simulator,
                                struct SmpcUuid implementation,
                                struct SmpcObject **result);
  SmpcStatus (*get_factories)(struct SmpcSimulator *simulator,
                              struct SmpcUuid specification,
                              struct SmpcObjectList *result);
  // Makes an `IFactory` whose implementation is the UUID of `spec`; from the target's own kit if
  // `spec` is SMPC_PROBE_MANAGED. It reports SMPC_CALL_CREATE_INSTANCE with no name, description
  // or parent.
  SmpcStatus (*create_factory)(struct SmpcSimulator *simulator,
                               const struct SmpcProbeSpec *spec,
                               struct SmpcUuid specification,
                               struct SmpcObject **result);
  // `IFactory`, with `delete_instance` of the factory table.
  SmpcStatus (*get_specification)(struct SmpcSimulator *simulator,
                                  struct SmpcObject *factory,
                                  struct SmpcUuid *result);
  SmpcStatus (*get_implementation)(struct SmpcSimulator *simulator,
                                   struct SmpcObject *factory,
                                   struct SmpcUuid *result);
  SmpcStatus (*factory_create_instance)(struct SmpcSimulator *simulator,
                                        struct SmpcObject *factory,
                                        struct SmpcObject **result);
  // `IManagedObject`.
  SmpcStatus (*set_name)(struct SmpcSimulator *simulator,
                         struct SmpcObject *object,
                         const char *name);
  SmpcStatus (*set_description)(struct SmpcSimulator *simulator,
                                struct SmpcObject *object,
                                const char *description);
  // `IManagedComponent`.
  SmpcStatus (*set_parent)(struct SmpcSimulator *simulator,
                           struct SmpcObject *component,
                           struct SmpcObject *parent);
  // `IManagedModel`.
  SmpcStatus (*get_field_value)(struct SmpcSimulator *simulator,
                                struct SmpcObject *model,
                                const char *full_name,
                                struct SmpcValue *result);
  SmpcStatus (*set_field_value)(struct SmpcSimulator *simulator,
                                struct SmpcObject *model,
                                const char *full_name,
                                struct SmpcValue value);
  // `values` has room for `length` items.
  SmpcStatus (*get_array_value)(struct SmpcSimulator *simulator,
                                struct SmpcObject *model,
                                const char *full_name,
                                uint64_t length,
                                struct SmpcValue *values);
  SmpcStatus (*set_array_value)(struct SmpcSimulator *simulator,
                                struct SmpcObject *model,
                                const char *full_name,
                                uint64_t length,
                                const struct SmpcValue *values);
  // `IEntryPoint`.
  SmpcStatus (*get_owner)(struct SmpcSimulator *simulator,
                          struct SmpcObject *entry_point,
                          struct SmpcObject **result);
  // `ITask`.
  SmpcStatus (*get_task_entry_points)(struct SmpcSimulator *simulator,
                                      struct SmpcObject *task,
                                      struct SmpcObjectList *result);
  SmpcStatus (*add_entry_point)(struct SmpcSimulator *simulator,
                                struct SmpcObject *task,
                                struct SmpcObject *entry_point);
} SmpcSmp2Table;

// What a target is, and its table for each interface.
typedef struct SmpcTarget {
  size_t size;
  // SMPC_ABI_VERSION.
  uint32_t abi_version;
  // The product under test, for reports.
  const char *name;
  const char *version;
  // The standards that it claims, separated by spaces, such as "smp-l1".
  const char *standards;
  const struct SmpcSimulatorTable *simulator;
  const struct SmpcProbeTable *probe;
  const struct SmpcObjectTable *object;
  const struct SmpcComponentTable *component;
  const struct SmpcCompositeTable *composite;
  const struct SmpcContainerTable *container;
  const struct SmpcLoggerTable *logger;
  const struct SmpcTimeKeeperTable *time_keeper;
  const struct SmpcSchedulerTable *scheduler;
  const struct SmpcEventManagerTable *event_manager;
  const struct SmpcResolverTable *resolver;
  const struct SmpcLinkRegistryTable *link_registry;
  const struct SmpcPublicationTable *publication;
  const struct SmpcValueTable *value;
  const struct SmpcCollectionTable *collection;
  const struct SmpcReferenceTable *reference;
  const struct SmpcEventTable *event;
  const struct SmpcEntryPointTable *entry_point;
  const struct SmpcFailureTable *failure;
  const struct SmpcFactoryTable *factory;
  const struct SmpcFieldTable *field;
  const struct SmpcInvocationTable *invocation;
  const struct SmpcRequestTable *request;
  const struct SmpcOperationTable *operation;
  const struct SmpcPropertyTable *property;
  const struct SmpcStorageTable *storage;
  const struct SmpcTypeRegistryTable *type_registry;
  const struct SmpcTypesTable *types;
  const struct SmpcLevel2Table *level_2;
  const struct SmpcEcoaTable *ecoa;
  const struct SmpcSmp2Table *smp2;
} SmpcTarget;

#define SMPC_ACCESS_READ_WRITE 0

#define SMPC_ACCESS_READ_ONLY 1

#define SMPC_ACCESS_WRITE_ONLY 2

#define SMPC_DIRECTION_IN 0

#define SMPC_DIRECTION_OUT 1

#define SMPC_DIRECTION_IN_OUT 2

#define SMPC_DIRECTION_RETURN 3

#define SMPC_COMPONENT_CREATED 0

#define SMPC_COMPONENT_PUBLISHING 1

#define SMPC_COMPONENT_CONFIGURED 2

#define SMPC_COMPONENT_CONNECTED 3

#define SMPC_COMPONENT_DISCONNECTED 4

// An `IService`. Without this flag the probe is an `IModel` and an `IFallibleModel`.
#define SMPC_PROBE_SERVICE 1

// An `ILinkingComponent`. Without this flag it must not be one.
#define SMPC_PROBE_LINKING 2

// An `IPersist`. Without this flag it must not be one.
#define SMPC_PROBE_PERSISTENT 4

// An `IDynamicInvocation`, which reports `Invoke` and asks its receiver for everything else. A
// property is invoked as `get_NAME` or `set_NAME`.
#define SMPC_PROBE_DYNAMIC 8

// SMP2 only: an `IManagedModel` that is built, members and all, from the target's own model kit.
// It reports the calls that the kit lets through, and its fields are those that it publishes. A
// target with no kit raises SMPC_UNSUPPORTED.
#define SMPC_PROBE_MANAGED 16

#define SMPC_MEMBER_ENTRY_POINT 1

#define SMPC_MEMBER_CONTAINER 2

#define SMPC_MEMBER_REFERENCE 3

#define SMPC_MEMBER_EVENT_SOURCE 4

#define SMPC_MEMBER_EVENT_SINK 5

#define SMPC_MEMBER_FAILURE 6

// An `ISimpleField` and `IPersist` of `primitive` that holds its own value, for
// `publish_own_field`. It is a state field, has `VK_All`, and has the registry's primitive type.
#define SMPC_MEMBER_FIELD 7

// As SMPC_MEMBER_FIELD, and an output and an `IDataflowField`. It pushes when its value is set.
#define SMPC_MEMBER_DATAFLOW_FIELD 8

// SMP2 only: an empty `ITask` from the target's own model kit, and one of the probe's entry points.
// Its `Execute` is not reported. A target with no kit raises SMPC_UNSUPPORTED.
#define SMPC_MEMBER_TASK 9

// `Execute` of the entry point `member`.
#define SMPC_CALL_EXECUTE 1

// Reported after the probe has entered Publishing, with `publication`.
#define SMPC_CALL_PUBLISH 2

// Reported before the probe enters Configured, with the logger and the link registry.
#define SMPC_CALL_CONFIGURE 3

// Reported after the probe has entered Connected, with the simulator.
#define SMPC_CALL_CONNECT 4

// Reported after the probe has entered Disconnected.
#define SMPC_CALL_DISCONNECT 5

#define SMPC_CALL_STORE 6

#define SMPC_CALL_RESTORE 7

// Reported with the target of the links.
#define SMPC_CALL_REMOVE_LINKS 8

// `Notify` of the event sink `member`, with the sender and `value`.
#define SMPC_CALL_NOTIFY 9

// Reported with `request`.
#define SMPC_CALL_INVOKE 10

// The probe or factory is being destroyed. The toolkit makes no call on it.
#define SMPC_CALL_DESTROY 11

// A factory is asked for an instance, with `name`, `description` and the parent. The toolkit makes a
// probe and sets `result`.
#define SMPC_CALL_CREATE_INSTANCE 12

// Reported with the instance, which the factory then destroys.
#define SMPC_CALL_DELETE_INSTANCE 13

#define SMPC_PRIMITIVE_NONE 0

#define SMPC_PRIMITIVE_CHAR8 1

#define SMPC_PRIMITIVE_BOOL 2

#define SMPC_PRIMITIVE_INT8 3

#define SMPC_PRIMITIVE_UINT8 4

#define SMPC_PRIMITIVE_INT16 5

#define SMPC_PRIMITIVE_UINT16 6

#define SMPC_PRIMITIVE_INT32 7

#define SMPC_PRIMITIVE_UINT32 8

#define SMPC_PRIMITIVE_INT64 9

#define SMPC_PRIMITIVE_UINT64 10

#define SMPC_PRIMITIVE_FLOAT32 11

#define SMPC_PRIMITIVE_FLOAT64 12

#define SMPC_PRIMITIVE_DURATION 13

#define SMPC_PRIMITIVE_DATE_TIME 14

#define SMPC_PRIMITIVE_STRING8 15

#define SMPC_VIEW_NONE 0

#define SMPC_VIEW_DEBUG 1

#define SMPC_VIEW_EXPERT 2

#define SMPC_VIEW_ALL 3

#define SMPC_STATE_BUILDING 0

#define SMPC_STATE_CONNECTING 1

#define SMPC_STATE_INITIALISING 2

#define SMPC_STATE_STANDBY 3

#define SMPC_STATE_EXECUTING 4

#define SMPC_STATE_STORING 5

#define SMPC_STATE_RESTORING 6

#define SMPC_STATE_RECONNECTING 7

#define SMPC_STATE_EXITING 8

#define SMPC_STATE_ABORTING 9

#define SMPC_SERVICE_LOGGER 0

#define SMPC_SERVICE_TIME_KEEPER 1

#define SMPC_SERVICE_SCHEDULER 2

#define SMPC_SERVICE_EVENT_MANAGER 3

#define SMPC_SERVICE_RESOLVER 4

#define SMPC_SERVICE_LINK_REGISTRY 5

#endif  /* SMP_CONFORM_H */


