// ISimulatorL2. Its header is not public, so the supplier's four functions stand in for it.

#include "create_simulator.h"
#include "session.h"
#include "tables/tables.h"

#pragma weak smp_conform_load_assembly
#pragma weak smp_conform_load_link_base
#pragma weak smp_conform_load_schedule
#pragma weak smp_conform_load_configuration

namespace smpc {
namespace {

template <auto load, class... Texts>
SmpcStatus on_supplier(SmpcSimulator* simulator, Texts... texts) {
  return guarded([&] { load(&Session::of(simulator).simulator(), (texts ? texts : "")...); });
}

}  // namespace

bool has_level_2() {
  return smp_conform_load_assembly && smp_conform_load_link_base && smp_conform_load_schedule &&
         smp_conform_load_configuration;
}

SmpcLevel2Table level_2_table() {
  SmpcLevel2Table table{};
  table.size = sizeof table;
  table.load_assembly = on_supplier<smp_conform_load_assembly>;
  table.load_link_base = on_supplier<smp_conform_load_link_base>;
  table.load_schedule = on_supplier<smp_conform_load_schedule>;
  table.load_configuration = on_supplier<smp_conform_load_configuration>;
  return table;
}

}  // namespace smpc
