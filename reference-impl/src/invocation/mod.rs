//! Dynamic invocation (5.2.8).

mod request;

pub(crate) use request::{RequestId, Requests};
