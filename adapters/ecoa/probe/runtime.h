// What probes and drivers share. It is all static, so a component needs no library but pthreads.

#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE
#endif

// The second level lets macros in the arguments expand first.
#define PROBE_JOIN(left, right) PROBE_JOIN_EXPANDED(left, right)
#define PROBE_JOIN_EXPANDED(left, right) left##right
#define PROBE_QUOTE(text) PROBE_QUOTE_EXPANDED(text)
#define PROBE_QUOTE_EXPANDED(text) #text

#include "wire.h"

#include "../shim.h"
#include SHIM_COMPONENT_HEADER

// Each of these builds on those before it.
#include "values.h"
#include "messages.h"
#include "connection.h"

// Generated for each component: the calls on its own operations, properties, triggers and so on.
static ProbeOutcome probe_operate(ProbeCall *call);
