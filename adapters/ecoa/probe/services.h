// The calls that name nothing in the model: logs, clocks, contexts and the external thread.

#if SHIM_ERROR_CODE
#define PROBE_AND_CODE(code) , code
#else
#define PROBE_AND_CODE(code)
#endif

static inline uint32_t probe_take_code(ProbeCall *call, bool is_passed) {
  uint32_t code = is_passed ? probe_take_uint32(call, "code") : 0;
  probe_put_number(&call->reply, "code", code);
  return code;
}

static inline ProbeOutcome probe_log_fixed(ProbeCall *call) {
#if SHIM_HAS_FIXED_LOGS
  SHIM_CONTEXT *context = call->context;
  const char *text = probe_text(call, "text");
  SHIM_LOG entry;
  size_t capacity = sizeof entry.SHIM_ARRAY_ITEMS;
  memset(&entry, 0, sizeof entry);
  entry.SHIM_ARRAY_SIZE = strlen(text) < capacity ? strlen(text) : capacity;
  memcpy(entry.SHIM_ARRAY_ITEMS, text, entry.SHIM_ARRAY_SIZE);
  // A log is a variable array, so a platform that looks for a null character shows this.
  static const char unused[] = "UNUSED";
  if (entry.SHIM_ARRAY_SIZE + sizeof unused <= capacity) {
    memcpy(entry.SHIM_ARRAY_ITEMS + entry.SHIM_ARRAY_SIZE, unused, sizeof unused);
  }
  if (probe_named(call, "Log_Trace")) return SHIM_FIXED_LOG(log_trace, context, entry);
  if (probe_named(call, "Log_Debug")) return SHIM_FIXED_LOG(log_debug, context, entry);
  if (probe_named(call, "Log_Info")) return SHIM_FIXED_LOG(log_info, context, entry);
  if (probe_named(call, "Log_Warning")) return SHIM_FIXED_LOG(log_warning, context, entry);
  uint32_t code = probe_take_code(call, SHIM_ERROR_CODE);
  (void)code;
  if (probe_named(call, "Raise_Error")) {
    return PROBE_MAKE(call, SHIM_FIXED_LOG(raise_error, context, entry PROBE_AND_CODE(code)));
  }
  return PROBE_MAKE(call, SHIM_FIXED_LOG(raise_fatal_error, context, entry PROBE_AND_CODE(code)));
#else
  (void)call;
  return PROBE_UNSUPPORTED;
#endif
}

static inline ProbeOutcome probe_log_flex(ProbeCall *call) {
#if SHIM_HAS_FLEX_LOGS
  SHIM_CONTEXT *context = call->context;
  SHIM_BASIC(char8) format[] = "%s#%d";
  const char *text = probe_text(call, "text");
  int number = (int)probe_take_number(call, "number", INT_MIN, INT_MAX);
  if (probe_named(call, "Flex_Log")) {
    long long category = probe_take_label(call, "category", PROBE_LABELS(SHIM_CATEGORIES));
    return PROBE_MAKE(call, SHIM_FLEX_LOG(context, category, format, text, number));
  }
  uint32_t code = probe_take_code(call, SHIM_FLEX_ERROR_CODE);
#if SHIM_FLEX_ERROR_CODE
  return PROBE_MAKE(call, SHIM_FLEX_FATAL_ERROR(context, code, format, text, number));
#else
  (void)code;
  return PROBE_MAKE(call, SHIM_FLEX_FATAL_ERROR(context, format, text, number));
#endif
#else
  (void)call;
  return PROBE_UNSUPPORTED;
#endif
}

// Returns from the calling function if the call is `name`. `read` fills in `time`.
#define PROBE_CLOCK(name, Type, read)                                                              \
  if (probe_named(call, name)) {                                                                   \
    Type time;                                                                                     \
    memset(&time, PROBE_SPOILT_BYTE, sizeof time);                                                 \
    ProbeOutcome outcome = read;                                                                   \
    PROBE_PUT_TIME(&call->reply, time);                                                            \
    return outcome;                                                                                \
  }

