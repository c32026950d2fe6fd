#include "interfaces.h"

#include <Smp/IAggregate.h>
#include <Smp/IArrayField.h>
#include <Smp/IComponent.h>
#include <Smp/IComposite.h>
#include <Smp/IContainer.h>
#include <Smp/IDataflowField.h>
#include <Smp/IDynamicInvocation.h>
#include <Smp/IEntryPoint.h>
#include <Smp/IEntryPointPublisher.h>
#include <Smp/IEventConsumer.h>
#include <Smp/IEventProvider.h>
#include <Smp/IEventSink.h>
#include <Smp/IEventSource.h>
#include <Smp/IFactory.h>
#include <Smp/IFailure.h>
#include <Smp/IFallibleModel.h>
#include <Smp/IField.h>
#include <Smp/IForcibleField.h>
#include <Smp/ILinkingComponent.h>
#include <Smp/IModel.h>
#include <Smp/IObject.h>
#include <Smp/IOperation.h>
#include <Smp/IParameter.h>
#include <Smp/IPersist.h>
#include <Smp/IProperty.h>
#include <Smp/IReference.h>
#include <Smp/IService.h>
#include <Smp/ISimpleArrayField.h>
#include <Smp/ISimpleField.h>
#include <Smp/ISimulator.h>
#include <Smp/IStructureField.h>
#include <Smp/Publication/IArrayType.h>
#include <Smp/Publication/IClassType.h>
#include <Smp/Publication/IEnumerationType.h>
#include <Smp/Publication/IStructureType.h>
#include <Smp/Publication/IType.h>
#include <Smp/Services/IEventManager.h>
#include <Smp/Services/ILinkRegistry.h>
#include <Smp/Services/ILogger.h>
#include <Smp/Services/IResolver.h>
#include <Smp/Services/IScheduler.h>
#include <Smp/Services/ITimeKeeper.h>

#include "status.h"

namespace smpc {
namespace {

struct StandardInterface {
  const char* name;
  bool (*offered_by)(const Smp::IObject&);
};

template <class Interface>
bool offers(const Smp::IObject& object) {
  const Smp::IObject* pointer = &object;
  return dynamic_cast<const Interface*>(pointer) != nullptr;
}

constexpr StandardInterface standard_interfaces[] = {
    {"IAggregate", offers<Smp::IAggregate>},
    {"IArrayField", offers<Smp::IArrayField>},
    {"IComponent", offers<Smp::IComponent>},
    {"IComposite", offers<Smp::IComposite>},
    {"IContainer", offers<Smp::IContainer>},
    {"IDataflowField", offers<Smp::IDataflowField>},
    {"IDynamicInvocation", offers<Smp::IDynamicInvocation>},
    {"IEntryPoint", offers<Smp::IEntryPoint>},
    {"IEntryPointPublisher", offers<Smp::IEntryPointPublisher>},
    {"IEventConsumer", offers<Smp::IEventConsumer>},
    {"IEventProvider", offers<Smp::IEventProvider>},
    {"IEventSink", offers<Smp::IEventSink>},
    {"IEventSource", offers<Smp::IEventSource>},
    {"IFactory", offers<Smp::IFactory>},
    {"IFailure", offers<Smp::IFailure>},
    {"IFallibleModel", offers<Smp::IFallibleModel>},
    {"IField", offers<Smp::IField>},
    {"IForcibleField", offers<Smp::IForcibleField>},
    {"ILinkingComponent", offers<Smp::ILinkingComponent>},
    {"IModel", offers<Smp::IModel>},
    {"IObject", offers<Smp::IObject>},
    {"IOperation", offers<Smp::IOperation>},
    {"IParameter", offers<Smp::IParameter>},
    {"IPersist", offers<Smp::IPersist>},
    {"IProperty", offers<Smp::IProperty>},
    {"IReference", offers<Smp::IReference>},
    {"IService", offers<Smp::IService>},
    {"ISimpleArrayField", offers<Smp::ISimpleArrayField>},
    {"ISimpleField", offers<Smp::ISimpleField>},
    {"ISimulator", offers<Smp::ISimulator>},
    {"IStructureField", offers<Smp::IStructureField>},
    {"IArrayType", offers<Smp::Publication::IArrayType>},
    {"IClassType", offers<Smp::Publication::IClassType>},
    {"IEnumerationType", offers<Smp::Publication::IEnumerationType>},
    {"IStructureType", offers<Smp::Publication::IStructureType>},
    {"IType", offers<Smp::Publication::IType>},
    {"IEventManager", offers<Smp::Services::IEventManager>},
    {"ILinkRegistry", offers<Smp::Services::ILinkRegistry>},
    {"ILogger", offers<Smp::Services::ILogger>},
    {"IResolver", offers<Smp::Services::IResolver>},
    {"IScheduler", offers<Smp::Services::IScheduler>},
    {"ITimeKeeper", offers<Smp::Services::ITimeKeeper>},
};

}  // namespace

bool implements(const Smp::IObject& object, const std::string& interface_name) {
  for (const StandardInterface& candidate : standard_interfaces) {
    if (interface_name == candidate.name) return candidate.offered_by(object);
  }
  throw Refusal{SMPC_UNSUPPORTED, "the bridge knows no interface " + interface_name};
}

}  // namespace smpc
