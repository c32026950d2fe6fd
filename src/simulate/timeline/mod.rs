//! Follows a run through the standard's interfaces alone.
//!
//! A marker tells which activity the target has come to. The stand-in that is called next tells
//! what the target did for it.

mod copies;
mod marks;

use std::collections::HashMap;
use std::sync::{Condvar, Mutex, MutexGuard, OnceLock};
use std::thread::{self, ThreadId};
use std::time::Duration;

use serde_json::Value as Json;
use smp_artefacts::schedule::Activity;
use smp_conform_abi::{SMPC_MEMBER_ENTRY_POINT, SMPC_PROBE_SERVICE};

use super::link::{Sender, call, required};
use super::record::{Entry, Failure, Record};
use super::{failure, lock};
use crate::target::{Fault, MemberShape, ProbeReply, ProbeRequest, Simulator};
use crate::value::{Handle, Value};
pub use copies::Copies;
use marks::{Frame, Mark, Marked, Roots};

/// A simulator may search a component's entry points one by one.
const MARKERS_PER_SERVICE: usize = 64;
/// How often one activity may be reached by events at one time, beyond once for each event.
const RESTART_LIMIT: usize = 1000;
/// Calls of tasks can multiply without a cycle.
const ACTIVITIES_AT_ONE_TIME_LIMIT: usize = 10_000_000;
/// How long a run waits for the handlers of an asynchronous emit.
const DELIVERY_PATIENCE: Duration = Duration::from_secs(5);

fn marker_path(number: usize) -> String {
    format!("/{}/m{number}", service_name(number / MARKERS_PER_SERVICE))
}

fn service_name(number: usize) -> String {
    format!("SmpConformMarkers{number}")
}

/// What a stand-in was asked to do.
pub enum Observed {
    Executed,
    Set(Json),
    Called(Json),
}

/// What an entry point of the timeline's own services means.
#[derive(Clone, Copy)]
enum Signal {
    Marker(usize),
    End,
    Delivered,
}

pub struct Timeline {
    simulator: Simulator,
    sender: &'static Sender,
    marks: Vec<Mark>,
    events: usize,
    until_ns: i64,
    signals: OnceLock<Signals>,
    state: Mutex<State>,
    delivery: Condvar,
}

struct Signals {
    by_entry_point: HashMap<Handle, Signal>,
    end: Value,
    delivered: Value,
}

#[derive(Default)]
struct State {
    /// Present once the instance tree has been sent.
    send_values: Option<Box<dyn Fn() + Send>>,
    /// Entries from before that.
    early: Vec<Entry>,
    roots: Roots,
    /// One for each `ExecuteTask` in progress.
    frames: Vec<Frame>,
    /// The activity in progress, and the thread that runs it.
    open: Option<(Activity, Entry, ThreadId)>,
    /// The global event that is being emitted.
    awaited: Option<Value>,
    is_delivered: bool,
    /// The target delivers only after the task, so waiting is in vain.
    delivers_late: bool,
    now: i64,
    activities_now: usize,
    restarts_now: HashMap<usize, usize>,
}

