//! `ISimulatorL2`.

use std::path::Path;

use smp_conform_abi::*;

use crate::level2::Mount;

table! {
    LEVEL_2: SmpcLevel2Table {}

    fn load_assembly(simulator, file: String, parent: String, container: String, name: String) {
        let mount = Mount { parent_path: &parent, container: &container, root_name: &name };
        simulator.load_assembly(Path::new(&file), &mount)
    }
    fn load_link_base(simulator, file: String) { simulator.load_link_base(Path::new(&file)) }
    fn load_schedule(simulator, file: String) { simulator.load_schedule(Path::new(&file)) }
    fn load_configuration(simulator, file: String) {
        simulator.load_configuration(Path::new(&file))
    }
}
