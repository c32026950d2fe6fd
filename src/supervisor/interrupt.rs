//! Turns SIGINT and SIGTERM into something that a thread can wait for.

use std::io;
use std::os::fd::{AsFd, BorrowedFd};
use std::os::unix::net::UnixStream;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::{flag, low_level::pipe};

use super::SupervisorError;

/// Its descriptor becomes readable at the first signal, and stays so.
pub struct Interrupt {
    alarm: UnixStream,
    signal: Arc<AtomicUsize>,
    dropped: Arc<AtomicBool>,
}

impl Interrupt {
    pub fn watch() -> io::Result<Self> {
        let (alarm, trigger) = UnixStream::pair()?;
        let interrupt = Self { alarm, signal: Arc::default(), dropped: Arc::default() };
        for signal in [SIGINT, SIGTERM] {
            flag::register_conditional_default(signal, interrupt.dropped.clone())?;
            flag::register_usize(signal, interrupt.signal.clone(), signal as usize)?;
            pipe::register(signal, trigger.try_clone()?)?;
        }
        Ok(interrupt)
    }

    pub fn check(&self) -> Result<(), SupervisorError> {
        match self.signal.load(Ordering::SeqCst) {
            0 => Ok(()),
            signal => Err(SupervisorError::Interrupted { signal: signal as i32 }),
        }
    }
}

impl AsFd for Interrupt {
    fn as_fd(&self) -> BorrowedFd<'_> {
        self.alarm.as_fd()
    }
}

impl Drop for Interrupt {
    fn drop(&mut self) {
        self.dropped.store(true, Ordering::SeqCst);
    }
}
