// The calls that have one shape in every model. Each macro is a part of probe_operate(), and
// returns from it if the call is its own.

#define PROBE_HANDLES 16
#define PROBE_MAX_PINFO_READ 65536
// Fills what the platform is to set, so that a result that it leaves alone shows.
#define PROBE_SPOILT_BYTE 0xA5
#define PROBE_SPOILT_UINT32 0xA5A5A5A5u

// Where a spoilt handle points.
static long long probe_untouched[1];

static inline void probe_put_handle(ProbeCall *call, const ProbeType *type, const void *data,
                                    long long stamp) {
  probe_put_number(&call->reply, "stamp", stamp);
  if (data == probe_untouched) {
    wire_field(&call->reply, "data", "untouched");
  } else {
    probe_put(&call->reply, "data", type, data);
  }
}

static inline ProbeOutcome probe_poke(ProbeCall *call, const ProbeType *type, void *data,
                                      void *scratch) {
  if (data == NULL || data == probe_untouched) return probe_refuse(call, "handle", "has no data");
  probe_take(call, "data", type, scratch);
  return PROBE_MAKE(call, NO_STATUS(memcpy(data, scratch, type->size)));
}

#define PROBE_PUT_HANDLE(type)                                                                     \
  probe_put_handle(call, &type, handle->SHIM_HANDLE_DATA, handle->SHIM_HANDLE_STAMP)

#define PROBE_GET_ACCESS(type, get)                                                                \
  {                                                                                                \
    if (call->problem[0] != '\0') return PROBE_BAD_CALL;                                           \
    memset(handle, PROBE_SPOILT_BYTE, sizeof *handle);                                             \
    handle->SHIM_HANDLE_DATA = (void *)probe_untouched;                                            \
    ProbeOutcome outcome = get;                                                                    \
    PROBE_PUT_HANDLE(type);                                                                        \
    return outcome;                                                                                \
  }

// What readers and writers share. It declares `handle`.
#define PROBE_DATA(op, Type, type)                                                                 \
  static SHIM_HANDLE(op) handles[PROBE_INSTANCE_COUNT][PROBE_HANDLES];                             \
  SHIM_HANDLE(op) *handle =                                                                        \
      &handles[call->instance][probe_take_number(call, "handle", 0, PROBE_HANDLES - 1)];           \
  if (call->problem[0] != '\0') return PROBE_BAD_CALL;                                             \
  if (probe_named(call, "Peek")) return NO_STATUS(PROBE_PUT_HANDLE(type));                         \
  if (probe_named(call, "Poke")) {                                                                 \
    Type value;                                                                                    \
    return probe_poke(call, &type, (void *)handle->SHIM_HANDLE_DATA, &value);                      \
  }                                                                                                \
  if (probe_named(call, "Is_Initialized")) {                                                       \
    SHIM_BASIC(boolean8) result = PROBE_SPOILT_BYTE;                                               \
    ProbeOutcome outcome =                                                                         \
        PROBE_IF(SHIM_HAS_IS_INITIALIZED, SHIM_IS_INITIALIZED(op, call->context, &result));        \
    probe_put_number(&call->reply, "result", result);                                              \
    return outcome;                                                                                \
  }                                                                                                \
  if (probe_named(call, "Release_All_Data_Handles")) {                                             \
    return PROBE_IF(SHIM_HAS_RELEASE_ALL, SHIM_RELEASE_ALL(op, call->context));                    \
  }

