//! Records the calls that probes receive, and runs what the scenario attached to them.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};
use std::ffi::CStr;
use std::sync::Arc;

use super::cast::HOST;
use super::{Answer, Session, lock};
use crate::suite::global_events;
use crate::suite::stop::{StepResult, Stop};
use crate::target::{PROBE_EXCEPTIONS, ProbeCall, ProbeReply};
use crate::value::Value;

/// No scenario causes nearly as many, so a target that gets here will not stop by itself.
const CALLBACK_LIMIT: usize = 10_000;
/// Low enough that the limit is met before the stack ends.
const NESTING_LIMIT: usize = 24;

/// A callback in progress.
struct Frame {
    probe: String,
    arguments: Vec<Value>,
    exception: Option<&'static CStr>,
}

thread_local!(static FRAMES: RefCell<Vec<Frame>> = const { RefCell::new(Vec::new()) });

/// A probe may be destroyed while its thread ends, when the frames are gone.
fn with_frames<T: Default>(look: impl FnOnce(&mut Vec<Frame>) -> T) -> T {
    FRAMES.try_with(|frames| look(&mut frames.borrow_mut())).unwrap_or_default()
}

#[derive(Clone)]
pub struct Execution {
    pub label: String,
    /// The answer to each column of the scenario, under the column's word.
    pub cells: Vec<(String, Answer)>,
}

