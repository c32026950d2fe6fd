//! `smp-conform --target`: selects tests, has them run, and reports.

use std::num::NonZeroUsize;
use std::path::Path;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::args::{DEFAULT_TIMEOUT, RunArgs};
use super::package::Package;
use super::select::select;
use super::{Error, Status, print, target_file};
use crate::machines::{self, Sampling};
use crate::outcome::Outcome;
use crate::report::{
    self, ReportFile, Run, Selection, TargetRecord, TestResult, junit, printable_line, text,
};
use crate::suite::{STANDARDS, Test, TestKind};
use crate::supervisor::{Finding, Supervisor, SupervisorError};
use crate::target::TargetSource;

type Render = fn(&Run) -> String;

pub fn run(args: &RunArgs) -> Result<Status, Error> {
    let catalogue = machines::catalogue(args.features.as_deref())?;
    let selection = Selection {
        standards: args.standards.clone(),
        clauses: args.clauses.clone(),
        tests: args.tests.clone(),
        features: args.features.as_ref().map(|folder| folder.display().to_string()),
    };
    let Some(target_argument) = &args.target else {
        return list(&select(&catalogue, &selection, None)?);
    };
    let reports = prepare_reports(args, target_argument)?;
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
    let tests = select(&catalogue, &selection, Some(&target.standards))?;
    if args.list {
        drop(supervisor);
        return list(&tests);
    }

    let sampling = Sampling { seed: args.seed, cases: args.cases };
    let findings = run_with_progress(supervisor, &tests, args.jobs, sampling)?;
    let has_machines = catalogue.iter().any(|test| test.kind == TestKind::StateMachine);
    let claimed = catalogue.iter().filter(|test| target.standards.contains(&test.standard));
    let partial = args.features.is_some() || tests.len() < claimed.count();
    let rerun = rerun_words(args, target_argument);
    let mut results = Vec::new();
    for (test, findings) in tests.iter().zip(findings) {
        let rerun = rerun_command(&rerun, test, sampling);
        results.extend((1..).zip(findings).map(|(nth, found)| result(test, nth, found, &rerun)));
    }
    let run = Run {
        format: report::FORMAT,
        suite_version: env!("CARGO_PKG_VERSION").to_owned(),
        target,
        package: package.map(|package| package.record),
        selection,
        timeout_seconds: args.timeout.unwrap_or(DEFAULT_TIMEOUT).as_secs_f64(),
        seed: has_machines.then_some(sampling.seed),
        cases: has_machines.then_some(sampling.cases),
        conforms: results.iter().all(TestResult::conforms),
        partial,
        results,
    };
    publish(&run, &reports)
}

fn list(tests: &[Test]) -> Result<Status, Error> {
    let width = tests.iter().map(|test| test.id.len()).max().unwrap_or_default();
    let line = |test: &Test| {
        let line = format!("{:<width$}  {}  {}", test.id, test.clauses.join(","), test.name);
        printable_line(&line) + "\n"
    };
    print(&tests.iter().map(line).collect::<String>())?;
    Ok(Status::Clean)
}

fn prepare_reports(args: &RunArgs, target: &str) -> Result<Vec<(ReportFile, Render)>, Error> {
    let formats: [(_, Render); 2] = [(&args.junit, junit::render), (&args.json, Run::to_json)];
    let mut taken =
        Vec::from_iter(Path::new(target).canonicalize().map(|path| (path, "the target")));
    let delivery = args.package.iter().map(Path::new).chain(args.catalogues.iter().map(Path::new));
    taken.extend(delivery.flat_map(Path::canonicalize).map(|path| (path, "a file of the package")));
    let mut reports = Vec::new();
    for (path, render) in formats {
        let Some(path) = path else { continue };
        let report = ReportFile::prepare(path)?;
        if let Some(file) = report.replaces() {
            if let Some((_, owner)) = taken.iter().find(|(other, _)| other == file) {
                let path = path.display();
                return Err(Error::Usage(format!("the report `{path}` would overwrite {owner}")));
            }
            taken.push((file.to_owned(), "another report"));
        }
        reports.push((report, render));
    }
    Ok(reports)
}

