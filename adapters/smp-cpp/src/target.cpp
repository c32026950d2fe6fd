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
  target.standards = claimed_standard;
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
  return target;
}

}  // namespace
}  // namespace smpc

const SmpcTarget* smp_conform_target() { return smpc::lasting<smpc::describe_target>(); }
