//! The files through which a worker gets its job and answers. Unlike a pipe, they never block,
//! outlive a crash, and share nothing with the target's output.

use std::fs::{self, File};
use std::io;
use std::os::unix::fs::FileExt;
use std::path::{Path, PathBuf};
use std::process;
use std::sync::Mutex;

use serde::Serialize;
use serde::de::DeserializeOwned;
use signal_hook::low_level::exit;

use super::{Answer, Job};
use crate::suite::Activity;

const JOB: &str = "job";
const ACTIVITY: &str = "activity";
const ANSWER: &str = "answer";

pub struct Mailbox<'a> {
    folder: &'a Path,
}

impl<'a> Mailbox<'a> {
    pub fn at(folder: &'a Path) -> Self {
        Self { folder }
    }

    /// The worker's working directory.
    pub fn scratch(&self) -> PathBuf {
        self.folder.join("scratch")
    }

    pub fn post(&self, job: &Job) -> io::Result<()> {
        fs::create_dir(self.scratch())?;
        fs::write(self.folder.join(JOB), serde_json::to_vec(job)?)
    }

    pub fn last_activity(&self) -> Option<Activity> {
        self.first_line(ACTIVITY).ok()
    }

    pub fn answer(&self) -> Option<Answer> {
        self.first_line(ANSWER).ok()
    }

    pub(super) fn job(&self) -> io::Result<Job> {
        self.first_line(JOB)
    }

    pub(super) fn outbox(&self) -> io::Result<Outbox> {
        let answer_path = self.folder.join(ANSWER);
        Ok(Outbox {
            activity: File::create(self.folder.join(ACTIVITY))?,
            answer: Mutex::new(File::create(&answer_path)?),
            answer_path,
            owner: process::id(),
        })
    }

    fn first_line<T: DeserializeOwned>(&self, name: &str) -> io::Result<T> {
        let bytes = fs::read(self.folder.join(name))?;
        let line = bytes.split(|&byte| byte == b'\n').next().unwrap_or_default();
        Ok(serde_json::from_slice(line)?)
    }
}

/// The worker's end of a mailbox.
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
