//! The `lint` subcommand.

use std::path::PathBuf;

use anstream::{AutoStream, ColorChoice};

use super::{Error, Status, print};
use crate::lint::{self, Format, Options, Settings};
use crate::report::ReportFile;

const EXAMPLES: &str = "\
Examples:
  smp-conform lint delivery                                 Check every artefact in a folder
  smp-conform lint sat.smpasb --search-path catalogues      Check one, with the types that it uses
  smp-conform lint . --format sarif --output lint.sarif     Write a report for CI

Exit status: 0 no errors, 1 errors found, 2 could not run.";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct LintArgs {
    /// Artefacts, or folders that hold them
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
    /// The form of the report
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// Write the report to this file, and print only a summary
    #[arg(long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    options: Options,
    /// Read settings from this file [default: smp-conform.toml, here or in a folder above]
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,
}

pub(super) fn run(args: &LintArgs) -> Result<Status, Error> {
    let settings = Settings::new(&args.options, args.config.as_deref())?;
    let output = args.output.as_deref().map(ReportFile::prepare).transpose()?;
    // The process ends soon, and freeing a large tree takes time.
    let library = Box::leak(Box::new(settings.library()));
    let report = lint::run(library, &args.paths, &settings)?;
    if let Some(output) = output {
        if let Some(input) = output.replaces().filter(|file| report.has_read(file)) {
            let input = input.display();
            return Err(Error::Usage(format!("the report would overwrite the input `{input}`")));
        }
        output.write(&args.format.render(&report, false))?;
        // A device may be standard output itself, where the report must stand alone.
        if output.replaces().is_some() {
            print(&format!("{}\n", report.summary()))?;
        }
    } else {
        let coloured = AutoStream::choice(&std::io::stdout()) != ColorChoice::Never;
        print(&args.format.render(&report, coloured))?;
    }
    Ok(if report.has_errors() { Status::Deviations } else { Status::Clean })
}
