// A probe: each entry point visits the suite, which has it make container calls.

#include "runtime.h"

#include "operations.h"
#include "services.h"

static const char *const probe_instances[] = {PROBE_INSTANCES};

#if defined(PROBE_IS_SUPERVISOR) || defined(PROBE_IS_FAULT_HANDLER)
#include SHIM_ASSETS_HEADER
#define PROBE_COMPONENT(name) {#name, SHIM_COMPONENT_ID(name)}
#define PROBE_EXECUTABLE(name) {#name, SHIM_EXECUTABLE_ID(name)}
#endif
#ifdef PROBE_IS_SUPERVISOR
#include "supervisor.h"
#endif

// No container call gives an instance's name, so instances of one implementation differ in a
// property.
static inline size_t probe_instance(SHIM_CONTEXT *context) {
#ifdef PROBE_IDS
  static const SHIM_BASIC(uint32) ids[] = {PROBE_IDS};
  SHIM_BASIC(uint32) id = 0;
  (void)SHIM_GET_VALUE(probe_id, context, &id);
  for (size_t i = 0; i < PROBE_INSTANCE_COUNT; i++) {
    if (ids[i] == id) return i;
  }
  probe_give_up("the property probe_id has a value that no instance was given");
#endif
  (void)context;
  return 0;
}

static inline ProbeOutcome probe_answer(ProbeCall *call) {
  if (call->request == NULL || !probe_about(call, call->request)) {
    return probe_refuse(call, call->line.words[2], "is not the immediate request being visited");
  }
  for (const ProbeOutput *output = call->outputs; output->name != NULL; output++) {
    probe_take(call, output->name, output->type, output->place);
  }
  return PROBE_MAKE(call, PROBE_NO_STATUS);
}

static inline ProbeOutcome probe_make(ProbeCall *call) {
  if (probe_named(call, "Ping")) return PROBE_NO_STATUS;
  if (probe_named(call, "Answer")) return probe_answer(call);
  ProbeOutcome outcome = probe_use_service(call);
#ifdef PROBE_IS_SUPERVISOR
  if (outcome == PROBE_UNKNOWN_CALL) outcome = probe_supervise(call);
#endif
  return outcome == PROBE_UNKNOWN_CALL ? probe_operate(call) : outcome;
}

// Clears `fields`, which may be null. `outputs` is null except in an immediate request.
static inline void probe_visit(SHIM_CONTEXT *context, const char *name, const char *subject,
                               WireText *fields, const ProbeOutput *outputs) {
  // The platform may look at errno once the entry point returns.
  int error = errno;
  ProbeCall call = {.context = context, .instance = probe_instance(context)};
  if (outputs != NULL) {
    call.request = subject;
    call.outputs = outputs;
    for (; outputs->name != NULL; outputs++) memset(outputs->place, 0, outputs->type->size);
  }
  int connection = probe_connection("probe");
  WireText line = {NULL, 0, 0};
  wire_field(&line, "visit", probe_instances[call.instance]);
  wire_field(&line, name, subject);
  probe_send(connection, &line, fields);
  probe_serve(connection, &call, probe_make);
  errno = error;
}

#define PROBE_PLAIN_ENTRY(function, name, subject)                                                 \
  void function(SHIM_CONTEXT *context) { probe_visit(context, name, subject, NULL, NULL); }

PROBE_PLAIN_ENTRY(SHIM_LIFE_CYCLE(INITIALIZE), "Initialize_Received", "")
PROBE_PLAIN_ENTRY(SHIM_LIFE_CYCLE(START), "Start_Received", "")
PROBE_PLAIN_ENTRY(SHIM_LIFE_CYCLE(STOP), "Stop_Received", "")
PROBE_PLAIN_ENTRY(SHIM_LIFE_CYCLE(SHUTDOWN), "Shutdown_Received", "")
#ifdef PROBE_HAS_RESET
PROBE_PLAIN_ENTRY(SHIM_LIFE_CYCLE(RESET), "Reset_Received", "")
#endif
#ifdef PROBE_IS_EXTERNAL
PROBE_PLAIN_ENTRY(SHIM_EXTERNAL_ROUTINE, "External_Routine", "")
#endif

