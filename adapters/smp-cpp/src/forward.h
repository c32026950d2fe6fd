// Makes a table's function from an SMP method:
//
//   table.remove_event = on_service<&Smp::Services::IScheduler::RemoveEvent>;
//
// The ABI passes the method's arguments in order, then a pointer for the result if there is one.
// The member's type supplies the ABI's side, so a mismatch in number does not compile.
#pragma once

#include <tuple>
#include <utility>

#include "convert.h"
#include "probes/named.h"

namespace smpc {

template <class Pointer>
struct Signature;

template <class Class, class Result, class... Parameters>
struct Signature<Result (Class::*)(Parameters...)> {
  using Interface = Class;

  template <auto method, class... Abi>
  static void call(Class& receiver, Abi... abi) {
    static_assert(sizeof...(Abi) == sizeof...(Parameters) + (std::is_void_v<Result> ? 0 : 1));
    apply<method>(receiver, std::tuple<Abi...>(abi...), std::index_sequence_for<Parameters...>());
  }

 private:
  template <auto method, class Tuple, size_t... index>
  static void apply(Class& receiver, const Tuple& abi, std::index_sequence<index...>) {
    const auto invoke = [&] {
      return (receiver.*method)(to_native<Parameters>(std::get<index>(abi))...);
    };
    if constexpr (std::is_void_v<Result>) {
      invoke();
    } else {
      set_result(invoke(), std::get<sizeof...(Parameters)>(abi));
    }
  }
};

template <class Class, class Result, class... Parameters>
struct Signature<Result (Class::*)(Parameters...) const>
    : Signature<Result (Class::*)(Parameters...)> {};

// Asks the typed getter on every call, as a model could: service names vary, and a service can
// arrive late.
template <class Service>
Service& standard_service(const Smp::ISimulator& simulator) {
  using Smp::ISimulator;
  constexpr std::tuple getters(&ISimulator::GetLogger, &ISimulator::GetTimeKeeper,
                               &ISimulator::GetScheduler, &ISimulator::GetEventManager,
                               &ISimulator::GetResolver, &ISimulator::GetLinkRegistry);
  const auto getter = std::get<Service* (ISimulator::*)() const>(getters);
  if (Service* service = (simulator.*getter)()) return *service;
  throw Refusal{SMPC_MISSING_SERVICE, "the simulator has no " + type_name(typeid(Service))};
}

template <auto method, class... Abi>
SmpcStatus on_simulator(SmpcSimulator* simulator, Abi... abi) {
  return guarded([&] {
    Signature<decltype(method)>::template call<method>(Session::of(simulator).simulator(), abi...);
  });
}

template <auto method, class... Abi>
SmpcStatus on_service(SmpcSimulator* simulator, Abi... abi) {
  return guarded([&] {
    using Method = Signature<decltype(method)>;
    Session& session = Session::of(simulator);
    auto& service = standard_service<typename Method::Interface>(session.simulator());
    Method::template call<method>(service, abi...);
  });
}

// Serves every kind of handle: an object, a publication, a request and so on.
template <auto method, class Handle, class... Abi>
SmpcStatus on_object(SmpcSimulator*, Handle* handle, Abi... abi) {
  return guarded([&] {
    using Method = Signature<decltype(method)>;
    Method::template call<method>(receiver<typename Method::Interface>(handle), abi...);
  });
}

// For a method that publishes a name and a description, which the toolkit only lends.
template <auto method, class Handle, class... Abi>
SmpcStatus with_lasting_texts(SmpcSimulator* simulator, Handle* handle, const char* name,
                              const char* description, Abi... abi) {
  return guarded([&] {
    using Method = Signature<decltype(method)>;
    Session& session = Session::of(simulator);
    Method::template call<method>(receiver<typename Method::Interface>(handle),
                                  session.lasting_text(name), session.lasting_text(description),
                                  abi...);
  });
}

// For a method that takes a request and deletes it.
template <auto method, class Handle>
SmpcStatus deleting_request(SmpcSimulator* simulator, Handle* handle, SmpcRequest* request) {
  const SmpcStatus status = on_object<method>(simulator, handle, request);
  if (!status) Requests::retire(request);
  return status;
}

// For a method that takes a component and deletes it. A probe retires its own handle, if and when
// it is really destroyed. Of a supplier's component, the bridge has only the method's word.
template <auto method>
SmpcStatus deleting_component(SmpcSimulator* simulator, SmpcObject* owner, SmpcObject* component) {
  const bool is_probe = dynamic_cast<Named*>(Objects::find(component)) != nullptr;
  const SmpcStatus status = on_object<method>(simulator, owner, component);
  if (!status && !is_probe) Objects::retire(component);
  return status;
}

}  // namespace smpc
