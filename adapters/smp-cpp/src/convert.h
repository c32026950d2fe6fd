// Arguments and results on their way between the ABI and the SMP interfaces.
#pragma once

#include <Smp/IPublication.h>
#include <Smp/IStorageReader.h>
#include <Smp/IStorageWriter.h>

#include <algorithm>
#include <cstring>
#include <functional>
#include <type_traits>
#include <vector>

#include "session.h"
#include "values.h"

// What a probe was handed to store or restore itself with. One of the two is null.
struct SmpcStorage {
  Smp::IStorageWriter* writer;
  Smp::IStorageReader* reader;
};

namespace smpc {

// Copies a description from a toolkit of any age: members that it did not know are zero.
template <class Spec>
Spec read_sized(const Spec* source) {
  Spec copy{};
  if (source) std::memcpy(&copy, source, std::min(source->size, sizeof copy));
  return copy;
}

inline std::string text_or_empty(const char* text) { return text ? text : ""; }

[[noreturn]] inline void refuse_as_no(const std::type_info& interface) {
  throw Refusal{SMPC_MISSING_INTERFACE, "the object is no " + type_name(interface)};
}

// What a handle stands for, as an argument: null stays null.
template <class Interface, class Handle>
Interface* argument(Handle* handle) {
  if (!handle) return nullptr;
  if constexpr (std::is_same_v<Handle, SmpcObject>) {
    Smp::IObject* object = Objects::find(handle);
    if (!object) throw Refusal{"DeletedObject", "the object has been deleted"};
    if (auto* found = dynamic_cast<Interface*>(object)) return found;
    refuse_as_no(typeid(Interface));
  } else if constexpr (std::is_same_v<Handle, SmpcRequest>) {
    if (Smp::IRequest* request = Requests::find(handle)) return request;
    throw Refusal{"DeletedObject", "the request has been deleted"};
  } else if constexpr (std::is_same_v<Handle, SmpcStorage>) {
    Interface* found = nullptr;
    if constexpr (std::is_same_v<Interface, Smp::IStorageWriter>) {
      found = handle->writer;
    } else {
      found = handle->reader;
    }
    if (!found) refuse_as_no(typeid(Interface));
    return found;
  } else {
    return reinterpret_cast<Interface*>(handle);
  }
}

// What a method is called on.
template <class Interface, class Handle>
Interface& receiver(Handle* handle) {
  if (!handle) refuse_as_no(typeid(Interface));
  return *argument<Interface>(handle);
}

template <class Native, class Abi>
Native to_native(Abi value) {
  if constexpr (std::is_pointer_v<Abi> && std::is_class_v<std::remove_pointer_t<Abi>>) {
    return argument<std::remove_pointer_t<Native>>(value);
  } else if constexpr (std::is_same_v<Abi, SmpcValue>) {
    return any_of(value);
  } else if constexpr (std::is_same_v<Abi, SmpcUuid>) {
    return uuid_of(value);
  } else if constexpr (std::is_enum_v<Native>) {
    return literal_of<Native>(value);
  } else {
    return static_cast<Native>(value);
  }
}

template <class Native, class Abi>
void set_result(const Native& value, Abi* result) {
  if constexpr (std::is_same_v<Abi, SmpcObject*>) {
    *result = Objects::of(value);
  } else if constexpr (std::is_same_v<Abi, SmpcRequest*>) {
    *result = Requests::of(value);
  } else if constexpr (std::is_same_v<Abi, SmpcPublication*> ||
                       std::is_same_v<Abi, SmpcPublishOperation*>) {
    *result = reinterpret_cast<Abi>(value);
  } else if constexpr (std::is_same_v<Abi, SmpcValue>) {
    *result = view_of(value);
    keep_texts(result, 1);
  } else if constexpr (std::is_same_v<Abi, SmpcUuid>) {
    *result = bytes_of(value);
  } else {
    *result = static_cast<Abi>(value);
  }
}

// The collection behind the last list of this thread. Without one, the functions are empty.
struct LastCollection {
  std::vector<SmpcObject*> items;
  std::function<size_t()> size;
  std::function<Smp::IObject*(size_t)> at_index;
  std::function<Smp::IObject*(const char*)> at_name;
};
inline thread_local LastCollection last_collection;

template <class Item>
void set_result(const Smp::ICollection<Item>* collection, SmpcObjectList* result) {
  // A corrupt size must not exhaust the memory.
  constexpr size_t most_items = 1'000'000;
  const size_t count = collection ? collection->size() : 0;
  if (count > most_items) {
    throw Refusal{"OversizedCollection", "size() returned " + std::to_string(count)};
  }
  // Filled apart, since at() could lead to a nested call on this thread.
  LastCollection list;
  for (size_t index = 0; index < count; ++index) {
    list.items.push_back(Objects::of(collection->at(index)));
  }
  if (collection) {
    list.size = [collection] { return collection->size(); };
    list.at_index = [collection](size_t index) { return collection->at(index); };
    list.at_name = [collection](const char* name) { return collection->at(name); };
  }
  last_collection = std::move(list);
  *result = {last_collection.items.data(), count, collection == nullptr};
}

}  // namespace smpc
