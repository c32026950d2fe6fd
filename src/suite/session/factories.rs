//! Factories of probes. A factory's label is its type name. The members and the reactions that a
//! scenario gives that label hold for each instance, whose own label is its path.

use std::collections::HashMap;

use sha2::{Digest, Sha256};
use smp_conform_abi::SMPC_PROBE_MANAGED;
use uuid::Uuid;

use super::{Session, lock};
use crate::suite::edition::Edition;
use crate::suite::stop::{StepResult, Stop};
use crate::target::{MemberShape, ProbeRequest};
use crate::value::{Handle, Value};

#[derive(Default)]
pub struct Factories {
    blueprints: HashMap<String, Blueprint>,
    /// The label of each instance's factory.
    makers: HashMap<String, String>,
}

#[derive(Clone)]
struct Blueprint {
    uuid: Uuid,
    flags: u32,
    members: Vec<(String, MemberShape)>,
}

/// The UUID of a factory to which the scenario gives none.
pub fn uuid_of_label(label: &str) -> Uuid {
    let digest = Sha256::digest(label);
    uuid::Builder::from_custom_bytes(std::array::from_fn(|index| digest[index])).into_uuid()
}

fn name_of_factory(label: &str) -> String {
    label.replace("::", "_").replace('#', "_")
}

/// An SMP2 factory is given no name for its instance, so that takes the last part of the type's.
fn name_of_instance(factory: &str) -> &str {
    let type_name = factory.split('#').next().unwrap_or(factory);
    type_name.rsplit("::").next().unwrap_or(type_name)
}

impl Session {
    pub fn create_factory(
        &'static self,
        label: &str,
        uuid: Uuid,
        flags: u32,
    ) -> StepResult<Handle> {
        let blueprint = Blueprint { uuid, flags, members: Vec::new() };
        lock(&self.cast).factories.blueprints.insert(label.to_owned(), blueprint);
        let parent = self.lean_on("Simulator", &[])?;
        let request = ProbeRequest {
            name: &name_of_factory(label),
            description: "",
            parent: if let Value::Object(parent) = parent { Some(parent) } else { None },
            flags: 0,
            uuid: uuid.into_bytes(),
            type_name: label.split('#').next(),
        };
        self.create_probe(label, &request)
    }

    pub fn create_smp2_factory(
        &'static self,
        label: &str,
        implementation: Uuid,
        specification: Uuid,
        flags: u32,
    ) -> StepResult<Handle> {
        let blueprint = Blueprint { uuid: implementation, flags, members: Vec::new() };
        lock(&self.cast).factories.blueprints.insert(label.to_owned(), blueprint);
        let request = ProbeRequest {
            name: &name_of_factory(label),
            description: "",
            parent: None,
            flags: flags & SMPC_PROBE_MANAGED,
            uuid: implementation.into_bytes(),
            type_name: None,
        };
        let own_label = label.to_owned();
        let listener = move |call| self.receive(&own_label, call);
        let factory = self
            .simulator()?
            .create_smp2_factory(&request, specification.into_bytes(), listener)
            .map_err(|fault| self.unmade("making a factory", request.flags != 0, fault))?;
        lock(&self.cast).name(label, factory);
        Ok(factory)
    }

    fn blueprint(&self, factory: &str) -> StepResult<Blueprint> {
        let blueprint = lock(&self.cast).factories.blueprints.get(factory).cloned();
        blueprint.ok_or_else(|| Stop::faulty_scenario(format!("{factory:?} is no factory")))
    }

    pub fn factory_uuid(&self, factory: &str) -> StepResult<Uuid> {
        Ok(self.blueprint(factory)?.uuid)
    }

    /// The owner is a probe, or a factory whose later instances all get the member.
    pub fn give_member(&'static self, owner: &str, name: &str, shape: MemberShape) -> StepResult {
        if let Some(blueprint) = lock(&self.cast).factories.blueprints.get_mut(owner) {
            blueprint.members.push((name.to_owned(), shape));
            return Ok(());
        }
        self.add_shaped_member(owner, name, shape).map(drop)
    }

    /// For the callback `Sat/Unit.step` of an instance, `demo::Unit.step`.
    pub(super) fn label_in_factory(&self, probe: &str, callback: &str) -> Option<String> {
        let factory = lock(&self.cast).factories.makers.get(probe).cloned()?;
        Some(factory + callback.strip_prefix(probe)?)
    }

    /// Answers a factory's `CreateInstance`.
    pub(super) fn create_instance(
        &'static self,
        factory: &str,
        arguments: &[Value],
    ) -> StepResult<Option<Handle>> {
        let text = |index| match arguments.get(index) {
            Some(Value::Text(text)) => text.as_str(),
            _ => "",
        };
        let (name, description) = match self.edition {
            Edition::Ecss => (text(0), text(1)),
            Edition::Smp2 => (name_of_instance(factory), ""),
        };
        // A simulator may leave this check to the object that is made (5.2.1.c).
        if !self.edition.is_valid_name(name) {
            self.throw("InvalidObjectName")?;
        }
        if self.is_throwing() {
            return Ok(None);
        }
        let parent = if let Some(Value::Object(it)) = arguments.get(2) { Some(*it) } else { None };
        let path = match parent.and_then(|parent| self.label_of(parent)) {
            Some(parent) => format!("{parent}/{name}"),
            None => name.to_owned(),
        };
        let (mut label, mut namesakes) = (path.clone(), 1);
        while self.find_object(&label).is_some() {
            namesakes += 1;
            label = format!("{path}#{namesakes}");
        }
        let Blueprint { uuid, flags, members } = self.blueprint(factory)?;
        let uuid = uuid.into_bytes();
        let request = ProbeRequest { name, description, parent, flags, uuid, type_name: None };
        let instance = self.create_probe(&label, &request)?;
        lock(&self.cast).factories.makers.insert(label.clone(), factory.to_owned());
        for (name, shape) in members {
            self.add_shaped_member(&label, &name, shape)?;
        }
        Ok(Some(instance))
    }
}
