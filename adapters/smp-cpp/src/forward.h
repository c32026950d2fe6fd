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

namespace smpc {

template <class Pointer>
struct Signature;

template <class Class, class Result, class... Parameters>
struct Signature<Result (Class::*)(Parameters...)> {
  using Interface = Class;

  template <auto method, class... Abi>
  static void call(Session& session, Class& receiver, Abi... abi) {
    static_assert(sizeof...(Abi) == sizeof...(Parameters) + (std::is_void_v<Result> ? 0 : 1));
    apply<method>(session, receiver, std::tuple<Abi...>(abi...),
                  std::index_sequence_for<Parameters...>());
  }

 private:
  template <auto method, class Tuple, size_t... index>
  static void apply(Session& session, Class& receiver, const Tuple& abi,
                    std::index_sequence<index...>) {
    const auto invoke = [&] {
      return (receiver.*method)(to_native<Parameters>(session, std::get<index>(abi))...);
    };
    if constexpr (std::is_void_v<Result>) {
      invoke();
    } else {
      set_result(session, invoke(), std::get<sizeof...(Parameters)>(abi));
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
    Session& session = Session::of(simulator);
    Signature<decltype(method)>::template call<method>(session, session.simulator(), abi...);
  });
}

template <auto method, class... Abi>
SmpcStatus on_service(SmpcSimulator* simulator, Abi... abi) {
  return guarded([&] {
    using Method = Signature<decltype(method)>;
    Session& session = Session::of(simulator);
    auto& service = standard_service<typename Method::Interface>(session.simulator());
    Method::template call<method>(session, service, abi...);
  });
}

template <auto method, class... Abi>
SmpcStatus on_object(SmpcSimulator* simulator, SmpcObject* object, Abi... abi) {
  return guarded([&] {
    using Method = Signature<decltype(method)>;
    Session& session = Session::of(simulator);
    auto& receiver = session.receiver<typename Method::Interface>(object);
    Method::template call<method>(session, receiver, abi...);
  });
}

}  // namespace smpc
