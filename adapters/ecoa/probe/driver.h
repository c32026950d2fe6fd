// The driver: an external component whose thread wakes probes, and posts external operations.

#include "runtime.h"

void SHIM_LIFE_CYCLE(INITIALIZE)(SHIM_CONTEXT *context) { (void)context; }
void SHIM_LIFE_CYCLE(START)(SHIM_CONTEXT *context) { (void)SHIM_START_EXTERNAL_TASK(context); }
void SHIM_LIFE_CYCLE(STOP)(SHIM_CONTEXT *context) { (void)context; }
void SHIM_LIFE_CYCLE(SHUTDOWN)(SHIM_CONTEXT *context) { (void)context; }

void SHIM_EXTERNAL_ROUTINE(SHIM_CONTEXT *context) {
  ProbeCall call = {.context = context};
  probe_serve(probe_connection("driver"), &call, probe_operate);
}
