// The container calls of a supervisor (11.8), but for its variables.

// Returns from the calling function if the call is one of the two about this kind of asset.
#define PROBE_SUPERVISE(KIND, get_name, command_name)                                              \
  if (probe_named(call, get_name)) {                                                               \
    long long asset = probe_take_label(call, "asset", PROBE_LABELS(PROBE_##KIND##S));              \
    SHIM_##KIND##_STATE state;                                                                     \
    memset(&state, PROBE_SPOILT_BYTE, sizeof state);                                               \
    ProbeOutcome outcome =                                                                         \
        PROBE_MAKE(call, SHIM_GET_##KIND##_STATUS(call->context, asset, &state));                  \
    probe_put_label(&call->reply, "state", PROBE_LABELS(SHIM_##KIND##_STATES), state);             \
    return outcome;                                                                                \
  }                                                                                                \
  if (probe_named(call, command_name)) {                                                           \
    long long asset = probe_take_label(call, "asset", PROBE_LABELS(PROBE_##KIND##S));              \
    long long command = probe_take_label(call, "command", PROBE_LABELS(SHIM_##KIND##_COMMANDS));   \
    return PROBE_MAKE(call, SHIM_##KIND##_COMMAND(call->context, asset, command));                 \
  }

static inline ProbeOutcome probe_supervise(ProbeCall *call) {
#if SHIM_HAS_COMPONENT_CONTROL
  PROBE_SUPERVISE(COMPONENT, "Get_Component_Status", "Component_State_Command")
#endif
#if SHIM_HAS_EXECUTABLE_CONTROL
  PROBE_SUPERVISE(EXECUTABLE, "Get_Executable_Status", "Executable_Command")
#endif
  bool is_off = probe_named(call, "Get_Component_Status") ||
                probe_named(call, "Component_State_Command") ||
                probe_named(call, "Get_Executable_Status") ||
                probe_named(call, "Executable_Command");
  return is_off ? PROBE_UNSUPPORTED : PROBE_UNKNOWN_CALL;
}
