// A target for smp-conform, to be filled in. The rules of the ABI are in smp_conform.h.
//
//   cc -std=c99 -Wall -Wextra -Werror -shared -fPIC target.c -o libtarget.so
//   smp-conform --target libtarget.so
//
// As it stands it has a simulator that stays in Building, and a scheduler with no events. Whatever
// it leaves null is reported as unsupported, so it can grow one function at a time.

#include "smp_conform.h"

#include <stdio.h>
#include <stdlib.h>

// The toolkit never looks inside a handle: keep here what your simulator needs.
struct SmpcSimulator {
  SmpcSimulatorState state;
};

// Return this from a function to raise an exception. `kind` is a string literal; `message` is
// copied. The storage is per thread, because callbacks can call the target from any thread.
static SmpcStatus raise_exception(const char *kind, const char *message) {
  static __thread char text[256];
  static __thread SmpcException exception;
  snprintf(text, sizeof text, "%s", message);
  exception = (SmpcException){.size = sizeof exception, .kind = kind, .message = text};
  return &exception;
}

static SmpcStatus create(const SmpcSimulatorOptions *options, SmpcSimulator **result) {
  (void)options;  // With several standards, `options->standard` names the one under test.
  SmpcSimulator *simulator = malloc(sizeof *simulator);
  if (simulator == NULL) {
    return raise_exception("OutOfMemory", "no memory for a simulator");
  }
  simulator->state = SMPC_STATE_BUILDING;
  *result = simulator;
  return NULL;
}

static SmpcStatus destroy(SmpcSimulator *simulator) {
  free(simulator);
  return NULL;
}

static SmpcStatus get_state(SmpcSimulator *simulator, SmpcSimulatorState *result) {
  *result = simulator->state;
  return NULL;
}

// Nothing can be scheduled yet, so no id is valid.
static SmpcStatus remove_event(SmpcSimulator *simulator, int64_t event) {
  (void)simulator;
  (void)event;
  return raise_exception("InvalidEventId", "the schedule is empty");
}

static const SmpcSimulatorTable simulator_table = {
    .size = sizeof(SmpcSimulatorTable),
    .create = create,
    .destroy = destroy,
    .get_state = get_state,
};

static const SmpcSchedulerTable scheduler_table = {
    .size = sizeof(SmpcSchedulerTable),
    .remove_event = remove_event,
};

static const SmpcTarget target = {
    .size = sizeof(SmpcTarget),
    .abi_version = SMPC_ABI_VERSION,
    .name = "C template",
    .version = "0",
    .standards = "smp-l1",  // Or "smp2", or several with spaces between.
    .simulator = &simulator_table,
    .scheduler = &scheduler_table,
};

const SmpcTarget *smp_conform_target(void) { return &target; }