pub type Reaction = Arc<dyn Fn(&'static Session) -> StepResult + Send + Sync>;

/// On which runs of its label a reaction is due.
#[derive(Clone, Copy)]
pub enum Trigger {
    EveryRun,
    /// Counting from 1.
    Run(usize),
    /// Unlike those above, this one and the next need never come.
    FirstRunIfAny,
    EveryRunIfAny,
}

impl Trigger {
    fn is_due(self, run: usize) -> bool {
        match self {
            Self::EveryRun | Self::EveryRunIfAny => true,
            Self::Run(due) => run == due,
            Self::FirstRunIfAny => run == 1,
        }
    }

    fn required_runs(self) -> usize {
        match self {
            Self::EveryRun => 1,
            Self::Run(due) => due,
            Self::FirstRunIfAny | Self::EveryRunIfAny => 0,
        }
    }
}

struct Attachment {
    label: String,
    trigger: Trigger,
    runs: usize,
    reaction: Reaction,
}

/// What a call gave when a reaction made it.
struct Sighting {
    label: String,
    name: String,
    answer: Answer,
}

#[derive(Default)]
pub struct Journal {
    /// The label of every callback, recorded or not.
    trace: Vec<String>,
    executions: Vec<Execution>,
    /// Life-cycle methods and global events are recorded only on request.
    requested: HashSet<String>,
    attachments: Vec<Attachment>,
    sightings: Vec<Sighting>,
    arguments: HashMap<String, Vec<Value>>,
    callbacks_in_progress: usize,
}

impl Session {
    pub fn is_inside_callback(&self) -> bool {
        with_frames(|frames| !frames.is_empty())
    }

    /// The label of the probe whose callback this thread is in.
    pub(super) fn current_probe(&self) -> Option<String> {
        with_frames(|frames| frames.last().map(|frame| frame.probe.clone()))
    }

    pub(super) fn current_arguments(&self) -> Vec<Value> {
        with_frames(|frames| frames.last().map(|frame| frame.arguments.clone())).unwrap_or_default()
    }

    /// Has the callback that this thread is in end with an exception.
    pub(super) fn throw(&self, kind: &str) -> StepResult {
        let known = PROBE_EXCEPTIONS.iter().find(|known| known.to_bytes() == kind.as_bytes());
        let kind = known.ok_or_else(|| {
            Stop::faulty_scenario(format!("a probe throws only {PROBE_EXCEPTIONS:?}"))
        })?;
        with_frames(|frames| frames.last_mut().map(|frame| frame.exception = Some(kind)))
            .ok_or_else(|| Stop::faulty_scenario("only a callback can throw"))
    }

    pub(super) fn receive(&'static self, probe: &str, call: ProbeCall) -> ProbeReply {
        if !self.pace.is_test_thread() {
            self.pace.allow_latecomers();
        }
        let member = call.member.and_then(|member| self.label_of(member));
        let (label, recorded) = match member {
            Some(label) if matches!(call.method, "Execute" | "Notify") => {
                // The toolkit's own entry points have labels in brackets.
                let by_default = !label.starts_with('(') && !global_events::is_event(&label);
                let recorded = by_default || lock(&self.journal).requested.contains(&label);
                (label, recorded)
            }
            _ => {
                let label = format!("{probe}.{}", call.method);
                let requested = lock(&self.journal).requested.contains(call.method);
                (label, requested && !probe.starts_with("SmpConform"))
            }
        };
        if let [Value::Receiver(receiver)] = call.arguments[..] {
            lock(&self.cast).receivers.insert(probe.to_owned(), receiver);
        }
        self.enter_callback(probe, &label, call.arguments.clone());
        let respond = || {
            if recorded {
                self.record(&label)?;
            }
            if let Some(shared) = self.label_in_factory(probe, &label) {
                lock(&self.journal).arguments.insert(shared.clone(), call.arguments.clone());
                self.react(&shared)?;
            }
            self.react(&label)?;
            match call.method {
                "CreateInstance" => self.create_instance(probe, &call.arguments),
                _ => Ok(None),
            }
        };
        let result = respond().unwrap_or_else(|stop| {
            self.notes().trouble.get_or_insert(stop);
            None
        });
        lock(&self.journal).callbacks_in_progress -= 1;
        ProbeReply { result, exception: with_frames(|frames| frames.pop()?.exception) }
    }

    pub(super) fn is_throwing(&self) -> bool {
        with_frames(|frames| frames.last().is_some_and(|frame| frame.exception.is_some()))
    }

    fn enter_callback(&self, probe: &str, label: &str, arguments: Vec<Value>) {
        let nesting = with_frames(|frames| {
            let arguments = arguments.clone();
            frames.push(Frame { probe: probe.to_owned(), arguments, exception: None });
            frames.len()
        });
        let mut journal = lock(&self.journal);
        journal.callbacks_in_progress += 1;
        journal.trace.push(label.to_owned());
        journal.arguments.insert(label.to_owned(), arguments);
        let excess = if journal.trace.len() > CALLBACK_LIMIT {
            format!("more than {CALLBACK_LIMIT} callbacks, the last to {label}")
        } else if nesting > NESTING_LIMIT {
            format!("callbacks nested more than {NESTING_LIMIT} deep, the last to {label}")
        } else {
            return;
        };
        drop(journal);
        self.activity.conclude(self.verdict(Err(Stop::deviation("callbacks that end", excess))));
    }

    pub fn record(&'static self, label: &str) -> StepResult {
        let cells = self
            .columns
            .iter()
            .map(|column| Ok((column.word.clone(), self.attempt(&column.question)?)))
            .collect::<StepResult<_>>()?;
        lock(&self.journal).executions.push(Execution { label: label.to_owned(), cells });
        Ok(())
    }

    pub(super) fn react(&'static self, label: &str) -> StepResult {
        let mut due = Vec::new();
        for attachment in lock(&self.journal).attachments.iter_mut().filter(|a| a.label == label) {
            attachment.runs += 1;
            if attachment.trigger.is_due(attachment.runs) {
                due.push(Arc::clone(&attachment.reaction));
            }
        }
        due.iter().try_for_each(|reaction| reaction(self))
    }

    pub fn attach(&'static self, label: &str, trigger: Trigger, reaction: Reaction) -> StepResult {
        self.ensure_host()?;
        if global_events::is_event(label) {
            self.listen_to(label)?;
        }
        let attachment = Attachment { label: label.to_owned(), trigger, runs: 0, reaction };
        lock(&self.journal).attachments.push(attachment);
        Ok(())
    }

    /// Subscribes the entry point that stands for a global event, unless that is done.
    pub fn listen_to(&'static self, event: &str) -> StepResult {
        if lock(&self.cast).subscribed_events.iter().any(|known| known == event) {
            return Ok(());
        }
        lock(&self.cast).subscribed_events.push(event.to_owned());
        if global_events::is_asynchronous(event) {
            self.pace.allow_latecomers();
        }
        let arguments = [Value::text(event), Value::text(event)];
        let subscribe =
            move |session: &'static Session| session.lean_on("Subscribe", &arguments).map(drop);
        match subscribe(self) {
            Err(_) if !self.edition.has_services_in_building() && self.is_in("Building")? => {
                self.attach(&format!("{HOST}.Connect"), Trigger::FirstRunIfAny, Arc::new(subscribe))
            }
            result => result,
        }
    }

    /// Starts to record a life-cycle method of every probe, or a global event.
    pub fn request_record(&'static self, name: &str) -> StepResult {
        lock(&self.journal).requested.insert(name.to_owned());
        if global_events::is_event(name) { self.listen_to(name) } else { Ok(()) }
    }

    pub fn clear_record(&self) {
        lock(&self.journal).executions.clear();
    }

    pub fn executions(&self) -> Vec<Execution> {
        lock(&self.journal).executions.clone()
    }

    pub fn trace(&self) -> Vec<String> {
        lock(&self.journal).trace.clone()
    }

    pub fn has_run(&self, label: &str) -> bool {
        lock(&self.journal).trace.iter().any(|known| known == label)
    }

    pub fn is_idle(&self) -> bool {
        lock(&self.journal).callbacks_in_progress == 0
    }

    pub fn last_argument(&self, label: &str, index: usize) -> Option<Value> {
        lock(&self.journal).arguments.get(label)?.get(index).cloned()
    }

    pub fn note_sighting(&self, label: &str, name: &str, answer: Answer) {
        let sighting = Sighting { label: label.to_owned(), name: name.to_owned(), answer };
        lock(&self.journal).sightings.push(sighting);
    }

    pub fn sightings(&self, label: &str, name: &str) -> Vec<Answer> {
        let journal = lock(&self.journal);
        let wanted = journal.sightings.iter().filter(|s| s.label == label && s.name == name);
        wanted.map(|sighting| sighting.answer.clone()).collect()
    }

    /// A scenario whose reaction never ran has not tested what it says.
    pub fn require_all_reactions_ran(&self) -> StepResult {
        let journal = lock(&self.journal);
        match journal.attachments.iter().find(|a| a.runs < a.trigger.required_runs()) {
            Some(idle) => Err(Stop::blocked(format!("{:?} never made its calls", idle.label))),
            None => Ok(()),
        }
    }
}
