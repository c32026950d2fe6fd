//! Records the calls that probes receive, and runs what the scenario attached to them.

use std::cell::Cell;
use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use super::{Answer, Session, lock};
use crate::suite::global_events;
use crate::suite::stop::{StepResult, Stop};
use crate::target::ProbeCall;
use crate::value::Value;

/// No scenario causes nearly as many, so a target that gets here will not stop by itself.
const CALLBACK_LIMIT: usize = 10_000;
/// Low enough that the limit is met before the stack ends.
const NESTING_LIMIT: usize = 24;

thread_local!(static NESTING: Cell<usize> = const { Cell::new(0) });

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
    /// Unlike the others, this one need never come.
    FirstRunIfAny,
}

impl Trigger {
    fn is_due(self, run: usize) -> bool {
        match self {
            Self::EveryRun => true,
            Self::Run(due) => run == due,
            Self::FirstRunIfAny => run == 1,
        }
    }

    fn required_runs(self) -> usize {
        match self {
            Self::EveryRun => 1,
            Self::Run(due) => due,
            Self::FirstRunIfAny => 0,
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
        NESTING.get() > 0
    }

    pub(super) fn receive(&'static self, probe: &str, call: ProbeCall) {
        if !self.pace.is_test_thread() {
            self.pace.allow_latecomers();
        }
        let member = call.member.and_then(|member| self.label_of(member));
        let (label, recorded) = match member {
            Some(label) if call.method == "Execute" => {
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
        self.enter_callback(&label, call.arguments);
        let recording = if recorded { self.record(&label) } else { Ok(()) };
        if let Err(stop) = recording.and_then(|()| self.react(&label)) {
            self.notes().trouble.get_or_insert(stop);
        }
        NESTING.set(NESTING.get() - 1);
        lock(&self.journal).callbacks_in_progress -= 1;
    }

    fn enter_callback(&self, label: &str, arguments: Vec<Value>) {
        NESTING.set(NESTING.get() + 1);
        let mut journal = lock(&self.journal);
        journal.callbacks_in_progress += 1;
        journal.trace.push(label.to_owned());
        journal.arguments.insert(label.to_owned(), arguments);
        let excess = if journal.trace.len() > CALLBACK_LIMIT {
            format!("more than {CALLBACK_LIMIT} callbacks, the last to {label}")
        } else if NESTING.get() > NESTING_LIMIT {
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

    fn react(&'static self, label: &str) -> StepResult {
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
        self.lean_on("Subscribe", &[Value::text(event), Value::text(event)]).map(drop)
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
