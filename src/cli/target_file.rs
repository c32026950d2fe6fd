//! Finds the file that `--target` names, without running any of it.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{self, PathBuf};

use crate::target::TargetSource;

const REFERENCE: &str = "reference";

pub fn locate(argument: &str) -> io::Result<TargetSource> {
    if argument == REFERENCE {
        return Ok(TargetSource::Reference);
    }
    locate_library(argument).map(TargetSource::Library)
}

pub fn locate_library(argument: &str) -> io::Result<PathBuf> {
    // Opening a named pipe would wait for ever.
    if !fs::metadata(argument)?.is_file() {
        return Err(io::Error::other("it is not a file"));
    }
    // Links stay as they are, because a library finds its dependencies relative to its path.
    let path = path::absolute(argument)?;
    if path.to_str().is_none() {
        return Err(io::Error::other("its full path is not valid UTF-8"));
    }
    let mut magic = Vec::new();
    File::open(&path)?.take(4).read_to_end(&mut magic)?;
    if magic != b"\x7fELF" {
        return Err(io::Error::other("it is not a shared library (it has no ELF header)"));
    }
    Ok(path)
}
