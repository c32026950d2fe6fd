//! The `report` subcommand: merges the shards of a run, and writes its reports again.

use std::path::PathBuf;

use clap::Args;

use super::reports::{ReportArgs, Reports};
use super::{Error, Status};
use crate::acceptance::waivers;
use crate::machines;
use crate::report::{merge, read_run};

const EXAMPLES: &str = "\
Examples:
  smp-conform report run.json --html run.html               Write another format
  smp-conform report shard-*.json --json run.json           Merge the shards of a run
  smp-conform report run.json --waivers waivers.toml        Judge a run with other waivers
  smp-conform report new.json --baseline old.json           Compare two deliveries

Exit status: 0 conforms, 1 deviations found, 2 unusable, mismatched or incomplete reports.";

#[derive(Debug, Args)]
#[command(after_help = EXAMPLES)]
pub struct MergeArgs {
    /// The JSON report of a run, or one for each of its shards
    #[arg(value_name = "RUN.json", required = true)]
    runs: Vec<PathBuf>,
    #[command(flatten)]
    reports: ReportArgs,
}

pub(super) fn run(args: &MergeArgs) -> Result<Status, Error> {
    let mut stored = Vec::new();
    for path in &args.runs {
        let (file, mut run) = read_run(path, "report")?;
        // What is given now replaces what the shards had, so they need not agree on that.
        if args.reports.waivers.is_some() {
            waivers::withdraw(&mut run);
        }
        run.baseline.take_if(|_| args.reports.baseline.is_some());
        stored.push((file, run));
    }
    let inputs = args.runs.iter().map(|path| (path.as_path(), "a report that is read"));
    let reports = Reports::prepare(&args.reports, inputs.collect())?;
    let others = stored.split_off(1);
    let has_several = !others.is_empty();
    let mut run = merge(stored.remove(0), others)?;

    // Only the built-in tests are known here, and they tell nothing of a run of others.
    let is_built_in = run.package.is_none() && run.selection.features.is_none();
    let has_waivers = run.waivers.is_some() || args.reports.waivers.is_some();
    let mut known =
        if is_built_in && has_waivers { machines::catalogue(None)? } else { Vec::new() };
    known.retain(|test| test.each.is_empty());
    if let Some(stored) = run.waivers.take_if(|_| has_several) {
        let entries = stored.entries.into_iter().map(|entry| entry.waiver).collect();
        waivers::apply(&mut run, stored.file, entries, stored.checked_on, &known);
    }
    let status = reports.publish(&mut run, &known)?;
    let shortfall = run.shortfalls().next();
    shortfall.map_or(Ok(status), |reason| Err(Error::Incomplete(run.explain(reason))))
}
