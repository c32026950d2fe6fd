//! The record of a run, which is the JSON report, and the other formats written from it.
#![forbid(unsafe_code)]

mod acceptance;
mod file;
pub mod html;
pub mod junit;
mod merge;
mod printable;
mod read;
mod result;
mod run;
pub mod text;
mod verdict;

pub use acceptance::{
    Baseline, Change, ChangeKind, Waived, Waiver, WaiverFile, WaiverStatus, WaiverUse,
};
pub use file::{ReportFile, ReportFileError};
pub use merge::{MergeError, merge};
pub use printable::{printable_line, printable_lines};
pub use read::{InputError, read_input, read_run};
pub use result::TestResult;
pub use run::{FORMAT, FileRecord, PackageRecord, Plan, Run, Selection, Shards, TargetRecord};
pub use verdict::{Conclusion, PartialReason, StandardVerdict};

use crate::suite::STANDARDS;

/// Groups results by `key`, in the order in which the keys first appear.
fn grouped<'a, K: PartialEq>(
    results: impl IntoIterator<Item = &'a TestResult>,
    key: impl Fn(&'a TestResult) -> K,
) -> Vec<(K, Vec<&'a TestResult>)> {
    let mut groups: Vec<(K, Vec<&TestResult>)> = Vec::new();
    for result in results {
        let key = key(result);
        match groups.iter_mut().rfind(|(other, _)| *other == key) {
            Some((_, group)) => group.push(result),
            None => groups.push((key, vec![result])),
        }
    }
    groups
}

/// Sorts standards as the manual lists them, and unknown ones last.
fn rank(standard: &str) -> (usize, &str) {
    (STANDARDS.iter().position(|known| *known == standard).unwrap_or(usize::MAX), standard)
}

/// Such as "1 test" or "2 tests".
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
