// The library's entry point, and its exceptions.

#include "adapter.h"

#include <stdarg.h>

SmpcStatus raise_exception(const char *kind, const char *format, ...) {
  static __thread char kept_kind[64], message[2 * MESSAGE_SIZE];
  static __thread SmpcException exception;
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(message, sizeof message, format, arguments);
  va_end(arguments);
  snprintf(kept_kind, sizeof kept_kind, "%s", kind);
  exception = (SmpcException){.size = sizeof exception, .kind = kept_kind, .message = message};
  return &exception;
}

char *new_string(const char *format, ...) {
  char *string;
  va_list arguments;
  va_start(arguments, format);
  if (vasprintf(&string, format, arguments) < 0) abort();
  va_end(arguments);
  return string;
}

static SmpcEcoaTable table = {
    .size = sizeof(SmpcEcoaTable),
    .start = start_application,
    .stop = stop_application,
    .wake = wake_probe,
    .call = make_call,
    .send_external = send_external,
    .read_log = read_log,
};

static SmpcTarget target = {
    .size = sizeof(SmpcTarget),
    .abi_version = SMPC_ABI_VERSION,
    .standards = "ecoa",
};

static void describe_target(void) {
  if (!load_settings()) return;
  table.options = setting("options");
  target.name = setting("name");
  target.version = setting("version");
  target.ecoa = &table;
}

const SmpcTarget *smp_conform_target(void) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, describe_target);
  return target.ecoa == NULL ? NULL : &target;
}
