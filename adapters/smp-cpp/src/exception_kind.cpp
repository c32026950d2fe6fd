#include "exception_kind.h"

#include <Smp/CannotDelete.h>
#include <Smp/CannotRemove.h>
#include <Smp/CannotRestore.h>
#include <Smp/CannotStore.h>
#include <Smp/ContainerFull.h>
#include <Smp/DuplicateName.h>
#include <Smp/DuplicateUuid.h>
#include <Smp/EventSinkAlreadySubscribed.h>
#include <Smp/EventSinkNotSubscribed.h>
#include <Smp/FieldAlreadyConnected.h>
#include <Smp/InvalidAnyType.h>
#include <Smp/InvalidArrayIndex.h>
#include <Smp/InvalidArraySize.h>
#include <Smp/InvalidArrayValue.h>
#include <Smp/InvalidComponentState.h>
#include <Smp/InvalidEventSink.h>
#include <Smp/InvalidFieldName.h>
#include <Smp/InvalidFieldType.h>
#include <Smp/InvalidFieldValue.h>
#include <Smp/InvalidLibrary.h>
#include <Smp/InvalidObjectName.h>
#include <Smp/InvalidObjectType.h>
#include <Smp/InvalidOperationName.h>
#include <Smp/InvalidParameterCount.h>
#include <Smp/InvalidParameterIndex.h>
#include <Smp/InvalidParameterType.h>
#include <Smp/InvalidParameterValue.h>
#include <Smp/InvalidReturnValue.h>
#include <Smp/InvalidSimulatorState.h>
#include <Smp/InvalidTarget.h>
#include <Smp/LibraryNotFound.h>
#include <Smp/NotContained.h>
#include <Smp/NotReferenced.h>
#include <Smp/Publication/DuplicateLiteral.h>
#include <Smp/Publication/InvalidPrimitiveType.h>
#include <Smp/Publication/TypeAlreadyRegistered.h>
#include <Smp/Publication/TypeNotRegistered.h>
#include <Smp/ReferenceFull.h>
#include <Smp/Services/EntryPointAlreadySubscribed.h>
#include <Smp/Services/EntryPointNotSubscribed.h>
#include <Smp/Services/InvalidCycleTime.h>
#include <Smp/Services/InvalidEventId.h>
#include <Smp/Services/InvalidEventName.h>
#include <Smp/Services/InvalidEventTime.h>
#include <Smp/Services/InvalidSimulationTime.h>
#include <Smp/VoidOperation.h>

namespace smpc {
namespace {

struct ExceptionClass {
  const char* name;
  bool (*matches)(const Smp::Exception&);
};

template <class Class>
bool is_a(const Smp::Exception& exception) {
  return dynamic_cast<const Class*>(&exception) != nullptr;
}

// Each derives from Smp::Exception directly, so the order does not matter.
constexpr ExceptionClass exception_classes[] = {
    {"CannotDelete", is_a<Smp::CannotDelete>},
    {"CannotRemove", is_a<Smp::CannotRemove>},
    {"CannotRestore", is_a<Smp::CannotRestore>},
    {"CannotStore", is_a<Smp::CannotStore>},
    {"ContainerFull", is_a<Smp::ContainerFull>},
    {"DuplicateName", is_a<Smp::DuplicateName>},
    {"DuplicateUuid", is_a<Smp::DuplicateUuid>},
    {"EventSinkAlreadySubscribed", is_a<Smp::EventSinkAlreadySubscribed>},
    {"EventSinkNotSubscribed", is_a<Smp::EventSinkNotSubscribed>},
    {"FieldAlreadyConnected", is_a<Smp::FieldAlreadyConnected>},
    {"InvalidAnyType", is_a<Smp::InvalidAnyType>},
    {"InvalidArrayIndex", is_a<Smp::InvalidArrayIndex>},
    {"InvalidArraySize", is_a<Smp::InvalidArraySize>},
    {"InvalidArrayValue", is_a<Smp::InvalidArrayValue>},
    {"InvalidComponentState", is_a<Smp::InvalidComponentState>},
    {"InvalidEventSink", is_a<Smp::InvalidEventSink>},
    {"InvalidFieldName", is_a<Smp::InvalidFieldName>},
    {"InvalidFieldType", is_a<Smp::InvalidFieldType>},
    {"InvalidFieldValue", is_a<Smp::InvalidFieldValue>},
    {"InvalidLibrary", is_a<Smp::InvalidLibrary>},
    {"InvalidObjectName", is_a<Smp::InvalidObjectName>},
    {"InvalidObjectType", is_a<Smp::InvalidObjectType>},
    {"InvalidOperationName", is_a<Smp::InvalidOperationName>},
    {"InvalidParameterCount", is_a<Smp::InvalidParameterCount>},
    {"InvalidParameterIndex", is_a<Smp::InvalidParameterIndex>},
    {"InvalidParameterType", is_a<Smp::InvalidParameterType>},
    {"InvalidParameterValue", is_a<Smp::InvalidParameterValue>},
    {"InvalidReturnValue", is_a<Smp::InvalidReturnValue>},
    {"InvalidSimulatorState", is_a<Smp::InvalidSimulatorState>},
    {"InvalidTarget", is_a<Smp::InvalidTarget>},
    {"LibraryNotFound", is_a<Smp::LibraryNotFound>},
    {"NotContained", is_a<Smp::NotContained>},
    {"NotReferenced", is_a<Smp::NotReferenced>},
    {"DuplicateLiteral", is_a<Smp::Publication::DuplicateLiteral>},
    {"InvalidPrimitiveType", is_a<Smp::Publication::InvalidPrimitiveType>},
    {"TypeAlreadyRegistered", is_a<Smp::Publication::TypeAlreadyRegistered>},
    {"TypeNotRegistered", is_a<Smp::Publication::TypeNotRegistered>},
    {"ReferenceFull", is_a<Smp::ReferenceFull>},
    {"EntryPointAlreadySubscribed", is_a<Smp::Services::EntryPointAlreadySubscribed>},
    {"EntryPointNotSubscribed", is_a<Smp::Services::EntryPointNotSubscribed>},
    {"InvalidCycleTime", is_a<Smp::Services::InvalidCycleTime>},
    {"InvalidEventId", is_a<Smp::Services::InvalidEventId>},
    {"InvalidEventName", is_a<Smp::Services::InvalidEventName>},
    {"InvalidEventTime", is_a<Smp::Services::InvalidEventTime>},
    {"InvalidSimulationTime", is_a<Smp::Services::InvalidSimulationTime>},
    {"VoidOperation", is_a<Smp::VoidOperation>},
};

}  // namespace

const char* exception_kind(const Smp::Exception& exception) {
  for (const ExceptionClass& candidate : exception_classes) {
    if (candidate.matches(exception)) return candidate.name;
  }
  return "Exception";
}

}  // namespace smpc
