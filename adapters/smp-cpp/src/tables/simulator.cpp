// ISimulator.

#include "forward.h"
#include "tables/tables.h"

namespace smpc {
namespace {

bool is_claimed(const std::string& standard) {
  return standard == "smp-l1" || (standard == "smp-l2" && has_level_2());
}

SmpcStatus create_session(const SmpcSimulatorOptions* options, SmpcSimulator** result) {
  return guarded([&] {
    const char* standard = read_sized(options).standard;
    if (standard && !is_claimed(standard)) {
      throw Refusal{SMPC_UNSUPPORTED, std::string("the bridge does not serve ") + standard};
    }
    *result = (new Session)->handle();
  });
}

SmpcStatus destroy_session(SmpcSimulator* simulator) {
  return guarded([&] {
    last_collection = {};
    delete &Session::of(simulator);
  });
}

SmpcStatus simulator_as_object(SmpcSimulator* simulator, SmpcObject** result) {
  return guarded([&] {
    Session& session = Session::of(simulator);
    *result = Objects::of(&session.simulator());
  });
}

const Smp::IService* service_of_kind(const Smp::ISimulator& simulator, SmpcServiceKind kind) {
  switch (kind) {
    case SMPC_SERVICE_LOGGER: return simulator.GetLogger();
    case SMPC_SERVICE_TIME_KEEPER: return simulator.GetTimeKeeper();
    case SMPC_SERVICE_SCHEDULER: return simulator.GetScheduler();
    case SMPC_SERVICE_EVENT_MANAGER: return simulator.GetEventManager();
    case SMPC_SERVICE_RESOLVER: return simulator.GetResolver();
    case SMPC_SERVICE_LINK_REGISTRY: return simulator.GetLinkRegistry();
    default: throw Refusal{SMPC_UNSUPPORTED, "unknown service kind " + std::to_string(kind)};
  }
}

SmpcStatus get_standard_service(SmpcSimulator* simulator, SmpcServiceKind kind,
                                SmpcObject** result) {
  return guarded([&] {
    Session& session = Session::of(simulator);
    *result = Objects::of(service_of_kind(session.simulator(), kind));
  });
}

}  // namespace

SmpcSimulatorTable simulator_table() {
  using Smp::ISimulator;
  SmpcSimulatorTable table{};
  table.size = sizeof table;
  table.create = create_session;
  table.destroy = destroy_session;
  table.as_object = simulator_as_object;
  table.get_state = on_simulator<&ISimulator::GetState>;
  table.publish = on_simulator<&ISimulator::Publish>;
  table.configure = on_simulator<&ISimulator::Configure>;
  table.connect = on_simulator<&ISimulator::Connect>;
  table.initialise = on_simulator<&ISimulator::Initialise>;
  table.run = on_simulator<&ISimulator::Run>;
  table.hold = on_simulator<&ISimulator::Hold>;
  table.store = on_simulator<&ISimulator::Store>;
  table.restore = on_simulator<&ISimulator::Restore>;
  table.reconnect = on_simulator<&ISimulator::Reconnect>;
  table.exit = on_simulator<&ISimulator::Exit>;
  table.abort = on_simulator<&ISimulator::Abort>;
  table.add_init_entry_point = on_simulator<&ISimulator::AddInitEntryPoint>;
  table.add_model = on_simulator<&ISimulator::AddModel>;
  table.add_service = on_simulator<&ISimulator::AddService>;
  table.get_service = on_simulator<&ISimulator::GetService>;
  table.get_standard_service = get_standard_service;
  table.register_factory = on_simulator<&ISimulator::RegisterFactory>;
  table.create_instance = on_simulator<&ISimulator::CreateInstance>;
  table.get_factory = on_simulator<&ISimulator::GetFactory>;
  table.get_factories = on_simulator<&ISimulator::GetFactories>;
  table.load_library = on_simulator<&ISimulator::LoadLibrary>;
  return table;
}

}  // namespace smpc
