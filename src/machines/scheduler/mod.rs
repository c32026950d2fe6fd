//! The scheduler with the time keeper (5.3.2, 5.3.3), without the wall clock.

mod call;
mod render;
mod schedule;

use proptest::prelude::*;
use proptest::sample::select;
use proptest_state_machine::ReferenceStateMachine;

use super::{Machine, Move, Step};
use call::{Call, Clock, Label};
use render::{render_call, render_reaction, render_run};
use schedule::{Answer, Reaction, Schedule};

const LABELS: [Label; 4] = ["a", "b", "c", "d"];
const CLOCKS: [Clock; 3] = [Clock::Simulation, Clock::Epoch, Clock::Mission];
/// 240,000 hours: far beyond a `double`'s whole numbers, yet no sum of a case overflows.
const FAR: i64 = 864_000_000_000_000_000;
// Mostly multiples of ten, so that events meet. A value that stands twice is twice as likely.
const DELAYS: [i64; 11] = [10, 10, 10, 20, 20, 30, 0, 0, 1, -1, FAR];
const CYCLES: [i64; 8] = [10, 10, 10, 20, 7, 0, 0, -1];
const COUNTS: [i64; 8] = [0, 0, 1, 2, 3, -1, -1, -2];
const JUMPS: [i64; 9] = [10, 10, 20, 30, 11, 1, 0, -10, -1];
const RUNS: [i64; 5] = [15, 25, 35, 45, 5];

pub struct Scheduler;

#[derive(Debug, Clone, Default)]
pub struct State {
    schedule: Schedule,
    breakpoint: Option<Schedule>,
    /// The reactions that the next run must reach.
    prepared: Vec<Reaction>,
    /// How many came before them. Each keeps its answer in a variable of its own.
    reactions: usize,
    listening: Listening,
}

/// The toolkit subscribes to `SMP_PreSimTimeChange` only once, and `Restore` may undo that.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
enum Listening {
    #[default]
    NotYet,
    InBreakpoint,
    SinceBreakpoint,
    Undone,
}

#[derive(Debug, Clone)]
pub enum Transition {
    Call(Call),
    Prepare(Reaction),
    Run(i64),
    AskForNextTime,
    AskForCurrentEvent,
    Store,
    Restore,
}

impl State {
    /// `None` if the standard leaves the outcome open.
    fn after(mut self, transition: &Transition) -> Option<Self> {
        match transition {
            Transition::Call(call) => drop(self.schedule.call(*call)?),
            Transition::Run(duration) => {
                self.schedule.run(*duration, &self.prepared)?;
                self.reactions += std::mem::take(&mut self.prepared).len();
            }
            Transition::Prepare(reaction) => {
                self.prepared.push(*reaction);
                if matches!(reaction, Reaction::BeforeChange(_)) {
                    self.listening = match (self.listening, &self.breakpoint) {
                        (Listening::Undone, _) => return None,
                        (Listening::NotYet, None) => Listening::InBreakpoint,
                        (Listening::NotYet, Some(_)) => Listening::SinceBreakpoint,
                        (listening, _) => listening,
                    };
                }
            }
            Transition::AskForNextTime => drop(self.schedule.next_due()?),
            Transition::AskForCurrentEvent => {}
            Transition::Restore if !self.prepared.is_empty() => return None,
            Transition::Store if self.breakpoint.is_some() => return None,
            Transition::Store => self.breakpoint = Some(self.schedule.clone()),
            Transition::Restore => {
                self.schedule.restore(self.breakpoint.as_ref()?);
                if self.listening == Listening::SinceBreakpoint {
                    self.listening = Listening::Undone;
                }
            }
        }
        let reaches_all = |time: &i64| self.schedule.clone().run(*time, &self.prepared).is_some();
        (self.prepared.is_empty() || RUNS.iter().any(reaches_all)).then_some(self)
    }
}

/// A label and a clock, mostly those of an event that waits.
fn events(schedule: &Schedule) -> BoxedStrategy<(Label, Clock)> {
    let any = (select(&LABELS[..]), select(&CLOCKS[..]));
    match schedule.waiting() {
        waiting if waiting.is_empty() => any.boxed(),
        waiting => prop_oneof![3 => select(waiting), 1 => any].boxed(),
    }
}

fn calls(schedule: &Schedule) -> BoxedStrategy<Call> {
    let (label, clock) = (|| select(&LABELS[..]), || select(&CLOCKS[..]));
    let (delay, jump) = (|| select(&DELAYS[..]), || select(&JUMPS[..]));
    let (cycle, count) = (|| select(&CYCLES[..]), || select(&COUNTS[..]));
    let event = events(schedule);
    let add =
        |(label, clock, delay, cycle, repeats)| Call::Add { label, clock, delay, cycle, repeats };
    let shift = |((label, clock), delay)| Call::Shift(label, clock, delay);
    prop_oneof![
        16 => (label(), clock(), delay(), cycle(), count()).prop_map(add),
        3 => label().prop_map(Call::AddImmediate),
        4 => event.clone().prop_map(|(label, _)| Call::Remove(label)),
        8 => (event.clone(), delay()).prop_map(shift),
        1 => label().prop_map(|label| Call::Shift(label, Clock::Simulation, i64::MIN)),
        4 => (event.clone(), cycle()).prop_map(|((label, _), cycle)| Call::SetCycle(label, cycle)),
        5 => (event, count()).prop_map(|((label, _), count)| Call::SetCount(label, count)),
        8 => (clock(), jump()).prop_map(|(clock, jump)| Call::SetTime(clock, jump)),
        2 => jump().prop_map(Call::SetMissionStart),
    ]
    .boxed()
}

