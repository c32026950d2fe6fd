// Values on their way between the ABI and the SMP interfaces.
#pragma once

#include <algorithm>
#include <cstring>
#include <type_traits>
#include <vector>

#include "session.h"

namespace smpc {

// Copies a description from a toolkit of any age: members that it did not know are zero.
template <class Spec>
Spec read_sized(const Spec* source) {
  Spec copy{};
  if (source) std::memcpy(&copy, source, std::min(source->size, sizeof copy));
  return copy;
}

inline std::string text_or_empty(const char* text) { return text ? text : ""; }

template <class Native, class Abi>
Native to_native([[maybe_unused]] Session& session, Abi value) {
  if constexpr (std::is_same_v<Abi, SmpcObject*>) {
    return session.argument<std::remove_pointer_t<Native>>(value);
  } else {
    return static_cast<Native>(value);
  }
}

template <class Native, class Abi>
void set_result([[maybe_unused]] Session& session, Native value, Abi* result) {
  if constexpr (std::is_same_v<Abi, SmpcObject*>) {
    *result = session.handle_of(value);
  } else {
    *result = static_cast<Abi>(value);
  }
}

template <class Item>
void set_result(Session& session, const Smp::ICollection<Item>* collection,
                SmpcObjectList* result) {
  // A corrupt size must not exhaust the memory.
  constexpr size_t most_items = 1'000'000;
  const size_t count = collection ? collection->size() : 0;
  if (count > most_items) {
    throw Refusal{"OversizedCollection", "size() returned " + std::to_string(count)};
  }
  // Filled apart from `kept`, since at() could lead to a nested call on this thread.
  std::vector<SmpcObject*> items;
  for (size_t index = 0; index < count; ++index) {
    items.push_back(session.handle_of(collection->at(index)));
  }
  thread_local std::vector<SmpcObject*> kept;
  kept = std::move(items);
  *result = {kept.data(), kept.size(), collection == nullptr};
}

}  // namespace smpc
