//! What a report holds of waivers and of a baseline. `crate::acceptance` works these out.

use std::fmt::{self, Display, Formatter};

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::{FileRecord, TargetRecord};
use crate::outcome::Outcome;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Waiver {
    pub test: Option<String>,
    pub standard: Option<String>,
    pub clause: Option<String>,
    pub reason: String,
    pub reference: Option<String>,
    /// The last day on which it holds, in UTC.
    pub expires: Option<Date>,
}

/// What a waiver makes of a result.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Waived {
    /// What the test gave.
    pub outcome: Outcome,
    pub reason: String,
    pub reference: Option<String>,
    pub expires: Option<Date>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct WaiverFile {
    #[serde(flatten)]
    pub file: FileRecord,
    /// The day against which expiry was judged.
    pub checked_on: Date,
    pub entries: Vec<WaiverUse>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct WaiverUse {
    #[serde(flatten)]
    pub waiver: Waiver,
    pub status: WaiverStatus,
    /// How many deviations it matches, whether or not it has expired.
    pub deviations: usize,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum WaiverStatus {
    Applied,
    Expired,
    Unmatched,
    NowPassing,
    /// A partial run left out tests of it, and no other deviates.
    NotRun,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Baseline {
    #[serde(flatten)]
    pub file: FileRecord,
    pub target: TargetRecord,
    /// What makes the two runs less than comparable, each as a sentence.
    pub caveats: Vec<String>,
    pub still_deviating: usize,
    pub changes: Vec<Change>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Change {
    pub kind: ChangeKind,
    /// In this run if it has the test, and else in the baseline.
    pub id: String,
    pub standard: String,
    pub clause: String,
    /// Outcomes as the tests gave them, whatever was waived.
    pub before: Option<Outcome>,
    pub now: Option<Outcome>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum ChangeKind {
    NewlyBroken,
    /// It deviates, and the baseline did not run it.
    NewDeviation,
    Mended,
    /// The baseline judged it, and now it is skipped as optional, or gone.
    NoLongerJudged,
}

impl Waiver {
    /// How the reasons of `--write-waivers` begin.
    pub const DRAFT: &str = "TODO";

    pub fn is_draft(&self) -> bool {
        self.reason.starts_with(Self::DRAFT)
    }
}

/// What it is for, such as `smp-l1 5.3.3.k`.
impl Display for Waiver {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let parts = [&self.test, &self.standard, &self.clause].into_iter().flatten();
        out.write_str(&parts.cloned().collect::<Vec<_>>().join(" "))
    }
}

/// The reason, with the reference and the expiry date.
impl Display for Waived {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        out.write_str(&self.reason)?;
        self.reference.iter().try_for_each(|reference| write!(out, " ({reference})"))?;
        self.expires.iter().try_for_each(|day| write!(out, ", until {day}"))
    }
}

impl WaiverUse {
    /// What the owner of the file should know, if the waiver is stale.
    pub fn notice(&self) -> Option<String> {
        match (self.status, self.waiver.expires) {
            (WaiverStatus::Expired, Some(day)) => {
                Some(format!("has expired, and waives nothing: its last day was {day}"))
            }
            (WaiverStatus::Unmatched, _) => Some("matches nothing".to_owned()),
            (WaiverStatus::NowPassing, _) => {
                Some("is no longer needed: its tests now pass, or are optional".to_owned())
            }
            _ => None,
        }
    }
}

impl WaiverFile {
    /// A line for each stale waiver, and one for all that still have a drafted reason.
    pub fn notices(&self) -> Vec<String> {
        let stale = |entry: &WaiverUse| Some(format!("{} {}", entry.waiver, entry.notice()?));
        let mut notices: Vec<_> = self.entries.iter().filter_map(stale).collect();
        let applied = self.entries.iter().filter(|entry| entry.status == WaiverStatus::Applied);
        let drafts = applied.filter(|entry| entry.waiver.is_draft()).count();
        if drafts > 0 {
            let waivers = super::count(drafts, "waiver");
            notices.push(format!("the reason of {waivers} is still the draft's {}", Waiver::DRAFT));
        }
        notices
    }
}

impl ChangeKind {
    pub const ALL: [Self; 4] =
        [Self::NewlyBroken, Self::NewDeviation, Self::Mended, Self::NoLongerJudged];

    pub fn words(self) -> &'static str {
        match self {
            Self::NewlyBroken => "newly broken",
            Self::NewDeviation => "deviating, and not in the baseline",
            Self::Mended => "mended",
            Self::NoLongerJudged => "no longer judged",
        }
    }
}

impl Change {
    /// Such as "passed, now failed".
    pub fn outcomes(&self) -> String {
        let [before, now] = [self.before, self.now].map(|it| it.map_or("not run", Outcome::name));
        format!("{before}, now {now}")
    }
}

impl Baseline {
    pub fn changes_of(&self, kind: ChangeKind) -> impl Iterator<Item = &Change> {
        self.changes.iter().filter(move |change| change.kind == kind)
    }

    /// Such as "2 newly broken; 0 mended; 7 still deviating".
    pub fn totals(&self) -> String {
        let counts = ChangeKind::ALL.map(|kind| (kind, self.changes_of(kind).count()));
        let shown = counts.into_iter().filter(|&(kind, number)| {
            number > 0 || matches!(kind, ChangeKind::NewlyBroken | ChangeKind::Mended)
        });
        let parts = shown.map(|(kind, number)| format!("{number} {}; ", kind.words()));
        format!("{}{} still deviating", parts.collect::<String>(), self.still_deviating)
    }
}
