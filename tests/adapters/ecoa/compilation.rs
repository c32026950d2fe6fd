use std::fs;

use super::{Binding, Kit};

#[test]
fn every_component_compiles_with_the_shim_as_it_comes() {
    let kit = Kit::new(Binding::Default);
    let list = fs::read_to_string(kit.folder.join("models/models.toml")).unwrap();
    let models: toml::Table = toml::from_str(&list).unwrap();
    assert!(models.contains_key("core"));
    for model in models.keys() {
        assert!(kit.compile(model).len() >= 2, "{model} needs a driver and a probe");
    }
}

#[test]
fn components_compile_with_the_other_alternatives() {
    let kit = Kit::new(Binding::Alternative);
    for model in ["external", "fault_handler", "utc", "variables", "warm_start"] {
        kit.compile(model);
    }
}
