//! The simulator's threads, and calls from other threads.

use std::cell::Cell;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::sync::mpsc::{Sender, channel};
use std::thread;

use crate::harness::*;

/// Runs the simulator on a thread of its own, and gives the result of Run.
fn run_elsewhere(sim: Sim) -> impl FnOnce() -> Result<(), String> {
    let (send, returned) = channel();
    thread::spawn(move || send.send(call!(sim, simulator.run())));
    move || returned.recv_timeout(PATIENCE).unwrap()
}

/// An entry point that calls Run in Standby, and otherwise Hold.
fn toggle(sim: Sim) -> *mut SmpcObject {
    sim.entry_point(c"Toggle", move || match sim.state() {
        SMPC_STATE_STANDBY => call!(sim, simulator.run()).unwrap(),
        _ => call!(sim, simulator.hold(true)).unwrap(),
    })
}

fn await_state(sim: Sim, state: SmpcSimulatorState) {
    let start = std::time::Instant::now();
    while sim.state() != state {
        assert!(start.elapsed() < PATIENCE);
        thread::yield_now();
    }
}

#[test]
fn destroy_waits_until_both_threads_have_ended() {
    struct Farewell(Sender<&'static str>);
    impl Drop for Farewell {
        fn drop(&mut self) {
            self.0.send("ended").unwrap();
        }
    }
    thread_local!(static FAREWELL: Cell<Option<Farewell>> = const { Cell::new(None) });

    let sim = Sim::standby();
    let (send, news) = channel();
    let step = sim.entry_point(c"Model", move || {
        FAREWELL.set(Some(Farewell(send.clone())));
        send.send("started").unwrap();
    });
    let event = get!(sim, event_manager.query_event_id(c"Event".as_ptr())).unwrap();
    call!(sim, event_manager.subscribe(event, step)).unwrap();
    call!(sim, event_manager.emit(event, false)).unwrap();
    sim.add_zulu_event(step, 0, 0);
    get!(sim, scheduler.add_zulu_time_event(step, i64::MAX, 0, 0)).unwrap();
    assert_eq!([(); 2].map(|()| news.recv_timeout(PATIENCE).unwrap()), ["started"; 2]);
    call!(sim, simulator.destroy()).unwrap();
    assert_eq!(Vec::from_iter(news.try_iter()), ["ended"; 2]);
}

#[test]
fn an_idle_run_wakes_for_an_event_and_for_a_hold_and_cannot_be_destroyed() {
    let sim = Sim::standby();
    let (step, times) = sim.recorder(c"Model");
    let returned = run_elsewhere(sim);
    await_state(sim, SMPC_STATE_EXECUTING);
    assert_throws(call!(sim, simulator.destroy()), "InvalidSimulatorState");
    get!(sim, scheduler.add_simulation_time_event(step, 5, 0, 0)).unwrap();
    assert_eq!(times.recv_timeout(PATIENCE), Ok(5));
    call!(sim, simulator.hold(true)).unwrap();
    assert_eq!((returned(), sim.state()), (Ok(()), SMPC_STATE_STANDBY));
}

#[test]
fn an_abort_from_another_thread_ends_an_idle_run() {
    let sim = Sim::standby();
    let returned = run_elsewhere(sim);
    await_state(sim, SMPC_STATE_EXECUTING);
    call!(sim, simulator.abort()).unwrap();
    assert_eq!((returned(), sim.state()), (Ok(()), SMPC_STATE_ABORTING));
}

#[test]
fn zulu_events_can_start_and_stop_the_simulation() {
    let sim = Sim::standby();
    let (step, times) = sim.recorder(c"Model");
    call!(sim, event_manager.subscribe(7, step)).unwrap(); // SMP_LeaveExecuting
    sim.add_zulu_event(toggle(sim), 1_000_000, 1);
    assert_eq!(times.recv_timeout(PATIENCE), Ok(0));
    await_state(sim, SMPC_STATE_STANDBY);
    call!(sim, simulator.destroy()).unwrap();
}

#[test]
fn asynchronous_handlers_can_start_and_stop_the_simulation() {
    let sim = Sim::standby();
    let (step, times) = sim.recorder(c"Model");
    call!(sim, event_manager.subscribe(7, step)).unwrap(); // SMP_LeaveExecuting
    let event = get!(sim, event_manager.query_event_id(c"Toggle".as_ptr())).unwrap();
    call!(sim, event_manager.subscribe(event, toggle(sim))).unwrap();
    for _ in 0..2 {
        call!(sim, event_manager.emit(event, false)).unwrap();
    }
    assert_eq!(times.recv_timeout(PATIENCE), Ok(0));
    await_state(sim, SMPC_STATE_STANDBY);
    call!(sim, simulator.destroy()).unwrap();
}

#[test]
fn a_zulu_event_that_is_always_overdue_overlaps_nothing_and_starves_nothing() {
    let sim = Sim::standby();
    let (busy, overlaps) = (AtomicBool::new(false), Arc::new(AtomicUsize::new(0)));
    let (send, executions) = channel();
    let counter = Arc::clone(&overlaps);
    let step = sim.entry_point(c"Model", move || {
        counter.fetch_add(busy.swap(true, SeqCst).into(), SeqCst);
        send.send(()).unwrap();
        thread::yield_now();
        busy.store(false, SeqCst);
    });
    // From SMP_EnterInitialising to SMP_LeaveExecuting.
    for event in 2..=7 {
        call!(sim, event_manager.subscribe(event, step)).unwrap();
    }
    get!(sim, scheduler.add_simulation_time_event(step, 0, 1, -1)).unwrap();
    sim.add_zulu_event(step, 1, -1);
    executions.recv_timeout(PATIENCE).unwrap();
    for _ in 0..20 {
        sim.run_for(3);
        call!(sim, simulator.initialise()).unwrap();
    }
    assert_eq!(sim.now(), 60);
    call!(sim, simulator.destroy()).unwrap();
    assert_eq!(overlaps.load(SeqCst), 0);
}
