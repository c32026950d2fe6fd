//! `smp-conform lint`: finds the files, applies the settings to the findings, and writes them.
#![forbid(unsafe_code)]

mod config_file;
pub mod files;
mod formats;
mod place;
mod policy;
mod report;
pub mod rules;
mod scope;

use std::path::{Path, PathBuf};

use smp_artefacts::Library;

pub use formats::Format;
pub use report::Report;

use config_file::ConfigFile;
use policy::{Layer, Policy};

/// Why the linter could not run.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct LintError(String);

/// What the command line and `smp-conform.toml` can both say.
#[derive(Debug, Default, clap::Args, serde::Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Options {
    /// Look here too for the files that artefacts refer to
    #[arg(long, value_name = "DIR")]
    search_path: Vec<PathBuf>,
    /// Drop a rule's findings: everywhere, or only under an instance path or in some files
    #[arg(long, value_name = "RULE[=PATH]")]
    allow: Vec<String>,
    /// Make errors of a rule's findings, or of all warnings
    #[arg(long, value_name = "RULE|warnings")]
    deny: Vec<String>,
    /// Also warn of what loads, but departs from the standard's letter or advice
    #[arg(long)]
    pedantic: bool,
}

/// The command line's options on top of those of the configuration file.
pub struct Settings {
    search_paths: Vec<PathBuf>,
    policy: Policy,
}

impl Settings {
    /// With no `config`, looks for `smp-conform.toml` in the current folder and above.
    pub fn new(options: &Options, config: Option<&Path>) -> Result<Self, LintError> {
        let here = std::env::current_dir()
            .map_err(|cause| LintError(format!("cannot read the current folder: {cause}")))?;
        let mut settings = Self { search_paths: Vec::new(), policy: Policy::default() };
        settings.add(options, Path::new("")).map_err(LintError)?;
        if let Some(path) = config.map(Path::to_owned).or_else(|| ConfigFile::find(&here)) {
            let folder = path.parent().unwrap_or(Path::new(""));
            ConfigFile::read(&path)
                .and_then(|file| settings.add(&file.lint, folder))
                .map_err(|cause| LintError(format!("{}: {cause}", path.display())))?;
        }
        Ok(settings)
    }

    /// What was added earlier wins. Paths in `options` start from `folder`.
    fn add(&mut self, options: &Options, folder: &Path) -> Result<(), String> {
        for path in options.search_path.iter().map(|path| folder.join(path)) {
            path.read_dir().map_err(|cause| {
                format!("cannot use the search path `{}`: {cause}", path.display())
            })?;
            self.search_paths.push(path);
        }
        self.policy.add(Layer::new(options, folder)?);
        Ok(())
    }

    pub fn library(&self) -> Library {
        Library::new(self.search_paths.clone())
    }
}

pub fn run<'a>(
    library: &'a Library,
    paths: &[PathBuf],
    settings: &Settings,
) -> Result<Report<'a>, LintError> {
    let given = files::load_all(library, paths)?;
    let findings = smp_lint::lint(library, &given);
    Ok(Report::new(library, &given, findings, &settings.policy))
}
