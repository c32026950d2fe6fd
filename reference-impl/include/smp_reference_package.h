// Packages for the reference runtime, which has no C++ interfaces.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// A package is a shared library with the two functions below. It drives the simulator through the
// tables of smp_conform.h, whose rules apply here too, and makes its factories and members with
// the probe table. A library stays in memory until the process ends.

#ifndef SMP_REFERENCE_PACKAGE_H
#define SMP_REFERENCE_PACKAGE_H

#include "smp_conform.h"

// The field is an `IForcibleField`.
#define SMP_REFERENCE_FORCIBLE 1u
// The field is an `IDataflowField`.
#define SMP_REFERENCE_DATAFLOW 2u

// The component kit.
typedef struct SmpReferenceKit {
  size_t size;
  // Makes a component that reports its calls as a probe does, but refuses those that come in the
  // wrong state (5.2.3.1), and drops its own links on `RemoveLinks`. It offers `interfaces`, such
  // as "IModel IComposite"; the flags of `spec` are not read.
  SmpcStatus (*create_component)(SmpcSimulator *simulator, const SmpcProbeSpec *spec,
                                 const char *interfaces, SmpcObject **result);
  // Makes a field of the type `type_uuid`, for `publish_own_field`. It holds its own value, which
  // starts as zero.
  SmpcStatus (*add_field)(SmpcSimulator *simulator, SmpcObject *component,
                          const SmpcFieldSpec *spec, uint32_t flags, SmpcObject **result);
  // Overrides methods, as a subclass does. A call through the ABI whose first object is the
  // component or one of its members goes to the function in `replacements`, if that is not null.
  // From there, the same call on the same object reaches the kit's own. The simulator's own calls
  // still go to the callback. `replacements` lasts as long as the simulator.
  SmpcStatus (*override_methods)(SmpcSimulator *simulator, SmpcObject *component,
                                 const SmpcTarget *replacements);
} SmpReferenceKit;

// Stands for the simulator and for its type registry. It is borrowed for the call; the tables
// last as long as the reference.
typedef struct SmpReferenceHost {
  size_t size;
  const SmpcTarget *target;
  const SmpReferenceKit *kit;
  SmpcSimulator *simulator;
} SmpReferenceHost;

#ifdef __cplusplus
extern "C" {
#endif

// Called by each `LoadLibrary`, which throws `InvalidLibrary` if it returns false.
bool Initialise(const SmpReferenceHost *simulator, const SmpReferenceHost *type_registry);

// Called on Exit or Abort, once for each `Initialise` that succeeded.
bool Finalise(const SmpReferenceHost *simulator);

#ifdef __cplusplus
}
#endif

#endif
