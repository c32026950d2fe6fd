//! The process that starts one worker after another, holds each to its deadline, and clears up
//! after it. Its standard input is a socket to the supervisor, with a line of JSON per message.

use std::fs;
use std::io::{self, BufRead, BufReader, PipeReader, Read, Write};
use std::os::fd::{AsFd, BorrowedFd};
use std::os::unix::net::UnixStream;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::Path;
use std::process::{self, Command, Stdio};
use std::time::{Duration, Instant};

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::io::{Errno, ioctl_fionbio};
use rustix::process::{Pid, Resource, Rlimit, setrlimit};
use serde::{Deserialize, Serialize};
use signal_hook::consts::SIGCHLD;

use super::capture::Capture;
use super::descendants;
use super::interrupt::Interrupt;
use crate::suite::Activity;
use crate::worker::{self, Answer, Job, Mailbox};

/// The hidden subcommand that makes this program a keeper.
pub const SUBCOMMAND: &str = "__keeper";

#[derive(Debug, Serialize, Deserialize)]
pub(super) struct Order {
    pub job: Job,
    pub timeout: Duration,
}

/// All that is known of a worker once it has gone.
#[derive(Debug, Serialize, Deserialize)]
pub(super) struct Remains {
    pub answer: Option<Answer>,
    /// `None` if the worker ended before it touched the target.
    pub activity: Option<Activity>,
    pub end: End,
    pub output: String,
}

#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
pub(super) enum End {
    Exit(i32),
    Signal(i32),
    Deadline(Duration),
}

/// Carries out orders, with its files in `folder`, until the supervisor hangs up or dies.
pub fn serve(folder: &Path) -> io::Result<()> {
    let keeper = Keeper::new(folder)?;
    for line in BufReader::new(&keeper.supervisor).lines().map_while(Result::ok) {
        let remains = serde_json::from_str(&line)
            .map_err(io::Error::from)
            .and_then(|order| keeper.carry_out(&order))
            .map_err(|error| error.to_string());
        if send(&keeper.supervisor, &remains).is_err() {
            break;
        }
    }
    // It may hold what a target made unremovable, which is no reason to fail.
    let _ = fs::remove_dir_all(folder);
    Ok(())
}

struct Keeper<'a> {
    folder: &'a Path,
    supervisor: UnixStream,
    /// Gets a byte for each SIGCHLD.
    child_signals: UnixStream,
    interrupt: Interrupt,
}

impl<'a> Keeper<'a> {
    fn new(folder: &'a Path) -> io::Result<Self> {
        descendants::adopt_orphans()?;
        setrlimit(Resource::Core, Rlimit { current: Some(0), maximum: Some(0) })?;
        let (child_signals, trigger) = UnixStream::pair()?;
        signal_hook::low_level::pipe::register(SIGCHLD, trigger)?;
        let supervisor = io::stdin().as_fd().try_clone_to_owned()?.into();
        Ok(Self { folder, supervisor, child_signals, interrupt: Interrupt::watch()? })
    }

    fn carry_out(&self, order: &Order) -> io::Result<Remains> {
        let scratch = tempfile::Builder::new().prefix("test-").tempdir_in(self.folder)?;
        let mailbox = Mailbox::holding(&order.job)?;

        // We hold a writer too, so the pipe is readable only when there is output.
        let (mut output, writer) = io::pipe()?;
        ioctl_fionbio(&output, true)?;
        let mut worker = this_program(worker::SUBCOMMAND)
            .arg(scratch.path())
            .arg(process::id().to_string())
            .args(mailbox.address())
            .current_dir(scratch.path())
            .envs(library_path_with(scratch.path().to_owned()))
            .stdin(Stdio::null())
            .stdout(writer.try_clone()?)
            .stderr(writer.try_clone()?)
            .spawn()?;

        let mut capture = Capture::default();
        let in_time =
            self.watch(Pid::from_child(&worker), order.timeout, &mut output, &mut capture);
        let status = descendants::kill_all(&mut worker)?;
        capture.read_from(&mut output);

        let end = match (in_time?, status.signal()) {
            (false, _) => End::Deadline(order.timeout),
            (true, Some(signal)) => End::Signal(signal),
            (true, None) => End::Exit(status.code().unwrap_or_default()),
        };
        let (answer, activity) = (mailbox.answer(), mailbox.last_activity());
        Ok(Remains { answer, activity, end, output: capture.into_text() })
    }

    /// Takes the worker's output until it ends, and tells whether it did so in time.
    fn watch(
        &self,
        worker: Pid,
        timeout: Duration,
        output: &mut PipeReader,
        capture: &mut Capture,
    ) -> io::Result<bool> {
        let start = Instant::now();
        while !descendants::has_ended(worker)? {
            let Some(time_left) = timeout.checked_sub(start.elapsed()) else { return Ok(false) };
            let sources = [
                output.as_fd(),
                self.child_signals.as_fd(),
                self.supervisor.as_fd(),
                self.interrupt.as_fd(),
            ];
            let [has_output, child_signal, hung_up, interrupted] =
                readable(sources, Some(time_left))?;
            if hung_up || interrupted {
                return Err(io::Error::other("the process that watches over it was told to stop"));
            }
            if has_output {
                capture.read_from(output);
            }
            if child_signal {
                let _count = (&self.child_signals).read(&mut [0; 64])?;
            }
        }
        Ok(true)
    }
}

/// This program again, in a process group of its own, which a terminal's signals do not reach.
pub(super) fn this_program(subcommand: &str) -> Command {
    // Unlike its path, this link still leads here after the program has been rebuilt.
    let mut command = Command::new("/proc/self/exe");
    command.arg0(env!("CARGO_PKG_NAME")).arg(subcommand).process_group(0);
    command
}

pub(super) fn send(mut socket: &UnixStream, message: &impl Serialize) -> io::Result<()> {
    let mut line = serde_json::to_vec(message)?;
    line.push(b'\n');
    socket.write_all(&line)
}

/// Waits until a source can be read or is closed. After a timeout or a signal, none is.
pub(super) fn readable<const N: usize>(
    sources: [BorrowedFd; N],
    timeout: Option<Duration>,
) -> io::Result<[bool; N]> {
    let mut sources = sources.map(|source| PollFd::from_borrowed_fd(source, PollFlags::IN));
    let timeout = timeout.map(Timespec::try_from).transpose().map_err(io::Error::other)?;
    match poll(&mut sources, timeout.as_ref()) {
        Ok(_) => Ok(sources.map(|source| !source.revents().is_empty())),
        Err(Errno::INTR) => Ok([false; N]),
        Err(error) => Err(error.into()),
    }
}

/// Some simulators load a library only by its name, so the loader must look in the test's folder.
fn library_path_with(folder: std::path::PathBuf) -> Option<(&'static str, std::ffi::OsString)> {
    const NAME: &str = "LD_LIBRARY_PATH";
    let inherited = std::env::var_os(NAME).filter(|value| !value.is_empty());
    let entries = inherited.iter().flat_map(std::env::split_paths).chain([folder]);
    Some((NAME, std::env::join_paths(entries).ok()?))
}
