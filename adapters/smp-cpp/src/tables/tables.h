// One function per table of the ABI. target.cpp puts them together.
#pragma once

#include "smp_conform.h"

namespace smpc {

// Whether the supplier defined all four load functions.
bool has_level_2();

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
SmpcValueTable value_table();
SmpcCollectionTable collection_table();
SmpcReferenceTable reference_table();
SmpcEventTable event_table();
SmpcEntryPointTable entry_point_table();
SmpcFailureTable failure_table();
SmpcFactoryTable factory_table();
SmpcFieldTable field_table();
SmpcInvocationTable invocation_table();
SmpcRequestTable request_table();
SmpcOperationTable operation_table();
SmpcPropertyTable property_table();
SmpcStorageTable storage_table();
SmpcTypeRegistryTable type_registry_table();
SmpcTypesTable types_table();
SmpcLevel2Table level_2_table();

}  // namespace smpc
