//! Reads the records of a worker while it runs.

use std::fs::File;
use std::io::{self, BufRead, BufReader};
use std::os::fd::AsFd;
use std::time::{Duration, Instant};

use rustix::fs::{CWD, FileType, Mode, mknodat};
use rustix::io::ioctl_fionbio;

use super::link::Link;
use super::{Supervisor, SupervisorError, judge, keeper};
use crate::simulate::{Failure, Plan, Record};
use crate::worker::{Answer, Task};

/// A run is limited by its silences, not by its length.
const NO_DEADLINE: Duration = Duration::from_secs(1 << 30);

/// Dropping it ends the worker.
pub struct Stream<'a> {
    supervisor: &'a Supervisor,
    link: Link<'a>,
    pipe: BufReader<File>,
    line: Vec<u8>,
    phase: String,
    has_ended: bool,
    /// What the target printed, once it has crashed.
    pub output: String,
}

impl Supervisor {
    pub fn simulate(&self, plan: &Plan) -> Result<Stream<'_>, SupervisorError> {
        let link = self.link()?;
        let path = link.folder().join("records");
        mknodat(CWD, &path, FileType::Fifo, Mode::RUSR | Mode::WUSR, 0).map_err(io::Error::from)?;
        // As a writer too, we neither wait to open it nor ever see it closed.
        let pipe = File::options().read(true).write(true).open(&path)?;
        ioctl_fionbio(&pipe, true).map_err(io::Error::from)?;
        link.send(&self.order(Task::Simulate { plan: plan.clone(), pipe: path }, NO_DEADLINE))?;
        Ok(Stream {
            supervisor: self,
            link,
            pipe: BufReader::new(pipe),
            line: Vec::new(),
            phase: "loading the library".to_owned(),
            has_ended: false,
            output: String::new(),
        })
    }
}

impl Stream<'_> {
    /// If not, `next` may wait.
    pub fn has_more_at_hand(&self) -> bool {
        !self.pipe.buffer().is_empty()
    }

    /// A crash or a hang is a `Record::Failed`. Phases and signs of life are not passed on.
    pub fn next(&mut self) -> Result<Record, SupervisorError> {
        let mut last_heard = Instant::now();
        loop {
            self.supervisor.interrupt.check()?;
            match self.pipe.read_until(b'\n', &mut self.line) {
                Err(error) if error.kind() == io::ErrorKind::WouldBlock => {}
                Err(error) => return Err(error.into()),
                Ok(_) => {
                    let line = std::mem::take(&mut self.line);
                    match serde_json::from_slice(&line).map_err(io::Error::from)? {
                        Record::Phase(phase) => self.phase = phase,
                        Record::Alive => {}
                        record => return Ok(record),
                    }
                    last_heard = Instant::now();
                    continue;
                }
            }
            if self.has_ended {
                return self.death();
            }
            let timeout = self.supervisor.timeout;
            let Some(time_left) = timeout.checked_sub(last_heard.elapsed()) else {
                let (seconds, phase) = (timeout.as_secs_f64(), &self.phase);
                let message = format!("the simulator made no progress for {seconds} s in {phase}");
                return Ok(Record::Failed(Failure::new("TimedOut", message)));
            };
            let sources =
                [self.pipe.get_ref().as_fd(), self.link.as_fd(), self.supervisor.interrupt.as_fd()];
            [_, self.has_ended, _] = keeper::readable(sources, Some(time_left))?;
        }
    }

    fn death(&mut self) -> Result<Record, SupervisorError> {
        let remains = self.link.reply()?;
        self.output = remains.output;
        match (remains.answer, remains.activity) {
            (Some(Answer::Unloadable(cause)), _) => {
                Err(SupervisorError::Unloadable { cause, output: self.output.clone() })
            }
            (None, Some(_)) => {
                let message =
                    format!("the simulator {} in {}", judge::ending(remains.end), self.phase);
                Ok(Record::Failed(Failure::new("Crashed", message)))
            }
            (answer, _) => Err(io::Error::other(judge::our_fault(answer, remains.end)).into()),
        }
    }
}
