//! What a breakpoint holds (5.3.7.j, 5.3.7.k). Objects are named by path, so that another
//! simulator with the same hierarchy can restore it.

mod file;

use std::collections::{BTreeMap, HashMap, HashSet};
use std::num::NonZeroU32;

use serde::{Deserialize, Serialize};

pub(crate) use file::{read, write};

use crate::choices::Choice;
use crate::exception::{Result, Thrown};
use crate::services::event_manager::GlobalEvent;
use crate::services::link_registry::{Link, LinkCounts};
use crate::services::logger::Logger;
use crate::services::resolver::resolve;
use crate::services::scheduler::{Event, Schedule};
use crate::services::time_keeper::Clock;
use crate::simulator::World;
use crate::tree::{Interface, ObjectId, Tree};
use crate::value::Primitive;

#[derive(Serialize, Deserialize)]
pub(crate) struct Breakpoint {
    edition: String,
    /// 5.1.2.a.5, 5.1.2.b.6
    clock: Clock,
    /// 5.3.3.j
    events_added: i64,
    /// 5.3.3.t
    schedule: Vec<ScheduledEvent>,
    /// In the order of their ids (5.3.4.b.2.d).
    global_events: Vec<StoredGlobalEvent>,
    /// 5.3.1.d
    log_kinds: BTreeMap<u32, String>,
    links: Vec<StoredLink>,
    fields: Vec<StoredField>,
    /// What each `IPersist` wrote (5.3.8).
    blocks: Vec<Block>,
}

#[derive(Serialize, Deserialize)]
struct ScheduledEvent {
    entry_point: String,
    event: Event,
}

#[derive(Serialize, Deserialize)]
struct StoredGlobalEvent {
    name: String,
    subscribers: Vec<String>,
}

#[derive(Serialize, Deserialize)]
struct StoredLink {
    source: String,
    target: String,
    count: NonZeroU32,
}

#[derive(Serialize, Deserialize)]
struct StoredField {
    path: String,
    primitive: Primitive,
    /// In the host's byte order.
    #[serde(with = "hex")]
    bytes: Vec<u8>,
}

#[derive(Serialize, Deserialize)]
struct Block {
    owner: String,
    #[serde(with = "hex")]
    bytes: Vec<u8>,
}

impl Breakpoint {
    pub(crate) fn capture(world: &World, blocks: Vec<(ObjectId, Vec<u8>)>) -> Result<Self> {
        let tree = &world.tree;
        let path = |id: ObjectId| {
            tree.path(id).ok_or_else(|| {
                let name = &tree[id].name;
                Thrown::CannotStore.because(format!("{name} is in use but not in the hierarchy"))
            })
        };
        let schedule = (world.schedule.persistent_events())
            .map(|(event, id)| Ok(ScheduledEvent { entry_point: path(id)?, event }));
        let global_events = world.events.events().iter().map(|event| {
            let subscribers = event.subscribers.iter().copied().map(path).collect::<Result<_>>()?;
            Ok(StoredGlobalEvent { name: event.name.clone(), subscribers })
        });
        let links = world.links.iter().map(|(link, &count)| {
            Ok(StoredLink { source: path(link.source)?, target: path(link.target)?, count })
        });
        let fields = tree.ids().filter_map(|id| {
            let field = tree.state_field(id)?;
            let (path, bytes) = (tree.path(id)?, field.image());
            Some(StoredField { path, primitive: field.primitive(), bytes })
        });
        let blocks = blocks.into_iter().map(|(id, bytes)| Ok(Block { owner: path(id)?, bytes }));
        Ok(Self {
            edition: tree.edition.name.into(),
            clock: world.clock,
            events_added: world.schedule.added(),
            schedule: schedule.collect::<Result<_>>()?,
            global_events: global_events.collect::<Result<_>>()?,
            log_kinds: world.logger.kinds().clone(),
            links: links.collect::<Result<_>>()?,
            fields: fields.collect(),
            blocks: blocks.collect::<Result<_>>()?,
        })
    }

