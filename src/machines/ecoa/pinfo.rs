//! Persistent information (11.6).

use std::collections::BTreeMap;

use proptest::prelude::*;
use proptest::sample::select;
use proptest_state_machine::ReferenceStateMachine;

use super::{Probe, STANDARD, running};
use crate::machines::{Machine, Move, Step};

/// No two share a file, since Part 4 does not say whether they would share its index.
const READ_ONLY: [File; 4] = [
    File { probe: "reader", name: "digits", size: 10 },
    File { probe: "reader", name: "own", size: 6 },
    File { probe: "reader", name: "vacant", size: 0 },
    File { probe: "reader2", name: "own", size: 6 },
];
const WRITABLE: [File; 1] = [File { probe: "writer", name: "digits", size: 10 }];

pub struct Pinfo;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct File {
    probe: Probe,
    name: &'static str,
    size: i32,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Whence {
    Start,
    Index,
    End,
}

#[derive(Debug, Clone)]
pub struct State {
    /// The case needs the option PINFO_WRITE.
    writes: bool,
    /// Known from the first seek on: Part 4 does not say where an index starts.
    indexes: BTreeMap<File, i32>,
}

#[derive(Debug, Clone)]
pub enum Transition {
    Read(File, i32),
    Write(File, String),
    Seek(File, Whence, i32),
}

impl State {
    fn files(&self) -> &'static [File] {
        if self.writes { &WRITABLE } else { &READ_ONLY }
    }

    fn destination(&self, file: File, whence: Whence, offset: i32) -> Option<i32> {
        let origin = match whence {
            Whence::Start => 0,
            Whence::Index => *self.indexes.get(&file)?,
            Whence::End => file.size,
        };
        Some(origin + offset)
    }
}

impl ReferenceStateMachine for Pinfo {
    type State = State;
    type Transition = Transition;

    fn init_state() -> BoxedStrategy<State> {
        prop::bool::weighted(0.3)
            .prop_map(|writes| State { writes, indexes: BTreeMap::new() })
            .boxed()
    }

    fn transitions(state: &State) -> BoxedStrategy<Transition> {
        let file = || select(state.files());
        let whence = select(&[Whence::Start, Whence::Index, Whence::End][..]);
        let size = prop_oneof![4 => 1..4, 1 => 4..14];
        let offset = prop_oneof![3 => -3..5, 1 => -12..11];
        let data =
            prop::collection::vec(prop::char::range('a', 'z'), 1..5).prop_map(String::from_iter);
        prop_oneof![
            (file(), size).prop_map(|(file, size)| Transition::Read(file, size)),
            (file(), whence, offset).prop_map(|(file, from, by)| Transition::Seek(file, from, by)),
            (file(), data).prop_map(|(file, data)| Transition::Write(file, data)),
        ]
        .boxed()
    }

    fn preconditions(state: &State, transition: &Transition) -> bool {
        let (Transition::Read(file, _) | Transition::Write(file, _) | Transition::Seek(file, ..)) =
            transition;
        let index = state.indexes.get(file);
        state.files().contains(file)
            && match *transition {
                Transition::Read(..) => index.is_some(),
                // How far a PINFO may grow is not in Part 4.
                Transition::Write(_, ref data) => {
                    state.writes && index.is_some_and(|it| it + data.len() as i32 <= file.size)
                }
                // Beyond the end, the text allows both a failure and a stop at the end.
                Transition::Seek(_, whence, offset) => state
                    .destination(*file, whence, offset)
                    .is_some_and(|to| to <= file.size && (to >= 0 || index.is_some())),
            }
    }

    fn apply(mut state: State, transition: &Transition) -> State {
        let (file, whence, offset) = match *transition {
            Transition::Read(file, size) => (file, Whence::Index, size),
            Transition::Write(file, ref data) => (file, Whence::Index, data.len() as i32),
            Transition::Seek(file, whence, offset) => (file, whence, offset),
        };
        if let Some(index @ 0..) = state.destination(file, whence, offset) {
            state.indexes.insert(file, index.min(file.size));
        }
        state
    }
}

impl Machine for Pinfo {
    const NAME: &'static str = "pinfo";
    const TITLE: &'static str = "A PINFO keeps its content and index through any sequence of calls";
    const STANDARD: &'static str = STANDARD;
    const CLAUSES: &'static [&'static str] = &["11.6.1", "11.6.2", "11.6.3"];

    fn set_up(state: &State) -> Vec<Step> {
        vec![running(if state.writes { "pinfo_write" } else { "pinfo" })]
    }

    fn render(state: &State, transition: &Transition) -> Move {
        match *transition {
            Transition::Read(file @ File { probe, name, .. }, size) => {
                let call = format!("PINFO_Read({name}, size = {size})");
                // The status of a read at the end is open.
                let read = if state.indexes.get(&file) == Some(&file.size) {
                    Step::then(format!(r#""{probe}" attempts {call} giving count 0"#))
                } else {
                    Step::probe_call(probe, call, &["count", "data"])
                };
                Move::new("11.6.1", &["PINFO_Read"], [read])
            }
            Transition::Write(File { probe, name, .. }, ref data) => {
                let call = format!(r#"PINFO_Write({name}, data = "{data}")"#);
                Move::new("11.6.2", &["PINFO_Write"], [Step::probe_call(probe, call, &["count"])])
            }
            Transition::Seek(file, whence, offset) => seek(state, file, whence, offset),
        }
    }

    /// What a call did wrong may show only in the next. A first seek is there in any case.
    fn blame(minimal: &[Transition]) -> Option<&'static str> {
        if minimal.iter().any(|it| matches!(it, Transition::Write(..))) {
            return Some("11.6.2");
        }
        match minimal {
            [.., Transition::Read(..), _] => Some("11.6.1"),
            [.., _, Transition::Seek(..), _] => Some("11.6.3"),
            _ => None,
        }
    }
}

fn seek(state: &State, file: File, whence: Whence, offset: i32) -> Move {
    let (label, need) = match (whence, offset < 0) {
        (Whence::Start, _) => ("SEEK_SET", "PINFO_Seek from the start"),
        (Whence::Index, false) => ("SEEK_CUR", "PINFO_Seek forwards from the index"),
        (Whence::Index, true) => ("SEEK_CUR", "PINFO_Seek backwards from the index"),
        (Whence::End, _) => ("SEEK_END", "PINFO_Seek from the end"),
    };
    let File { probe, name, .. } = file;
    let call = format!("PINFO_Seek({name}, offset = {offset}, whence = {label})");
    match (state.destination(file, whence, offset), state.indexes.get(&file)) {
        (Some(..0), Some(index)) => {
            let step =
                format!(r#""{probe}" calls {call} giving status a failure and position {index}"#);
            Move::new("11.6.3", &["PINFO_Seek to before the start"], [Step::then(step)])
        }
        _ => Move::new("11.6.3", &[need], [Step::probe_call(probe, call, &["position"])]),
    }
}
