//! The component interface (10).

use std::time::Duration;

use super::{AssetType, Command, ComponentState, Container, ErrorType, Status, Value};

/// The code of one instance. Its fields are the user context (8), which lasts as long as its
/// executable. Entry points never overlap, except the external routine, which has its own thread.
pub trait Component: Send + Sync {
    /// Runs one entry point.
    fn enter(&self, container: &Container, entry: Entry<'_>);
}

/// An entry point. Parameters are in the order of the model.
#[derive(Debug)]
#[non_exhaustive]
pub enum Entry<'a> {
    /// 10.2. Never [`Command::Kill`].
    LifeCycle(Command),
    /// 10.1.3
    Event { operation: &'a str, inputs: &'a [Value] },
    /// 10.1.1.1. Only an immediate request has `outputs`, which are sent on return.
    Request { operation: &'a str, id: u32, inputs: &'a [Value], outputs: Option<&'a mut [Value]> },
    /// 10.1.1.2
    Response { operation: &'a str, id: u32, status: Status, outputs: &'a [Value] },
    /// 10.1.2
    Updated { operation: &'a str },
    /// 10.3
    StateChange { component: &'a str, state: ComponentState, previous: ComponentState },
    /// 10.4
    Error(&'a Fault),
    /// 15
    ExternalRoutine,
}

/// What a fault handler is told (10.4).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Fault {
    pub id: u32,
    /// Absolute system time.
    pub time: Duration,
    pub asset: String,
    pub asset_type: AssetType,
    pub error_type: ErrorType,
    pub code: u32,
}
