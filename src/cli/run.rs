//! `smp-conform --target`: selects tests, has them run, and reports.

use std::num::NonZeroUsize;
use std::path::Path;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use jiff::Timestamp;

use super::args::{DEFAULT_TIMEOUT, RunArgs};
use super::package::Package;
use super::reports::{Input, Reports};
use super::results::Recorder;
use super::select::select;
use super::{Error, Status, print, target_file};
use crate::machines::{self, Sampling};
use crate::report::{self, Plan, Run, Selection, Shards, TargetRecord, printable_line};
use crate::suite::{STANDARDS, Test, TestKind};
use crate::supervisor::{Progress, Supervisor, SupervisorError};
use crate::target::TargetSource;
use crate::{clauses, digest};

pub fn run(args: &RunArgs) -> Result<Status, Error> {
    let catalogue = machines::catalogue(args.features.as_deref())?;
    let selection = Selection {
        standards: args.standards.clone(),
        clauses: args.clauses.clone(),
        tests: args.tests.clone(),
        features: args.features.as_ref().map(|folder| folder.display().to_string()),
    };
    let Some(target_argument) = &args.target else {
        return list(&share(&select(&catalogue, &selection, None)?, args.shard.as_ref()).1);
    };
    let reports = Reports::prepare(&args.reports, inputs(args))?;
    let package = args.package.as_ref().map(|file| Package::open(file, &args.catalogues));
    let package = package.transpose()?;
    let (mut supervisor, target) = open_target(args, target_argument)?;
    let (templates, mut catalogue): (Vec<_>, Vec<_>) =
        catalogue.into_iter().partition(|test| !test.each.is_empty());
    if let Some(package) = &package {
        if !target.standards.iter().any(|claim| claim == STANDARDS[0]) {
            return Err(Error::Usage(format!(
                "the host of a package must claim `{}`",
                STANDARDS[0]
            )));
        }
        catalogue = package.tests(&mut supervisor, &templates)?;
    } else if select(&catalogue, &selection, None).is_err()
        && select(&templates, &selection, None).is_ok()
    {
        return Err(Error::Usage("the selected tests are for a package: give `--package`".into()));
    }
    let selected = select(&catalogue, &selection, Some(&target.standards))?;
    let (numbers, tests) = share(&selected, args.shard.as_ref());
    if args.list {
        drop(supervisor);
        return list(&tests);
    }

    let recorder = Recorder { args, indexes: &clauses::indexes(&[])? };
    let started = Timestamp::from_second(Timestamp::now().as_second()).unwrap_or_default();
    let sampling = Sampling { seed: args.seed, cases: args.cases };
    let Progress { findings, ending } = run_with_progress(supervisor, &tests, args.jobs, sampling)?;
    let results = findings
        .into_iter()
        .flat_map(|(index, findings)| recorder.results(numbers[index], tests[index], findings));
    let has_machines = catalogue.iter().any(|test| test.kind == TestKind::StateMachine);
    let mut run = Run {
        format: report::FORMAT,
        suite_version: env!("CARGO_PKG_VERSION").to_owned(),
        started,
        plan: plan(&catalogue, &selected, &target),
        target,
        package: package.map(|package| package.record),
        selection,
        shards: args.shard.clone(),
        timeout_seconds: args.timeout.unwrap_or(DEFAULT_TIMEOUT).as_secs_f64(),
        seed: has_machines.then_some(sampling.seed),
        cases: has_machines.then_some(sampling.cases),
        results: results.collect(),
        ..Run::default()
    };
    run.conclude();
    let status = reports.publish(&mut run, &catalogue)?;
    ending?;
    Ok(status)
}

fn list(tests: &[&Test]) -> Result<Status, Error> {
    let width = tests.iter().map(|test| test.id.len()).max().unwrap_or_default();
    let line = |test: &&Test| {
        let line = format!("{:<width$}  {}  {}", test.id, test.clauses.join(","), test.name);
        printable_line(&line) + "\n"
    };
    print(&tests.iter().map(line).collect::<String>())?;
    Ok(Status::Clean)
}

fn inputs(args: &RunArgs) -> Vec<Input<'_>> {
    let target = args.target.iter().map(|path| (Path::new(path), "the target"));
    let delivery = args.package.iter().map(Path::new).chain(args.catalogues.iter().map(Path::new));
    target.chain(delivery.map(|path| (path, "a file of the package"))).collect()
}

/// The tests of this shard, each with its number among all that are selected.
fn share<'a>(tests: &'a [Test], shard: Option<&Shards>) -> (Vec<usize>, Vec<&'a Test>) {
    (1..).zip(tests).filter(|(number, _)| shard.is_none_or(|it| it.includes(*number))).unzip()
}

fn plan(catalogue: &[Test], selected: &[Test], target: &TargetRecord) -> Plan {
    let texts = selected.iter().map(|test| format!("{}\n{}\n", test.id, test.gherkin));
    Plan {
        available: catalogue.iter().filter(|it| target.standards.contains(&it.standard)).count(),
        selected: selected.len(),
        sha256: digest::of(texts.collect::<String>().as_bytes()),
    }
}

fn open_target(args: &RunArgs, argument: &str) -> Result<(Supervisor, TargetRecord), Error> {
    let unloadable = |cause, output| Error::Unloadable { target: argument.into(), cause, output };
    let unreadable = |error: std::io::Error| unloadable(error.to_string(), String::new());
    let source = target_file::locate(argument).map_err(unreadable)?;
    let sha256 = match &source {
        TargetSource::Library(path) => Some(digest::of_file(path).map_err(unreadable)?),
        TargetSource::Reference => None,
    };
    let supervisor = Supervisor::new(source, args.timeout.unwrap_or(DEFAULT_TIMEOUT))?;
    let description = supervisor.describe_target().map_err(|error| match error {
        SupervisorError::Unloadable { cause, output } => unloadable(cause, output),
        other => other.into(),
    })?;
    let record = TargetRecord {
        name: description.name,
        version: description.version,
        path: argument.to_owned(),
        sha256,
        standards: description.standards,
        ecoa_options: description.ecoa_options,
    };
    Ok((supervisor, record))
}

/// Uses the supervisor up, so that Ctrl-C has its usual effect afterwards.
fn run_with_progress(
    supervisor: Supervisor,
    tests: &[&Test],
    jobs: Option<NonZeroUsize>,
    sampling: Sampling,
) -> Result<Progress, SupervisorError> {
    // Many tests spend their time waiting on the clock.
    const JOBS_PER_CORE: NonZeroUsize = NonZeroUsize::new(2).unwrap();
    let cores = thread::available_parallelism().unwrap_or(NonZeroUsize::MIN);
    let jobs = jobs.unwrap_or(cores.saturating_mul(JOBS_PER_CORE));
    let style = ProgressStyle::with_template("{bar:40} {pos}/{len} tests  {elapsed}  {msg}")
        .expect("the template is valid");
    let bar = ProgressBar::new(tests.len() as u64)
        .with_style(style)
        .with_finish(ProgressFinish::AndClear);
    let deviations = AtomicUsize::new(0);
    supervisor.run(tests, jobs, sampling, |findings| {
        if !findings.iter().all(|finding| finding.verdict.conforms()) {
            let count = deviations.fetch_add(1, Ordering::Relaxed) + 1;
            bar.set_message(format!("{count} not conforming"));
        }
        bar.inc(1);
    })
}
