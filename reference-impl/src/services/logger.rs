//! The logger (5.3.1).

use std::collections::{BTreeMap, HashMap};
use std::io::Write;

use crate::exception::{Result, Thrown};
use crate::simulator::Simulator;
use crate::tree::ObjectId;

/// Table 5-4, by id.
const PREDEFINED: [&str; 5] = ["Information", "Event", "Warning", "Error", "Debug"];

/// The log message kinds (5.3.1.b).
#[derive(Default)]
pub(crate) struct Logger {
    names: BTreeMap<u32, String>,
    ids: HashMap<String, u32>,
    /// Every id below this one is taken.
    search_from: u32,
}

impl Logger {
    pub(crate) fn new() -> Self {
        Self::with_kinds(BTreeMap::new())
    }

    /// 5.3.1.e
    pub(crate) fn with_kinds(kinds: BTreeMap<u32, String>) -> Self {
        let mut logger = Self::default();
        for (id, name) in (0..).zip(PREDEFINED.map(String::from)).chain(kinds) {
            logger.register(id, name);
        }
        logger
    }

    /// 5.3.1.d
    pub(crate) fn kinds(&self) -> &BTreeMap<u32, String> {
        &self.names
    }

    /// 5.3.1.c
    pub(crate) fn query_kind(&mut self, name: &str) -> Result<u32> {
        if let Some(&id) = self.ids.get(name) {
            return Ok(id);
        }
        let id = (self.search_from..=u32::MAX)
            .find(|id| !self.names.contains_key(id))
            .ok_or_else(|| Thrown::ResourceExhausted.because("every log message kind is taken"))?;
        self.search_from = id;
        self.register(id, name.into());
        Ok(id)
    }

    /// Neither an id nor a name ever changes its meaning.
    fn register(&mut self, id: u32, name: String) {
        if !self.names.contains_key(&id) {
            self.ids.entry(name.clone()).or_insert(id);
            self.names.insert(id, name);
        }
    }
}

impl Simulator {
    /// 5.3.1.f
    pub(crate) fn log(&self, sender: Option<ObjectId>, message: &str, kind: u32) {
        let mut world = self.lock();
        let sender = sender.map_or("-", |sender| &world.tree[sender].name).to_owned();
        if !world.logger.names.contains_key(&kind) {
            // 5.3.1.f.3.a
            world.logger.register(kind, format!("{kind} {sender} undefined log message kind"));
        }
        let (time, kind) = (world.clock.simulation_time(), &world.logger.names[&kind]);
        let line = format!("{time} ns [{kind}] {sender}: {message}\n");
        drop(world);
        // A closed stderr is no reason to disturb the simulation.
        let _ = std::io::stderr().write_all(line.as_bytes());
    }
}
