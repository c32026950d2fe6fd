//! The component kit, where a scenario may not judge it: our own probes are built from it.

use std::ptr::null_mut;
use std::sync::mpsc::channel;

use crate::harness::*;

fn bounded(sim: Sim, kind: SmpcMemberKind, lower: i64, upper: i64) -> *mut SmpcObject {
    let (size, name) = (size_of::<SmpcMemberSpec>(), c"items".as_ptr());
    let spec =
        SmpcMemberSpec { size, name, kind, is_bounded: true, lower, upper, ..Default::default() };
    get!(sim, probe.add_member(sim.model(c"Holder", |_| {}), &spec)).unwrap()
}

#[test]
fn a_container_keeps_its_bounds_and_frees_the_name_of_a_deleted_child() {
    let sim = Sim::building();
    let container = bounded(sim, SMPC_MEMBER_CONTAINER, 1, 2);
    let [first, second, namesake] =
        [c"A", c"B", c"A"].map(|name| get!(sim, probe.create(&probe_spec(name))).unwrap());
    call!(sim, container.add_component(container, first)).unwrap();
    assert_throws(call!(sim, container.delete_component(container, first)), "CannotDelete");
    call!(sim, container.add_component(container, second)).unwrap();
    assert_throws(call!(sim, container.add_component(container, namesake)), "ContainerFull");
    assert_throws(call!(sim, container.delete_component(container, namesake)), "NotContained");
    call!(sim, container.delete_component(container, first)).unwrap();
    assert!(sim.resolve("/Holder/A").is_null());
    call!(sim, container.add_component(container, namesake)).unwrap();
    assert_eq!(sim.resolve("/Holder/A"), namesake);
}

#[test]
fn a_reference_keeps_its_bounds() {
    let sim = Sim::building();
    let reference = bounded(sim, SMPC_MEMBER_REFERENCE, 1, 1);
    let [held, other] = [c"A", c"B"].map(|name| sim.model(name, |_| {}));
    call!(sim, reference.add_component(reference, held)).unwrap();
    assert_throws(call!(sim, reference.add_component(reference, other)), "ReferenceFull");
    assert_throws(call!(sim, reference.remove_component(reference, held)), "CannotRemove");
    assert_throws(call!(sim, reference.remove_component(reference, other)), "NotReferenced");
}

#[test]
fn a_deleted_model_is_destroyed_once_and_its_events_no_longer_reach_it() {
    let sim = Sim::standby();
    let (send, calls) = channel();
    let model = sim.model(c"Model", move |call| send.send(call.kind).unwrap());
    let step = sim.member(model, c"step", SMPC_MEMBER_ENTRY_POINT);
    get!(sim, scheduler.add_simulation_time_event(step, 5, 0, 0)).unwrap();
    call!(sim, container.delete_component(sim.resolve("/Models"), model)).unwrap();
    sim.run_for(10);
    call!(sim, simulator.destroy()).unwrap();
    assert_eq!(calls.try_iter().collect::<Vec<_>>(), [SMPC_CALL_DESTROY]);
}

#[test]
fn sinks_are_notified_in_the_order_of_subscribing() {
    let sim = Sim::building();
    let source = sim.member(sim.model(c"Source", |_| {}), c"out", SMPC_MEMBER_EVENT_SOURCE);
    let (send, notified) = channel();
    let [first, second] = [c"A", c"B"].map(|name| {
        let send = send.clone();
        let model = sim.model(name, move |_| send.send(name).unwrap());
        sim.member(model, c"in", SMPC_MEMBER_EVENT_SINK)
    });
    call!(sim, event.subscribe(source, second)).unwrap();
    call!(sim, event.subscribe(source, first)).unwrap();
    call!(sim, probe.emit(source, SmpcValue::default())).unwrap();
    assert_eq!(notified.try_iter().collect::<Vec<_>>(), [c"B", c"A"]);
}

#[test]
fn a_factory_that_makes_nothing_gives_null() {
    let sim = Sim::building();
    let factory = get!(sim, probe.create_factory(&probe_spec(c"Idle"), c"Idle".as_ptr())).unwrap();
    let made = get!(sim, factory.create_instance(factory, c"A".as_ptr(), c"".as_ptr(), null_mut()));
    assert!(made.unwrap().is_null());
}

#[test]
fn an_empty_library_path_is_not_the_program_itself() {
    assert_throws(call!(Sim::building(), simulator.load_library(c"".as_ptr())), "LibraryNotFound");
}
