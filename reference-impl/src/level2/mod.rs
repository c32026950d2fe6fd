//! SMP Level 2 (ECSS-E-ST-40-08C): `ISimulatorL2`. Clause numbers in here are of that standard.
//!
//! A load creates the instances of an assembly. Links and values wait in [`unresolved`] until those
//! are published, and `simulator::loading` retries them around each Configure.

mod actions;
mod assembly;
mod configuration;
mod error;
mod expansion;
mod files;
mod instances;
mod links;
mod place;
mod reader;
mod schedule;
mod settings;
#[cfg(test)]
mod tests;
mod unresolved;
mod values;

use std::collections::{HashSet, VecDeque};
use std::path::Path;
use std::sync::Arc;

use smp_artefacts::links::Links;
use smp_artefacts::{Kind, Library};

pub(crate) use assembly::Mount;
use configuration::Configurations;
use place::{Place, Root};
use reader::Reader;
use unresolved::{Layer, Unresolved};

use crate::choices::Choice;
use crate::exception::{Exception, Result, Thrown};
use crate::simulator::{Locked, Simulator, State, World};
use crate::tree::ObjectId;

/// What has been loaded.
#[derive(Default)]
pub(crate) struct Loaded {
    schedule: schedule::Loaded,
    unresolved: Unresolved,
    /// Of each assembly, in the order of loading.
    roots: Vec<Root>,
    /// The roots that the life cycle has yet to take so far.
    pub(crate) unpublished: VecDeque<ObjectId>,
    pub(crate) unconnected: Vec<ObjectId>,
    /// The outputs and inputs of the field links that do not propagate by themselves.
    scheduled_links: HashSet<(ObjectId, ObjectId)>,
    /// Something has been loaded since the last [`Simulator::settle`].
    pub(crate) is_unsettled: bool,
    /// The error that has failed this initialisation or reconfiguration (5.5.5.2.f, 5.5.5.2.g).
    failure: Option<Exception>,
}

impl Simulator {
    /// 5.5.4.b, 5.5.4.c
    pub(crate) fn load_assembly(&self, file: &Path, mount: &Mount) -> Result {
        self.load(takes_loads, |world| assembly::load(self, world, file, mount))
    }

    /// 5.5.4.d, 5.5.4.e
    pub(crate) fn load_link_base(&self, file: &Path) -> Result {
        self.load(takes_loads, |world| {
            let (library, mut reader) = (Library::default(), Reader::default());
            reader.link_base(files::open(&library, file, Kind::LinkBase)?, Place::AnyRoot, None)?;
            self.add_elements(world, reader)
        })
    }

    /// 5.5.4.i, 5.5.4.j
    pub(crate) fn load_configuration(&self, file: &Path) -> Result {
        let allows = |state| state != State::Executing;
        self.load(allows, |world| {
            let (library, mut reader) = (Library::default(), Reader::default());
            let document = files::open(&library, file, Kind::Configuration)?;
            let (links, root) = (Links::new(&library), Arc::new(Place::At(ObjectId::SIMULATOR)));
            let mut configurations = Configurations::new(&links, Layer::Loaded);
            configurations.read(&mut reader, document, root, String::new())?;
            self.add_elements(world, reader)
        })
    }

    /// 5.5.1.2.o to 5.5.1.2.r. They apply at once, unless an assembly's own have to go first.
    fn add_elements(&self, world: &mut Locked<'_>, reader: Reader) -> Result {
        world.level2.unresolved.extend(reader.elements);
        if world.level2.unpublished.is_empty() { self.apply_unresolved(world) } else { Ok(()) }
    }

    /// 5.5.4.f, 5.5.4.g
    pub(crate) fn load_schedule(&self, file: &Path) -> Result {
        self.load(takes_loads, |world| schedule::load(self, world, file))
    }

    /// Runs a load call in its turn, if the state allows it.
    fn load(&self, allows: fn(State) -> bool, work: impl FnOnce(&mut Locked) -> Result) -> Result {
        let work = |world: &mut Locked| {
            let outcome = work(world);
            world.level2.is_unsettled = true;
            world.note(outcome)
        };
        self.in_turn(allows, work).unwrap_or_else(|state| {
            Err(Thrown::InvalidSimulatorState
                .because(format!("this cannot be loaded in {state:?}")))
        })
    }

    /// The end of Building or of Reconnecting: whatever is still unresolved is an error.
    pub(crate) fn settle(&self, world: &mut Locked<'_>) -> Result {
        world.level2.is_unsettled = false;
        let outcome = self.resolve_or_fail(world).and_then(|()| schedule::settle(self, world));
        world.note(outcome)
    }

    /// Applies the links and values that can be applied by now.
    pub(crate) fn apply_unresolved(&self, world: &mut Locked<'_>) -> Result {
        world.level2.failure.clone().map_or(Ok(()), Err)?;
        let outcome = self.resolve(world);
        world.note(outcome)
    }
}

impl World {
    /// An error stops the process (5.5.5.2.c). Nothing ends a failed initialisation.
    fn note(&mut self, outcome: Result) -> Result {
        if let Err(error) = &outcome {
            self.level2.unresolved = Unresolved::default();
            if is_open(self.state()) {
                self.level2.is_unsettled = true;
                self.level2.failure.get_or_insert_with(|| error.clone());
            }
        }
        outcome
    }
}

impl Loaded {
    /// Leaves nothing of a failed reconfiguration to the next one.
    pub(crate) fn end_reconfiguration(&mut self) {
        (self.failure, self.is_unsettled) = (None, false);
        self.unresolved = Unresolved::default();
        self.schedule.drop_unresolved();
        self.unpublished.clear();
        self.unconnected.clear();
    }
}

fn takes_loads(state: State) -> bool {
    is_open(state) || state == State::Standby && Choice::LoadInStandby.is_taken()
}

/// 5.5.4.c, 5.5.4.e, 5.5.4.g
fn is_open(state: State) -> bool {
    matches!(state, State::Building | State::Reconnecting)
}
