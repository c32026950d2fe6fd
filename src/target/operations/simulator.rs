//! The methods of the simulator, and of the factories that it holds.

use smp_conform_abi::*;

use super::{Operation, operation_table};
use crate::target::marshal::*;

pub(super) const OPERATIONS: &[Operation] = operation_table! {
    "Simulator": simulator.as_object() -> Object;
    "GetState": simulator.get_state() -> SimulatorState;
    "Publish": simulator.publish();
    "Configure": simulator.configure();
    "Connect": simulator.connect();
    "Initialise": simulator.initialise();
    "Run": simulator.run();
    "Hold": simulator.hold(hard: Bool);
    "Store": simulator.store(file: File);
    "Restore": simulator.restore(file: File);
    "Reconnect": simulator.reconnect(root: Object);
    "Exit": simulator.exit();
    "Abort": simulator.abort();
    "Destroy": simulator.destroy();
    "AddInitEntryPoint": simulator.add_init_entry_point(entry_point: EntryPoint);
    "AddModel": simulator.add_model(model: Object);
    "AddService": simulator.add_service(service: Object);
    "GetService": simulator.get_service(name: Text) -> Object;
    "GetLogger": simulator.get_standard_service() [SMPC_SERVICE_LOGGER] -> Object;
    "GetTimeKeeper": simulator.get_standard_service() [SMPC_SERVICE_TIME_KEEPER] -> Object;
    "GetScheduler": simulator.get_standard_service() [SMPC_SERVICE_SCHEDULER] -> Object;
    "GetEventManager": simulator.get_standard_service() [SMPC_SERVICE_EVENT_MANAGER] -> Object;
    "GetResolver": simulator.get_standard_service() [SMPC_SERVICE_RESOLVER] -> Object;
    "GetLinkRegistry": simulator.get_standard_service() [SMPC_SERVICE_LINK_REGISTRY] -> Object;
    "RegisterFactory": simulator.register_factory(factory: Object);
    "CreateInstance": simulator.create_instance(
        uuid: Uuid, name: Text, description: Text, parent: ObjectOrNull) -> Object;
    "GetFactory": simulator.get_factory(uuid: Uuid) -> Object;
    "GetFactories": simulator.get_factories() -> ObjectList;
    "LoadLibrary": simulator.load_library(path: Text);

    "LoadAssembly": level_2.load_assembly(
        file: File, parent_path: Text, container: Text, name: Text);
    "LoadLinkBase": level_2.load_link_base(file: File);
    "LoadSchedule": level_2.load_schedule(file: File);
    "LoadConfiguration": level_2.load_configuration(file: File);

    "GetUuid": factory.get_uuid(factory: Object) -> Uuid;
    "GetTypeName": factory.get_type_name(factory: Object) -> Text;
    "CreateInstance": factory.create_instance(
        factory: Object, name: Text, description: Text, parent: ObjectOrNull) -> Object;
    "DeleteInstance": factory.delete_instance(factory: Object, instance: Object);
};
