//! Calls that break the rules of the ABI.

use std::ptr::{null, null_mut};
use std::sync::mpsc::channel;

use crate::harness::*;

#[test]
fn a_null_or_destroyed_simulator_is_an_exception() {
    let destroyed = Sim::building();
    call!(destroyed, simulator.destroy()).unwrap();
    for sim in [destroyed, Sim(null_mut())] {
        assert_throws(call!(sim, simulator.connect()), "InvalidArgument");
        assert_throws(call!(sim, simulator.destroy()), "InvalidArgument");
    }
}

#[test]
fn a_null_or_foreign_object_is_an_exception() {
    let sim = Sim::building();
    let logger = sim.resolve("/Logger");
    let foreign = Sim::building().resolve("/Logger");
    let receiver = sim.receiver(c"Model").cast();
    for object in [null_mut(), foreign, sim.0.cast(), receiver, logger.wrapping_byte_add(1000)] {
        assert_throws(get!(sim, object.get_name(object)), "InvalidArgument");
    }
}

#[test]
fn an_object_of_the_wrong_kind_is_an_exception() {
    let sim = Sim::building();
    let logger = sim.resolve("/Logger");
    assert_throws(get!(sim, scheduler.add_immediate_event(logger)), "MissingInterface");
    assert_throws(call!(sim, event_manager.subscribe(1, logger)), "MissingInterface");
    assert_throws(call!(sim, simulator.add_init_entry_point(logger)), "MissingInterface");
    assert_throws(call!(sim, simulator.add_model(logger)), "MissingInterface");
    assert_throws(get!(sim, container.get_count(logger)), "MissingInterface");
    assert_throws(call!(sim, simulator.reconnect(sim.resolve("/Models"))), "MissingInterface");
}

#[test]
fn null_and_non_utf8_text_is_an_exception() {
    let sim = Sim::building();
    for text in [null(), c"\xff".as_ptr()] {
        assert_throws(get!(sim, event_manager.query_event_id(text)), "InvalidArgument");
    }
    assert_throws(get!(sim, probe.create(&probe_spec(c"\xff"))), "InvalidArgument");
    assert_throws(get!(sim, probe.create(null())), "InvalidArgument");
}

#[test]
fn a_call_without_a_place_for_its_result_does_nothing() {
    let sim = Sim::standby();
    let (step, _times) = sim.recorder(c"Model");
    assert_throws(call!(sim, scheduler.add_immediate_event(step, null_mut())), "InvalidArgument");
    assert_eq!(get!(sim, scheduler.get_next_scheduled_event_time()), Ok(i64::MAX));
}

#[test]
fn unknown_kinds_are_unsupported_unless_they_lie_beyond_the_size() {
    let sim = Sim::building();
    assert_throws(get!(sim, simulator.get_standard_service(99)), "Unsupported");
    assert_throws(get!(sim, object.implements(sim.resolve("/"), c"INew".as_ptr())), "Unsupported");
    let mut spec = SmpcProbeSpec { flags: 1 << 31, ..probe_spec(c"Model") };
    assert_throws(get!(sim, probe.create(&spec)), "Unsupported");
    spec.size = std::mem::offset_of!(SmpcProbeSpec, flags);
    assert!(get!(sim, probe.create(&spec)).is_ok());
}

#[test]
fn an_array_needs_an_address_and_a_size_that_can_exist() {
    let sim = Sim::building();
    let model = sim.receiver(c"Model");
    let publish = |address, count| {
        call!(sim, publication.publish_simple_array(model, &field_spec(c"array", address, count)))
    };
    assert_throws(publish(&mut 0, -1), "InvalidArraySize");
    assert_throws(publish(&mut 0, i64::MAX), "InvalidArraySize");
    assert_throws(publish(null_mut(), 1), "InvalidArgument");
}

#[test]
fn containment_stays_a_tree() {
    let sim = Sim::building();
    let [(outer, in_outer), (inner, in_inner)] = [c"Outer", c"Inner"].map(|name| {
        let probe = get!(sim, probe.create(&probe_spec(name))).unwrap();
        (probe, sim.member(probe, c"Parts", SMPC_MEMBER_CONTAINER))
    });
    call!(sim, container.add_component(in_outer, inner)).unwrap();
    assert_throws(call!(sim, container.add_component(in_inner, outer)), "InvalidObjectType");
    assert_throws(call!(sim, container.add_component(in_outer, outer)), "InvalidObjectType");
    assert_throws(call!(sim, simulator.add_model(inner)), "InvalidObjectType");
}

#[test]
fn a_callback_cannot_destroy_its_simulator() {
    let sim = Sim::building();
    let (send, outcomes) = channel();
    sim.model(c"Model", move |_| send.send(call!(sim, simulator.destroy())).unwrap());
    call!(sim, simulator.publish()).unwrap();
    assert_throws(outcomes.try_recv().unwrap(), "InvalidSimulatorState");
    assert_eq!(call!(sim, simulator.destroy()), Ok(()));
}
