//! The breakpoint file: one line with the format's name, its version and a CRC-32, then JSON.

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Read, Write};
use std::path::Path;

use super::Breakpoint;
use crate::exception::{Result, Thrown};

const FORMAT: &str = "smp-reference-breakpoint";
const VERSION: &str = "1";
const LONGEST_HEADER: u64 = 80;

/// Replaces the file in one step, so that a failure leaves an earlier breakpoint whole.
pub(crate) fn write(path: &Path, breakpoint: &Breakpoint) -> Result {
    try_write(path, breakpoint).map_err(|error| {
        Thrown::CannotStore.because(format!("cannot write {}: {error}", path.display()))
    })
}

pub(crate) fn read(path: &Path) -> Result<Breakpoint> {
    try_read(path).map_err(|error| {
        Thrown::CannotRestore.because(format!("cannot restore {}: {error}", path.display()))
    })
}

fn try_write(path: &Path, breakpoint: &Breakpoint) -> io::Result<()> {
    // Renaming would replace a symbolic link or a device, where it should write through them.
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    if path.exists() {
        require_regular_file(&path)?;
    }
    let folder = path.parent().ok_or_else(|| io::Error::other("it names no file"))?;
    let body = serde_json::to_vec(breakpoint)?;
    // Opened by hand to get the usual permissions, and not those of a private temporary file.
    let mut file = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
    file.write_all(format!("{FORMAT} {VERSION} {}\n", checksum(&body)).as_bytes())?;
    file.write_all(&body)?;
    file.as_file().sync_all()?;
    file.persist(path)?;
    Ok(())
}

fn try_read(path: &Path) -> io::Result<Breakpoint> {
    require_regular_file(path)?; // Opening a pipe could block for ever.
    let mut file = BufReader::new(File::open(path)?);
    let mut header = Vec::new();
    file.by_ref().take(LONGEST_HEADER).read_until(b'\n', &mut header)?;
    let header = String::from_utf8_lossy(&header);
    let words: Vec<&str> = header.trim_end_matches('\n').splitn(3, ' ').collect();
    let stated = match words[..] {
        [FORMAT, VERSION, stated] => stated,
        [FORMAT, version, _] => {
            let message = format!("its format is version {version:?}, and only {VERSION} is known");
            return Err(io::Error::other(message));
        }
        _ => return Err(io::Error::other("it is no breakpoint of this simulator")),
    };
    let mut body = Vec::new();
    file.read_to_end(&mut body)?;
    if checksum(&body) != stated {
        return Err(io::Error::other("it is truncated or corrupt"));
    }
    Ok(serde_json::from_slice(&body)?)
}

fn checksum(body: &[u8]) -> String {
    format!("{:08x}", crc32fast::hash(body))
}

fn require_regular_file(path: &Path) -> io::Result<()> {
    if fs::metadata(path)?.is_file() {
        Ok(())
    } else {
        Err(io::Error::other("it is no regular file"))
    }
}
