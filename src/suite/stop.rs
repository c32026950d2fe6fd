//! Why a test ends before its last step.

use std::fmt::Display;

use crate::outcome::{Outcome, Verdict};
use crate::target::Fault;

#[derive(Debug, Clone)]
pub struct Stop(pub Box<Verdict>);

pub type StepResult<T = ()> = Result<T, Stop>;

impl Stop {
    /// The target did other than the standard requires.
    pub fn deviation(expected: impl Display, observed: impl Display) -> Self {
        Self(Box::new(Verdict {
            expected: Some(expected.to_string()),
            observed: Some(observed.to_string()),
            ..Verdict::new(Outcome::Failed, format!("expected {expected}; observed {observed}"))
        }))
    }

    pub fn blocked(cause: impl Into<String>) -> Self {
        Self(Box::new(Verdict::new(Outcome::Blocked, cause)))
    }

    pub fn unsupported(cause: impl Into<String>, optional: bool) -> Self {
        Self(Box::new(Verdict { optional, ..Verdict::new(Outcome::Unsupported, cause) }))
    }

    pub fn faulty_scenario(cause: impl Display) -> Self {
        Self::own_fault(format!("the scenario is at fault, not the target: {cause}"))
    }

    pub fn own_fault(cause: String) -> Self {
        Self(Box::new(Verdict { internal_error: true, ..Verdict::new(Outcome::Blocked, cause) }))
    }

    /// `call` was to return normally.
    pub fn from_fault(call: &str, fault: Fault) -> Self {
        match fault {
            Fault::Thrown { .. } | Fault::MissingInterface(_) | Fault::NullArgument => {
                Self::deviation(format!("{call} returns normally"), format!("it {fault}"))
            }
            Fault::Unsupported(_) => Self::unsupported(format!("{call} {fault}"), false),
            Fault::MissingService(_) => Self::blocked(format!("{call} {fault}")),
            Fault::Misuse(cause) => Self::faulty_scenario(format!("{call}: {cause}")),
        }
    }

    /// What broke is something that the test leans on, so its own clause is not to blame.
    pub fn in_passing(mut self) -> Self {
        if self.0.outcome == Outcome::Failed {
            self.0.outcome = Outcome::Blocked;
        }
        self
    }
}
