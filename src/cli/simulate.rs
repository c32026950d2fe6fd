//! The `simulate` subcommand.

use std::io::{self, BufWriter, Write};
use std::path::{self, PathBuf};
use std::time::Duration;

use smp_artefacts::time::parse_duration;

use super::{Error, Status, args, target_file};
use crate::report::{printable_line, text};
use crate::simulate::output::{Ending, Format, Printer, place};
use crate::simulate::{Plan, Record};
use crate::supervisor::{Stream, Supervisor, SupervisorError};
use crate::target::TargetSource;

const EXAMPLES: &str = "\
Examples:
  smp-conform simulate delivery --until 10s                     Dry-run the artefacts in a folder
  smp-conform simulate sat.smpasb --search-path cat --until 0s  See that an assembly loads
  smp-conform simulate delivery --until 1h --target libsim.so   Compare with a real simulator

Exit status: 0 ran, 1 a file was refused or the target differs, 2 could not run.";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct SimulateArgs {
    /// Artefacts, or folders that hold them
    #[arg(value_name = "FILE", required = true)]
    paths: Vec<PathBuf>,
    /// The last simulation time to run, such as 10s, 500ms or PT10S
    #[arg(long, value_name = "DURATION", value_parser = nanoseconds, allow_hyphen_values = true)]
    until: i64,
    /// Run the files on this simulator too, and show its first difference from the reference
    #[arg(long, value_name = "FILE", value_hint = clap::ValueHint::FilePath)]
    target: Option<String>,
    /// The form of the output
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// Also look for catalogues in this folder
    #[arg(long = "search-path", value_name = "DIR")]
    search_paths: Vec<PathBuf>,
    /// How long a simulator may go without progress
    #[arg(long, value_name = "SECONDS", value_parser = args::timeout, default_value = "60")]
    timeout: Duration,
}

fn nanoseconds(text: &str) -> Result<i64, &'static str> {
    const SECOND: i128 = 1_000_000_000;
    let with_unit = || {
        let (number, unit) = text.split_at(text.find(char::is_alphabetic)?);
        let more = [("min", 60 * SECOND), ("m", 60 * SECOND), ("d", 86_400 * SECOND)];
        let (_, size) = crate::value::TIME_UNITS.into_iter().chain(more).find(|it| it.0 == unit)?;
        // In billionths of the unit, so that a fraction stays exact.
        let (whole, fraction) = number.trim().split_once('.').unwrap_or((number.trim(), ""));
        let digits = format!("{whole}{fraction:0<9}");
        let is_number = !whole.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
        let scaled = digits.parse::<i128>().ok().filter(|_| is_number && fraction.len() <= 9)?;
        i64::try_from(scaled.checked_mul(size).filter(|it| it % SECOND == 0)? / SECOND).ok()
    };
    let time = if text == "0" { Some(0) } else { parse_duration(text).ok().or_else(with_unit) };
    time.filter(|time| (0..i64::MAX).contains(time))
        .ok_or("give a time from 0s to 292 years, such as 10s, 500ms or PT10S")
}

pub(super) fn run(args: &SimulateArgs) -> Result<Status, Error> {
    let plan = Plan {
        paths: absolute(&args.paths, "cannot read", |path| path.metadata().map(drop))?,
        search_paths: absolute(&args.search_paths, "cannot use the search path", |path| {
            path.read_dir().map(drop)
        })?,
        until_ns: args.until,
    };
    let unloadable = |cause: String, output| Error::Unloadable {
        target: args.target.clone().unwrap_or_default(),
        cause,
        output,
    };
    let source = args.target.as_deref().map(target_file::locate).transpose();
    let source = source.map_err(|error| unloadable(error.to_string(), String::new()))?;
    let reference = Supervisor::new(TargetSource::Reference, args.timeout)?;
    let target = source.map(|source| Supervisor::new(source, args.timeout)).transpose()?;
    let target = target.as_ref().map(|target| target.simulate(&plan)).transpose()?;
    let printer = Printer::new(BufWriter::new(io::stdout().lock()), args.format);
    match follow(reference.simulate(&plan)?, target, printer, args.format) {
        Err(Error::Supervisor(SupervisorError::Unloadable { cause, output })) => {
            Err(unloadable(cause, output))
        }
        // A reader that has stopped, such as `head`, is no error.
        Err(Error::Io(error)) if error.kind() == io::ErrorKind::BrokenPipe => Ok(Status::Clean),
        Err(Error::Io(error)) => {
            Err(Error::Usage(format!("cannot write to standard output: {error}")))
        }
        other => other,
    }
}

