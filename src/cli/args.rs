//! The grammar of the command line.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, Parser, Subcommand, ValueHint};

use super::clauses::ClausesArgs;
use super::completions::Shell;
use super::lint::LintArgs;
use super::report::MergeArgs;
use super::reports::ReportArgs;
use super::simulate::SimulateArgs;
use crate::adapter::AdapterKind;
use crate::machines::Sampling;
use crate::report::Shards;
use crate::suite::STANDARDS;

pub const DEFAULT_TIMEOUT: Duration = Duration::from_secs(10);
const LONGEST_TIMEOUT: Duration = Duration::from_secs(7 * 24 * 3600);

const EXAMPLES: &str = "\
Examples:
  smp-conform --target reference                   Try the suite on the built-in simulator
  smp-conform --target libsim.so --junit r.xml     Test a simulator, with a report for CI
  smp-conform --target libsim.so --html r.html     The same, with a report to read and sign
  smp-conform --target libsim.so --clause 5.3.3    Test only its scheduler
  smp-conform --target libsim.so --standard smp2   Test it against one of the standards it claims
  smp-conform --target libsim.so --seed 7          Test it with other random sequences of calls
  smp-conform --target libsim.so --package lib.so  Test a library of models in that simulator
  smp-conform --list --clause 5.3.3.k              See the tests of one requirement
  smp-conform example sat                          Get some artefacts to try the next two on
  smp-conform lint sat                             Check the XML artefacts in a folder
  smp-conform simulate sat --until 10s             Dry-run them, with no model binaries
  smp-conform adapter smp-cpp bridge               Get the sources that connect a C++ simulator

Exit status: 0 conforms, 1 deviations found, 2 could not run.";

const EXPLAIN_EXAMPLES: &str = "\
Examples:
  smp-conform explain                              List the lint rules
  smp-conform explain unresolved-link-end          What a rule checks, and how to mend a finding
  smp-conform explain smp-l1:5.3.3.k               What a clause requires, and what tests it
  smp-conform explain smp-l1/epoch-jump-backwards  The steps of a test";

const ADAPTER_EXAMPLES: &str = "\
Examples:
  smp-conform adapter smp-cpp bridge  Connect a C++ simulator of ECSS SMP
  smp-conform adapter c adapter       Connect any other simulator, such as one of SMP2
  smp-conform adapter ecoa kit        Connect an ECOA platform";

const EXAMPLE_EXAMPLES: &str = "\
Examples:
  smp-conform example sat              Write the artefacts to the folder `sat`
  smp-conform lint sat                 Check them
  smp-conform simulate sat --until 2s  Dry-run them";

const COMPLETIONS_EXAMPLES: &str = "\
Examples:
  source <(smp-conform completions bash)  Complete in this bash
  source <(smp-conform completions zsh)   Complete in this zsh, after `compinit`
  smp-conform completions fish | source   Complete in this fish";

/// Tests simulators, platforms and artefacts against ECSS SMP, SMP2 and ECOA.
#[derive(Debug, Parser)]
#[command(name = "smp-conform", version, after_help = EXAMPLES)]
#[command(arg_required_else_help = true, args_conflicts_with_subcommands = true)]
#[command(subcommand_negates_reqs = true)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub run: RunArgs,
}

#[derive(Debug, Subcommand)]
pub enum Command {
    /// Check SMP artefacts or an ECOA workspace for what would stop them from loading
    Lint(LintArgs),
    /// Dry-run SMP artefacts, with stand-ins for the models
    Simulate(SimulateArgs),
    /// Merge the shards of a run, and write its reports again
    Report(MergeArgs),
    /// List the requirements of the standards, and how many tests and lint rules check each
    Clauses(ClausesArgs),
    /// Describe a lint rule, a clause or a test; with none, list the rules
    #[command(after_help = EXPLAIN_EXAMPLES)]
    Explain {
        /// A rule's name, a clause's number or a test's id
        #[arg(value_name = "RULE|CLAUSE|TEST")]
        subject: Option<String>,
    },
    /// Write the sources that connect a simulator or an ECOA platform to the suite
    #[command(after_help = ADAPTER_EXAMPLES)]
    Adapter {
        /// What to connect
        kind: AdapterKind,
        /// The folder to write them to
        #[arg(value_hint = ValueHint::DirPath)]
        dir: PathBuf,
    },
    /// Write the SMP artefacts of a small spacecraft, to try `lint` and `simulate` on
    #[command(after_help = EXAMPLE_EXAMPLES)]
    Example {
        /// The folder to write them to
        #[arg(value_hint = ValueHint::DirPath)]
        dir: PathBuf,
    },
    /// Print a script that completes these commands and options in a shell
    #[command(after_help = COMPLETIONS_EXAMPLES)]
    Completions {
        /// The shell that will read the script
        shell: Shell,
    },
}

