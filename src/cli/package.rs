//! `--package` and `--catalogue`: finds the files, and has the package's tests planned.

use std::io;
use std::path::{Path, PathBuf};

use super::{Error, target_file};
use crate::digest;
use crate::report::{FileRecord, PackageRecord, printable_line};
use crate::suite::Test;
use crate::suite::package::{Declarations, plan};
use crate::supervisor::Supervisor;

pub struct Package {
    pub record: PackageRecord,
    library: PathBuf,
    declarations: Option<Declarations>,
}

impl Package {
    pub fn open(argument: &str, catalogues: &[PathBuf]) -> Result<Self, Error> {
        let unreadable = |error: io::Error| unloadable(argument, &error.to_string());
        let library = target_file::locate_library(argument).map_err(unreadable)?;
        let declarations = (!catalogues.is_empty()).then(|| Declarations::read(catalogues));
        let declarations = declarations.transpose().map_err(Error::Usage)?;
        let record = PackageRecord {
            path: argument.to_owned(),
            sha256: digest::of_file(&library).map_err(unreadable)?,
            catalogues: catalogues
                .iter()
                .map(|path| file_record(path))
                .collect::<Result<_, _>>()?,
        };
        Ok(Self { record, library, declarations })
    }

    pub fn tests(
        &self,
        supervisor: &mut Supervisor,
        templates: &[Test],
    ) -> Result<Vec<Test>, Error> {
        supervisor.search_first(self.library.parent());
        let survey = |subject: &_| supervisor.survey(subject);
        plan(templates, &self.library, self.declarations.as_ref(), survey)?
            .map_err(|cause| unloadable(&self.record.path, &cause))
    }
}

fn file_record(path: &Path) -> io::Result<FileRecord> {
    Ok(FileRecord { path: path.display().to_string(), sha256: digest::of_file(path)? })
}

fn unloadable(package: &str, cause: &str) -> Error {
    Error::Usage(printable_line(&format!("cannot load the package `{package}`: {cause}")))
}
