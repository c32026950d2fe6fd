//! The simulator's states, and which call is allowed in which.

use crate::services::event_manager::Predefined::{self, *};

/// Table 4-1. The Publishing and Configuring of 5.3.7.d and 5.3.7.e are not in it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum State {
    #[default]
    Building,
    Connecting,
    Initialising,
    Standby,
    Executing,
    Storing,
    Restoring,
    Reconnecting,
    Exiting,
    Aborting,
}

impl State {
    /// The events of Table 5-5 on entering and on leaving the state.
    pub(super) fn events(self) -> (Option<Predefined>, Option<Predefined>) {
        match self {
            Self::Building => (None, None),
            Self::Connecting => (None, Some(LeaveConnecting)),
            Self::Initialising => (Some(EnterInitialising), Some(LeaveInitialising)),
            Self::Standby => (Some(EnterStandby), Some(LeaveStandby)),
            Self::Executing => (Some(EnterExecuting), Some(LeaveExecuting)),
            Self::Storing => (Some(EnterStoring), Some(LeaveStoring)),
            Self::Restoring => (Some(EnterRestoring), Some(LeaveRestoring)),
            Self::Reconnecting => (Some(EnterReconnecting), Some(LeaveReconnecting)),
            Self::Exiting => (Some(EnterExiting), None),
            Self::Aborting => (Some(EnterAborting), None),
        }
    }
}

/// The calls that depend on the state. Abort does not (5.3.7.n).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Call {
    Publish,
    Configure,
    Connect,
    Initialise,
    Run,
    Hold,
    Store,
    Restore,
    Reconnect,
    Exit,
    AddInitEntryPoint,
    AddModel,
    AddService,
}

impl Call {
    /// The states that allow the call, and the events whose handlers make it in vain.
    #[rustfmt::skip]
    pub(super) fn rule(self) -> (&'static [State], &'static [Predefined]) {
        use State::*;
        match self {
            Self::Publish           => (&[Building], &[]),                                // 5.3.7.d
            Self::Configure         => (&[Building], &[]),                                // 5.3.7.e
            Self::Connect           => (&[Building], &[]),                                // 5.3.7.f
            Self::Initialise        => (&[Standby], &[LeaveStandby]),                     // 5.3.7.g
            Self::Run               => (&[Standby], &[LeaveStandby, EnterStandby]),       // 5.3.7.h
            Self::Hold              => (&[Executing], &[LeaveExecuting, EnterExecuting]), // 5.3.7.i
            Self::Store             => (&[Standby], &[LeaveStandby]),                     // 5.3.7.j
            Self::Restore           => (&[Standby], &[LeaveStandby]),                     // 5.3.7.k
            Self::Reconnect         => (&[Standby], &[LeaveStandby]),                     // 5.3.7.l
            Self::Exit              => (&[Standby], &[LeaveStandby]),                     // 5.3.7.m
            Self::AddInitEntryPoint => (&[Building, Connecting, Standby], &[]),           // 5.3.7.p
            Self::AddModel          => (&[Building, Connecting, Initialising, Standby], &[]), // .q
            Self::AddService        => (&[Building], &[]),                                // 5.3.7.r
        }
    }
}
