//! Writes built-in files to a user's folder, and overwrites nothing.

use std::borrow::Cow;
use std::fs::{self, OpenOptions};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use include_dir::Dir;

const LISTED_FILES: usize = 60;

/// A path in the folder, and its contents.
pub(crate) type File = (PathBuf, Cow<'static, [u8]>);

#[derive(Debug, thiserror::Error)]
pub(crate) enum ScaffoldError {
    #[error(
        "nothing was written, because these files were edited or come from another version:\n{}\n\
         Move them away and run the command again, or choose another folder.",
        indented(.0)
    )]
    WouldOverwrite(Vec<PathBuf>),
    #[error("cannot write {}: {cause}", .path.display())]
    Io { path: PathBuf, cause: io::Error },
}

/// Writes the files that `folder` lacks, and says what it did.
pub(crate) fn write(mut files: Vec<File>, folder: &Path) -> Result<String, ScaffoldError> {
    files.sort();
    let mut missing = Vec::new();
    let mut different = Vec::new();
    for (name, contents) in &files {
        let path = folder.join(name);
        match holds(&path, contents) {
            Ok(true) => {}
            Ok(false) => different.push(path),
            Err(cause) if cause.kind() == ErrorKind::NotFound => missing.push((path, contents)),
            Err(cause) => return Err(ScaffoldError::Io { path, cause }),
        }
    }
    if !different.is_empty() {
        return Err(ScaffoldError::WouldOverwrite(different));
    }

    let mut written = Vec::new();
    for (path, contents) in missing {
        match create(&path, contents) {
            Ok(()) => written.push(path),
            Err(cause) => return Err(ScaffoldError::Io { path, cause }),
        }
    }
    Ok(if written.is_empty() {
        format!("{} is up to date.", folder.display())
    } else if written.len() > LISTED_FILES {
        format!("Wrote {} files in {}.", written.len(), folder.display())
    } else {
        format!("Wrote:\n{}", indented(&written))
    })
}

pub(crate) fn files_in(root: &'static Dir) -> Vec<(&'static Path, &'static [u8])> {
    let (mut files, mut folders) = (Vec::new(), vec![root]);
    while let Some(folder) = folders.pop() {
        files.extend(folder.files().map(|file| (file.path(), file.contents())));
        folders.extend(folder.dirs());
    }
    files
}

pub(crate) fn copy_of(root: &'static Dir) -> Vec<File> {
    files_in(root).into_iter().map(|(path, bytes)| (path.into(), bytes.into())).collect()
}

/// `path` as it is typed in the commands to run next.
pub(crate) fn shell_word(path: &Path) -> String {
    let text = path.to_string_lossy();
    if text.chars().all(|c| c.is_alphanumeric() || "/._-".contains(c)) {
        text.into_owned()
    } else {
        format!("'{}'", text.replace('\'', r"'\''"))
    }
}

/// Whether `path` is a regular file with these contents. Reading anything else could block.
fn holds(path: &Path, contents: &[u8]) -> io::Result<bool> {
    let metadata = fs::metadata(path)?;
    Ok(metadata.is_file() && metadata.len() == contents.len() as u64 && fs::read(path)? == contents)
}

fn create(path: &Path, contents: &[u8]) -> io::Result<()> {
    if let Some(parent) = path.parent() {
        fs::create_dir_all(parent)?;
    }
    let mut file = OpenOptions::new().write(true).create_new(true).open(path)?;
    // The next run would take half a file for the user's edit.
    file.write_all(contents).inspect_err(|_| drop(fs::remove_file(path)))
}

fn indented(paths: &[PathBuf]) -> String {
    let lines: Vec<_> = paths.iter().map(|path| format!("  {}", path.display())).collect();
    lines.join("\n")
}
