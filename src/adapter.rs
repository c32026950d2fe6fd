//! The `adapter` command: writes the sources that connect a simulator or a platform to the suite.

mod ecoa;

use std::borrow::Cow;
use std::fs::{self, OpenOptions};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use include_dir::{Dir, include_dir};

const LISTED_FILES: usize = 60;
const HEADER: &[u8] = include_bytes!("../adapters/smp_conform.h");
static C_TEMPLATE: Dir = include_dir!("$CARGO_MANIFEST_DIR/adapters/c");
static CPP_BRIDGE: Dir = include_dir!("$CARGO_MANIFEST_DIR/adapters/smp-cpp");
static ECOA_KIT: Dir = include_dir!("$CARGO_MANIFEST_DIR/adapters/ecoa");

/// A path in the adapter's folder, and its contents.
type File = (PathBuf, Cow<'static, [u8]>);

#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum AdapterKind {
    /// The ABI header and a C99 template to fill in
    C,
    /// A bridge to any C++ simulator that implements Smp::ISimulator (2020 edition)
    SmpCpp,
    /// Probe models, their C components and an adapter, for any ECOA platform
    Ecoa,
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum AdapterError {
    #[error(
        "nothing was written, because these files were edited or come from another version:\n{}\n\
         Move them away and run the command again, or choose another folder.",
        indented(.0)
    )]
    WouldOverwrite(Vec<PathBuf>),
    #[error("cannot write {}: {cause}", .path.display())]
    Io { path: PathBuf, cause: io::Error },
    #[error("the built-in model `{name}` is broken: {problem}")]
    Model { name: String, problem: String },
}

/// Writes the files that `folder` lacks, and returns the text to print.
pub(crate) fn write(kind: AdapterKind, folder: &Path) -> Result<String, AdapterError> {
    let files = kind.files()?;
    let mut missing = Vec::new();
    let mut different = Vec::new();
    for (name, contents) in &files {
        let path = folder.join(name);
        match holds(&path, contents) {
            Ok(true) => {}
            Ok(false) => different.push(path),
            Err(cause) if cause.kind() == ErrorKind::NotFound => missing.push((path, contents)),
            Err(cause) => return Err(AdapterError::Io { path, cause }),
        }
    }
    if !different.is_empty() {
        return Err(AdapterError::WouldOverwrite(different));
    }

    let mut written = Vec::new();
    for (path, contents) in missing {
        match create(&path, contents) {
            Ok(()) => written.push(path),
            Err(cause) => return Err(AdapterError::Io { path, cause }),
        }
    }
    let summary = if written.is_empty() {
        format!("{} is up to date.", folder.display())
    } else if written.len() > LISTED_FILES {
        format!("Wrote {} files in {}.", written.len(), folder.display())
    } else {
        format!("Wrote:\n{}", indented(&written))
    };
    Ok(format!("{summary}\n\n{}\n", kind.next_step(folder)))
}

impl AdapterKind {
    fn files(self) -> Result<Vec<File>, AdapterError> {
        let (embedded, generated) = match self {
            Self::C => (&C_TEMPLATE, Vec::new()),
            Self::SmpCpp => (&CPP_BRIDGE, Vec::new()),
            Self::Ecoa => (&ECOA_KIT, ecoa::generate(&ECOA_KIT)?),
        };
        let mut files: Vec<File> = vec![("smp_conform.h".into(), HEADER.into())];
        files.extend(
            files_in(embedded).into_iter().map(|(path, bytes)| (path.into(), bytes.into())),
        );
        files.extend(generated.into_iter().map(|(path, text)| (path, text.into_bytes().into())));
        files.sort();
        Ok(files)
    }

    fn next_step(self, folder: &Path) -> String {
        let folder = shell_word(folder);
        match self {
            Self::C => format!(
                "Next, build and run the template, then fill in its tables:
  cd {folder}
  cc -std=c99 -Wall -Wextra -Werror -shared -fPIC target.c -o libtarget.so
  smp-conform --target libtarget.so"
            ),
            Self::SmpCpp => format!(
                "Next, add a file create_simulator.cpp to that folder, which defines
  Smp::ISimulator* smp_conform_create_simulator()
to return a new simulator with its services. Then build and run:
  cd {folder}
  cmake -B build -DSMP_INCLUDE_DIR=/path/to/smp/include \\
    -DSMP_SIMULATOR_SOURCES=create_simulator.cpp \\
    -DSMP_SIMULATOR_INCLUDE_DIRS=/path/to/simulator/include \\
    -DSMP_SIMULATOR_LIBRARIES=/path/to/libsimulator.so
  cmake --build build
  smp-conform --target build/libsmp_bridge.so"
            ),
            Self::Ecoa => format!(
                "Next, fit shim.h to your C binding, build each folder of models/ with your own tools,
and say in platform.conf how to run the applications. Then build the adapter and run:
  cd {folder}
  cc -std=c99 -Wall -Wextra -Werror -shared -fPIC -pthread adapter/*.c -ldl -o libplatform.so
  smp-conform --target libplatform.so"
            ),
        }
    }
}

fn files_in(root: &'static Dir) -> Vec<(&'static Path, &'static [u8])> {
    let (mut files, mut folders) = (Vec::new(), vec![root]);
    while let Some(folder) = folders.pop() {
        files.extend(folder.files().map(|file| (file.path(), file.contents())));
        folders.extend(folder.dirs());
    }
    files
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

fn shell_word(path: &Path) -> String {
    let text = path.to_string_lossy();
    if text.chars().all(|c| c.is_alphanumeric() || "/._-".contains(c)) {
        text.into_owned()
    } else {
        format!("'{}'", text.replace('\'', r"'\''"))
    }
}
