//! Writes a report so that its path holds the old file or the whole new one, never a part.

use std::fs::{self, Permissions};
use std::io::{self, Write};
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

use rustix::fs::{Access, access};
use tempfile::NamedTempFile;

#[derive(Debug, thiserror::Error)]
#[error("cannot write the report `{}`: {cause}", path.display())]
pub struct ReportFileError {
    path: PathBuf,
    cause: io::Error,
}

/// A place where a report can be written.
pub struct ReportFile {
    given: PathBuf,
    /// The regular file to replace, with links resolved. `None` for a device or a pipe.
    file: Option<PathBuf>,
}

impl ReportFile {
    /// Fails now if writing would fail later, and changes nothing.
    pub fn prepare(path: &Path) -> Result<Self, ReportFileError> {
        let file = locate(path).map_err(|cause| ReportFileError { path: path.into(), cause })?;
        Ok(Self { given: path.into(), file })
    }

    pub fn replaces(&self) -> Option<&Path> {
        self.file.as_deref()
    }

    pub fn write(&self, report: &str) -> Result<(), ReportFileError> {
        match &self.file {
            Some(file) => replace(file, report),
            None => fs::write(&self.given, report),
        }
        .map_err(|cause| ReportFileError { path: self.given.clone(), cause })
    }
}

fn locate(path: &Path) -> io::Result<Option<PathBuf>> {
    let file = match fs::metadata(path) {
        Ok(metadata) if metadata.is_dir() => return Err(io::ErrorKind::IsADirectory.into()),
        Ok(metadata) => {
            access(path, Access::WRITE_OK)?;
            if !metadata.is_file() {
                return Ok(None);
            }
            path.canonicalize()?
        }
        Err(error) if error.kind() != io::ErrorKind::NotFound => return Err(error),
        Err(error) => {
            let names_a_folder = path.as_os_str().as_encoded_bytes().ends_with(b"/");
            let name = path.file_name().filter(|_| !names_a_folder).ok_or(error)?;
            folder_of(&std::path::absolute(path)?).canonicalize()?.join(name)
        }
    };
    // The error would otherwise name the draft, which the user knows nothing of.
    draft_beside(&file).map_err(|error| io::Error::from(error.kind()))?;
    Ok(Some(file))
}

fn replace(file: &Path, report: &str) -> io::Result<()> {
    let mut draft = draft_beside(file)?;
    if let Ok(old) = fs::metadata(file) {
        draft.as_file().set_permissions(old.permissions())?;
    }
    draft.write_all(report.as_bytes())?;
    draft.as_file().sync_all()?;
    draft.persist(file)?;
    Ok(())
}

fn draft_beside(file: &Path) -> io::Result<NamedTempFile> {
    tempfile::Builder::new()
        .prefix(".smp-conform-")
        .permissions(Permissions::from_mode(0o666))
        .tempfile_in(folder_of(file))
}

fn folder_of(absolute: &Path) -> &Path {
    absolute.parent().unwrap_or(absolute)
}
