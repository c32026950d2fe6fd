// The object tree: objects, components, composites and containers.

#include "forward.h"
#include "interfaces.h"
#include "tables/tables.h"

namespace smpc {
namespace {

SmpcStatus object_implements(SmpcSimulator* simulator, SmpcObject* object,
                             const char* interface_name, bool* result) {
  return guarded([&] {
    *result = implements(Session::of(simulator).receiver<Smp::IObject>(object),
                         text_or_empty(interface_name));
  });
}

}  // namespace

SmpcObjectTable object_table() {
  SmpcObjectTable table{};
  table.size = sizeof table;
  table.get_name = on_object<&Smp::IObject::GetName>;
  table.get_description = on_object<&Smp::IObject::GetDescription>;
  table.get_parent = on_object<&Smp::IObject::GetParent>;
  table.implements = object_implements;
  return table;
}

SmpcComponentTable component_table() {
  SmpcComponentTable table{};
  table.size = sizeof table;
  table.get_state = on_object<&Smp::IComponent::GetState>;
  return table;
}

SmpcCompositeTable composite_table() {
  SmpcCompositeTable table{};
  table.size = sizeof table;
  table.get_containers = on_object<&Smp::IComposite::GetContainers>;
  table.get_container = on_object<&Smp::IComposite::GetContainer>;
  return table;
}

SmpcContainerTable container_table() {
  SmpcContainerTable table{};
  table.size = sizeof table;
  table.get_components = on_object<&Smp::IContainer::GetComponents>;
  table.get_component = on_object<&Smp::IContainer::GetComponent>;
  table.add_component = on_object<&Smp::IContainer::AddComponent>;
  table.get_count = on_object<&Smp::IContainer::GetCount>;
  table.get_lower = on_object<&Smp::IContainer::GetLower>;
  table.get_upper = on_object<&Smp::IContainer::GetUpper>;
  return table;
}

}  // namespace smpc
