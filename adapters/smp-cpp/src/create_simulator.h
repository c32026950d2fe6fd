// What a supplier writes: one function, and four more for Level 2.
#pragma once

#include <exception>
#include <string>

namespace Smp {
class ISimulator;
}

// Returns a new simulator in Building, with its six mandatory services, no models and an empty
// schedule. It may be called several times in a process, and may throw. The bridge ends the
// simulator with `delete`.
extern "C" Smp::ISimulator* smp_conform_create_simulator();

// Optional. Each calls the ISimulatorL2 method of its name. The bridge claims Level 2 only if all
// four are defined. No argument is null, and an empty one is not given.
extern "C" {
void smp_conform_load_assembly(Smp::ISimulator* simulator, const char* file,
                               const char* parent_path, const char* container_name,
                               const char* root_instance_name);
void smp_conform_load_link_base(Smp::ISimulator* simulator, const char* file);
void smp_conform_load_schedule(Smp::ISimulator* simulator, const char* file);
void smp_conform_load_configuration(Smp::ISimulator* simulator, const char* file);
}

// A load function throws this from its handler for InvalidFile, a class that the bridge cannot
// name. Every other exception just passes through.
struct SmpConformInvalidFile {
  // The name of the AEK_ or SEK_ literal, or empty.
  std::string error_kind;
  std::string error_element;
  std::exception_ptr cause = std::current_exception();
};
