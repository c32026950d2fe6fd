//! The options that a run and `report` share: waivers, a baseline, and the files to write.

use std::path::{Path, PathBuf};

use clap::Args;
use jiff::Timestamp;
use jiff::tz::TimeZone;

use super::{Error, Status, print};
use crate::acceptance::draft::Draft;
use crate::acceptance::{baseline, waiver_file, waivers};
use crate::machines;
use crate::report::{FileRecord, ReportFile, Run, Waiver, html, junit, read_input, read_run, text};
use crate::suite::Test;

#[derive(Debug, Args)]
#[group(id = "reports", multiple = true)]
pub struct ReportArgs {
    /// Write a JUnit XML report, for CI
    #[arg(long, value_name = "FILE", help_heading = "Reports")]
    junit: Option<PathBuf>,
    /// Write a JSON report, which `report` and `--baseline` can read
    #[arg(long, value_name = "FILE", help_heading = "Reports")]
    json: Option<PathBuf>,
    /// Write an HTML report: one page to read, print and sign
    #[arg(long, value_name = "FILE", help_heading = "Reports")]
    html: Option<PathBuf>,

    /// Accept the deviations that this TOML file lists
    #[arg(long, value_name = "FILE", help_heading = "Acceptance")]
    pub waivers: Option<PathBuf>,
    /// Draft a waiver for each deviation that has none; an existing file is added to
    #[arg(long, value_name = "FILE", help_heading = "Acceptance")]
    write_waivers: Option<PathBuf>,
    /// Show what is newly broken and what is mended since this JSON report
    #[arg(long, value_name = "FILE", help_heading = "Acceptance")]
    pub baseline: Option<PathBuf>,
}

type Render = Box<dyn Fn(&Run) -> String>;

/// Inputs that have been read, and outputs that can be written, before any test runs.
pub struct Reports {
    waivers: Option<(FileRecord, Vec<Waiver>)>,
    baseline: Option<(FileRecord, Run)>,
    outputs: Vec<(ReportFile, Render)>,
}

/// A file that no output may replace, and what it is.
pub type Input<'a> = (&'a Path, &'static str);

const WAIVER_FILE: &str = "waiver file";

impl Reports {
    pub fn prepare<'a>(args: &'a ReportArgs, mut inputs: Vec<Input<'a>>) -> Result<Self, Error> {
        let waivers = args.waivers.as_ref();
        let waivers = waivers.map(|path| read_input(path, WAIVER_FILE, waiver_file::parse));
        let baseline = args.baseline.as_ref().map(|path| read_run(path, "baseline"));
        let (waivers, baseline) = (waivers.transpose()?, baseline.transpose()?);
        inputs.extend(args.baseline.as_deref().map(|path| (path, "the baseline")));

        let mut taken = Taken::default();
        taken.protect(inputs);
        let mut outputs: Vec<(ReportFile, Render)> = Vec::new();
        // It may add to the waiver file, so it comes before that is protected.
        if let Some(path) = &args.write_waivers {
            let file = taken.claim(path)?;
            let existing = file.replaces().filter(|file| file.exists()).map(|_| path);
            let draft = match existing.or(args.waivers.as_ref()) {
                Some(path) => read_input(path, WAIVER_FILE, Draft::continuing)?.1,
                None => Draft::default(),
            };
            outputs.push((file, Box::new(move |run| draft.render(run))));
        }
        taken.protect(args.waivers.as_deref().map(|path| (path, "the waiver file")));
        let formats: [(_, Render); _] =
            [(&args.junit, Box::new(junit::render)), (&args.json, Box::new(Run::to_json))];
        for (path, render) in formats {
            if let Some(path) = path {
                outputs.push((taken.claim(path)?, render));
            }
        }
        if let Some(path) = &args.html {
            let file = taken.claim(path)?;
            let coverage = html::Coverage::of(&machines::catalogue(None)?)?;
            outputs.push((file, Box::new(move |run| html::render(run, &coverage))));
        }
        Ok(Self { waivers, baseline, outputs })
    }

    /// `known` are the tests that could have run. Every destination is tried, files first, so that
    /// one that fails or blocks loses no other.
    pub fn publish(self, run: &mut Run, known: &[Test]) -> Result<Status, Error> {
        if let Some((file, entries)) = self.waivers {
            let today = TimeZone::UTC.to_datetime(Timestamp::now()).date();
            waivers::apply(run, file, entries, today, known);
        }
        if let Some((file, earlier)) = self.baseline {
            run.baseline = Some(baseline::compare(run, file, &earlier));
        }
        let written: Vec<_> =
            self.outputs.iter().map(|(file, render)| file.write(&render(run))).collect();
        let printed = print(&text::render(run));
        written.into_iter().collect::<Result<(), _>>()?;
        printed?;
        Ok(match (run.has_internal_error(), run.conforms) {
            (true, _) => Status::CouldNotRun,
            (false, true) => Status::Clean,
            (false, false) => Status::Deviations,
        })
    }
}

/// The files that are spoken for, with links resolved.
#[derive(Default)]
struct Taken(Vec<(PathBuf, &'static str)>);

impl Taken {
    fn protect<'a>(&mut self, inputs: impl IntoIterator<Item = Input<'a>>) {
        let resolve = |(path, what): Input| Some((path.canonicalize().ok()?, what));
        self.0.extend(inputs.into_iter().filter_map(resolve));
    }

    fn claim(&mut self, path: &Path) -> Result<ReportFile, Error> {
        let report = ReportFile::prepare(path)?;
        if let Some(file) = report.replaces() {
            if let Some((_, owner)) = self.0.iter().find(|(other, _)| other == file) {
                let path = path.display();
                return Err(Error::Usage(format!("the report `{path}` would overwrite {owner}")));
            }
            self.0.push((file.to_owned(), "another report"));
        }
        Ok(report)
    }
}
