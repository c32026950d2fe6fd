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

// An `IObject`. An object has one handle, whichever interface it was reached through.
typedef struct SmpcObject SmpcObject;

// An `IPublication`.
typedef struct SmpcPublication SmpcPublication;

// One simulator, with whatever its adapter keeps about it.
typedef struct SmpcSimulator SmpcSimulator;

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
} SmpcException;

// What every call returns: null, or the exception that it raised.
typedef const struct SmpcException *SmpcStatus;

// What a new simulator is wanted for.
typedef struct SmpcSimulatorOptions {
  size_t size;
  // The standard under test: one of those that the target claims.
  const char *standard;
} SmpcSimulatorOptions;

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
} SmpcSimulatorTable;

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
} SmpcProbeSpec;

// A member of a probe. The probe is its parent.
typedef struct SmpcMemberSpec {
  size_t size;
  const char *name;
  const char *description;
  SmpcMemberKind kind;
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
} SmpcComponentTable;

// An `ICollection`, in its own order. This struct never grows.
typedef struct SmpcObjectList {
  // May be null when `count` is zero.
  struct SmpcObject *const *items;
  size_t count;
  // The simulator returned a null pointer in place of a collection.
  bool is_null;
} SmpcObjectList;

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
} SmpcPublicationTable;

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
} SmpcTarget;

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

#define SMPC_MEMBER_ENTRY_POINT 1

// Takes any number of components of any type.
#define SMPC_MEMBER_CONTAINER 2

// Takes any number of components of any type.
#define SMPC_MEMBER_REFERENCE 3

#define SMPC_MEMBER_EVENT_SOURCE 4

#define SMPC_MEMBER_EVENT_SINK 5

#define SMPC_MEMBER_FAILURE 6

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


