// The fields of visits, calls and replies.

#include <limits.h>

// A return status, or one of the values below.
typedef long long ProbeOutcome;
#define PROBE_NO_STATUS LLONG_MIN
#define PROBE_UNSUPPORTED (LLONG_MIN + 1)
#define PROBE_BAD_CALL (LLONG_MIN + 2)
#define PROBE_UNKNOWN_CALL (LLONG_MIN + 3)

#define NO_STATUS(call) ((void)(call), PROBE_NO_STATUS)
// Leaves the call out of the program if its switch is 0.
#define PROBE_IF(on, call) PROBE_JOIN(PROBE_IF_, on)(call)
#define PROBE_IF_0(...) PROBE_UNSUPPORTED
#define PROBE_IF_1(...) (__VA_ARGS__)

// A list of labels ends with a null name.
typedef struct {
  const char *name;
  long long value;
} ProbeLabel;
#define PROBE_LABELS(...) ((const ProbeLabel[]){__VA_ARGS__, {NULL, 0}})

// Where an immediate request's response goes. A list of them ends with a null name.
typedef struct {
  const char *name;
  const ProbeType *type;
  void *place;
} ProbeOutput;

typedef struct {
  SHIM_CONTEXT *context;
  size_t instance;
  // Of the immediate request that is being visited, if any.
  const char *request;
  const ProbeOutput *outputs;
  // "call", its name, its subject, its fields.
  WireLine line;
  WireText reply;
  char problem[160];
} ProbeCall;

static inline void probe_put(WireText *fields, const char *name, const ProbeType *type,
                             const void *value) {
  WireText text = {NULL, 0, 0};
  if (value != NULL) probe_format(&text, type, value);
  wire_field(fields, name, value == NULL ? "null" : text.bytes);
  wire_clear(&text);
}

static inline void probe_put_number(WireText *fields, const char *name, long long value) {
  char digits[24];
  snprintf(digits, sizeof digits, "%lld", value);
  wire_field(fields, name, digits);
}

static inline const char *probe_label(const ProbeLabel *labels, long long value) {
  while (labels->name != NULL && labels->value != value) labels++;
  return labels->name;
}

static inline void probe_put_label(WireText *fields, const char *name, const ProbeLabel *labels,
                                   long long value) {
  const char *label = probe_label(labels, value);
  if (label != NULL) {
    wire_field(fields, name, label);
  } else {
    probe_put_number(fields, name, value);
  }
}

static inline void probe_put_status(WireText *fields, long long status) {
  probe_put_label(fields, "status", PROBE_LABELS(SHIM_STATUSES), status);
}

static inline bool probe_named(const ProbeCall *call, const char *name) {
  return strcmp(call->line.words[1], name) == 0;
}

static inline bool probe_about(const ProbeCall *call, const char *subject) {
  return strcmp(call->line.words[2], subject) == 0;
}

static inline bool probe_is(const ProbeCall *call, const char *name, const char *subject) {
  return probe_named(call, name) && probe_about(call, subject);
}

static inline ProbeOutcome probe_refuse(ProbeCall *call, const char *name, const char *problem) {
  snprintf(call->problem, sizeof call->problem, "`%.40s` %.100s", name, problem);
  return PROBE_BAD_CALL;
}

// Empty if the call leaves the field out.
static inline const char *probe_text(const ProbeCall *call, const char *name) {
  for (size_t i = 3; i < call->line.count; i += 2) {
    if (strcmp(call->line.words[i], name) == 0) return call->line.words[i + 1];
  }
  return "";
}

static inline void probe_take(ProbeCall *call, const char *name, const ProbeType *type,
                              void *value) {
  const char *text = probe_text(call, name);
  memset(value, 0, type->size);
  if (*text != '\0' && !(probe_parse(&text, type, value) && *text == '\0')) {
    probe_refuse(call, name, "is not a value of its type");
  }
}

static inline long long probe_take_number(ProbeCall *call, const char *name, long long least,
                                          long long most) {
  static const ProbeType number = PROBE_SCALAR(PROBE_SIGNED, long long);
  long long value;
  probe_take(call, name, &number, &value);
  if (value >= least && value <= most) return value;
  probe_refuse(call, name, "is out of range");
  return least;
}

static inline uint32_t probe_take_uint32(ProbeCall *call, const char *name) {
  return (uint32_t)probe_take_number(call, name, 0, UINT32_MAX);
}

static inline long long probe_take_label(ProbeCall *call, const char *name,
                                         const ProbeLabel *labels) {
  for (; labels->name != NULL; labels++) {
    if (strcmp(labels->name, probe_text(call, name)) == 0) return labels->value;
  }
  return probe_take_number(call, name, INT32_MIN, UINT32_MAX);
}

// Makes a container call, unless one of the fields taken for it was bad.
#define PROBE_MAKE(call, expression)                                                               \
  ((call)->problem[0] != '\0' ? PROBE_BAD_CALL : (ProbeOutcome)(expression))

#if SHIM_NANO_TIME
#define PROBE_SECONDS(time) ((time) / 1000000000)
#define PROBE_NANOSECONDS(time) ((time) % 1000000000)
#define PROBE_SET_TIME(time, total) ((time) = (total))
#else
#define PROBE_SECONDS(time) ((time).seconds)
#define PROBE_NANOSECONDS(time) ((time).nanoseconds)
#define PROBE_SET_TIME(time, total)                                                                \
  ((time).seconds = (total) / 1000000000, (time).nanoseconds = (total) % 1000000000)
#endif

#define PROBE_PUT_TIME(fields, time)                                                               \
  (probe_put_number(fields, "seconds", PROBE_SECONDS(time)),                                       \
   probe_put_number(fields, "nanoseconds", PROBE_NANOSECONDS(time)))
