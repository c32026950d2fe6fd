//! The simulator's own threads. Each starts when it is first needed.

use std::thread::{self, JoinHandle};
use std::time::Duration;

use super::{Locked, Simulator, State, World};
use crate::choices::Choice;
use crate::exception::{Result, Thrown};

#[derive(Clone, Copy)]
pub(crate) enum Worker {
    /// Executes Zulu events in Standby.
    Zulu,
    /// Delivers asynchronous emits.
    Dispatcher,
}

impl Worker {
    pub(super) const COUNT: usize = 2;
}

pub(super) type Threads = [Option<JoinHandle<()>>; Worker::COUNT];

/// As much as a main thread usually has: models run on these threads too.
const STACK_SIZE: usize = 8 << 20;

impl World {
    pub(super) fn is_worker_thread(&self) -> bool {
        self.threads.iter().flatten().any(|worker| worker.thread().id() == thread::current().id())
    }
}

impl Simulator {
    /// Makes sure that a worker is running.
    pub(crate) fn start(&self, world: &mut Locked<'_>, worker: Worker) -> Result {
        if world.threads[worker as usize].is_some() || world.control.closing {
            return Ok(());
        }
        let (name, body): (_, fn(&Self)) = match worker {
            Worker::Zulu => ("smp-zulu", Self::serve_zulu_events),
            Worker::Dispatcher => ("smp-dispatcher", Self::dispatch_emits),
        };
        let this = self.this.upgrade().expect("a simulator lives in its Arc");
        let builder = thread::Builder::new().name(name.into()).stack_size(STACK_SIZE);
        let thread = builder.spawn(move || body(&this)).map_err(|error| {
            Thrown::ResourceExhausted.because(format!("cannot start thread {name}: {error}"))
        })?;
        world.threads[worker as usize] = Some(thread);
        Ok(())
    }

    pub(crate) fn sleep(&self, world: &mut Locked<'_>, worker: Worker, limit: Option<Duration>) {
        let work = &self.work[worker as usize];
        match limit {
            Some(limit) => drop(work.wait_for(world, limit)),
            None => work.wait(world),
        }
    }

    pub(crate) fn wake(&self, worker: Worker) {
        self.work[worker as usize].notify_all();
    }

    pub(super) fn wake_all(&self) {
        for waiters in self.work.iter().chain([&self.changed]) {
            waiters.notify_all();
        }
    }

    /// Ends the workers, and waits for the entry points that they are in. Pending emits and Zulu
    /// events are dropped. A component must not call this.
    pub(crate) fn shut_down(&self) -> Result {
        let mut world = self.lock();
        if world.control.state == State::Executing {
            return Err(Thrown::InvalidSimulatorState.because("the simulator is still executing"));
        }
        world.control.closing = true;
        let threads = std::mem::take(&mut world.threads);
        self.wake_all();
        drop(world);
        for thread in threads.into_iter().flatten() {
            // A worker that panicked has reported that already, and is gone as wanted.
            let _ = thread.join();
        }
        if Choice::FinaliseOnDestruction.is_taken() {
            Self::finalise_libraries(&mut self.lock());
        }
        Ok(())
    }
}
