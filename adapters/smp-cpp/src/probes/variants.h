// Probes with exactly the interfaces that their flags ask for.
#pragma once

#include "probes/probe.h"

namespace smpc {

std::unique_ptr<Probe> make_probe(Session& session, const SmpcProbeSpec& spec);

}  // namespace smpc
