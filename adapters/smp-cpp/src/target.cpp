// The entry point of the library.

#include "product.h"
#include "tables/tables.h"

namespace smpc {
namespace {

template <auto make_table>
const auto* lasting() {
  static const auto table = make_table();
  return &table;
}

SmpcTarget describe_target() {
  SmpcTarget target{};
  target.size = sizeof target;
  target.abi_version = SMPC_ABI_VERSION;
  target.name = product_name;
  target.version = product_version;
  target.standards = has_level_2() ? "smp-l1 smp-l2" : "smp-l1";
  target.simulator = lasting<simulator_table>();
  target.probe = lasting<probe_table>();
  target.object = lasting<object_table>();
  target.component = lasting<component_table>();
  target.composite = lasting<composite_table>();
  target.container = lasting<container_table>();
  target.logger = lasting<logger_table>();
  target.time_keeper = lasting<time_keeper_table>();
  target.scheduler = lasting<scheduler_table>();
  target.event_manager = lasting<event_manager_table>();
  target.resolver = lasting<resolver_table>();
  target.link_registry = lasting<link_registry_table>();
  target.publication = lasting<publication_table>();
  target.value = lasting<value_table>();
  target.collection = lasting<collection_table>();
  target.reference = lasting<reference_table>();
  target.event = lasting<event_table>();
  target.entry_point = lasting<entry_point_table>();
  target.failure = lasting<failure_table>();
  target.factory = lasting<factory_table>();
  target.field = lasting<field_table>();
  target.invocation = lasting<invocation_table>();
  target.request = lasting<request_table>();
  target.operation = lasting<operation_table>();
  target.property = lasting<property_table>();
  target.storage = lasting<storage_table>();
  target.type_registry = lasting<type_registry_table>();
  target.types = lasting<types_table>();
  if (has_level_2()) target.level_2 = lasting<level_2_table>();
  return target;
}

}  // namespace
}  // namespace smpc

const SmpcTarget* smp_conform_target() { return smpc::lasting<smpc::describe_target>(); }
