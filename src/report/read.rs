//! Reads the files that a user has stored: reports and waivers.

use std::collections::HashSet;
use std::fs::File;
use std::io::Read;
use std::path::Path;

use serde::Deserialize;

use super::{FORMAT, FileRecord, Run};
use crate::digest;
use crate::outcome::Outcome;

/// Far beyond any real report. It ends the reading of a device that never ends.
const LARGEST_INPUT: u64 = 1 << 29;

#[derive(Debug, thiserror::Error)]
#[error("cannot use the {what} `{path}`: {cause}")]
pub struct InputError {
    what: &'static str,
    path: String,
    cause: String,
}

/// Gives what `parse` makes of a text file. `what` names its role in an error.
pub fn read_input<T>(
    path: &Path,
    what: &'static str,
    parse: impl FnOnce(&str) -> Result<T, String>,
) -> Result<(FileRecord, T), InputError> {
    let refuse = |cause: String| InputError { what, path: path.display().to_string(), cause };
    let mut bytes = Vec::new();
    let read = File::open(path).and_then(|file| file.take(LARGEST_INPUT).read_to_end(&mut bytes));
    if read.map_err(|error| refuse(error.to_string()))? as u64 == LARGEST_INPUT {
        return Err(refuse("it is too large".into()));
    }
    let text = str::from_utf8(&bytes).map_err(|_| refuse("it is not UTF-8 text".into()))?;
    let parsed = parse(text.trim_start_matches('\u{feff}')).map_err(refuse)?;
    Ok((FileRecord { path: path.display().to_string(), sha256: digest::of(&bytes) }, parsed))
}

/// The verdicts are worked out again, and never taken from the file.
pub fn read_run(path: &Path, what: &'static str) -> Result<(FileRecord, Run), InputError> {
    read_input(path, what, parse_run)
}

pub(super) fn parse_run(text: &str) -> Result<Run, String> {
    #[derive(Deserialize)]
    struct Versioned {
        format: u64,
    }
    let not_a_run = |error: serde_json::Error| format!("it is no JSON report of a run: {error}");
    let Versioned { format } = serde_json::from_str(text).map_err(not_a_run)?;
    if format != u64::from(FORMAT) {
        return Err(format!("it has format {format}, and this release reads only format {FORMAT}"));
    }
    let mut run: Run = serde_json::from_str(text).map_err(not_a_run)?;
    check(&run).map_err(|cause| format!("it contradicts itself: {cause}"))?;
    run.conclude();
    Ok(run)
}

fn check(run: &Run) -> Result<(), String> {
    if let Some(shards) = &run.shards {
        let exists = |shard: &usize| (1..=shards.count).contains(shard);
        if shards.included.is_empty() || !shards.included.iter().all(exists) {
            return Err(format!("its shards are not among 1 to {}", shards.count));
        }
    }
    if !(1..=run.plan.available).contains(&run.plan.selected) {
        return Err("its plan selects no test, or more than there are".into());
    }
    let mut ids = HashSet::new();
    for result in &run.results {
        let is_planned = (1..=run.plan.selected).contains(&result.number)
            && run.shards.as_ref().is_none_or(|shards| shards.includes(result.number));
        let fault = if !ids.insert(&result.id) {
            "stands twice"
        } else if !is_planned {
            "is not in its plan"
        } else if (result.outcome == Outcome::Waived) != result.waiver.is_some() {
            "has an outcome that does not go with its waiver"
        } else {
            continue;
        };
        return Err(format!("the result `{}` {fault}", result.id));
    }
    Ok(())
}
