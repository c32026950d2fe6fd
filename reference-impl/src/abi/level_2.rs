//! `ISimulatorL2`.

use std::path::Path;

use smp_conform_abi::*;

table! {
    LEVEL_2: SmpcLevel2Table { load_assembly: None, load_link_base: None, load_configuration: None }

    fn load_schedule(simulator, file: String) { simulator.load_schedule(Path::new(&file)) }
}
