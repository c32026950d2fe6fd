// A package for the scenarios of LoadLibrary. It ignores its arguments, so any simulator can load
// it, and it reports its calls through a hook that the toolkit sets beforehand.

#include <stdbool.h>

struct Hook {
  void (*report)(void *context, const char *function);
  void *context;
} smp_conform_hook;

static bool report(const char *function) {
  if (smp_conform_hook.report) {
    smp_conform_hook.report(smp_conform_hook.context, function);
  }
  return true;
}

#ifndef WITHOUT_INITIALISE
bool Initialise(void *simulator, void *type_registry) {
  (void)simulator;
  (void)type_registry;
  return report("Initialise");
}
#endif

bool Finalise(void *simulator) {
  (void)simulator;
  return report("Finalise");
}