fn open_target(args: &RunArgs, argument: &str) -> Result<(Supervisor, TargetRecord), Error> {
    let unloadable = |cause, output| Error::Unloadable { target: argument.into(), cause, output };
    let unreadable = |error: std::io::Error| unloadable(error.to_string(), String::new());
    let source = target_file::locate(argument).map_err(unreadable)?;
    let sha256 = match &source {
        TargetSource::Library(path) => Some(target_file::sha256(path).map_err(unreadable)?),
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
    tests: &[Test],
    jobs: Option<NonZeroUsize>,
    sampling: Sampling,
) -> Result<Vec<Vec<Finding>>, SupervisorError> {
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

/// The command that repeats a test, up to its `--test`.
fn rerun_words(args: &RunArgs, target: &str) -> Vec<String> {
    let mut words = vec![env!("CARGO_PKG_NAME").to_owned()];
    words.extend(option("--target", target));
    words.extend(args.package.iter().flat_map(|file| option("--package", file)));
    for file in &args.catalogues {
        words.extend(option("--catalogue", &file.to_string_lossy()));
    }
    if let Some(folder) = &args.features {
        words.extend(option("--features", &folder.to_string_lossy()));
    }
    if let Some(timeout) = args.timeout {
        words.extend(option("--timeout", &timeout.as_secs_f64().to_string()));
    }
    words
}

/// An option and its value, quoted for a shell.
fn option(name: &str, value: &str) -> [String; 2] {
    // Of our values only a path can start like an option.
    let value = if value.starts_with('-') { format!("./{value}") } else { value.to_owned() };
    let quoted = shlex::Quoter::new().allow_nul(true).quote(&value).unwrap_or_default();
    [name.to_owned(), quoted.into_owned()]
}

fn rerun_command(opening: &[String], test: &Test, sampling: Sampling) -> String {
    let mut words = opening.to_vec();
    if test.kind == TestKind::StateMachine {
        words.extend(option("--seed", &sampling.seed.to_string()));
        words.extend(option("--cases", &sampling.cases.to_string()));
    }
    words.extend(option("--test", &test.id));
    words.join(" ")
}

/// `nth` counts the findings of `test`, from 1.
fn result(test: &Test, nth: usize, finding: Finding, rerun: &str) -> TestResult {
    let (verdict, discovery) = (finding.verdict, finding.discovery);
    TestResult {
        rerun: rerun.to_owned(),
        id: if nth == 1 { test.id.clone() } else { format!("{}/{nth}", test.id) },
        name: test.name.clone(),
        kind: test.kind,
        standard: test.standard.clone(),
        clauses: discovery.as_ref().map_or(test.clauses.clone(), |it| vec![it.clause.to_owned()]),
        left_out: discovery.as_ref().map(|it| it.left_out.to_owned()),
        scenario: discovery.map(|it| it.scenario),
        outcome: verdict.outcome,
        message: verdict.message,
        expected: verdict.expected,
        observed: verdict.observed,
        step: verdict.step,
        interpretation: verdict.interpretation,
        optional: verdict.optional,
        signal: finding.signal,
        call: finding.call,
        internal_error: finding.internal_error,
        output: if verdict.outcome == Outcome::Passed { String::new() } else { finding.output },
        seconds: finding.duration.as_millis() as f64 / 1000.0,
    }
}

/// Tries every destination, files first, so that one that fails or blocks loses no other.
fn publish(run: &Run, reports: &[(ReportFile, Render)]) -> Result<Status, Error> {
    let written: Vec<_> = reports.iter().map(|(file, render)| file.write(&render(run))).collect();
    let printed = print(&text::render(run));
    written.into_iter().collect::<Result<(), _>>()?;
    printed?;
    Ok(match (run.has_internal_error(), run.conforms) {
        (true, _) => Status::CouldNotRun,
        (false, true) => Status::Clean,
        (false, false) => Status::Deviations,
    })
}
