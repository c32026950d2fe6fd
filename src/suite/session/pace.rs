//! Waits on the wall clock, for targets that call back from threads of their own.

use std::sync::atomic::{AtomicBool, Ordering};
use std::thread::{self, ThreadId};
use std::time::{Duration, Instant};

use super::Session;

const QUICK_BEAT: Duration = Duration::from_millis(10);
const SLOW_BEAT: Duration = Duration::from_millis(100);
/// How many beats something that is due may take to arrive.
const PATIENCE: u32 = 30;
pub const POLL_INTERVAL: Duration = Duration::from_micros(500);

pub struct Pace {
    beat: Duration,
    test_thread: ThreadId,
    latecomers_possible: AtomicBool,
}

impl Pace {
    pub fn new(slow: bool) -> Self {
        Self {
            beat: if slow { SLOW_BEAT } else { QUICK_BEAT },
            test_thread: thread::current().id(),
            latecomers_possible: AtomicBool::new(false),
        }
    }

    /// From now on a callback may arrive after the call that caused it has returned.
    pub fn allow_latecomers(&self) {
        self.latecomers_possible.store(true, Ordering::SeqCst);
    }

    pub fn latecomers_possible(&self) -> bool {
        self.latecomers_possible.load(Ordering::SeqCst)
    }

    pub fn is_test_thread(&self) -> bool {
        thread::current().id() == self.test_thread
    }
}

impl Session {
    pub fn beat(&self) -> Duration {
        self.activity.note_race();
        self.pace.beat
    }

    /// Whether `condition` came to hold before patience ran out.
    pub fn wait_until(&self, mut condition: impl FnMut() -> bool) -> bool {
        if condition() {
            return true;
        }
        let deadline = Instant::now() + self.beat() * PATIENCE;
        while Instant::now() < deadline {
            thread::sleep(POLL_INTERVAL);
            if condition() {
                return true;
            }
        }
        false
    }

    /// Gives what is due the time to arrive, and then what is not due the time to show.
    pub fn await_latecomers(&self, all_arrived: impl FnMut() -> bool) {
        if self.pace.latecomers_possible() && self.wait_until(all_arrived) {
            thread::sleep(self.beat() * 2);
        }
    }
}
