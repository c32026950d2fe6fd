//! How a test ended.
#![forbid(unsafe_code)]

use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Outcome {
    #[default]
    Passed,
    /// The target broke the clause.
    Failed,
    Crashed,
    TimedOut,
    /// Something that the test leans on broke, so its clause was not judged.
    Blocked,
    /// The target lacks a function that the test needs.
    Unsupported,
    /// Only in a report: one of the others, which the user has agreed to.
    Waived,
}

impl Outcome {
    /// As in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Passed => "passed",
            Self::Failed => "failed",
            Self::Crashed => "crashed",
            Self::TimedOut => "timed-out",
            Self::Blocked => "blocked",
            Self::Unsupported => "unsupported",
            Self::Waived => "waived",
        }
    }

    pub fn conforms(self, optional: bool) -> bool {
        self == Self::Passed || (self == Self::Unsupported && optional)
    }
}

/// What a test concluded about its target. The default is a pass.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct Verdict {
    pub outcome: Outcome,
    /// Why the test did not pass, whole in one line. Empty for a pass.
    pub message: String,
    pub expected: Option<String>,
    pub observed: Option<String>,
    /// The step at which the test stopped.
    pub step: Option<String>,
    /// Counts that step too.
    pub steps_begun: usize,
    /// Which of several allowed readings of the standard the target follows.
    pub interpretation: Option<String>,
    /// With `Unsupported`: the standard does not require what is lacking.
    pub optional: bool,
    /// The test itself is wrong, so it says nothing of the target.
    pub internal_error: bool,
    /// The test raced the wall clock, so a deviation counts only if it recurs at a slow pace.
    pub raced_the_clock: bool,
    /// The message of such a deviation, if this is the verdict of the slow attempt.
    pub first_attempt: Option<String>,
}

impl Verdict {
    pub fn new(outcome: Outcome, message: impl Into<String>) -> Self {
        Self { outcome, message: message.into(), ..Self::default() }
    }

    pub fn conforms(&self) -> bool {
        self.outcome.conforms(self.optional)
    }
}
