//! The supervisor's end of a keeper.

use std::ffi::OsString;
use std::fs::Permissions;
use std::io::{self, BufRead, BufReader};
use std::net::Shutdown;
use std::os::fd::{AsFd, BorrowedFd, OwnedFd};
use std::os::unix::fs::PermissionsExt;
use std::os::unix::net::UnixStream;
use std::path::Path;
use std::process::{Child, Stdio};
use std::{env, path};

use tempfile::TempDir;

use super::SupervisorError;
use super::interrupt::Interrupt;
use super::keeper::{self, Order, Remains};

/// Dropping it ends the keeper and its test, and waits until they have gone.
pub struct Link<'a> {
    keeper: Child,
    socket: BufReader<UnixStream>,
    interrupt: &'a Interrupt,
    /// Removed from both ends, since either may be killed.
    folder: TempDir,
}

impl<'a> Link<'a> {
    pub fn start(interrupt: &'a Interrupt, search_first: Option<&Path>) -> io::Result<Self> {
        let private = Permissions::from_mode(0o700);
        let folder =
            tempfile::Builder::new().prefix("smp-conform-").permissions(private).tempdir()?;
        let (ours, theirs) = UnixStream::pair()?;
        let keeper = keeper::this_program(keeper::SUBCOMMAND)
            .arg(folder.path())
            .envs(library_path(search_first))
            .stdin(OwnedFd::from(theirs))
            .stdout(Stdio::null())
            .spawn()?;
        Ok(Self { keeper, socket: BufReader::new(ours), interrupt, folder })
    }

    pub fn carry_out(&mut self, order: &Order) -> Result<Remains, SupervisorError> {
        let reply = self.send(order).and_then(|()| self.reply());
        self.interrupt.check()?;
        Ok(reply?)
    }

    pub fn folder(&self) -> &Path {
        self.folder.path()
    }

    pub fn send(&self, order: &Order) -> io::Result<()> {
        keeper::send(self.socket.get_ref(), order)
    }

    pub fn reply(&mut self) -> io::Result<Remains> {
        let sources = [self.socket.get_ref().as_fd(), self.interrupt.as_fd()];
        loop {
            match keeper::readable(sources, None)? {
                [_, true] => return Err(io::ErrorKind::Interrupted.into()),
                [true, _] => break,
                _ => {}
            }
        }
        let mut line = String::new();
        if self.socket.read_line(&mut line)? == 0 {
            return Err(io::Error::other("the process that watches over it has died"));
        }
        serde_json::from_str::<Result<Remains, String>>(&line)?.map_err(io::Error::other)
    }
}

/// Readable once the worker has ended.
impl AsFd for Link<'_> {
    fn as_fd(&self) -> BorrowedFd<'_> {
        self.socket.get_ref().as_fd()
    }
}

impl Drop for Link<'_> {
    fn drop(&mut self) {
        let _ = self.socket.get_ref().shutdown(Shutdown::Both);
        let _ = self.keeper.wait();
    }
}

/// Workers run in scratch folders, where the user's relative entries would find nothing.
fn library_path(first: Option<&Path>) -> Option<(&'static str, OsString)> {
    const NAME: &str = "LD_LIBRARY_PATH";
    let value = env::var_os(NAME).filter(|value| !value.is_empty());
    // The variable cannot hold a folder with its separator in the name.
    let first = first.filter(|folder| env::join_paths([folder]).is_ok()).map(Path::to_owned);
    if value.is_none() && first.is_none() {
        return None;
    }
    let entries = first.into_iter().chain(value.iter().flat_map(env::split_paths)).map(|entry| {
        let is_loader_token = entry.as_os_str().as_encoded_bytes().starts_with(b"$");
        if is_loader_token {
            return entry;
        }
        path::absolute(Path::new(".").join(&entry)).unwrap_or(entry)
    });
    Some((NAME, env::join_paths(entries).ok()?))
}
