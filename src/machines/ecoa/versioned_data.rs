//! Versioned data with access control (11.1.2).

use std::collections::{BTreeMap, BTreeSet};

use proptest::prelude::*;
use proptest::sample::select;
use proptest_state_machine::ReferenceStateMachine;

use super::{Probe, STANDARD, enters, running};
use crate::machines::{Machine, Move, Step};

const WRITERS: [Probe; 2] = ["client", "client2"];
const READERS: [Probe; 2] = ["server", "listener"];
/// The `maxVersions` of `level`. Of `news`, which notifies, a probe holds one version at most.
const MAX_VERSIONS: usize = 2;

pub struct VersionedData;

/// A probe, and one of its data handles.
type Handle = (Probe, usize);

#[derive(Debug, Clone, Default)]
pub struct State {
    notifies: bool,
    /// Counts the transitions, which gives each its own value and variable.
    turn: u32,
    held: BTreeSet<Handle>,
    /// Handles as a publish has left them.
    spent: BTreeSet<Handle>,
    last_writer: Option<Probe>,
    /// The turn of each reader's last access, and whether a publish has followed.
    last_reads: BTreeMap<Probe, (u32, bool)>,
}

#[derive(Debug, Clone)]
pub enum Transition {
    /// Gets write access, and writes a new value.
    Write(Handle),
    Publish(Handle),
    Cancel(Handle),
    PublishAgain(Handle),
    Read(Handle),
    /// A copy that is held keeps its value.
    Peek(Handle),
    Release(Handle),
    /// Changes a reader's copy, and releases it.
    Scribble(Handle),
}

impl State {
    fn operation(&self) -> &'static str {
        if self.notifies { "news" } else { "level" }
    }

    fn held_by(&self, probe: Probe) -> usize {
        self.held.iter().filter(|(holder, _)| *holder == probe).count()
    }

    fn is_full(&self, probe: Probe) -> bool {
        self.held_by(probe) >= MAX_VERSIONS
    }

    /// `more` is further fields, each after a comma.
    fn call(&self, name: &str, (probe, handle): Handle, more: &str, fields: &[&str]) -> Step {
        let call = format!("{name}({}, handle = {handle}{more})", self.operation());
        Step::probe_call(probe, call, fields)
    }

    fn poke(&self, handle: Handle) -> Step {
        self.call("Poke", handle, &format!(", data = {}", 100 + self.turn), &[])
    }
}

impl ReferenceStateMachine for VersionedData {
    type State = State;
    type Transition = Transition;

    fn init_state() -> BoxedStrategy<State> {
        prop::bool::weighted(0.3)
            .prop_map(|notifies| State { notifies, ..State::default() })
            .boxed()
    }

    fn transitions(_: &State) -> BoxedStrategy<Transition> {
        let writer = || (select(&WRITERS[..]), 0..=MAX_VERSIONS);
        let reader = || (select(&READERS[..]), 0..=MAX_VERSIONS);
        prop_oneof![
            4 => writer().prop_map(Transition::Write),
            12 => writer().prop_map(Transition::Publish),
            4 => writer().prop_map(Transition::Cancel),
            2 => writer().prop_map(Transition::PublishAgain),
            6 => reader().prop_map(Transition::Read),
            4 => prop_oneof![reader(), writer()].prop_map(Transition::Peek),
            9 => reader().prop_map(Transition::Release),
            3 => reader().prop_map(Transition::Scribble),
        ]
        .boxed()
    }

    fn preconditions(state: &State, transition: &Transition) -> bool {
        match *transition {
            Transition::Write(handle) | Transition::Read(handle) => {
                !(state.held.contains(&handle) || (state.notifies && state.held_by(handle.0) > 0))
            }
            Transition::Publish(handle)
            | Transition::Cancel(handle)
            | Transition::Peek(handle)
            | Transition::Release(handle) => state.held.contains(&handle),
            // A later access may have been given the same memory.
            Transition::PublishAgain(handle) => {
                state.spent.contains(&handle) && state.held.iter().all(|it| READERS.contains(&it.0))
            }
            // Two handles of one reader may share a copy.
            Transition::Scribble(handle) => {
                state.held.contains(&handle) && state.held_by(handle.0) == 1
            }
        }
    }