fn absolute(
    paths: &[PathBuf],
    complaint: &str,
    check: impl Fn(&PathBuf) -> io::Result<()>,
) -> Result<Vec<PathBuf>, Error> {
    let resolve = |path: &PathBuf| {
        let full = check(path).and_then(|()| path::absolute(path)).and_then(|full| {
            let is_text = full.to_str().is_some();
            is_text.then_some(full).ok_or(io::Error::other("its full path is not valid UTF-8"))
        });
        full.map_err(|cause| Error::Usage(format!("{complaint} `{}`: {cause}", path.display())))
    };
    paths.iter().map(resolve).collect()
}

/// Prints the reference's run, for as long as the target's is the same.
fn follow(
    mut reference: Stream,
    mut target: Option<Stream>,
    mut printer: Printer<impl Write>,
    format: Format,
) -> Result<Status, Error> {
    let mut ending = Ending { error: None, comparison: target.as_ref().map(|_| None) };
    loop {
        if !target.iter().chain([&reference]).all(Stream::has_more_at_hand) {
            printer.flush()?;
        }
        let expected = next(&mut reference, |warning| warn(&format!("warning: {warning}")))?;
        let observed = target.as_mut().map(|target| next(target, |_| {})).transpose()?;
        if let Record::Failed(failure) = &expected {
            ending.error = Some(failure.clone());
        }
        if let Some(observed) = observed.filter(|observed| !agree(&expected, observed)) {
            ending.comparison = Some(Some([expected, observed]));
            break;
        }
        if matches!(expected, Record::Finished | Record::Failed(_)) {
            break;
        }
        printer.print(&expected)?;
    }
    match printer.end(&ending) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => return Err(error.into()),
        _ => {}
    }
    if let Some(error) = ending.error.as_ref().filter(|_| format == Format::Text) {
        warn(&format!("error[{}]: {}{}", error.kind, place(error), error.message));
    }
    for stream in target.iter().chain([&reference]) {
        let _ = write!(anstream::stderr(), "{}", text::output_excerpt(&stream.output));
    }
    let is_clean = ending.error.is_none() && ending.comparison.flatten().is_none();
    Ok(if is_clean { Status::Clean } else { Status::Deviations })
}

fn next(stream: &mut Stream, on_warning: impl Fn(&str)) -> Result<Record, Error> {
    loop {
        match stream.next()? {
            Record::Warning(warning) => on_warning(&from_here(&warning)),
            Record::Unusable(cause) => return Err(Error::Usage(from_here(&cause))),
            Record::Failed(mut failure) => {
                failure.file = failure.file.as_deref().map(from_here);
                failure.message = from_here(&failure.message);
                return Ok(Record::Failed(failure));
            }
            record => return Ok(record),
        }
    }
}

/// A worker knows files by their full paths; the user wrote those below this folder without it.
fn from_here(text: &str) -> String {
    let Ok(here) = std::env::current_dir() else { return text.to_owned() };
    let prefix = format!("{}/", here.display());
    let text = text.strip_prefix(&prefix).unwrap_or(text);
    text.replace(&format!(" {prefix}"), " ").replace(&format!("`{prefix}"), "`")
}

/// The wording of a refusal is the simulator's own.
fn agree(expected: &Record, observed: &Record) -> bool {
    match (expected, observed) {
        (Record::Failed(expected), Record::Failed(observed)) => expected.kind == observed.kind,
        _ => expected == observed,
    }
}

fn warn(line: &str) {
    // If this fails, there is nobody left to tell.
    let _ = writeln!(io::stderr(), "{}", printable_line(line));
}

#[cfg(test)]
mod tests {
    use super::nanoseconds;

    #[test]
    fn a_duration_has_a_unit_or_is_written_as_in_a_schedule() {
        for (text, expected) in [
            ("0s", 0),
            ("7ns", 7),
            ("500ms", 500_000_000),
            ("1.5s", 1_500_000_000),
            ("2min", 120_000_000_000),
            ("PT10S", 10_000_000_000),
        ] {
            assert_eq!(nanoseconds(text), Ok(expected), "{text}");
        }
        for text in ["", "10", "s", "-1s", "-PT1S", "0.5ns", "1e3s", "9999999999h", "1.2.3s"] {
            assert!(nanoseconds(text).is_err(), "{text}");
        }
    }
}
