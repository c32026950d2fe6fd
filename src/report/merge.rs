//! Joins the shards of one run.

use std::collections::BTreeMap;

use super::{FileRecord, Run};

#[derive(Debug, thiserror::Error)]
pub enum MergeError {
    #[error("`{0}` is no shard, so it cannot be merged with another report")]
    NoShard(String),
    #[error("`{first}` and `{second}` both hold shard {shard}")]
    Repeated { shard: usize, first: String, second: String },
    #[error(
        "`{first}` and `{other}` are not shards of one run: they differ in {what} ({own} and {others})"
    )]
    Mismatch { first: String, other: String, what: &'static str, own: String, others: String },
}

/// What all shards of a run have in common. Paths are left out, since each may have its own machine.
fn marks(run: &Run) -> [(&'static str, String); 12] {
    let or_none = |text: Option<String>| text.unwrap_or_else(|| "none".to_owned());
    let target = &run.target;
    let package = run.package.as_ref().map(|package| {
        let catalogues = package.catalogues.iter().map(|file| format!(" with {}", file.sha256));
        format!("{}{}", package.sha256, catalogues.collect::<String>())
    });
    [
        ("the suite's version", run.suite_version.clone()),
        ("the target", target.identity()),
        ("the target's SHA-256", or_none(target.sha256.clone())),
        ("the target's claims", [&target.standards[..], &target.ecoa_options].concat().join(" ")),
        ("the package", or_none(package)),
        ("the number of shards", or_none(run.shards.as_ref().map(|it| it.count.to_string()))),
        ("the selected tests", format!("{} with digest {}", run.plan.selected, run.plan.sha256)),
        ("the seed", or_none(run.seed.map(|seed| seed.to_string()))),
        ("--cases", or_none(run.cases.map(|cases| cases.to_string()))),
        ("--timeout", run.timeout_seconds.to_string()),
        ("the waiver file", or_none(run.waivers.as_ref().map(|it| it.file.sha256.clone()))),
        ("the baseline", or_none(run.baseline.as_ref().map(|it| it.file.sha256.clone()))),
    ]
}

/// The waivers of the result have still to be applied to all its results.
pub fn merge(first: (FileRecord, Run), others: Vec<(FileRecord, Run)>) -> Result<Run, MergeError> {
    let (first_file, mut merged) = first;
    let Some(mut shards) = merged.shards.clone() else {
        return if others.is_empty() {
            Ok(merged)
        } else {
            Err(MergeError::NoShard(first_file.path))
        };
    };
    let mut holders: BTreeMap<usize, String> =
        shards.included.iter().map(|&shard| (shard, first_file.path.clone())).collect();
    for (FileRecord { path, .. }, run) in others {
        let Some(own_shards) = &run.shards else { return Err(MergeError::NoShard(path)) };
        let mut pairs = marks(&merged).into_iter().zip(marks(&run));
        if let Some(((what, own), (_, others))) = pairs.find(|(own, other)| own != other) {
            let first = first_file.path;
            return Err(MergeError::Mismatch { first, other: path, what, own, others });
        }
        for &shard in &own_shards.included {
            if let Some(first) = holders.insert(shard, path.clone()) {
                return Err(MergeError::Repeated { shard, first, second: path });
            }
        }
        absorb(&mut merged, run);
    }
    (shards.included, shards.merged) = (holders.into_keys().collect(), true);
    merged.shards = Some(shards);
    merged.results.sort_by_key(|result| result.number);
    merged.conclude();
    Ok(merged)
}

fn absorb(merged: &mut Run, shard: Run) {
    merged.started = merged.started.min(shard.started);
    merged.results.extend(shard.results);
    if let (Some(own), Some(other)) = (&mut merged.waivers, shard.waivers) {
        own.checked_on = own.checked_on.max(other.checked_on);
    }
    if let (Some(own), Some(other)) = (&mut merged.baseline, shard.baseline) {
        own.still_deviating = own.still_deviating.saturating_add(other.still_deviating);
        own.changes.extend(other.changes);
        own.changes.sort_by(|a, b| (a.kind, &a.id).cmp(&(b.kind, &b.id)));
    }
}
