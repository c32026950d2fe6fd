//! What the reference does where the standard leaves a choice, so that no scenario can demand it.

use std::ffi::CStr;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::{Arc, Mutex};

use crate::harness::*;

const LEAVE_STANDBY: i64 = 5;
const ENTER_ABORTING: i64 = 13;
const PRE_SIM_TIME_CHANGE: i64 = 18;
const POST_SIM_TIME_CHANGE: i64 = 19;

/// What happened, as words such as `a@10`.
#[derive(Clone)]
struct Trace(Sim, Arc<Mutex<Vec<String>>>);

impl Trace {
    fn of(sim: Sim) -> Self {
        Self(sim, Arc::default())
    }

    fn note(&self, word: String) {
        self.1.lock().unwrap().push(word);
    }

    /// An entry point that notes each execution, and also acts on its first one.
    fn step(
        &self,
        name: &'static CStr,
        first: impl Fn() + Send + Sync + 'static,
    ) -> *mut SmpcObject {
        let (trace, has_run) = (self.clone(), AtomicBool::new(false));
        self.0.entry_point(name, move || {
            trace.note(format!("{}@{}", name.to_str().unwrap(), trace.0.now()));
            if !has_run.swap(true, SeqCst) {
                first();
            }
        })
    }

    fn subscribe(&self, event: i64, name: &'static CStr, first: impl Fn() + Send + Sync + 'static) {
        call!(self.0, event_manager.subscribe(event, self.step(name, first))).unwrap();
    }

    fn text(&self) -> String {
        self.1.lock().unwrap().join(" ")
    }
}

#[test]
fn repeats_and_retimed_events_keep_their_posting_order_behind_immediate_events() {
    let sim = Sim::standby();
    let trace = Trace::of(sim);
    let [a, b, c, d, e] = [c"a", c"b", c"c", c"d", c"e"].map(|name| trace.step(name, || ()));
    let moved = get!(sim, scheduler.add_simulation_time_event(a, 3, 0, 0)).unwrap();
    get!(sim, scheduler.add_simulation_time_event(b, 0, 10, 1)).unwrap();
    get!(sim, scheduler.add_epoch_time_event(c, 10, 0, 0)).unwrap();
    get!(sim, scheduler.add_immediate_event(d)).unwrap();
    let repeated = get!(sim, scheduler.add_immediate_event(e)).unwrap();
    call!(sim, scheduler.set_event_cycle_time(repeated, 10)).unwrap();
    call!(sim, scheduler.set_event_count(repeated, 1)).unwrap();
    call!(sim, scheduler.set_event_simulation_time(moved, 10)).unwrap();
    sim.run_for(50);
    assert_eq!(trace.text(), "e@0 d@0 b@0 a@10 b@10 c@10 e@10");
}

#[test]
fn retiming_the_running_event_sets_its_next_execution_if_it_has_one() {
    for (repeat, expected) in [(0, "a@10"), (2, "a@10 a@13 a@23")] {
        let sim = Sim::standby();
        let trace = Trace::of(sim);
        let a = trace.step(c"a", move || {
            let running = get!(sim, scheduler.get_current_event_id()).unwrap();
            call!(sim, scheduler.set_event_simulation_time(running, 3)).unwrap();
        });
        get!(sim, scheduler.add_simulation_time_event(a, 10, 10, repeat)).unwrap();
        sim.run_for(50);
        assert_eq!(trace.text(), expected);
    }
}

#[test]
fn a_jump_also_skips_repeats_of_the_event_that_makes_it() {
    let sim = Sim::standby();
    let trace = Trace::of(sim);
    let a = trace.step(c"a", move || call!(sim, time_keeper.set_epoch_time(35)).unwrap());
    get!(sim, scheduler.add_epoch_time_event(a, 10, 10, 4)).unwrap();
    sim.run_for(99);
    assert_eq!(trace.text(), "a@10 a@15 a@25");
}

