// The one function that a supplier writes.
#pragma once

namespace Smp {
class ISimulator;
}

// Returns a new simulator in Building, with its six mandatory services, no models and an empty
// schedule. It may be called several times in a process, and may throw. The bridge ends the
// simulator with `delete`.
extern "C" Smp::ISimulator* smp_conform_create_simulator();