#define PROBE_DATA_READ(op, Type, type)                                                            \
  if (probe_about(call, #op)) {                                                                    \
    PROBE_DATA(op, Type, type)                                                                     \
    if (probe_named(call, "Get_Read_Access"))                                                      \
      PROBE_GET_ACCESS(type, SHIM_GET_READ_ACCESS(op, call->context, handle))                      \
    if (probe_named(call, "Release_Read_Access")) {                                                \
      return SHIM_RELEASE_READ_ACCESS(op, call->context, handle);                                  \
    }                                                                                              \
  }

#if SHIM_HAS_SELECTED_WRITE
#define PROBE_GET_SELECTED(op, type)                                                               \
  long long mode = probe_take_label(call, "mode", PROBE_LABELS(SHIM_WRITE_MODES));                 \
  PROBE_GET_ACCESS(type, SHIM_GET_SELECTED_WRITE_ACCESS(op, call->context, handle, mode))
#else
#define PROBE_GET_SELECTED(op, type) return PROBE_UNSUPPORTED;
#endif

#define PROBE_DATA_WRITTEN(op, Type, type)                                                         \
  if (probe_about(call, #op)) {                                                                    \
    PROBE_DATA(op, Type, type)                                                                     \
    if (probe_named(call, "Get_Write_Access"))                                                     \
      PROBE_GET_ACCESS(                                                                            \
          type, PROBE_IF(SHIM_HAS_WRITE_ACCESS, SHIM_GET_WRITE_ACCESS(op, call->context, handle))) \
    if (probe_named(call, "Get_Selected_Write_Access")) {                                          \
      PROBE_GET_SELECTED(op, type)                                                                 \
    }                                                                                              \
    if (probe_named(call, "Cancel_Write_Access")) {                                                \
      return SHIM_CANCEL_WRITE_ACCESS(op, call->context, handle);                                  \
    }                                                                                              \
    if (probe_named(call, "Publish_Write_Access")) {                                               \
      return SHIM_PUBLISH_WRITE_ACCESS(op, call->context, handle);                                 \
    }                                                                                              \
  }

#define PROBE_REQUEST_CANCEL(op)                                                                   \
  if (probe_is(call, "Request_Cancel", #op)) {                                                     \
    uint32_t id = probe_take_uint32(call, "id");                                                   \
    (void)id;                                                                                      \
    return PROBE_MAKE(                                                                             \
        call, PROBE_IF(SHIM_HAS_REQUEST_CANCEL, SHIM_REQUEST_CANCEL(op, call->context, id)));      \
  }

// `get` fills in `value`.
#define PROBE_GET(name, subject, Type, type, get)                                                  \
  if (probe_is(call, name, subject)) {                                                             \
    Type value;                                                                                    \
    memset(&value, PROBE_SPOILT_BYTE, sizeof value);                                               \
    ProbeOutcome outcome = get;                                                                    \
    probe_put(&call->reply, "value", &type, &value);                                               \
    return outcome;                                                                                \
  }

#define PROBE_PROPERTY(name, Type, type)                                                           \
  PROBE_GET("Get_Value", #name, Type, type, SHIM_GET_VALUE(name, call->context, &value))

#define PROBE_VARIABLE(name, Type, type)                                                           \
  PROBE_GET("Get_Variable", #name, Type, type,                                                     \
            PROBE_IF(SHIM_HAS_VARIABLES, SHIM_GET_VARIABLE(name, call->context, &value)))          \
  if (probe_is(call, "Set_Variable", #name)) {                                                     \
    Type value;                                                                                    \
    probe_take(call, "value", &type, &value);                                                      \
    return PROBE_MAKE(                                                                             \
        call, PROBE_IF(SHIM_HAS_VARIABLES, SHIM_SET_VARIABLE(name, call->context, value)));        \
  }

#define PROBE_TRIGGER(name)                                                                        \
  if (probe_is(call, "Trigger_Set", #name)) {                                                      \
    long long total = probe_take_number(call, "delay", 0, UINT32_MAX * 1000000000LL);              \
    SHIM_DURATION delay;                                                                           \
    PROBE_SET_TIME(delay, total);                                                                  \
    return PROBE_MAKE(call, SHIM_TRIGGER_SET(name, call->context, delay));                         \
  }                                                                                                \
  if (probe_is(call, "Trigger_Cancel", #name)) return SHIM_TRIGGER_CANCEL(name, call->context);

// Zeroes that the caller frees.
static inline void *probe_allocate(size_t size) {
  void *memory = calloc(size + 1, 1);
  if (memory == NULL) probe_give_up("out of memory");
  return memory;
}

#define PROBE_PINFO(name)                                                                          \
  if (probe_is(call, "PINFO_Read", #name)) {                                                       \
    SHIM_BASIC(uint32) size = probe_take_number(call, "size", 0, PROBE_MAX_PINFO_READ);            \
    SHIM_BASIC(uint32) count = PROBE_SPOILT_UINT32;                                                \
    void *data = probe_allocate(size);                                                             \
    ProbeOutcome outcome =                                                                         \
        PROBE_MAKE(call, SHIM_PINFO_READ(name, call->context, data, size, &count));                \
    probe_put_number(&call->reply, "count", count);                                                \
    wire_word(&call->reply, "data");                                                               \
    wire_bytes(&call->reply, data, count <= size ? count : 0);                                     \
    free(data);                                                                                    \
    return outcome;                                                                                \
  }                                                                                                \
  if (probe_is(call, "PINFO_Seek", #name)) {                                                       \
    int32_t offset = (int32_t)probe_take_number(call, "offset", INT32_MIN, INT32_MAX);             \
    long long whence = probe_take_label(call, "whence", PROBE_LABELS(SHIM_WHENCES));               \
    SHIM_BASIC(uint32) position = PROBE_SPOILT_UINT32;                                             \
    ProbeOutcome outcome =                                                                         \
        PROBE_MAKE(call, SHIM_PINFO_SEEK(name, call->context, offset, whence, &position));         \
    probe_put_number(&call->reply, "position", position);                                          \
    return outcome;                                                                                \
  }

#define PROBE_WRITABLE_PINFO(name)                                                                 \
  PROBE_PINFO(name)                                                                                \
  if (probe_is(call, "PINFO_Write", #name)) {                                                      \
    const char *data = probe_text(call, "data");                                                   \
    SHIM_BASIC(uint32) count = PROBE_SPOILT_UINT32;                                                \
    ProbeOutcome outcome =                                                                         \
        SHIM_PINFO_WRITE(name, call->context, (void *)data, strlen(data), &count);                 \
    probe_put_number(&call->reply, "count", count);                                                \
    return outcome;                                                                                \
  }
