// One function per table of the ABI. target.cpp puts them together.
#pragma once

#include "smp_conform.h"

namespace smpc {

inline constexpr char claimed_standard[] = "smp-l1";

SmpcSimulatorTable simulator_table();
SmpcProbeTable probe_table();
SmpcObjectTable object_table();
SmpcComponentTable component_table();
SmpcCompositeTable composite_table();
SmpcContainerTable container_table();
SmpcLoggerTable logger_table();
SmpcTimeKeeperTable time_keeper_table();
SmpcSchedulerTable scheduler_table();
SmpcEventManagerTable event_manager_table();
SmpcResolverTable resolver_table();
SmpcLinkRegistryTable link_registry_table();
SmpcPublicationTable publication_table();

}  // namespace smpc