#ifdef PROBE_NEEDS_TIME_RESOLUTION
#define PROBE_RESOLUTION(name, on, clock)                                                          \
  PROBE_CLOCK(name, SHIM_DURATION,                                                                 \
              PROBE_IF(on, PROBE_IF(SHIM_HAS_TIME_RESOLUTION,                                      \
                                    SHIM_GET_RESOLUTION(clock, call->context, &time))))
#else
#define PROBE_RESOLUTION(name, on, clock)
#endif

// A platform need only generate the clocks that the implementation's options ask for.
static inline ProbeOutcome probe_read_clock(ProbeCall *call) {
#ifdef PROBE_NEEDS_LOCAL_TIME
  PROBE_CLOCK("Get_Relative_Local_Time", SHIM_LOCAL_TIME,
              PROBE_IF(SHIM_HAS_LOCAL_TIME, SHIM_GET_LOCAL_TIME(call->context, &time)))
  PROBE_RESOLUTION("Get_Relative_Local_Time_Resolution", SHIM_HAS_LOCAL_TIME, relative_local_time)
#endif
#ifdef PROBE_NEEDS_UTC_TIME
  PROBE_CLOCK("Get_UTC_Time", SHIM_GLOBAL_TIME, SHIM_GET_UTC_TIME(call->context, &time))
  PROBE_RESOLUTION("Get_UTC_Time_Resolution", 1, UTC_time)
#endif
#ifdef PROBE_NEEDS_SYSTEM_TIME
  PROBE_CLOCK("Get_Absolute_System_Time", SHIM_GLOBAL_TIME,
              PROBE_IF(SHIM_HAS_SYSTEM_TIME, SHIM_GET_SYSTEM_TIME(call->context, &time)))
  PROBE_RESOLUTION("Get_Absolute_System_Time_Resolution", SHIM_HAS_SYSTEM_TIME,
                   absolute_system_time)
#endif
  (void)call;
  return PROBE_UNKNOWN_CALL;
}

static inline ProbeOutcome probe_use_context(ProbeCall *call) {
  uint32_t *kept = probe_about(call, "user") ? &SHIM_USER_CONTEXT(call->context).kept : NULL;
#ifdef PROBE_HAS_WARM_START_CONTEXT
  if (probe_about(call, "warm")) kept = &SHIM_WARM_START_CONTEXT(call->context).kept;
#endif
  if (kept == NULL) return PROBE_UNKNOWN_CALL;
  if (probe_named(call, "Recall")) {
    probe_put_number(&call->reply, "value", *kept);
    return PROBE_NO_STATUS;
  }
  uint32_t value = probe_take_uint32(call, "value");
  return PROBE_MAKE(call, NO_STATUS(*kept = value));
}

static inline ProbeOutcome probe_use_service(ProbeCall *call) {
  if (probe_named(call, "Log_Trace") || probe_named(call, "Log_Debug") ||
      probe_named(call, "Log_Info") || probe_named(call, "Log_Warning") ||
      probe_named(call, "Raise_Error") || probe_named(call, "Raise_Fatal_Error")) {
    return probe_log_fixed(call);
  }
  if (probe_named(call, "Flex_Log") || probe_named(call, "Flex_Raise_Fatal_Error")) {
    return probe_log_flex(call);
  }
  if (probe_named(call, "Keep") || probe_named(call, "Recall")) return probe_use_context(call);
#ifdef PROBE_HAS_WARM_START_CONTEXT
  if (probe_named(call, "Save_Warm_Start_Context")) {
    return PROBE_IF(SHIM_HAS_SAVE_WARM_START, SHIM_SAVE_WARM_START(call->context));
  }
#endif
#ifdef PROBE_IS_EXTERNAL
  if (probe_named(call, "Start_External_Task")) return SHIM_START_EXTERNAL_TASK(call->context);
  if (probe_named(call, "Stop_External_Task")) {
    return PROBE_IF(SHIM_HAS_STOP_EXTERNAL_TASK, SHIM_STOP_EXTERNAL_TASK(call->context));
  }
#endif
  return probe_read_clock(call);
}