#[test]
fn the_scheduler_looks_again_after_pre_sim_time_change() {
    let sim = Sim::standby();
    let trace = Trace::of(sim);
    trace.step(c"a", || ());
    trace.subscribe(PRE_SIM_TIME_CHANGE, c"pre", move || {
        get!(sim, scheduler.add_immediate_event(sim.resolve("/a/step"))).unwrap();
    });
    trace.subscribe(POST_SIM_TIME_CHANGE, c"post", || ());
    sim.run_for(10);
    assert_eq!(trace.text(), "pre@0 a@0 pre@0 post@10");
}

#[test]
fn a_hold_in_pre_sim_time_change_keeps_the_time() {
    let sim = Sim::standby();
    let hold = move || call!(sim, simulator.hold(false)).unwrap();
    Trace::of(sim).subscribe(PRE_SIM_TIME_CHANGE, c"pre", hold);
    sim.run_for(10);
    assert_eq!((sim.state(), sim.now()), (SMPC_STATE_STANDBY, 0));
}

#[test]
fn an_abort_ends_the_transition_and_the_emit_that_it_interrupts() {
    let sim = Sim::standby();
    let trace = Trace::of(sim);
    let abort = move || call!(sim, simulator.abort()).unwrap();
    trace.subscribe(LEAVE_STANDBY, c"first", abort);
    trace.subscribe(LEAVE_STANDBY, c"second", || ());
    trace.subscribe(ENTER_ABORTING, c"aborting", abort);
    sim.run_for(10);
    assert_eq!((trace.text(), sim.state()), ("first@0 aborting@0".into(), SMPC_STATE_ABORTING));
}

#[test]
fn an_emit_skips_who_left_and_who_joined_meanwhile() {
    let sim = Sim::standby();
    let trace = Trace::of(sim);
    let event = get!(sim, event_manager.query_event_id(c"Event".as_ptr())).unwrap();
    trace.subscribe(event, c"a", move || {
        call!(sim, event_manager.unsubscribe(event, sim.resolve("/b/step"))).unwrap();
        call!(sim, event_manager.subscribe(event, sim.resolve("/d/step"))).unwrap();
    });
    trace.subscribe(event, c"b", || ());
    trace.subscribe(event, c"c", || ());
    trace.step(c"d", || ());
    call!(sim, event_manager.emit(event, true)).unwrap();
    assert_eq!(trace.text(), "a@0 c@0");
}

#[test]
fn connect_reaches_a_child_added_behind_it_and_exit_goes_backwards() {
    let sim = Sim::building();
    let trace = Trace::of(sim);
    let first = sim.model(c"a", |_| ());
    sim.member(first, c"Parts", SMPC_MEMBER_CONTAINER);
    let notes = trace.clone();
    sim.model(c"b", move |call| {
        let first = get!(sim, component.get_state(sim.resolve("/a"))).unwrap();
        notes.note(format!("{}:{first}", call.kind));
        if call.kind == SMPC_CALL_PUBLISH {
            let part = get!(sim, probe.create(&probe_spec(c"part"))).unwrap();
            call!(sim, container.add_component(sim.resolve("/a/Parts"), part)).unwrap();
        }
    });
    call!(sim, simulator.connect()).unwrap();
    let part_state = || get!(sim, component.get_state(sim.resolve("/a/part")));
    assert_eq!(part_state(), Ok(SMPC_COMPONENT_CONNECTED));
    call!(sim, simulator.exit()).unwrap();
    assert_eq!(part_state(), Ok(SMPC_COMPONENT_DISCONNECTED));
    let calls = [SMPC_CALL_PUBLISH, SMPC_CALL_CONFIGURE, SMPC_CALL_CONNECT, SMPC_CALL_DISCONNECT];
    assert_eq!(
        trace.text(),
        calls.map(|kind| format!("{kind}:{SMPC_COMPONENT_CONNECTED}")).join(" ")
    );
}
