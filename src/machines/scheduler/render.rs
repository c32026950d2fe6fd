//! Writes calls, reactions and runs as the steps of a scenario.

use super::State;
use super::call::{Call, Clock, Label, duration};
use super::schedule::{Answer, Reaction};
use crate::machines::{Move, Order, Step};

const BEFORE_CHANGE: &str = "SMP_PreSimTimeChange";

pub fn render_call(state: &State, call: Call) -> Move {
    let method = call.method();
    let mut steps = vec![Step::call(call.to_string()).any_value()];
    if matches!(call, Call::SetTime(..) | Call::SetMissionStart(_)) {
        let clocks = ["Simulation", "Epoch", "Mission", "MissionStart"];
        steps.extend(clocks.map(|clock| Step::observe(format!("Get{clock}Time()"))));
    }
    match state.schedule.clone().call(call) {
        Some(Answer::Accepted) => Move::new(method.clause, &[method.name], steps),
        _ => Move::new(method.clause, &[method.refused, method.name], steps),
    }
}

/// The callback and its call, unless that is a `Hold`.
fn call_in(reaction: Reaction) -> Option<(Label, Call)> {
    match reaction {
        Reaction::Call(label, call) => Some((label, call)),
        Reaction::BeforeChange(call) => Some((BEFORE_CHANGE, call)),
        Reaction::Hold { .. } => None,
    }
}

fn needs_of(reaction: Reaction) -> Vec<&'static str> {
    match reaction {
        Reaction::Call(_, call) => vec![call.method().inside_an_event, call.method().name],
        Reaction::BeforeChange(call) => vec![call.method().before_a_change, call.method().name],
        Reaction::Hold { hard: true, .. } => vec!["Hold(true) inside an event"],
        Reaction::Hold { hard: false, .. } => vec!["Hold(false)"],
    }
}

pub fn render_reaction(state: &State, reaction: Reaction) -> Move {
    let number = state.reactions + state.prepared.len() + 1;
    let attempt = |label: Label, call: Call| {
        let mut text = format!("{label:?} attempts answer{number} = {call}");
        if matches!(call, Call::SetTime(Clock::Simulation, _)) {
            text += &format!(", then time{number} = GetSimulationTime()");
        }
        (call.method().clause, text)
    };
    let (clause, text) = match reaction {
        Reaction::Call(label, call) => attempt(label, call),
        Reaction::BeforeChange(call) => attempt(BEFORE_CHANGE, call),
        Reaction::Hold { label, hard } => ("5.3.7.i", format!("{label:?} calls Hold({hard})")),
    };
    Move::new(clause, &needs_of(reaction), [Step::when(format!("{text} if it ever runs"))])
}

pub fn render_run(state: &State, time: i64) -> Move {
    let mut steps = vec![
        Step::when(format!("the simulator runs for {}", duration(time))),
        Step::executions(Order::Exact, &["at", "epoch", "mission"]),
    ];
    let mut needs = Vec::new();
    for (number, reaction) in (state.reactions + 1..).zip(&state.prepared) {
        needs.extend(needs_of(*reaction));
        let Some((label, call)) = call_in(*reaction) else { continue };
        let answer = Step::saw(label, format!("answer{number}")).any_value();
        steps.push(answer.charged_to(call.method().clause));
        if matches!(call, Call::SetTime(Clock::Simulation, _)) {
            steps.push(Step::saw(label, format!("time{number}")).charged_to("5.3.2.e"));
        }
    }
    needs.push("Run");
    steps.push(Step::observe("GetSimulationTime()"));
    Move::new("5.3.3.b", &needs, steps)
}