    pub(crate) fn with_blocks_of(self, other: Self) -> Self {
        Self { blocks: other.blocks, ..self }
    }

    /// Restores all of the breakpoint or none of it. Returns the blocks for self persistence.
    pub(crate) fn apply(self, world: &mut World) -> Result<HashMap<ObjectId, Vec<u8>>> {
        let tree = &mut world.tree;
        if self.edition != tree.edition.name {
            let (stored, own) = (&self.edition, tree.edition.name);
            let message = format!("the breakpoint is of {stored:?}, and this simulator of {own:?}");
            return Err(Thrown::CannotRestore.because(message));
        }
        let mut schedule = Vec::new();
        for ScheduledEvent { entry_point, event } in self.schedule {
            schedule.push((event, find(tree, &entry_point, Interface::EntryPoint)?));
        }
        let mut global_events = Vec::new();
        for StoredGlobalEvent { name, subscribers } in self.global_events {
            let found = subscribers.iter().map(|path| find(tree, path, Interface::EntryPoint));
            global_events.push(GlobalEvent { name, subscribers: found.collect::<Result<_>>()? });
        }
        let mut links = LinkCounts::new();
        for StoredLink { source, target, count } in self.links {
            let source = find(tree, &source, Interface::Component)?;
            links
                .insert(Link { source, target: find(tree, &target, Interface::Component)? }, count);
        }
        let mut fields = Vec::new();
        for field in self.fields {
            fields.push((field.find(tree)?, field.bytes));
        }
        let mut blocks = HashMap::new();
        for Block { owner, bytes } in self.blocks {
            blocks.insert(find(tree, &owner, Interface::Persist)?, bytes);
        }
        let covered = fields.iter().map(|&(id, _)| id).chain(blocks.keys().copied()).collect();
        require_covered(tree, &covered)?;
        if !(self.clock.is_plausible()
            && Schedule::is_plausible(self.events_added, &schedule, &self.clock)
            && world.events.is_plausible(&global_events))
        {
            return Err(Thrown::CannotRestore.because("the breakpoint contradicts itself"));
        }

        // Nothing can fail from here on.
        world.clock = self.clock;
        world.schedule.restore(self.events_added, schedule, &self.clock);
        world.events.restore(global_events);
        world.logger = Logger::with_kinds(self.log_kinds);
        if !Choice::LinkCountsNotRestored.is_taken() {
            world.links = links;
        }
        for (id, bytes) in fields {
            tree.restore_image(id, &bytes);
        }
        Ok(blocks)
    }
}

impl StoredField {
    fn find(&self, tree: &mut Tree) -> Result<ObjectId> {
        let id = find(tree, &self.path, Interface::Field)?;
        let shape = tree.state_field(id).map(|field| (field.primitive(), field.image_size()));
        if shape != Some((self.primitive, self.bytes.len())) {
            let message = format!("{} is no state field of the stored type and size", self.path);
            return Err(Thrown::CannotRestore.because(message));
        }
        Ok(id)
    }
}

/// A breakpoint that lacks some of this simulation's state is one of another simulation.
fn require_covered(tree: &Tree, covered: &HashSet<ObjectId>) -> Result {
    let has_state = |&id: &ObjectId| {
        tree.state_field(id).is_some()
            || (tree.offers(id, Interface::Component) && tree.offers(id, Interface::Persist))
    };
    let mut missing = tree.ids().filter(|id| !covered.contains(id)).filter(has_state);
    match missing.find_map(|id| tree.path(id)) {
        Some(path) => Err(Thrown::CannotRestore.because(format!("the breakpoint lacks {path}"))),
        None => Ok(()),
    }
}

fn find(tree: &mut Tree, path: &str, interface: Interface) -> Result<ObjectId> {
    let found = resolve(tree, ObjectId::SIMULATOR, path);
    found.filter(|&id| tree.offers(id, interface)).ok_or_else(|| {
        Thrown::CannotRestore.because(format!("this simulation has no I{interface:?} at {path}"))
    })
}