#[derive(Debug, Args)]
pub struct RunArgs {
    /// The shared library to test, or `reference` for the built-in simulator
    #[arg(long, value_name = "FILE|reference", required_unless_present = "list")]
    #[arg(value_hint = ValueHint::FilePath)]
    pub target: Option<String>,
    /// Test this library of models and services instead, with the target as its host
    #[arg(long, value_name = "FILE", requires = "target", value_hint = ValueHint::FilePath)]
    pub package: Option<String>,
    /// Check the package against this catalogue
    #[arg(long = "catalogue", value_name = "FILE", requires = "package")]
    pub catalogues: Vec<PathBuf>,

    /// Run this standard's tests [default: the standards that the target claims]
    #[arg(long = "standard", value_name = "NAME", value_parser = STANDARDS)]
    #[arg(help_heading = "Selection")]
    pub standards: Vec<String>,
    /// Run the tests of this clause and those under it, such as 5.3.3 or 5.3.3.k
    #[arg(long = "clause", value_name = "PREFIX", help_heading = "Selection")]
    pub clauses: Vec<String>,
    /// Run this test
    #[arg(long = "test", value_name = "ID", help_heading = "Selection")]
    pub tests: Vec<String>,
    /// Print the selected tests instead of running them
    #[arg(long, conflicts_with = "reports", help_heading = "Selection")]
    pub list: bool,
    /// Take the tests from this folder's .feature files instead of the built-in ones
    #[arg(long, value_name = "DIR", help_heading = "Selection")]
    pub features: Option<PathBuf>,
    /// Run only this part of the selected tests, such as 2/4; `report` merges the parts
    #[arg(long, value_name = "I/N", value_parser = shard, help_heading = "Selection")]
    pub shard: Option<Shards>,

    #[command(flatten)]
    pub reports: ReportArgs,

    /// The seed from which the state machines draw their sequences of calls
    #[arg(long, value_name = "N", default_value_t = Sampling::default().seed)]
    #[arg(help_heading = "Execution")]
    pub seed: u64,
    /// How many sequences each state machine tries
    #[arg(long, value_name = "N", value_parser = cases, help_heading = "Execution")]
    #[arg(default_value_t = Sampling::default().cases)]
    pub cases: u32,
    /// How many tests run at once [default: two per core]
    #[arg(long, value_name = "N", value_parser = jobs, help_heading = "Execution")]
    pub jobs: Option<NonZeroUsize>,
    /// How long one scenario, or one sequence of a state machine, may take [default: 10]
    #[arg(long, value_name = "SECONDS", value_parser = timeout, help_heading = "Execution")]
    pub timeout: Option<Duration>,
}

fn cases(text: &str) -> Result<u32, &'static str> {
    text.parse().ok().filter(|cases| *cases > 0).ok_or("give a whole number above 0")
}

fn shard(text: &str) -> Result<Shards, &'static str> {
    let numbers = text.split_once('/').and_then(|(i, n)| i.parse().ok().zip(n.parse().ok()));
    let (index, count) = numbers
        .filter(|(index, count)| (1..=*count).contains(index))
        .ok_or("give I/N, such as 2/4, with I from 1 to N")?;
    Ok(Shards { count, included: [index].into(), merged: false })
}

fn jobs(text: &str) -> Result<NonZeroUsize, &'static str> {
    text.parse().map_err(|_| "give a whole number above 0")
}

pub(super) fn timeout(text: &str) -> Result<Duration, String> {
    let timeout = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    timeout.filter(|timeout| !timeout.is_zero() && *timeout <= LONGEST_TIMEOUT).ok_or_else(|| {
        format!("give a number of seconds above 0 and at most {}", LONGEST_TIMEOUT.as_secs())
    })
}
