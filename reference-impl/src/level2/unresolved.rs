//! The unresolved lists (5.5.1.2), as one queue in the order of application.
//!
//! An element that cannot be applied says which child it awaits, and is tried again only when the
//! tree gains that child. So the retry before each Configure costs nothing if nothing has changed.

use std::collections::{BTreeMap, HashMap};

use super::error::{ErrorKind, Origin};
use super::links::Link;
use super::place::Awaited;
use super::settings::{Change, Setting};
use crate::exception::Result;
use crate::simulator::{Locked, Simulator};
use crate::tree::{Interface, ObjectId, Tree};

pub(super) enum Action {
    Link(Link),
    Setting(Setting),
}

pub(super) struct Element {
    pub(super) origin: Origin,
    pub(super) layer: Layer,
    pub(super) action: Action,
}

/// Who says it. A later layer overrides an earlier one (5.5.1.2.e, g and i).
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Layer {
    ModelInstance,
    Assembly,
    /// The configuration file of an assembly instance (5.2.9.h).
    InstanceFile,
    AssemblyInstance,
    /// A file of its own, so that the order of loading does not matter (5.5.1.2.o, q).
    Loaded,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Phase {
    Links,         // 5.5.1.2.c
    FieldValues,   // 5.5.1.2.e
    Invocations,   // 5.5.1.2.g
    Subscriptions, // 5.5.1.2.i
}

/// The number keeps the order of the files (5.5.1.2.m, n).
type Rank = (Phase, Layer, u64);

/// Why an element was not applied.
pub(super) struct Obstacle {
    pub(super) kind: ErrorKind,
    pub(super) element: String,
    pub(super) message: String,
    /// Absent if no later change of the tree can help (5.5.5.2.c).
    pub(super) awaited: Option<Vec<Awaited>>,
}

pub(super) type Attempt<T = ()> = std::result::Result<T, Obstacle>;

impl Obstacle {
    pub(super) fn new(kind: ErrorKind, element: String, message: impl Into<String>) -> Self {
        Self { kind, element, message: message.into(), awaited: None }
    }

    pub(super) fn until(self, awaited: Vec<Awaited>) -> Self {
        Self { awaited: Some(awaited), ..self }
    }
}

/// What a link awaits if another assembly might suit it.
pub(super) const NEW_ROOT: Awaited = (ObjectId::SIMULATOR, String::new());

#[derive(Default)]
pub(super) struct Unresolved {
    ready: BTreeMap<Rank, Element>,
    waiting: BTreeMap<Rank, Element>,
    /// It may name elements that have since been applied.
    watchers: HashMap<Awaited, Vec<Rank>>,
    added: u64,
}

impl Unresolved {
    pub(super) fn extend(&mut self, elements: Vec<Element>) {
        for element in elements {
            let phase = match &element.action {
                Action::Link(_) => Phase::Links,
                Action::Setting(setting) => match setting.change {
                    Change::None | Change::Field(_) => Phase::FieldValues,
                    Change::Property(_) | Change::Operation(_) => Phase::Invocations,
                    Change::Subscription { .. } => Phase::Subscriptions,
                },
            };
            self.added += 1;
            self.ready.insert((phase, element.layer, self.added), element);
        }
    }

    pub(super) fn wake(&mut self, awaited: &Awaited) {
        for rank in self.watchers.remove(awaited).unwrap_or_default() {
            self.ready.extend(self.waiting.remove_entry(&rank));
        }
    }

    /// Whether there is anything to try.
    fn wake_for_growth(&mut self, tree: &mut Tree) -> bool {
        for child in tree.take_gained() {
            if let Some(owner) = tree.owner(child) {
                let is_item = tree.offers(owner, Interface::ArrayField);
                self.wake(&(owner, if is_item { String::new() } else { tree[child].name.clone() }));
            }
        }
        if self.waiting.is_empty() && !self.watchers.is_empty() {
            self.watchers = HashMap::new();
        }
        tree.note_gains(!self.waiting.is_empty());
        !self.ready.is_empty()
    }
}

impl Simulator {
    /// Applies what can be applied, including what that in turn makes possible (5.5.1.2.k).
    pub(super) fn resolve(&self, world: &mut Locked<'_>) -> Result {
        loop {
            let world_data = &mut **world;
            if !world_data.level2.unresolved.wake_for_growth(&mut world_data.tree) {
                return Ok(());
            }
            self.apply_ready(world, false)?;
        }
    }

    /// 5.5.1.2.l: the first element that is still unresolved is an error.
    pub(super) fn resolve_or_fail(&self, world: &mut Locked<'_>) -> Result {
        self.resolve(world)?;
        let lists = &mut world.level2.unresolved;
        lists.ready = std::mem::take(&mut lists.waiting);
        self.apply_ready(world, true)
    }

    /// An element is out of the lists while it is applied, since a component may load more.
    fn apply_ready(&self, world: &mut Locked<'_>, is_last_chance: bool) -> Result {
        while let Some((rank, element)) = world.level2.unresolved.ready.pop_first() {
            let attempt = match &element.action {
                _ if world.control.is_stopped() => Ok(()),
                Action::Link(link) => link.create(world),
                Action::Setting(setting) => setting.apply(self, world),
            };
            let Err(Obstacle { kind, element: path, message, awaited }) = attempt else { continue };
            let Some(awaited) = awaited.filter(|_| !is_last_chance) else {
                return Err(element.origin.error(kind, &path, message));
            };
            world.tree.note_gains(true);
            let lists = &mut world.level2.unresolved;
            for child in awaited {
                lists.watchers.entry(child).or_default().push(rank);
            }
            lists.waiting.insert(rank, element);
        }
        Ok(())
    }
}
