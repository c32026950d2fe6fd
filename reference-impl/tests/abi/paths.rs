//! The reference's reading of 5.1.3, where the text leaves room.

use std::ffi::CStr;

use crate::harness::*;

#[test]
fn paths_are_read_strictly() {
    let sim = Sim::building();
    let model = sim.receiver(c"Unit");
    let spec = field_spec(c"a", Box::leak(Box::new([0; 3])).as_mut_ptr(), 3);
    let rows = get!(sim, publication.publish_array(model, &spec)).unwrap();
    call!(sim, publication.publish_simple_array(rows, &spec)).unwrap();
    sim.member(sim.resolve("/Unit"), c"a", SMPC_MEMBER_CONTAINER);

    for (path, name) in [
        ("", c"Simulator"),
        ("/Models", c"Models"),
        ("./Unit/..//Unit/", c"Unit"),
        ("Unit.", c"Unit"),
        ("/Unit/.a[0]", c"a[0]"),
        ("/Unit.a[0][2]./", c"a[0][2]"),
        ("/Unit/a[0][2]/../..", c"a"),
    ] {
        let found = get!(sim, object.get_name(sim.resolve(path))).expect(path);
        // SAFETY: the name lasts until this thread's next call.
        assert_eq!(unsafe { CStr::from_ptr(found) }, name, "{path}");
    }
    let malformed = "/.. ... Unit.. Unit..a Unit./a .Unit /Models/Unit Unit[0] Unit/a/[0] \
        Unit/a[1] Unit/a[0][3] Unit/a[00] Unit/a[+0] Unit/a[-1] Unit/a[] Unit/a[0 Unit/a[0]x \
        Unit/a[18446744073709551616]";
    for path in malformed.split_whitespace() {
        assert!(sim.resolve(path).is_null(), "{path}");
    }
}

#[test]
fn a_deep_hierarchy_does_not_exhaust_the_stack() {
    let sim = Sim::building();
    let mut last = get!(sim, probe.create(&probe_spec(c"Part"))).unwrap();
    let leaf = last;
    for _ in 0..20_000 {
        let above = get!(sim, probe.create(&probe_spec(c"Part"))).unwrap();
        let parts = sim.member(above, c"Parts", SMPC_MEMBER_CONTAINER);
        call!(sim, container.add_component(parts, last)).unwrap();
        last = above;
    }
    call!(sim, simulator.add_model(last)).unwrap();
    call!(sim, simulator.connect()).unwrap();
    assert_eq!(get!(sim, component.get_state(leaf)), Ok(SMPC_COMPONENT_CONNECTED));
    assert_eq!(sim.resolve(&"/Part".repeat(20_001)), leaf);
    call!(sim, simulator.destroy()).unwrap();
}
