//! The commands of the life cycle: when each acts, and the events that it then emits.

use proptest::prelude::*;
use proptest::sample::select;

use super::Name;

pub const INIT_ENTRY_POINTS: [Name; 3] = ["x", "y", "z"];
const FILES: [Name; 2] = ["first", "second"];

pub const LEAVE_CONNECTING: Name = "SMP_LeaveConnecting";
const ENTER_INITIALISING: Name = "SMP_EnterInitialising";
const LEAVE_INITIALISING: Name = "SMP_LeaveInitialising";
pub const ENTER_STANDBY: Name = "SMP_EnterStandby";
pub const LEAVE_STANDBY: Name = "SMP_LeaveStandby";
const EXECUTING: [Name; 2] = ["SMP_EnterExecuting", "SMP_LeaveExecuting"];
const STORING: [Name; 2] = ["SMP_EnterStoring", "SMP_LeaveStoring"];
const RESTORING: [Name; 2] = ["SMP_EnterRestoring", "SMP_LeaveRestoring"];

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Command {
    Publish,
    Configure,
    Connect,
    Initialise,
    Run,
    Hold(bool),
    Store(Name),
    Restore(Name),
    Reconnect(Name),
    Exit,
    AddInitEntryPoint(Name),
}

impl Command {
    /// Its clause, its name, and its use where it must do nothing.
    pub fn facts(self) -> (&'static str, &'static str, &'static str) {
        macro_rules! facts {
            ($clause:literal, $name:literal) => {
                ($clause, $name, concat!($name, " at the wrong moment"))
            };
        }
        match self {
            Self::Publish => facts!("5.3.7.d", "Publish"),
            Self::Configure => facts!("5.3.7.e", "Configure"),
            Self::Connect => facts!("5.3.7.f", "Connect"),
            Self::Initialise => facts!("5.3.7.g", "Initialise"),
            Self::Run => facts!("5.3.7.h", "Run"),
            Self::Hold(_) => facts!("5.3.7.i", "Hold"),
            Self::Store(_) => facts!("5.3.7.j", "Store"),
            Self::Restore(_) => facts!("5.3.7.k", "Restore"),
            Self::Reconnect(_) => facts!("5.3.7.l", "Reconnect"),
            Self::Exit => facts!("5.3.7.m", "Exit"),
            Self::AddInitEntryPoint(_) => facts!("5.3.7.p", "AddInitEntryPoint"),
        }
    }

    pub fn text(self) -> String {
        let name = self.facts().1;
        match self {
            Self::Hold(hard) => format!("{name}({hard})"),
            Self::Store(it)
            | Self::Restore(it)
            | Self::Reconnect(it)
            | Self::AddInitEntryPoint(it) => {
                format!("{name}({it:?})")
            }
            _ => format!("{name}()"),
        }
    }

    pub fn acts(self, is_in_standby: bool) -> bool {
        match self {
            Self::Publish | Self::Configure | Self::Connect => !is_in_standby,
            Self::Hold(_) => false,
            Self::AddInitEntryPoint(_) => true,
            _ => is_in_standby,
        }
    }

    /// The events that it must emit when it acts. Those of Reconnecting are optional.
    pub fn events(self) -> Vec<Name> {
        let initialising = [ENTER_INITIALISING, LEAVE_INITIALISING];
        let (first, between): (Name, &[Name]) = match self {
            Self::Connect => (LEAVE_CONNECTING, &initialising),
            Self::Initialise => (LEAVE_STANDBY, &initialising),
            Self::Run => (LEAVE_STANDBY, &EXECUTING),
            Self::Store(_) => (LEAVE_STANDBY, &STORING),
            Self::Restore(_) => (LEAVE_STANDBY, &RESTORING),
            Self::Reconnect(_) => (LEAVE_STANDBY, &[]),
            _ => return Vec::new(),
        };
        [&[first], between, &[ENTER_STANDBY]].concat()
    }

    pub fn use_inside(self, event: Name) -> &'static str {
        let (_, name, misuse) = self.facts();
        if self.acts_inside(event) { name } else { misuse }
    }

    pub fn acts_inside(self, event: Name) -> bool {
        match self {
            Self::AddInitEntryPoint(_) => {
                matches!(event, LEAVE_CONNECTING | LEAVE_STANDBY | ENTER_STANDBY)
            }
            _ => event == ENTER_STANDBY && self != Self::Run && self.acts(true),
        }
    }
}

pub fn recorded_events() -> Vec<Name> {
    let initialising = [LEAVE_CONNECTING, ENTER_INITIALISING, LEAVE_INITIALISING];
    [&initialising[..], &[ENTER_STANDBY, LEAVE_STANDBY], &EXECUTING, &STORING, &RESTORING].concat()
}

pub fn commands() -> impl Strategy<Value = Command> {
    prop_oneof![
        4 => select(&[Command::Publish, Command::Configure][..]),
        3 => Just(Command::Connect),
        4 => Just(Command::Initialise),
        3 => Just(Command::Run),
        1 => any::<bool>().prop_map(Command::Hold),
        4 => select(&FILES[..]).prop_map(Command::Store),
        6 => select(&FILES[..]).prop_map(Command::Restore),
        5 => select(&["Sat", "Sat/Unit", "Ground"][..]).prop_map(Command::Reconnect),
        1 => Just(Command::Exit),
        3 => select(&INIT_ENTRY_POINTS[..]).prop_map(Command::AddInitEntryPoint),
    ]
}
