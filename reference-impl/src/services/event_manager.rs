//! The event manager (5.3.4).

use std::collections::{HashMap, VecDeque};

use indexmap::IndexSet;

use crate::choices::Choice;
use crate::edition::Edition;
use crate::exception::{Result, Thrown};
use crate::simulator::{Locked, Simulator, Worker};
use crate::tree::{Interface, ObjectId};

macro_rules! predefined {
    ($($name:ident = $id:literal,)*) => {
        /// Table 5-5.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum Predefined {
            $($name = $id,)*
        }

        const PREDEFINED_NAMES: &[&str] = &[$(stringify!($name),)*];
    };
}

predefined! {
    LeaveConnecting = 1,
    EnterInitialising = 2,
    LeaveInitialising = 3,
    EnterStandby = 4,
    LeaveStandby = 5,
    EnterExecuting = 6,
    LeaveExecuting = 7,
    EnterStoring = 8,
    LeaveStoring = 9,
    EnterRestoring = 10,
    LeaveRestoring = 11,
    EnterExiting = 12,
    EnterAborting = 13,
    EpochTimeChanged = 14,
    MissionTimeChanged = 15,
    EnterReconnecting = 16,
    LeaveReconnecting = 17,
    PreSimTimeChange = 18,
    PostSimTimeChange = 19,
}

impl Predefined {
    /// By id, and without a prefix.
    pub(crate) fn names() -> impl Iterator<Item = &'static str> {
        PREDEFINED_NAMES.iter().copied()
    }

    fn index(self) -> usize {
        self as usize - 1
    }
}

#[derive(Default)]
pub(crate) struct GlobalEvent {
    /// Empty if a Restore gave the name to another id, or the edition lacks the event.
    pub(crate) name: String,
    /// In the order of subscription, which 5.3.4.g.2.b does not promise.
    pub(crate) subscribers: IndexSet<ObjectId>,
}

/// An emit, with the subscribers that the event had at that moment.
struct Emit {
    index: usize,
    subscribers: Vec<ObjectId>,
}

pub(crate) struct EventManager {
    edition: &'static Edition,
    /// The id of an event is its index plus one.
    events: Vec<GlobalEvent>,
    indices: HashMap<String, usize>,
    asynchronous: VecDeque<Emit>,
}

impl EventManager {
    pub(crate) fn new(edition: &'static Edition) -> Self {
        let (events, indices, asynchronous) = Default::default();
        let mut manager = Self { edition, events, indices, asynchronous };
        for name in Predefined::names().take(edition.last_predefined_event as usize) {
            manager.index_of(&format!("{}{name}", edition.event_prefix));
        }
        manager.events.resize_with(PREDEFINED_NAMES.len(), GlobalEvent::default);
        manager
    }

    /// 5.3.4.b
    pub(crate) fn query_id(&mut self, name: &str) -> Result<i64> {
        Ok(self.index_of(&(self.edition.event_name)(name)?) as i64 + 1)
    }

    pub(crate) fn has_subscribers(&self, event: Predefined) -> bool {
        !self.events[event.index()].subscribers.is_empty()
    }

    pub(crate) fn events(&self) -> &[GlobalEvent] {
        &self.events
    }

    /// Whether a list starts with the predefined events, and has no name twice.
    pub(crate) fn is_plausible(&self, events: &[GlobalEvent]) -> bool {
        let names = || events.iter().map(|event| event.name.as_str());
        let mut seen = IndexSet::new();
        let predefined = self.events[..PREDEFINED_NAMES.len()].iter().map(|event| &event.name);
        names().take(PREDEFINED_NAMES.len()).eq(predefined)
            && names().all(|name| name.is_empty() || seen.insert(name))
    }

    /// Takes the names and subscriptions of a breakpoint. A name that is newer than the
    /// breakpoint keeps its id if that is still free (5.3.4.b.2.d), but not its subscribers.
    pub(crate) fn restore(&mut self, stored: Vec<GlobalEvent>) {
        let newer = std::mem::replace(&mut self.events, stored).into_iter().skip(self.events.len());
        let named = self.events.iter().enumerate().filter(|(_, event)| !event.name.is_empty());
        self.indices = named.map(|(index, event)| (event.name.clone(), index)).collect();
        for GlobalEvent { name, .. } in newer {
            if name.is_empty() || self.indices.contains_key(&name) {
                self.events.push(GlobalEvent::default());
            } else {
                self.index_of(&name);
            }
        }
    }

