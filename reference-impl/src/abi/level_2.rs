//! `ISimulatorL2`.

use std::path::Path;

use smp_conform_abi::*;

use crate::exception::{Result, Thrown};
use crate::level2::Mount;
use crate::simulator::Simulator;

table! {
    LEVEL_2: SmpcLevel2Table {}

    fn load_assembly(simulator, file: String, parent: String, container: String, name: String) {
        let mount = Mount { parent_path: &parent, container: &container, root_name: &name };
        level_2(simulator)?.load_assembly(Path::new(&file), &mount)
    }
    fn load_link_base(simulator, file: String) {
        level_2(simulator)?.load_link_base(Path::new(&file))
    }
    fn load_schedule(simulator, file: String) {
        level_2(simulator)?.load_schedule(Path::new(&file))
    }
    fn load_configuration(simulator, file: String) {
        level_2(simulator)?.load_configuration(Path::new(&file))
    }
}

fn level_2(simulator: &Simulator) -> Result<&Simulator> {
    if simulator.edition.has_level_2 {
        return Ok(simulator);
    }
    Err(Thrown::Unsupported.because(format!("{} has no Level 2", simulator.edition.name)))
}
