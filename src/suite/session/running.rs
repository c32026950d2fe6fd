//! Drives a simulator through its states with standard calls alone.

use std::sync::Arc;
use std::thread;
use std::time::Instant;

use super::pace::POLL_INTERVAL;
use super::{Session, Trigger};
use crate::suite::stop::{StepResult, Stop};
use crate::value::Value;

impl Session {
    pub fn state(&'static self) -> StepResult<Value> {
        self.lean_on("GetState", &[])
    }

    pub fn is_in(&'static self, state: &str) -> StepResult<bool> {
        Ok(self.state()? == Value::symbol(state))
    }

    /// Blocks the test unless the simulator is in `state`.
    pub fn require_state(&'static self, state: &str, moment: &str) -> StepResult {
        match self.state()? {
            actual if actual == Value::symbol(state) => Ok(()),
            actual => Err(Stop::deviation(format!("{state} {moment}"), actual).in_passing()),
        }
    }

    pub fn set_up(&'static self) -> StepResult {
        self.ensure_host()?;
        for call in self.edition.set_up_calls() {
            self.lean_on(call, &[])?;
        }
        self.require_state("Standby", "after set-up")
    }

    /// Schedules an event that holds the simulator, and gives its label. It does nothing if it is
    /// left over for a later run.
    pub fn schedule_stop(&'static self, delay: Value) -> StepResult<String> {
        let run = {
            let mut notes = self.notes();
            notes.runs += 1;
            notes.runs
        };
        let label = format!("(end of run {run})");
        let stop = move |session: &'static Session| {
            let is_current = session.notes().runs == run;
            if is_current {
                session.lean_on("Hold", &[Value::Bool(true)]).map(drop)
            } else {
                Ok(())
            }
        };
        self.attach(&label, Trigger::FirstRunIfAny, Arc::new(stop))?;
        let arguments = [Value::text(&label), delay, Value::Time(0), Value::Integer(0)];
        self.lean_on("AddSimulationTimeEvent", &arguments)?;
        Ok(label)
    }

    /// Runs until `duration` is over or the scenario halts the simulator; tells if it was the first.
    pub fn run_for(&'static self, duration: Value) -> StepResult<bool> {
        let stop = self.schedule_stop(duration)?;
        let halts_before = self.notes().halts;
        self.lean_on("Run", &[])?;
        let halted = || self.notes().halts > halts_before;
        if !halted() {
            // Like a crash, this is charged to what the scenario did.
            if self.is_in("Aborting")? {
                return Err(Stop::deviation("the run goes on", "the simulator aborts by itself"));
            }
            // `Run` may have handed even the change of state to another thread.
            if !self.wait_until(halted) {
                let state = self.state()?;
                let observed = format!("the simulator is in {state}, and nothing has held it");
                return Err(Stop::deviation("a run that lasts until Hold", observed).in_passing());
            }
            self.await_end_of_run()?;
        }
        Ok(self.has_run(&stop))
    }

    /// Another thread may execute events while this one still emits `SMP_EnterExecuting`, during
    /// which a `Hold` would rightly be ignored.
    pub(super) fn let_run_return(&self) {
        if self.pace.is_test_thread() || !self.notes().is_inside_run {
            return;
        }
        let deadline = Instant::now() + self.beat();
        while self.notes().is_inside_run && Instant::now() < deadline {
            thread::sleep(POLL_INTERVAL);
        }
    }

    /// `Run` may return while another thread executes. The test's deadline bounds the wait.
    pub(super) fn await_end_of_run(&'static self) -> StepResult {
        let mut has_waited = false;
        while self.is_in("Executing")? {
            has_waited = true;
            thread::sleep(POLL_INTERVAL);
        }
        if has_waited || self.pace.latecomers_possible() {
            // That thread has yet to tell its subscribers of Standby.
            thread::sleep(self.beat());
            self.wait_until(|| self.is_idle());
        }
        Ok(())
    }
}
