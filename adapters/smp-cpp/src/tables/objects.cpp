// The object tree: objects, components, composites, containers, collections and factories.

#include <Smp/ILinkingComponent.h>

#include "forward.h"
#include "interfaces.h"
#include "tables/tables.h"

namespace smpc {
namespace {

SmpcStatus object_implements(SmpcSimulator*, SmpcObject* object, const char* interface_name,
                             bool* result) {
  return guarded([&] {
    *result = implements(receiver<Smp::IObject>(object), text_or_empty(interface_name));
  });
}

SmpcStatus configure_component(SmpcSimulator* simulator, SmpcObject* component) {
  return guarded([&] {
    const Smp::ISimulator& host = Session::of(simulator).simulator();
    receiver<Smp::IComponent>(component).Configure(host.GetLogger(), host.GetLinkRegistry());
  });
}

SmpcStatus connect_component(SmpcSimulator* simulator, SmpcObject* component) {
  return guarded(
      [&] { receiver<Smp::IComponent>(component).Connect(&Session::of(simulator).simulator()); });
}

template <auto function, class... Abi>
SmpcStatus on_last_collection(SmpcSimulator*, Abi... abi) {
  return guarded([&] {
    // A copy, since the call could lead to another list on this thread.
    auto call = last_collection.*function;
    if (!call) throw Refusal{SMPC_MISSING_INTERFACE, "the last list was of no collection"};
    using Call = decltype(call);
    Signature<decltype(&Call::operator())>::template call<&Call::operator()>(call, abi...);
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
  table.get_uuid = on_object<&Smp::IComponent::GetUuid>;
  table.get_field = on_object<&Smp::IComponent::GetField>;
  table.get_fields = on_object<&Smp::IComponent::GetFields>;
  table.publish = on_object<&Smp::IComponent::Publish>;
  table.configure = configure_component;
  table.connect = connect_component;
  table.disconnect = on_object<&Smp::IComponent::Disconnect>;
  table.remove_links = on_object<&Smp::ILinkingComponent::RemoveLinks>;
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
  table.delete_component = deleting_component<&Smp::IContainer::DeleteComponent>;
  return table;
}

SmpcCollectionTable collection_table() {
  SmpcCollectionTable table{};
  table.size = sizeof table;
  table.get_size = on_last_collection<&LastCollection::size>;
  table.at_index = on_last_collection<&LastCollection::at_index>;
  table.at_name = on_last_collection<&LastCollection::at_name>;
  return table;
}

SmpcFactoryTable factory_table() {
  SmpcFactoryTable table{};
  table.size = sizeof table;
  table.get_uuid = on_object<&Smp::IFactory::GetUuid>;
  table.get_type_name = on_object<&Smp::IFactory::GetTypeName>;
  table.create_instance = on_object<&Smp::IFactory::CreateInstance>;
  table.delete_instance = deleting_component<&Smp::IFactory::DeleteInstance>;
  return table;
}

}  // namespace smpc
