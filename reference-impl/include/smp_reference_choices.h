// Other readings of the standard that the reference can take. They are as legal as its own, and
// exist to show that a test accepts them. Only those that a wrapper cannot take by itself are here.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// run-on-thread              `Run` returns in Executing, and another thread executes the events.
// immediate-events-in-order  Of two immediate events, the earlier runs first (5.3.3.i).
// subscribers-reversed       An emit starts with the latest subscriber (5.3.4.g).
// emit-reaches-removed       An emit in progress reaches a subscriber that is removed meanwhile.
// other-service-names        The names of the mandatory services start with "Core".
// other-wording              Every exception has the same message, and the same description.
// models-first               Set-up takes models before services (5.3.7.d to f).
// connect-in-phases          `Connect` publishes all components, then configures all (5.3.7.f).
// link-counts-not-restored   `Restore` leaves the link registry as it is (5.3.6).

#ifndef SMP_REFERENCE_CHOICES_H
#define SMP_REFERENCE_CHOICES_H

#include <stdbool.h>

#ifdef __cplusplus
extern "C"
#endif
// Takes a reading for the rest of the process; call it before the first simulator is made. Returns
// false if no reading has that name.
bool smp_reference_choose(const char *name);

#endif
