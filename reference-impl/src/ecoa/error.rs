//! What no return status can say.

/// The result of a call that can fail with an [`Error`].
pub type Result<T = ()> = std::result::Result<T, Error>;

/// A failure outside the standard, which reports its own as a [`Status`](super::Status).
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The workspace cannot be deployed.
    #[error("{0}")]
    Workspace(String),
    /// A call that a generated binding would not compile, or that is made at the wrong moment.
    #[error("{0}")]
    Misuse(String),
    /// The caller's thread has been stopped, or its executable has ended.
    #[error("the thread has been stopped, or its executable has ended")]
    Ended,
    /// A real platform would wait or spin for ever.
    #[error("{0}")]
    Endless(String),
    /// The virtual clock cannot go that far.
    #[error("that time is beyond the 32 bits of seconds that the clocks have")]
    TimeOverflow,
}

pub(super) fn misuse<T>(message: impl Into<String>) -> Result<T> {
    Err(Error::Misuse(message.into()))
}
