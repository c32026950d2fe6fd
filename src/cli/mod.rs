//! The command line: dispatch, errors and exit statuses.
#![forbid(unsafe_code)]

mod args;
mod clauses;
mod completions;
mod example;
mod explain;
mod internal;
mod lint;
mod manual;
mod package;
mod report;
mod reports;
mod results;
mod run;
mod select;
mod simulate;
mod target_file;

use std::io::{self, Write};
use std::process::ExitCode;

use anstyle::{AnsiColor, Style};
use clap::Parser;

use crate::adapter::{self, AdapterError};
use crate::clauses::IndexError;
use crate::lint::LintError;
use crate::report::{
    InputError, MergeError, ReportFileError, printable_line, printable_lines, text,
};
use crate::scaffold::ScaffoldError;
use crate::suite::CatalogueError;
use crate::supervisor::SupervisorError;

use args::{Cli, Command};
use internal::Internal;
use select::SelectionError;

#[derive(Debug, Clone, Copy)]
enum Status {
    Clean = 0,
    Deviations = 1,
    CouldNotRun = 2,
}

#[derive(Debug, thiserror::Error)]
enum Error {
    #[error("cannot load the target `{}`: {}", printable_line(target), printable_line(cause))]
    Unloadable { target: String, cause: String, output: String },
    #[error("{0}")]
    Usage(String),
    #[error("the run is incomplete: {0}")]
    Incomplete(String),
    #[error(transparent)]
    Input(#[from] InputError),
    #[error(transparent)]
    Merge(#[from] MergeError),
    #[error(transparent)]
    Adapter(#[from] AdapterError),
    #[error(transparent)]
    Scaffold(#[from] ScaffoldError),
    #[error(transparent)]
    Catalogue(#[from] CatalogueError),
    #[error(transparent)]
    Index(#[from] IndexError),
    #[error(transparent)]
    Lint(#[from] LintError),
    #[error(transparent)]
    Selection(#[from] SelectionError),
    #[error(transparent)]
    Supervisor(#[from] SupervisorError),
    #[error(transparent)]
    Report(#[from] ReportFileError),
    #[error(transparent)]
    Io(#[from] io::Error),
}

/// Runs `smp-conform` with this process's arguments.
///
/// It starts the running executable again for each test, so call it first thing in `main`.
pub fn main() -> ExitCode {
    let result = Internal::requested().map_or_else(|| dispatch(Cli::parse()), Internal::run);
    let status = result.unwrap_or_else(|error| {
        complain(&error);
        if let Error::Supervisor(SupervisorError::Interrupted { signal }) = error {
            // A shell stops its script only if the command died of the signal.
            let _ = signal_hook::low_level::emulate_default_handler(signal);
        }
        Status::CouldNotRun
    });
    ExitCode::from(status as u8)
}

fn dispatch(cli: Cli) -> Result<Status, Error> {
    match cli.command {
        None => return run::run(&cli.run),
        Some(Command::Lint(args)) => return lint::run(&args),
        Some(Command::Simulate(args)) => return simulate::run(&args),
        Some(Command::Report(args)) => return report::run(&args),
        Some(Command::Clauses(args)) => print(&clauses::list(&args)?)?,
        Some(Command::Explain { subject }) => print(&explain::explain(subject.as_deref())?)?,
        Some(Command::Adapter { kind, dir }) => {
            print(&format!("{}\n", adapter::write(kind, &dir)?.trim_end()))?;
        }
        Some(Command::Example { dir }) => print(&example::write(&dir)?)?,
        Some(Command::Completions { shell }) => print(&completions::script(shell))?,
    }
    Ok(Status::Clean)
}

/// A reader that has stopped, such as `head`, is no error.
fn print(text: &str) -> io::Result<()> {
    let mut stdout = anstream::stdout().lock();
    match stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(io::Error::new(error.kind(), format!("cannot write to standard output: {error}")))
        }
        _ => Ok(()),
    }
}

fn complain(error: &Error) {
    const RED: Style = AnsiColor::Red.on_default().bold();
    let message = printable_lines(&error.to_string()).join("\n");
    let output = match error {
        Error::Unloadable { output, .. } => output,
        _ => "",
    };
    let excerpt = text::output_excerpt(output);
    // If this fails too, there is nobody left to tell.
    let _ = write!(anstream::stderr(), "{RED}error:{RED:#} {message}\n{excerpt}");
}
