//! What waits for each instance, and what runs next (Part 3).

use std::cmp::Reverse;
use std::collections::VecDeque;

use super::model::{Inlet, InletId, InstanceId, Model, Port};
use super::state::State;
use super::{Command, ComponentState, ErrorType, Fault, Status, Value};
use crate::choices::Choice;

pub(super) enum Work {
    StateChange { instance: InstanceId, state: ComponentState, previous: ComponentState },
    Command(Command),
    StartThread,
    Event { port: Port, inputs: Vec<Value> },
    Request { port: Port, id: u32, inputs: Vec<Value> },
    Response { port: Port, id: u32, status: Status, outputs: Vec<Value> },
    Updated(Port),
    Error(Fault),
}

/// What an instance would do next. The lowest goes first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Turn {
    rank: Rank,
    order: u64,
    instance: InstanceId,
    /// In the instance's queue.
    place: usize,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    /// Supervisors hear of a change at once (10.3).
    Notice,
    /// Whatever the priorities, so that a start-up keeps its order.
    LifeCycle,
    Operation(Reverse<u32>),
}

struct Waiting {
    work: Work,
    arrival: u64,
    inlet: Option<InletId>,
}

pub(super) struct Queues {
    waiting: Vec<VecDeque<Waiting>>,
    /// How much waits, by inlet.
    filled: Vec<usize>,
    /// By task. A task stays busy while it is blocked in a synchronous request (11.1.1.1).
    is_busy: Vec<bool>,
    arrivals: u64,
}

impl Queues {
    pub(super) fn new(model: &Model) -> Self {
        Self {
            waiting: model.instances.iter().map(|_| VecDeque::new()).collect(),
            filled: vec![0; model.inlets.len()],
            is_busy: vec![false; model.tasks.len()],
            arrivals: 0,
        }
    }

    /// Queues the infrastructure's own work, for which there is always room.
    pub(super) fn push(&mut self, instance: InstanceId, work: Work) {
        self.insert(instance, self.waiting[instance].len(), work, None);
    }

    /// As `push`, but ahead of all except the changes that a supervisor has yet to hear of.
    pub(super) fn push_urgent(&mut self, instance: InstanceId, work: Work) {
        let is_notice = |waiting: &&Waiting| matches!(waiting.work, Work::StateChange { .. });
        let place = self.waiting[instance].iter().take_while(is_notice).count();
        self.insert(instance, place, work, None);
    }

    fn insert(&mut self, instance: InstanceId, place: usize, work: Work, inlet: Option<InletId>) {
        self.arrivals += 1;
        self.waiting[instance].insert(place, Waiting { work, arrival: self.arrivals, inlet });
        inlet.inspect(|&inlet| self.filled[inlet] += 1);
    }

    fn remove(&mut self, instance: InstanceId, place: usize) -> Option<Work> {
        let Waiting { work, inlet, .. } = self.waiting[instance].remove(place)?;
        inlet.inspect(|&inlet| self.filled[inlet] -= 1);
        Some(work)
    }
}

impl State {
    /// Queues an operation at the receiving end of a link.
    pub(super) fn deliver(&mut self, inlet: InletId, work: Work) {
        let Inlet { port, fifo_size, .. } = self.model.inlets[inlet];
        let (instance, filled) = (port.instance, self.queues.filled[inlet]);
        let is_merged =
            matches!(work, Work::Updated(_)) && filled > 0 && Choice::EcoaUpdatesMerge.is_taken();
        if is_merged || self.instances[instance].state == ComponentState::Unavailable {
            return self.discard(work);
        }
        let end = self.queues.waiting[instance].len();
        self.queues.insert(instance, end, work, Some(inlet));
        if filled < fifo_size {
            return;
        }
        // The newest is the one that is lost.
        let mut lost = Some(end);
        if Choice::EcoaOverflowDropsOldest.is_taken() {
            lost = self.queues.waiting[instance].iter().position(|it| it.inlet == Some(inlet));
        }
        if let Some(work) = lost.and_then(|place| self.queues.remove(instance, place)) {
            self.discard(work);
        }
        if self.is_running(instance) {
            let text = format!("the queue of `{}` is full", self.model[port].name);
            self.report(instance, ErrorType::Overflow, 0, &text);
        }
    }

    pub(super) fn has_work(&self) -> bool {
        self.next_turn().is_some()
    }

    /// The next piece of work. Its task is busy until `free_task`.
    pub(super) fn take_work(&mut self) -> Option<(InstanceId, Work)> {
        while !self.has_ended {
            let Turn { instance, place, .. } = self.next_turn()?;
            let work = self.queues.remove(instance, place)?;
            // What finds the component stopped is not kept for later.
            if self.can_take(instance, &work) {
                self.queues.is_busy[self.model.instances[instance].task] = true;
                return Some((instance, work));
            }
            self.discard(work);
        }
        None
    }

    fn next_turn(&self) -> Option<Turn> {
        (0..self.instances.len()).filter_map(|instance| self.turn(instance)).min()
    }

    fn turn(&self, instance: InstanceId) -> Option<Turn> {
        let (task, waiting) = (self.model.instances[instance].task, &self.queues.waiting[instance]);
        if self.queues.is_busy[task] {
            return None;
        }
        let is_due = |it: &Waiting| {
            self.can_take(instance, &it.work) || !Choice::EcoaOperationsWaitForStart.is_taken()
        };
        let place = waiting.iter().position(is_due)?;
        // What is not activating waits for something that is.
        let activates =
            |it: &Waiting| it.inlet.is_none_or(|id| self.model.inlets[id].is_activating);
        let mut order = waiting.iter().find(|it| is_due(it) && activates(it))?.arrival;
        let rank = match waiting[place].work {
            Work::StateChange { .. } => Rank::Notice,
            Work::Command(_) | Work::StartThread => Rank::LifeCycle,
            _ => Rank::Operation(Reverse(self.model.tasks[task].priority)),
        };
        if matches!(rank, Rank::Operation(_)) && Choice::EcoaLastComponentFirst.is_taken() {
            order = (self.instances.len() - instance) as u64;
        }
        Some(Turn { rank, order, instance, place })
    }

    /// 10.2, 10.3: operations are for a running component.
    fn can_take(&self, instance: InstanceId, work: &Work) -> bool {
        matches!(work, Work::StateChange { .. } | Work::Command(_) | Work::StartThread)
            || self.is_running(instance)
    }

    pub(super) fn free_task(&mut self, instance: InstanceId) {
        self.queues.is_busy[self.model.instances[instance].task] = false;
    }

    pub(super) fn empty_queue(&mut self, instance: InstanceId) {
        while let Some(work) = self.queues.remove(instance, 0) {
            self.discard(work);
        }
    }

    fn discard(&mut self, work: Work) {
        if let Work::Request { id, .. } = work {
            self.lose_request(id);
        }
    }
}
