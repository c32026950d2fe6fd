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
// post-time-change-on-thread `SMP_PostSimTimeChange` is delivered in the background (5.3.2.f).
// moved-event-runs-again     An event with no repeats runs again if it moves itself (5.3.3.l).
// running-event-is-next      `GetNextScheduledEventTime` counts the running event (5.3.3.s).
// fields-stored-first        `Store` takes the fields before self persistence (5.3.7.j).
// reconnect-excludes-root    `Reconnect` takes only what is below its root (5.3.7.l).
// finalise-on-destruction    Libraries are finalised as the simulator is freed (5.3.7.ee).
// operation-starts-anew      An operation published again has no parameters (5.3.9.1.i).
// load-in-standby            Level 2 files load in Standby, for the next `Reconnect` (5.6).
// schedule-counts-from-load  A schedule's `SimulationTime` counts from its load (Level 2, 5.4.6.e).
// event-starts-once          A stopped event cannot be started again (Level 2, 5.4.6.j).
//
// same-time-events-reversed  SMP2 only: of the events of one time, the last added runs first.
// hold-is-hard               SMP2 only: `Hold` stops after the running event (3.6.1.2.17).
//
// ecoa-start-one-by-one
//     With `start_mode` FAST, a component starts before the next is initialised.
// ecoa-silent-refusals
//     A request that no server takes ends at its timeout, if it has one.
// ecoa-seek-stops-at-end
//     A seek beyond the end of a PINFO succeeds, and goes to the end (11.6.3).
// ecoa-operations-wait-for-start
//     What reaches a component that is not RUNNING is kept until it is.
// ecoa-overflow-drops-oldest
//     A full queue loses its oldest operation.
// ecoa-last-component-first
//     Of the components that have work, the last deployed runs first.
// ecoa-updates-merge
//     One `Updated` stands for all the publications that wait (10.1.2).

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