#if SHIM_IMMEDIATE_REQUEST_ID
#define PROBE_IMMEDIATE_ID , SHIM_BASIC(uint32) id
#define PROBE_PUT_IMMEDIATE_ID(fields) probe_put_number(fields, "id", id)
#else
#define PROBE_IMMEDIATE_ID
#define PROBE_PUT_IMMEDIATE_ID(fields) (void)(fields)
#endif

#if SHIM_NOT_RECEIVED_STATUS
#define PROBE_NOT_RECEIVED_STATUS , SHIM_STATUS status
#define PROBE_PUT_NOT_RECEIVED_STATUS(fields) probe_put_status(fields, status)
#else
#define PROBE_NOT_RECEIVED_STATUS
#define PROBE_PUT_NOT_RECEIVED_STATUS(fields) wire_field(fields, "status", "FAILURE")
#endif

// PROBE_RESPONSE names the entry point that brings a response's parameters, and
// PROBE_NO_RESPONSE_ENTRY defines the other one, if there is one.
#if SHIM_DEDICATED_RESPONSES
#define PROBE_RESPONSE(operation) SHIM_ACTUALLY_RECEIVED(operation)
#define PROBE_RESPONSE_STATUS
#define PROBE_PUT_RESPONSE_STATUS(fields) wire_field(fields, "status", "OK")
#define PROBE_NO_RESPONSE_ENTRY(operation)                                                         \
  void SHIM_NOT_RECEIVED(operation)(SHIM_CONTEXT *context,                                         \
                                    SHIM_BASIC(uint32) id PROBE_NOT_RECEIVED_STATUS) {             \
    WireText fields = {NULL, 0, 0};                                                                \
    probe_put_number(&fields, "id", id);                                                           \
    PROBE_PUT_NOT_RECEIVED_STATUS(&fields);                                                        \
    probe_visit(context, "Response_Received", #operation, &fields, NULL);                          \
  }
#else
#define PROBE_RESPONSE(operation) SHIM_RESPONSE_RECEIVED(operation)
#define PROBE_RESPONSE_STATUS , SHIM_STATUS status
#define PROBE_PUT_RESPONSE_STATUS(fields) probe_put_status(fields, status)
#define PROBE_NO_RESPONSE_ENTRY(operation)
#endif

#ifdef PROBE_IS_SUPERVISOR
void SHIM_ON_STATE_CHANGE {
  WireText fields = {NULL, 0, 0};
  probe_put_label(&fields, "component", PROBE_LABELS(PROBE_COMPONENTS), component);
  probe_put_label(&fields, "state", PROBE_LABELS(SHIM_COMPONENT_STATES), state);
  probe_put_label(&fields, "previous", PROBE_LABELS(SHIM_COMPONENT_STATES), previous);
  probe_visit(context, "On_State_Change", "", &fields, NULL);
}
#endif

#ifdef PROBE_IS_FAULT_HANDLER
void SHIM_ERROR_NOTIFICATION {
  const char *kind = probe_label(PROBE_LABELS(SHIM_ASSET_TYPES), asset_type);
  const ProbeLabel *assets = kind != NULL && strcmp(kind, "EXECUTABLE") == 0
                                 ? PROBE_LABELS(PROBE_EXECUTABLES)
                                 : PROBE_LABELS(PROBE_COMPONENTS);
  WireText fields = {NULL, 0, 0};
  probe_put_number(&fields, "id", id);
  PROBE_PUT_TIME(&fields, when);
  probe_put_label(&fields, "asset", assets, asset);
  probe_put_label(&fields, "asset_type", PROBE_LABELS(SHIM_ASSET_TYPES), asset_type);
  probe_put_label(&fields, "error_type", PROBE_LABELS(SHIM_ERROR_TYPES), error_type);
  probe_put_number(&fields, "code", code);
  probe_visit(context, "Error_Notification", "", &fields, NULL);
}
#endif
