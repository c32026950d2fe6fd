//! The SMP2 edition, where its document leaves the reference to decide.

use std::ffi::{CStr, CString};

use crate::harness::*;

fn smp2() -> Sim {
    Sim::building_for(c"smp2".as_ptr())
}

fn managed_model(sim: Sim, name: &CStr) -> *mut SmpcObject {
    let spec = SmpcProbeSpec { flags: SMPC_PROBE_MANAGED, ..probe_spec(name) };
    let model = get!(sim, probe.create(&spec)).unwrap();
    call!(sim, simulator.add_model(model)).unwrap();
    model
}

fn file_in(folder: &tempfile::TempDir) -> CString {
    CString::new(folder.path().join("breakpoint").to_str().unwrap()).unwrap()
}

#[test]
fn a_breakpoint_of_one_edition_is_refused_by_the_other() {
    let folder = tempfile::tempdir().unwrap();
    let file = file_in(&folder);
    let (old, new) = (smp2(), Sim::standby());
    call!(old, simulator.connect()).unwrap();
    for (writer, reader) in [(old, new), (new, old)] {
        call!(writer, simulator.store(file.as_ptr())).unwrap();
        assert_throws(call!(reader, simulator.restore(file.as_ptr())), "CannotRestore");
        call!(writer, simulator.restore(file.as_ptr())).unwrap();
    }
}

#[test]
fn a_breakpoint_tells_apart_names_that_differ_in_brackets() {
    let folder = tempfile::tempdir().unwrap();
    let file = file_in(&folder);
    let sim = smp2();
    let recorders = [c"Wheel", c"Wheel[0]", c"Wheel[0]a"].map(|name| sim.recorder(name));
    call!(sim, simulator.connect()).unwrap();
    for (time, (step, _)) in (1..).zip(&recorders) {
        get!(sim, scheduler.add_simulation_time_event(*step, time, 0, 0)).unwrap();
    }
    call!(sim, simulator.store(file.as_ptr())).unwrap();
    call!(sim, simulator.restore(file.as_ptr())).unwrap();
    sim.run_for(10);
    assert_eq!(recorders.map(|(_, times)| times.try_iter().collect::<Vec<_>>()), [[1], [2], [3]]);
}

#[test]
fn a_task_that_would_execute_itself_is_refused() {
    let sim = smp2();
    let model = managed_model(sim, c"Sat");
    let [outer, inner] = [c"outer", c"inner"].map(|name| sim.member(model, name, SMPC_MEMBER_TASK));
    call!(sim, smp2.add_entry_point(outer, inner)).unwrap();
    assert_throws(call!(sim, smp2.add_entry_point(inner, outer)), "Endless");
    assert_throws(call!(sim, smp2.add_entry_point(inner, inner)), "Endless");
}

#[test]
fn a_model_that_shared_its_name_for_a_while_is_found_again() {
    let sim = smp2();
    let [first, second] = [c"First", c"Second"].map(|name| managed_model(sim, name));
    let find = |name: &CStr| get!(sim, smp2.get_model(name.as_ptr())).unwrap();
    call!(sim, smp2.set_name(first, c"Second".as_ptr())).unwrap();
    assert_eq!([find(c"First"), find(c"Second")], [std::ptr::null_mut(), first]);
    call!(sim, smp2.set_name(first, c"Third".as_ptr())).unwrap();
    assert_eq!([find(c"Second"), find(c"Third")], [second, first]);
}

#[test]
fn each_edition_lacks_what_only_the_other_has() {
    assert_throws(call!(smp2(), level_2.load_schedule(c"any.smpsed".as_ptr())), "Unsupported");
    let spec = SmpcProbeSpec { flags: SMPC_PROBE_MANAGED, ..probe_spec(c"Sat") };
    assert_throws(get!(Sim::building(), probe.create(&spec)), "Unsupported");
}
