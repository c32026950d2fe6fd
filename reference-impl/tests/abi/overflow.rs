//! Times at the ends of their range.

use crate::harness::*;

const END: i64 = i64::MAX;

#[test]
fn an_event_beyond_the_end_of_time_is_refused_and_changes_nothing() {
    let sim = Sim::standby();
    let (step, _times) = sim.recorder(c"Model");
    sim.run_for(10);
    let event = get!(sim, scheduler.add_simulation_time_event(step, 5, 0, 0)).unwrap();
    let late = END - 9;
    assert_throws(
        get!(sim, scheduler.add_simulation_time_event(step, late, 0, 0)),
        "InvalidEventTime",
    );
    assert_throws(call!(sim, scheduler.set_event_simulation_time(event, late)), "InvalidEventTime");
    call!(sim, time_keeper.set_epoch_time(-10)).unwrap();
    assert_throws(get!(sim, scheduler.add_epoch_time_event(step, late, 0, 0)), "InvalidEventTime");
    assert_eq!(get!(sim, scheduler.get_next_scheduled_event_time()), Ok(15));
}

#[test]
fn a_repeat_beyond_the_end_of_time_never_runs_but_stays_on_the_scheduler() {
    let sim = Sim::standby();
    let (step, times) = sim.recorder(c"Model");
    let event = get!(sim, scheduler.add_simulation_time_event(step, 1, END - 1, -1)).unwrap();
    sim.run_for(END);
    assert_eq!(Vec::from_iter(times.try_iter()), [1, END]);
    assert_eq!(call!(sim, scheduler.remove_event(event)), Ok(()));
}

#[test]
fn an_event_survives_a_jump_that_takes_it_beyond_the_end_of_time_and_back() {
    let sim = Sim::standby();
    let (step, times) = sim.recorder(c"Model");
    get!(sim, scheduler.add_epoch_time_event(step, 100, 0, 0)).unwrap();
    call!(sim, time_keeper.set_epoch_time(i64::MIN)).unwrap();
    sim.run_for(1000);
    call!(sim, time_keeper.set_epoch_time(90)).unwrap();
    sim.run_for(1000);
    assert_eq!(Vec::from_iter(times.try_iter()), [1010]);
}

#[test]
fn a_jump_over_all_of_time_skips_executions_without_counting_through_them() {
    let sim = Sim::standby();
    let (step, times) = sim.recorder(c"Model");
    get!(sim, scheduler.add_mission_time_event(step, 0, 1, END - 8)).unwrap();
    call!(sim, time_keeper.set_epoch_time(END - 10)).unwrap();
    sim.run_for(5);
    assert_eq!(Vec::from_iter(times.try_iter()), [0, 1, 2]);
}

#[test]
fn a_time_that_does_not_fit_is_an_exception() {
    let sim = Sim::standby();
    call!(sim, time_keeper.set_epoch_time(END)).unwrap();
    assert_throws(call!(sim, time_keeper.set_mission_time(-1)), "TimeOverflow");
    assert_throws(call!(sim, time_keeper.set_mission_start_time(-1)), "TimeOverflow");
    assert_eq!(get!(sim, time_keeper.get_mission_time()), Ok(END));
    sim.run_for(1);
    assert_throws(get!(sim, time_keeper.get_epoch_time()), "TimeOverflow");
}