    fn apply(mut state: State, transition: &Transition) -> State {
        match *transition {
            Transition::Write(handle) => {
                state.spent.remove(&handle);
                if !state.is_full(handle.0) {
                    state.held.insert(handle);
                }
            }
            Transition::Read(handle) if state.last_writer.is_some() && !state.is_full(handle.0) => {
                state.held.insert(handle);
                state.last_reads.insert(handle.0, (state.turn, false));
            }
            Transition::Publish(handle) => {
                state.held.remove(&handle);
                state.spent.insert(handle);
                state.last_writer = Some(handle.0);
                state.last_reads.values_mut().for_each(|(_, is_outdated)| *is_outdated = true);
            }
            Transition::Cancel(handle)
            | Transition::Release(handle)
            | Transition::Scribble(handle) => {
                state.held.remove(&handle);
            }
            Transition::Read(_) | Transition::PublishAgain(_) | Transition::Peek(_) => {}
        }
        state.turn += 1;
        state
    }
}

impl Machine for VersionedData {
    const NAME: &'static str = "versioned-data";
    const TITLE: &'static str =
        "Readers get the last published version, in any sequence of accesses";
    const STANDARD: &'static str = STANDARD;
    const CLAUSES: &'static [&'static str] =
        &["10.1.2", "11.1.2.1", "11.1.2.2", "11.1.2.3", "11.1.2.5", "11.1.2.6"];

    fn set_up(_: &State) -> Vec<Step> {
        vec![running("core")]
    }

    fn render(state: &State, transition: &Transition) -> Move {
        let plain = |name, handle| state.call(name, handle, "", &[]);
        match *transition {
            Transition::Write(handle) => write(state, handle),
            Transition::Read(handle) => read(state, handle),
            Transition::Publish(handle) => {
                let updated = |reader| enters(reader, "Updated(news)").charged_to("10.1.2");
                let mut steps = vec![plain("Publish_Write_Access", handle)];
                match state.notifies {
                    true => steps.extend(READERS.map(updated)),
                    false => steps.push(Step::when("the platform settles")),
                }
                Move::new("11.1.2.6", &["Publish_Write_Access"], steps)
            }
            Transition::PublishAgain(handle) => {
                let need = "Publish_Write_Access with a spent handle";
                Move::new("11.1.2.6", &[need], [plain("Publish_Write_Access", handle)])
            }
            Transition::Cancel(handle) => Move::new(
                "11.1.2.5",
                &["Cancel_Write_Access"],
                [plain("Cancel_Write_Access", handle)],
            ),
            Transition::Peek(handle) => {
                let clause = if READERS.contains(&handle.0) { "11.1.2.1" } else { "11.1.2.3" };
                let peek = state.call("Peek", handle, "", &["data"]);
                Move::new(clause, &["a second look at a copy"], [peek])
            }
            Transition::Release(handle) => Move::new(
                "11.1.2.2",
                &["Release_Read_Access"],
                [plain("Release_Read_Access", handle)],
            ),
            Transition::Scribble(handle) => Move::new(
                "11.1.2.2",
                &["a change to a reader's copy", "Release_Read_Access"],
                [state.poke(handle), plain("Release_Read_Access", handle)],
            ),
        }
    }

    /// What a cancel or a release did wrong shows only in a later access.
    fn blame(minimal: &[Transition]) -> Option<&'static str> {
        let count = |is_kind: fn(&&Transition) -> bool| minimal.iter().filter(is_kind).count();
        if count(|it| matches!(it, Transition::Cancel(_))) > 0 {
            return Some("11.1.2.5");
        }
        let runs_out = count(|it| matches!(it, Transition::Read(_))) > MAX_VERSIONS;
        (runs_out && count(|it| matches!(it, Transition::Release(_))) > 0).then_some("11.1.2.2")
    }
}

fn write(state: &State, handle: Handle) -> Move {
    if state.is_full(handle.0) {
        let access = state.call("Write_Access", handle, "", &[]);
        return Move::new("11.1.2.3", &["write access beyond maxVersions"], [access]);
    }
    // What another writer has published need not be available locally.
    let fields: &[&str] = if state.last_writer == Some(handle.0) { &["data"] } else { &[] };
    let steps = [state.call("Write_Access", handle, "", fields), state.poke(handle)];
    Move::new("11.1.2.3", &["write access"], steps)
}

fn read(state: &State, handle: Handle) -> Move {
    let access = state.call("Get_Read_Access", handle, "", &["data"]);
    let need = match state.last_writer {
        None => "Get_Read_Access before any publish",
        Some(_) if state.is_full(handle.0) => "Get_Read_Access beyond maxVersions",
        Some(_) => {
            let variable = format!("read{}", state.turn);
            let stamps = state.last_reads.get(handle.0).map(|&(earlier, is_outdated)| {
                let not = if is_outdated { "not " } else { "" };
                Step::then(format!("{variable}.stamp is {not}read{earlier}.stamp")).dispensable()
            });
            let steps = [access.kept_as(variable)].into_iter().chain(stamps);
            return Move::new("11.1.2.1", &["Get_Read_Access"], steps);
        }
    };
    Move::new("11.1.2.1", &[need], [access])
}
