//! The moments at which a call can be attempted, and the way to each.

use crate::suite::edition::Edition;

/// How to get from Building to a moment at which a call can be made.
pub struct Situation {
    pub name: &'static str,
    /// The state at that moment.
    pub state: &'static str,
    pub before: &'static [&'static str],
    /// The callback in which to make the call, and the step that causes it. Without them the call
    /// is made directly.
    pub inside: Option<(&'static str, &'static str)>,
    /// The life-cycle events that remain of the transition in progress.
    pub remaining: &'static [&'static str],
    /// `None` where the simulation has ended, which leaves the state undefined.
    pub ends_in: Option<&'static str>,
    /// Why the test is skipped, if the standard lets the simulator be in another state by then.
    pub excuse: Option<&'static str>,
}

pub const SET_UP: &str = "the simulator is set up";
const CONNECT: &str = "Connect() is called";
const INITIALISE: &str = "Initialise() is called";
pub const RUN: &str = "the simulator runs for 20 ns";
const STORE: &str = r#"Store("situation") is called"#;
const RESTORE: &str = r#"Restore("situation") is called"#;
const EXIT: &str = "Exit() is called";
const ABORT: &str = "Abort() is called";
const KEEPER: &str = r#"a persistent model "Keeper""#;
const END_OF_RUN: &[&str] = &["SMP_LeaveExecuting", "SMP_EnterStandby"];

impl Situation {
    const fn resting(state: &'static str, before: &'static [&'static str]) -> Self {
        Self {
            name: state,
            state,
            before,
            inside: None,
            remaining: &[],
            ends_in: Some(state),
            excuse: None,
        }
    }

    const fn passing(
        state: &'static str,
        before: &'static [&'static str],
        inside: (&'static str, &'static str),
        remaining: &'static [&'static str],
    ) -> Self {
        Self {
            name: state,
            state,
            before,
            inside: Some(inside),
            remaining,
            ends_in: Some("Standby"),
            excuse: None,
        }
    }

    const fn handler(
        event: &'static str,
        state: &'static str,
        cause: &'static str,
        remaining: &'static [&'static str],
    ) -> Self {
        Self { name: event, ..Self::passing(state, &[SET_UP], (event, cause), remaining) }
    }
}

static SHARED: [Situation; 5] = [
    Situation::resting("Building", &[]),
    Situation::passing(
        "Connecting",
        &["Publish() is called", "Configure() is called"],
        ("Root.Connect", CONNECT),
        &[
            "SMP_LeaveConnecting",
            "SMP_EnterInitialising",
            "SMP_LeaveInitialising",
            "SMP_EnterStandby",
        ],
    ),
    Situation::passing(
        "Initialising",
        &[SET_UP, r#"AddInitEntryPoint("(hook)") is called"#],
        ("(hook)", INITIALISE),
        &["SMP_LeaveInitialising", "SMP_EnterStandby"],
    ),
    Situation::resting("Standby", &[SET_UP]),
    Situation::passing(
        "Executing",
        &[SET_UP, r#"event "(hook)" scheduled after 10 ns"#],
        ("(hook)", RUN),
        // A simulator that executes on another thread may still be announcing that it does.
        &["SMP_EnterExecuting", "SMP_LeaveExecuting", "SMP_EnterStandby"],
    ),
];

static ECSS: [Situation; 9] = [
    Situation::passing(
        "Storing",
        &[SET_UP],
        ("SMP_EnterStoring", STORE),
        &["SMP_LeaveStoring", "SMP_EnterStandby"],
    ),
    Situation::passing(
        "Restoring",
        &[SET_UP, STORE],
        ("SMP_EnterRestoring", RESTORE),
        &["SMP_LeaveRestoring", "SMP_EnterStandby"],
    ),
    Situation::passing(
        "Reconnecting",
        &[SET_UP, r#"a model "Root/Late""#],
        ("Root/Late.Connect", r#"Reconnect("Root") is called"#),
        &["SMP_LeaveReconnecting", "SMP_EnterStandby"],
    ),
    Situation {
        ends_in: None,
        ..Situation::passing("Exiting", &[SET_UP], ("SMP_EnterExiting", EXIT), &[])
    },
    Situation {
        ends_in: None,
        excuse: Some("the simulator does not stay in Aborting"),
        ..Situation::resting("Aborting", &[SET_UP, ABORT])
    },
    Situation::handler(
        "SMP_LeaveStandby",
        "Standby",
        INITIALISE,
        &["SMP_EnterInitialising", "SMP_LeaveInitialising", "SMP_EnterStandby"],
    ),
    Situation::handler("SMP_EnterStandby", "Standby", INITIALISE, &[]),
    Situation::handler("SMP_EnterExecuting", "Executing", RUN, END_OF_RUN),
    Situation::handler("SMP_LeaveExecuting", "Executing", RUN, &["SMP_EnterStandby"]),
];

/// SMP2 does not say which state holds during an event, nor after `Exit` and `Abort` (Table 3-2).
static SMP2: [Situation; 4] = [
    Situation::passing(
        "Storing",
        &[KEEPER, SET_UP],
        ("Keeper.Store", STORE),
        &["SMP_LeaveStoring", "SMP_EnterStandby"],
    ),
    Situation::passing(
        "Restoring",
        &[KEEPER, SET_UP, STORE],
        ("Keeper.Restore", RESTORE),
        &["SMP_LeaveRestoring", "SMP_EnterStandby"],
    ),
    Situation {
        ends_in: None,
        excuse: Some("the simulator announces Exiting before it is in that state"),
        ..Situation::passing("Exiting", &[SET_UP], ("SMP_EnterExiting", EXIT), &[])
    },
    Situation {
        ends_in: None,
        excuse: Some("the simulator announces Aborting before it is in that state"),
        ..Situation::passing("Aborting", &[SET_UP], ("SMP_EnterAborting", ABORT), &[])
    },
];

pub fn situations(edition: Edition) -> impl Iterator<Item = &'static Situation> {
    let own: &[Situation] = match edition {
        Edition::Ecss => &ECSS,
        Edition::Smp2 => &SMP2,
    };
    SHARED.iter().chain(own)
}