impl Timeline {
    pub(super) fn new(
        simulator: Simulator,
        sender: &'static Sender,
        copies: &Copies,
        until_ns: i64,
    ) -> &'static Self {
        Box::leak(Box::new(Self {
            simulator,
            sender,
            marks: copies.marks.clone(),
            events: copies.events,
            until_ns,
            signals: OnceLock::new(),
            state: Mutex::default(),
            delivery: Condvar::new(),
        }))
    }

    pub fn add_markers(&'static self) -> Result<(), Fault> {
        let parent = Some(required(&call(&self.simulator, "Simulator", &[])?)?);
        let markers = (0..self.marks.len()).map(Signal::Marker);
        let signals: Vec<_> = markers.chain([Signal::End, Signal::Delivered]).collect();
        let shape = MemberShape { kind: SMPC_MEMBER_ENTRY_POINT, ..MemberShape::default() };
        let mut entry_points = Vec::new();
        for (number, signals) in signals.chunks(MARKERS_PER_SERVICE).enumerate() {
            let (name, flags, uuid) = (&service_name(number), SMPC_PROBE_SERVICE, [0; 16]);
            let request =
                ProbeRequest { name, description: "", parent, flags, uuid, type_name: None };
            let service = self.simulator.create_probe(&request, |received| {
                if let Err(fault) = received.member.map_or(Ok(()), |member| self.signalled(member))
                {
                    let failure = failure::of_fault("following the schedule", &fault);
                    self.sender.conclude(&Record::Failed(failure));
                }
                ProbeReply::default()
            })?;
            for _ in signals {
                let name = format!("m{}", entry_points.len());
                entry_points.push(self.simulator.add_member(service, &name, shape)?);
            }
            call(&self.simulator, "AddService", &[Value::Object(service)])?;
        }
        let [end, delivered] = [0, 1].map(|at| Value::Object(entry_points[self.marks.len() + at]));
        let by_entry_point = entry_points.into_iter().zip(signals).collect();
        self.signals.get_or_init(|| Signals { by_entry_point, end, delivered });
        Ok(())
    }

    /// `paths` are those of the instances.
    pub fn start(&self, paths: Vec<&'static str>, send_values: impl Fn() + Send + 'static) {
        let state = &mut *lock(&self.state);
        for path in paths {
            let name = path.rsplit('/').next().unwrap_or_default();
            let known = state.roots.entry(name).or_insert(path);
            *known = std::cmp::min_by_key(*known, path, |path| path.matches('/').count());
        }
        state.send_values = Some(Box::new(send_values));
        state.early.drain(..).for_each(|entry| self.sender.send(&Record::Activity(entry)));
    }

    /// Just after the last time of the run, so that the events at that time are in it.
    pub fn schedule_end(&self) -> Result<(), Fault> {
        let end = self.signals.get().map_or(Value::Null, |signals| signals.end.clone());
        let delay = i128::from(self.until_ns) + 1 - i128::from(self.time()?);
        let arguments = [end, Value::Time(delay), Value::Time(0), Value::Integer(0)];
        call(&self.simulator, "AddSimulationTimeEvent", &arguments).map(drop)
    }

    pub fn finish(&self) -> ! {
        let state = &mut lock(&self.state);
        self.close(state);
        state.send_values.iter().for_each(|send| send());
        self.sender.conclude(&Record::Finished)
    }

    /// Gives `what` back if it happened while the files were loaded.
    pub fn observe(&self, path: String, what: Observed) -> Option<Observed> {
        let state = &mut *lock(&self.state);
        let Some((kind, entry, thread)) = &mut state.open else {
            return state.send_values.is_none().then_some(what);
        };
        let is_ours = *thread == thread::current().id();
        match (kind, what) {
            (Activity::EmitGlobalEvent, Observed::Executed) => {
                entry.handlers.push(path);
                return None;
            }
            (Activity::Trigger, Observed::Executed) if is_ours => {}
            (Activity::SetProperty, Observed::Set(value)) => entry.value = Some(value),
            (Activity::CallOperation, Observed::Called(values)) => entry.arguments = Some(values),
            _ => return None,
        }
        (entry.path, entry.skipped) = (path, false);
        self.close(state);
        None
    }

    fn time(&self) -> Result<i64, Fault> {
        let time = call(&self.simulator, "GetSimulationTime", &[])?;
        Ok(time.whole_number().unwrap_or_default() as i64)
    }

    fn signalled(&self, entry_point: Handle) -> Result<(), Fault> {
        let Some(signals) = self.signals.get() else { return Ok(()) };
        match signals.by_entry_point.get(&entry_point) {
            None => {}
            Some(Signal::End) => self.finish(),
            Some(Signal::Delivered) => {
                lock(&self.state).is_delivered = true;
                self.delivery.notify_all();
            }
            Some(&Signal::Marker(number)) => match &self.marks[number] {
                Mark::Before(marked) => self.begin(number, marked, &signals.delivered)?,
                Mark::After(Activity::ExecuteTask) => drop(lock(&self.state).frames.pop()),
                Mark::After(_) => self.await_delivery(&signals.delivered)?,
            },
        }
        Ok(())
    }

    fn begin(&self, number: usize, marked: &Marked, delivered: &Value) -> Result<(), Fault> {
        let time_ns = self.time()?;
        if time_ns > self.until_ns {
            self.finish();
        }
        let mut state = lock(&self.state);
        self.close(&mut state);
        self.refuse_standstill(&mut state, time_ns, number, marked);
        let frame = state.frames.last().cloned();
        let frame = frame.unwrap_or_else(|| marked.schedule.frame(&state.roots));
        let (subject, object) = (marked.subject.as_deref(), marked.object.as_deref());
        let (activity, path, to) = match marked.kind {
            Activity::Trigger => ("trigger", frame.absolute(subject), None),
            Activity::SetProperty => ("set-property", frame.absolute(subject), None),
            Activity::CallOperation => ("call-operation", frame.absolute(subject), None),
            Activity::Transfer => {
                ("transfer", frame.absolute(subject), Some(frame.absolute(object)))
            }
            Activity::EmitGlobalEvent => ("emit", frame.fill(subject), None),
            Activity::ExecuteTask => {
                let inner = frame.enter(marked, &state.roots);
                let root = inner.root.clone();
                state.frames.push(inner);
                ("execute-task", root, marked.object.clone())
            }
        };
        let is_emit = marked.kind == Activity::EmitGlobalEvent;
        let (skipped, event) = (to.is_none() && !is_emit, is_emit.then(|| Value::text(&path)));
        let (task, activity) = (marked.task.clone(), activity.to_owned());
        let entry = Entry { time_ns, task, activity, path, to, skipped, ..Entry::default() };
        state.open = Some((marked.kind, entry, thread::current().id()));
        let Some(name) = event else {
            if !skipped {
                self.close(&mut state);
            }
            return Ok(());
        };
        state.is_delivered = false;
        drop(state);
        let event = call(&self.simulator, "QueryEventId", &[name])?;
        call(&self.simulator, "Subscribe", &[event.clone(), delivered.clone()])?;
        lock(&self.state).awaited = Some(event);
        Ok(())
    }

    /// Without this, the handlers of an asynchronous emit would race the simulation time, and no
    /// two runs need be alike.
    fn await_delivery(&self, delivered: &Value) -> Result<(), Fault> {
        let mut state: MutexGuard<State> = lock(&self.state);
        let Some(event) = state.awaited.take() else { return Ok(()) };
        if !state.delivers_late {
            let waited =
                self.delivery.wait_timeout_while(state, DELIVERY_PATIENCE, |it| !it.is_delivered);
            state = waited.unwrap_or_else(|poisoned| poisoned.into_inner()).0;
            state.delivers_late = !state.is_delivered;
        }
        self.close(&mut state);
        drop(state);
        call(&self.simulator, "Unsubscribe", &[event, delivered.clone()]).map(drop)
    }

    fn refuse_standstill(&self, state: &mut State, time_ns: i64, number: usize, marked: &Marked) {
        if std::mem::replace(&mut state.now, time_ns) != time_ns {
            (state.activities_now, state.restarts_now) = (0, HashMap::new());
        }
        state.activities_now += 1;
        let restarts = state.restarts_now.entry(number).or_default();
        *restarts += usize::from(state.frames.is_empty());
        let cause = if *restarts > self.events + RESTART_LIMIT {
            format!("events have started the task `{}` {restarts} times", marked.task)
        } else if state.activities_now > ACTIVITIES_AT_ONE_TIME_LIMIT {
            format!("more than {ACTIVITIES_AT_ONE_TIME_LIMIT} activities have run")
        } else {
            return;
        };
        let message = format!("time does not advance: at {}, {cause}", Value::Time(time_ns.into()));
        let failure = Failure { kind: "TimeStandsStill".into(), message, ..marked.place.clone() };
        self.sender.conclude(&Record::Failed(failure));
    }

    fn close(&self, state: &mut State) {
        let Some((_, mut entry, _)) = state.open.take() else { return };
        // The standard leaves their order open.
        entry.handlers.sort();
        match state.send_values {
            Some(_) => self.sender.send(&Record::Activity(entry)),
            None => state.early.push(entry),
        }
    }
}