    fn index_of(&mut self, name: &str) -> usize {
        *self.indices.entry(name.into()).or_insert_with(|| {
            self.events.push(GlobalEvent { name: name.into(), subscribers: IndexSet::new() });
            self.events.len() - 1
        })
    }

    fn known(&self, id: i64) -> Result<usize> {
        let lacking = self.edition.last_predefined_event as usize..PREDEFINED_NAMES.len();
        (usize::try_from(id).ok().and_then(|id| id.checked_sub(1)))
            .filter(|index| *index < self.events.len() && !lacking.contains(index))
            .ok_or_else(|| Thrown::InvalidEventId.because(format!("there is no global event {id}")))
    }

    fn begin_emit(&self, index: usize) -> Emit {
        let mut subscribers: Vec<_> = self.events[index].subscribers.iter().copied().collect();
        if Choice::SubscribersReversed.is_taken() {
            subscribers.reverse();
        }
        Emit { index, subscribers }
    }
}

impl Simulator {
    /// 5.3.4.e
    pub(crate) fn subscribe(&self, event: i64, entry_point: ObjectId) -> Result {
        let mut world = self.lock();
        world.tree.require(entry_point, Interface::EntryPoint)?;
        let index = world.events.known(event)?;
        if world.events.events[index].subscribers.insert(entry_point) {
            return Ok(());
        }
        let message = format!("{} is subscribed to event {event}", world.tree[entry_point].name);
        Err(Thrown::EntryPointAlreadySubscribed.because(message))
    }

    /// 5.3.4.f
    pub(crate) fn unsubscribe(&self, event: i64, entry_point: ObjectId) -> Result {
        let mut world = self.lock();
        world.tree.require(entry_point, Interface::EntryPoint)?;
        let index = world.events.known(event)?;
        if world.events.events[index].subscribers.shift_remove(&entry_point) {
            return Ok(());
        }
        let name = &world.tree[entry_point].name;
        let message = format!("{name} is not subscribed to event {event}");
        Err(Thrown::EntryPointNotSubscribed.because(message))
    }

    /// 5.3.4.g
    pub(crate) fn emit(&self, event: i64, synchronous: bool) -> Result {
        let mut world = self.lock();
        let emit = world.events.begin_emit(world.events.known(event)?);
        if synchronous || !self.edition.has_asynchronous_emits {
            self.deliver(&mut world, emit);
        } else if !emit.subscribers.is_empty() {
            self.start(&mut world, Worker::Dispatcher)?;
            world.events.asynchronous.push_back(emit);
            self.wake(Worker::Dispatcher);
        }
        Ok(())
    }

    /// Always in line, also for the two events that Table 5-5 marks asynchronous: their handlers
    /// could not otherwise rely on the time (5.3.2.f) or set it (5.3.2.e.2.d).
    #[inline]
    pub(crate) fn emit_predefined(&self, world: &mut Locked<'_>, event: Predefined) {
        if world.events.has_subscribers(event) {
            let emit = world.events.begin_emit(event.index());
            self.deliver(world, emit);
        }
    }

    #[inline]
    pub(crate) fn emit_time_changed(&self, world: &mut Locked<'_>) {
        let event = Predefined::PostSimTimeChange;
        if world.events.has_subscribers(event) {
            let emit = world.events.begin_emit(event.index());
            if Choice::PostTimeChangeOnThread.is_taken()
                && self.start(world, Worker::Dispatcher).is_ok()
            {
                world.events.asynchronous.push_back(emit);
                self.wake(Worker::Dispatcher);
            } else {
                self.deliver(world, emit);
            }
        }
    }

    /// The dispatcher thread, which delivers asynchronous emits in order (5.3.4.g.2.c).
    pub(crate) fn dispatch_emits(&self) {
        let mut world = self.lock();
        while !world.control.closing {
            match world.events.asynchronous.pop_front() {
                Some(emit) => self.deliver(&mut world, emit),
                None => self.sleep(&mut world, Worker::Dispatcher, None),
            }
        }
    }

    fn deliver(&self, world: &mut Locked<'_>, emit: Emit) {
        let was_stopped = world.control.is_stopped();
        for entry_point in emit.subscribers {
            // An Abort cuts short the emits that it interrupts.
            if world.control.is_stopped() != was_stopped {
                return;
            }
            // An earlier handler may have unsubscribed this one.
            if world.events.events[emit.index].subscribers.contains(&entry_point)
                || Choice::EmitReachesRemoved.is_taken()
            {
                self.execute(world, entry_point);
            }
        }
    }
}
