//! The files through which a worker gets its job and answers. Unlike a pipe, they never block,
//! outlive a crash, and share nothing with the target's output. They live in the keeper's memory,
//! since a worker writes before and after every call, and the worker opens them through `/proc`.

use std::fs::{self, File};
use std::io;
use std::os::fd::AsRawFd;
use std::os::unix::fs::FileExt;
use std::path::{Path, PathBuf};
use std::process;
use std::sync::Mutex;

use rustix::fs::{MemfdFlags, memfd_create};
use serde::Serialize;
use serde::de::DeserializeOwned;
use signal_hook::low_level::exit;

use super::{Answer, Job};
use crate::suite::Activity;

/// The keeper's end.
pub struct Mailbox {
    address: Address,
    _files: [File; 3],
}

impl Mailbox {
    pub fn holding(job: &Job) -> io::Result<Self> {
        let create = |name| memfd_create(name, MemfdFlags::CLOEXEC).map(File::from);
        let files = [create("job")?, create("activity")?, create("answer")?];
        overwrite(&files[0], job)?;
        let descriptors = Path::new("/proc").join(fs::read_link("/proc/self")?).join("fd");
        let [job, activity, answer] =
            files.each_ref().map(|file| descriptors.join(file.as_raw_fd().to_string()));
        Ok(Self { address: Address { job, activity, answer }, _files: files })
    }

    /// The arguments that parse as an [`Address`].
    pub fn address(&self) -> [&Path; 3] {
        let Address { job, activity, answer } = &self.address;
        [job, activity, answer]
    }

    pub fn last_activity(&self) -> Option<Activity> {
        first_line(&self.address.activity).ok()
    }

    pub fn answer(&self) -> Option<Answer> {
        first_line(&self.address.answer).ok()
    }
}

/// Where a worker finds its mailbox.
#[derive(Debug, clap::Args)]
pub struct Address {
    job: PathBuf,
    activity: PathBuf,
    answer: PathBuf,
}

impl Address {
    pub(super) fn job(&self) -> io::Result<Job> {
        first_line(&self.job)
    }

    pub(super) fn outbox(&self) -> io::Result<Outbox> {
        Ok(Outbox {
            activity: File::create(&self.activity)?,
            answer: Mutex::new(File::create(&self.answer)?),
            answer_path: self.answer.clone(),
            owner: process::id(),
        })
    }
}

fn first_line<T: DeserializeOwned>(path: &Path) -> io::Result<T> {
    let bytes = fs::read(path)?;
    let line = bytes.split(|&byte| byte == b'\n').next().unwrap_or_default();
    Ok(serde_json::from_slice(line)?)
}

/// The worker's end.
pub(super) struct Outbox {
    activity: File,
    answer: Mutex<File>,
    answer_path: PathBuf,
    /// A target may fork, and let the copy return into our code.
    owner: u32,
}

impl Outbox {
    /// Replaces the last activity.
    pub fn note(&self, activity: &Activity) {
        self.end_if_forked();
        // A lost note only makes the report of a crash less exact.
        let _ = overwrite(&self.activity, activity);
    }

    /// Ends the process without destructors or exit handlers, where a target could crash or hang.
    pub fn answer(&self, answer: &Answer) -> ! {
        self.end_if_forked();
        // The lock is never released, so the first thread to answer wins.
        let held_open = self.answer.lock().unwrap_or_else(|poisoned| poisoned.into_inner());
        // The target may have closed our descriptors, or used up all the others.
        let written = File::create(&self.answer_path)
            .and_then(|file| overwrite(&file, answer))
            .or_else(|_| overwrite(&held_open, answer));
        exit(i32::from(written.is_err()))
    }

    fn end_if_forked(&self) {
        if process::id() != self.owner {
            exit(0);
        }
    }
}

/// One write, so that a kill cannot tear it. The rest of a longer, older line stays behind it.
fn overwrite(file: &File, value: &impl Serialize) -> io::Result<()> {
    let mut line = serde_json::to_vec(value)?;
    line.push(b'\n');
    file.write_all_at(&line, 0)
}
