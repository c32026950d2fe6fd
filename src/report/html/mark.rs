//! What a run says of a requirement. Each mark has a symbol, so that it needs no colour.

use crate::outcome::Outcome;
use crate::report::TestResult;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Mark {
    Passed,
    PassedInPart,
    Deviates,
    Stopped,
    Waived,
    NotJudged,
    Optional,
    NotRun,
    NeedsPackage,
    LintOnly,
    NoTest,
}

pub(super) struct Look {
    /// For the style sheet and the filter.
    pub key: &'static str,
    pub symbol: char,
    pub label: &'static str,
    pub meaning: &'static str,
}

impl Mark {
    pub const ALL: [Self; 11] = [
        Self::Passed,
        Self::PassedInPart,
        Self::Deviates,
        Self::Stopped,
        Self::Waived,
        Self::NotJudged,
        Self::Optional,
        Self::NotRun,
        Self::NeedsPackage,
        Self::LintOnly,
        Self::NoTest,
    ];

    /// What a result says of its first clause.
    pub fn of(result: &TestResult) -> Self {
        match result.own_outcome() {
            Outcome::Passed => Self::Passed,
            _ if !result.deviates() => Self::Optional,
            _ if result.waiver.is_some() => Self::Waived,
            _ if result.is_unjudged() => Self::Stopped,
            _ => Self::Deviates,
        }
    }

    pub fn look(self) -> Look {
        let (key, symbol, label, meaning) = match self {
            Self::Passed => (
                "passed",
                '✓',
                "Passed",
                "Its tests passed, but for optional ones that were skipped.",
            ),
            Self::PassedInPart => (
                "in-part",
                '◐',
                "Passed in part",
                "Some tests passed; others did not judge it, or may not have run.",
            ),
            Self::Deviates => {
                ("deviates", '✕', "Deviating", "A test failed, crashed or timed out.")
            }
            Self::Stopped => (
                "stopped",
                '!',
                "Blocked or unsupported",
                "A test could not be carried out, which counts as a deviation.",
            ),
            Self::Waived => ("waived", '△', "Waived", "It deviates, and waivers cover that."),
            Self::NotJudged => {
                ("not-judged", '?', "Not judged", "Its tests deviate, under other clauses.")
            }
            Self::Optional => (
                "optional",
                '○',
                "Optional",
                "Its tests were skipped, for a reason that is allowed.",
            ),
            Self::NotRun => {
                ("not-run", '–', "Not run", "Tests can judge it, but this run did not have them.")
            }
            Self::NeedsPackage => {
                ("package", '◇', "Needs --package", "Its tests are for a package of models.")
            }
            Self::LintOnly => {
                ("lint", '≡', "Only lint", "Lint rules check it in files; no run does.")
            }
            Self::NoTest => ("no-test", '∅', "No test", "The list of requirements says why."),
        };
        Look { key, symbol, label, meaning }
    }
}
