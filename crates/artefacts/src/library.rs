//! The files that one run has read. Each is read once, however many links lead to it.

use std::cell::{OnceCell, RefCell};
use std::collections::HashMap;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Component, Path, PathBuf};
use std::rc::Rc;

use elsa::FrozenVec;

use crate::xml::{self, Document, FILE_SIZE_LIMIT, Problem};
use crate::{FileId, Source, Span};

/// Why a file gave no document.
#[derive(Debug, Clone, thiserror::Error)]
#[error("{message}")]
pub struct ReadError {
    pub problem: Problem,
    pub span: Span,
    pub message: String,
}

#[derive(Default)]
pub struct Library {
    search_paths: Vec<PathBuf>,
    files: FrozenVec<Box<Entry>>,
    by_identity: RefCell<HashMap<PathBuf, FileId>>,
}

struct Entry {
    source: Rc<Source>,
    undecodable: Option<ReadError>,
    document: OnceCell<Result<Document, ReadError>>,
}

impl Library {
    pub fn new(search_paths: Vec<PathBuf>) -> Self {
        Self { search_paths, ..Self::default() }
    }

    pub fn search_paths(&self) -> &[PathBuf] {
        &self.search_paths
    }

    /// Reads and decodes a file. `text` and `document` tell if that failed.
    pub fn load(&self, path: &Path) -> FileId {
        let identity = path.canonicalize().unwrap_or_else(|_| path.to_owned());
        let known = self.by_identity.borrow().get(&identity).copied();
        known.unwrap_or_else(|| self.insert(identity, path, read(path)))
    }

    /// A file that is not on disk. `bytes` is called only the first time for a name.
    pub fn load_from_memory(&self, name: &str, bytes: impl FnOnce() -> Vec<u8>) -> FileId {
        // No path on disk holds a NUL.
        let identity = PathBuf::from(format!("\0{name}"));
        let known = self.by_identity.borrow().get(&identity).copied();
        known.unwrap_or_else(|| self.insert(identity, Path::new(name), Ok(bytes())))
    }

    fn insert(
        &self,
        identity: PathBuf,
        path: &Path,
        bytes: Result<Vec<u8>, (Problem, String)>,
    ) -> FileId {
        let id = FileId(self.files.len() as u32);
        let (text, failure) = match bytes {
            Ok(bytes) => xml::decode(bytes),
            Err((problem, message)) => (String::new(), Some((problem, 0, message))),
        };
        let source = Rc::new(Source::new(id, path.to_owned(), text));
        let undecodable = failure.map(|(problem, at, message)| ReadError {
            problem,
            span: source.span(at..at),
            message,
        });
        self.files.push(Box::new(Entry { source, undecodable, document: OnceCell::new() }));
        self.by_identity.borrow_mut().insert(identity, id);
        id
    }

    fn entry(&self, file: FileId) -> &Entry {
        &self.files[file.0 as usize]
    }

    pub fn source(&self, file: FileId) -> &Source {
        &self.entry(file).source
    }

    /// Every file so far, in the order of loading.
    pub fn files(&self) -> impl Iterator<Item = FileId> + use<> {
        (0..self.files.len() as u32).map(FileId)
    }

    pub fn text(&self, file: FileId) -> Result<&str, &ReadError> {
        let entry = self.entry(file);
        entry.undecodable.as_ref().map_or(Ok(&entry.source.text), Err)
    }

    pub fn document(&self, file: FileId) -> Result<&Document, &ReadError> {
        self.text(file)?;
        let entry = self.entry(file);
        entry.document.get_or_init(|| Document::parse(Rc::clone(&entry.source))).as_ref()
    }

    pub fn open(&self, path: &Path) -> Result<&Document, &ReadError> {
        self.document(self.load(path))
    }

    /// Finds the file that a document names, beside that document or in a search path. The name may
    /// be percent-encoded or have backslashes. Nothing is ever fetched.
    pub fn locate(&self, reference: &str, from: FileId) -> Option<PathBuf> {
        let written = reference.trim().replace('\\', "/");
        let decoded = percent_encoding::percent_decode_str(&written).decode_utf8_lossy();
        let is_url = decoded.contains("://");
        let beside = self.source(from).path.parent().unwrap_or(Path::new(""));
        let folders =
            || std::iter::once(beside).chain(self.search_paths.iter().map(PathBuf::as_path));
        let local = decoded.strip_prefix("file://").or(decoded.strip_prefix("file:"));
        let names =
            [local, Some(&*decoded).filter(|_| !is_url), Some(&*written).filter(|_| !is_url)];
        let as_written =
            names.into_iter().flatten().flat_map(|name| folders().map(move |f| f.join(name)));
        // A search path stands in for the folders of the machine on which the link was made.
        let file_name = decoded.rsplit('/').next().unwrap_or_default();
        let by_name = self.search_paths.iter().map(|folder| folder.join(file_name));
        as_written.chain(by_name).find(|path| path.is_file()).map(tidy)
    }
}

/// Drops `.` and `..` from a path, unless a symbolic link makes that another file.
fn tidy(path: PathBuf) -> PathBuf {
    let mut short = PathBuf::new();
    for part in path.components().filter(|part| *part != Component::CurDir) {
        if part == Component::ParentDir && short.file_name().is_some() {
            short.pop();
        } else {
            short.push(part);
        }
    }
    if short.canonicalize().ok() == path.canonicalize().ok() { short } else { path }
}

fn read(path: &Path) -> Result<Vec<u8>, (Problem, String)> {
    let unreadable =
        |error: io::Error| (Problem::Unreadable, format!("cannot read this file: {error}"));
    let metadata = path.metadata().map_err(unreadable)?;
    // Opening a pipe or reading a device could take for ever.
    if !metadata.is_file() {
        return Err(unreadable(io::Error::other("it is not a regular file")));
    }
    let too_large =
        (Problem::Limit, format!("this file is larger than {} MiB", FILE_SIZE_LIMIT >> 20));
    if metadata.len() > FILE_SIZE_LIMIT {
        return Err(too_large);
    }
    let mut bytes = Vec::with_capacity(metadata.len() as usize + 1);
    let mut file = File::open(path).map_err(unreadable)?.take(FILE_SIZE_LIMIT + 1);
    file.read_to_end(&mut bytes).map_err(unreadable)?;
    if bytes.len() as u64 > FILE_SIZE_LIMIT { Err(too_large) } else { Ok(bytes) }
}