fn reactions(schedule: &Schedule) -> impl Strategy<Value = Reaction> + use<> {
    let (event, call) = (events(schedule), calls(schedule));
    let advance = select(&JUMPS[..]).prop_map(|jump| Call::SetTime(Clock::Simulation, jump));
    prop_oneof![
        24 => (event.clone(), call.clone()).prop_map(|((by, _), call)| Reaction::Call(by, call)),
        4 => (event, any::<bool>()).prop_map(|((label, _), hard)| Reaction::Hold { label, hard }),
        1 => prop_oneof![advance, call].prop_map(Reaction::BeforeChange),
    ]
}

impl ReferenceStateMachine for Scheduler {
    type State = State;
    type Transition = Transition;

    fn init_state() -> BoxedStrategy<State> {
        Just(State::default()).boxed()
    }

    fn transitions(state: &State) -> BoxedStrategy<Transition> {
        let runs = if state.prepared.is_empty() { 8 } else { 80 };
        prop_oneof![
            30 => calls(&state.schedule).prop_map(Transition::Call),
            24 => reactions(&state.schedule).prop_map(Transition::Prepare),
            runs => select(&RUNS[..]).prop_map(Transition::Run),
            4 => Just(Transition::AskForNextTime),
            1 => Just(Transition::AskForCurrentEvent),
            1 => Just(Transition::Store),
            2 => Just(Transition::Restore),
        ]
        .boxed()
    }

    fn preconditions(state: &State, transition: &Transition) -> bool {
        state.clone().after(transition).is_some()
    }

    fn apply(state: State, transition: &Transition) -> State {
        state.clone().after(transition).unwrap_or(state)
    }
}

impl Machine for Scheduler {
    const NAME: &'static str = "scheduler";
    const TITLE: &'static str = "The scheduler and the time keeper follow any sequence of calls";
    const CLAUSES: &'static [&'static str] = &[
        "5.3.2.b", "5.3.2.c", "5.3.2.d", "5.3.2.e", "5.3.3.b", "5.3.3.d", "5.3.3.e", "5.3.3.f",
        "5.3.3.g", "5.3.3.i", "5.3.3.k", "5.3.3.l", "5.3.3.m", "5.3.3.n", "5.3.3.p", "5.3.3.q",
        "5.3.3.r", "5.3.3.s", "5.3.3.t", "5.3.3.u", "5.3.3.v", "5.3.7.i", "5.1.2.a", "5.1.2.b",
        "5.1.2.d",
    ];

    fn set_up(_: &State) -> Vec<Step> {
        // The first epoch time is free, and the clocks should differ.
        vec![
            Step::given("a simulator in Standby"),
            Step::prop("SetEpochTime(1000 ns) is called"),
            Step::prop("SetMissionTime(300 ns) is called"),
        ]
    }

    fn render(state: &State, transition: &Transition) -> Move {
        match transition {
            Transition::Call(call) => render_call(state, *call),
            Transition::Prepare(reaction) => render_reaction(state, *reaction),
            Transition::Run(duration) => render_run(state, *duration),
            Transition::AskForNextTime => {
                let question = Step::observe("GetNextScheduledEventTime()");
                Move::new("5.3.3.s", &["GetNextScheduledEventTime"], [question])
            }
            Transition::AskForCurrentEvent => {
                Move::new("5.3.3.r", &["GetCurrentEventId"], [Step::observe("GetCurrentEventId()")])
            }
            Transition::Store => {
                Move::new("5.3.3.t", &["Store"], [Step::call(r#"Store("breakpoint")"#)])
            }
            Transition::Restore => {
                let steps = [
                    Step::call(r#"Restore("breakpoint")"#),
                    Step::observe("GetSimulationTime()").charged_to("5.1.2.a"),
                    Step::observe("GetEpochTime()").charged_to("5.1.2.d"),
                    Step::observe("GetMissionTime()").charged_to("5.1.2.b"),
                ];
                Move::new("5.3.3.t", &["Restore"], steps)
            }
        }
    }

    /// All of a minimal sequence is needed for its failure, so the last change is the likeliest cause.
    fn blame(minimal: &[Transition]) -> Option<&'static str> {
        let (last, earlier) = minimal.split_last()?;
        let mut before = earlier.iter().fold(State::default(), Self::apply);
        let changes = minimal.iter().filter_map(effect).filter(|(_, is_add)| !is_add);
        let mut changes = changes.map(|(clause, _)| clause);
        let is_restored = earlier.iter().any(|it| matches!(it, Transition::Restore));
        match last {
            Transition::Restore => None,
            _ if is_restored => Some("5.3.3.t"),
            Transition::Call(call) if before.schedule.call(*call) == Some(Answer::Gone) => {
                changes.nth_back(1)
            }
            Transition::AskForNextTime => changes.next_back(),
            Transition::Run(_) => {
                let has_tied = Self::apply(before, last).schedule.has_tied;
                let added = || minimal.iter().filter_map(effect).next_back().map(|it| it.0);
                changes.next_back().or(has_tied.then_some("5.3.3.d")).or_else(added)
            }
            _ => None,
        }
    }
}

/// The clause of what a transition does to the schedule, and whether that is to add an event.
fn effect(transition: &Transition) -> Option<(&'static str, bool)> {
    let call = match *transition {
        Transition::Call(call)
        | Transition::Prepare(Reaction::Call(_, call) | Reaction::BeforeChange(call)) => call,
        Transition::Prepare(Reaction::Hold { .. }) => return Some(("5.3.7.i", false)),
        _ => return None,
    };
    Some(match call {
        Call::Add { repeats, .. } if repeats != 0 => ("5.3.3.b", true),
        _ => (call.clause_of_effect(), call.adds_an_event()),
    })
}
