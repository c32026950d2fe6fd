//! The probes of a test, by label.
//!
//! A component's label is its path without the leading slash, and a member's is
//! `component.member`. Any other label is an entry point of a host model.

use std::collections::{HashMap, HashSet};

use smp_conform_abi::{
    SMPC_MEMBER_CONTAINER, SMPC_MEMBER_ENTRY_POINT, SMPC_MEMBER_TASK, SMPC_PROBE_MANAGED,
    SMPC_PROBE_SERVICE,
};

use super::factories::Factories;
use super::publication::Publications;
use super::type_calls::Layouts;
use super::{Session, lock};
use crate::suite::stop::{StepResult, Stop};
use crate::target::{MemberShape, ProbeRequest};
use crate::value::{Handle, Value};

pub(super) const HOST: &str = "SmpConformHost";
/// They are all made before the host is published, as a real model's would be.
const HOST_ENTRY_POINTS: usize = 40;
/// The container in which a probe holds other probes.
const CHILDREN: &str = "Children";

#[derive(Default)]
pub struct Cast {
    objects: HashMap<String, Handle>,
    labels: HashMap<Handle, String>,
    /// The probes that the target's own kit made.
    from_kit: HashSet<Handle>,
    /// A label keeps its place from one simulator to the next, and so its path.
    host_labels: Vec<String>,
    host_entry_points: Vec<Handle>,
    pub(super) factories: Factories,
    pub subscribed_events: Vec<String>,
    pub(super) publications: Publications,
    pub(super) layouts: Layouts,
    /// What the fields published through each receiver are part of.
    pub receivers: HashMap<String, Handle>,
}

impl Cast {
    pub fn forget_objects(&mut self) {
        *self = Self { host_labels: std::mem::take(&mut self.host_labels), ..Self::default() };
    }

    pub(super) fn name(&mut self, label: &str, object: Handle) {
        self.objects.insert(label.to_owned(), object);
        self.labels.insert(object, label.to_owned());
    }
}

impl Session {
    pub fn find_object(&self, label: &str) -> Option<Handle> {
        lock(&self.cast).objects.get(label).copied()
    }

    pub fn object(&self, label: &str) -> StepResult<Handle> {
        let unknown = || Stop::faulty_scenario(format!("no object is labelled {label:?}"));
        self.find_object(label).ok_or_else(unknown)
    }

    pub fn label_of(&self, object: Handle) -> Option<String> {
        lock(&self.cast).labels.get(&object).cloned()
    }

    /// Makes a probe. A `#` and what follows it tell apart two labels of the same name.
    pub fn create_component(&'static self, label: &str, flags: u32) -> StepResult<Handle> {
        let (parent, name) = match label.rsplit_once('/') {
            Some((parent, name)) => (self.object(parent)?, name),
            None => match self.lean_on("Simulator", &[])? {
                Value::Object(simulator) => (simulator, label),
                _ => return Err(Stop::blocked("the simulator is not an object")),
            },
        };
        let name = name.split('#').next().unwrap_or(name);
        let (parent, uuid) = (Some(parent), [0; 16]);
        let request = ProbeRequest { name, description: "", parent, flags, uuid, type_name: None };
        self.create_probe(label, &request)
    }

    pub fn create_probe(&'static self, label: &str, request: &ProbeRequest) -> StepResult<Handle> {
        let (own_label, is_from_kit) = (label.to_owned(), request.flags & SMPC_PROBE_MANAGED != 0);
        let probe = self
            .simulator()?
            .create_probe(request, move |call| self.receive(&own_label, call))
            .map_err(|fault| self.unmade("making a probe", is_from_kit, fault))?;
        let mut cast = lock(&self.cast);
        cast.name(label, probe);
        cast.from_kit.extend(is_from_kit.then_some(probe));
        Ok(probe)
    }

    /// Makes a probe and adds it where its label says.
    pub fn add_component(&'static self, label: &str, flags: u32) -> StepResult {
        let probe = Value::Object(self.create_component(label, flags)?);
        match label.rsplit_once('/') {
            None if flags & SMPC_PROBE_SERVICE != 0 => self.lean_on("AddService", &[probe]),
            None => self.lean_on("AddModel", &[probe]),
            Some((parent, _)) => {
                let container = match self.find_object(&format!("{parent}.{CHILDREN}")) {
                    Some(container) => container,
                    None => self.add_member(parent, CHILDREN, SMPC_MEMBER_CONTAINER)?,
                };
                self.lean_on("AddComponent", &[Value::Object(container), probe])
            }
        }
        .map(drop)
    }

    pub fn add_member(&'static self, owner: &str, name: &str, kind: i32) -> StepResult<Handle> {
        self.add_shaped_member(owner, name, MemberShape { kind, ..MemberShape::default() })
    }

    pub fn add_shaped_member(
        &'static self,
        owner: &str,
        name: &str,
        shape: MemberShape,
    ) -> StepResult<Handle> {
        let probe = self.object(owner)?;
        let member = self.simulator()?.add_member(probe, name, shape);
        let is_from_kit =
            shape.kind == SMPC_MEMBER_TASK || lock(&self.cast).from_kit.contains(&probe);
        let member = member
            .map_err(|fault| self.unmade("adding a member to a probe", is_from_kit, fault))?;
        lock(&self.cast).name(&format!("{owner}.{name}"), member);
        Ok(member)
    }

    /// Call it before the target runs callbacks: no model should be added in the middle of one.
    pub fn ensure_host(&'static self) -> StepResult {
        if self.find_object(HOST).is_some() {
            return Ok(());
        }
        let host = self.create_component(HOST, 0)?;
        let entry_points = (0..HOST_ENTRY_POINTS)
            .map(|index| self.add_member(HOST, &format!("entry{index}"), SMPC_MEMBER_ENTRY_POINT))
            .collect::<StepResult<Vec<Handle>>>()?;
        let mut cast = lock(&self.cast);
        for (label, entry_point) in cast.host_labels.clone().iter().zip(&entry_points) {
            cast.name(label, *entry_point);
        }
        cast.host_entry_points = entry_points;
        drop(cast);
        self.lean_on("AddModel", &[Value::Object(host)]).map(drop)
    }

    pub fn entry_point(&'static self, label: &str) -> StepResult<Handle> {
        if label.contains('.') {
            return self.object(label);
        }
        self.ensure_host()?;
        let mut cast = lock(&self.cast);
        if let Some(known) = cast.objects.get(label) {
            return Ok(*known);
        }
        let Some(&free) = cast.host_entry_points.get(cast.host_labels.len()) else {
            return Err(Stop::faulty_scenario(format!("over {HOST_ENTRY_POINTS} entry points")));
        };
        cast.host_labels.push(label.to_owned());
        cast.name(label, free);
        Ok(free)
    }
}
