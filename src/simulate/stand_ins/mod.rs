//! Stand-ins: probes with the members that the catalogues declare, and no behaviour.

mod blueprint;
mod form;
mod instance;
mod types;

use std::collections::{HashMap, HashSet};
use std::sync::atomic::Ordering;
use std::sync::{Mutex, Once};

use smp_artefacts::assembly::is_valid_name;
use smp_artefacts::catalogue::{Origin, Type, TypeKind, TypeModel, name_of};
use smp_conform_abi::*;

use super::delivery::Delivery;
use super::link::{Sender, call, handle_of, required};
use super::record::{Instance, Record};
use super::timeline::Timeline;
use super::{failure, lock};
use crate::target::{Fault, ProbeCall, ProbeReply, ProbeRequest, Simulator};
use crate::value::{Handle, Value};
use blueprint::Blueprint;
use instance::StandIn;
use types::Registry;

pub(super) struct StandIns {
    simulator: Simulator,
    sender: &'static Sender,
    timeline: &'static Timeline,
    by_handle: Mutex<HashMap<Handle, &'static StandIn>>,
}

impl StandIns {
    /// Gives the simulator a factory for each model, and an instance of each service.
    pub fn register(
        simulator: Simulator,
        sender: &'static Sender,
        timeline: &'static Timeline,
        types: &TypeModel,
        delivery: &Delivery,
    ) -> Result<&'static Self, Fault> {
        let this: &Self =
            Box::leak(Box::new(Self { simulator, sender, timeline, by_handle: Mutex::default() }));
        let root = required(&call(&simulator, "Simulator", &[])?)?;
        let (mut registry, mut known) = (Registry::new(simulator, types), HashSet::new());
        // Of several definitions, the one that an assembly means comes first.
        let used: Vec<&Type> = (delivery.models())
            .filter_map(|it| types.find(it.attribute("Implementation")?.value, it.document().id()))
            .map(|id| &types[id])
            .collect();
        let roots = delivery.assemblies.iter().filter_map(|it| it.root().child("Model"));
        let mut taken: HashSet<&str> = roots.map(name_of).collect();
        let declared = types.types().iter().filter(|ty| ty.origin != Origin::BuiltIn);
        for ty in used.into_iter().chain(declared).filter(|ty| ty.kind.is_component()) {
            let Some(uuid) = ty.uuid.filter(|uuid| known.insert(*uuid)) else { continue };
            let blueprint = Box::leak(Box::new(Blueprint::new(&mut registry, ty, uuid)?));
            let is_service = ty.kind == TypeKind::Service;
            let flags = SMPC_PROBE_DYNAMIC | if is_service { SMPC_PROBE_SERVICE } else { 0 };
            this.add_factory(blueprint, flags, root, &format!("StandIn{}", known.len()))?;
            if is_service
                && is_valid_name(ty.name)
                && taken.insert(ty.name)
                && !call(&simulator, "GetService", &[Value::text(ty.name)])?.is_handle()
            {
                let service = this.create(blueprint, flags, ty.name, "", Some(root))?;
                call(&simulator, "AddService", &[Value::Object(service)])?;
            }
        }
        Ok(this)
    }

    fn add_factory(
        &'static self,
        blueprint: &'static Blueprint,
        flags: SmpcProbeFlags,
        root: Handle,
        name: &str,
    ) -> Result<(), Fault> {
        let request = ProbeRequest {
            name,
            description: "",
            parent: Some(root),
            flags: 0,
            uuid: blueprint.uuid.to_be_bytes(),
            type_name: Some(&blueprint.type_name),
        };
        let first_use = Once::new();
        let factory = self.simulator.create_probe(&request, move |received: ProbeCall| {
            let ("CreateInstance", [name, description, parent]) =
                (received.method, &received.arguments[..])
            else {
                return ProbeReply::default();
            };
            first_use.call_once(|| self.warn_of_omissions(blueprint));
            let [name, description] = [name, description].map(|value| match value {
                Value::Text(text) => text.as_str(),
                _ => "",
            });
            // A simulator may leave this check to the object that is made (5.2.1.c).
            if !is_valid_name(name) {
                return ProbeReply { result: None, exception: Some(c"InvalidObjectName") };
            }
            match self.create(blueprint, flags, name, description, handle_of(parent)) {
                Ok(instance) => ProbeReply { result: Some(instance), exception: None },
                Err(Fault::Thrown { kind, .. }) if kind == "InvalidObjectName" => {
                    ProbeReply { result: None, exception: Some(c"InvalidObjectName") }
                }
                Err(fault) => self.give_up(&format!("creating the stand-in `{name}`"), &fault),
            }
        })?;
        call(&self.simulator, "RegisterFactory", &[Value::Object(factory)]).map(drop)
    }

    fn warn_of_omissions(&self, blueprint: &Blueprint) {
        for omission in &blueprint.omissions {
            let warning = format!("the stand-in for `{}` lacks {omission}", blueprint.type_name);
            self.sender.send(&Record::Warning(warning));
        }
    }

    fn create(
        &'static self,
        blueprint: &'static Blueprint,
        flags: SmpcProbeFlags,
        name: &str,
        description: &str,
        parent: Option<Handle>,
    ) -> Result<Handle, Fault> {
        let stand_in = StandIn::new(self, blueprint, parent.and_then(|it| self.find(it)), name)?;
        let uuid = blueprint.uuid.to_be_bytes();
        let request = ProbeRequest { name, description, parent, flags, uuid, type_name: None };
        let probe =
            self.simulator.create_probe(&request, |received| stand_in.receive(&received))?;
        let members = blueprint.members.iter().map(|member| {
            let takes = member.takes.as_deref();
            self.simulator.add_member_taking(probe, &member.name, member.shape, takes)
        });
        let members = members.collect::<Result<_, _>>()?;
        stand_in.members.get_or_init(|| members);
        lock(&self.by_handle).insert(probe, stand_in);
        Ok(probe)
    }

    fn find(&self, handle: Handle) -> Option<&'static StandIn> {
        lock(&self.by_handle).get(&handle).copied()
    }

    /// A callback has no caller of ours to return a fault to.
    fn give_up(&self, doing: &str, fault: &Fault) -> ! {
        self.sender.conclude(&Record::Failed(failure::of_fault(doing, fault)))
    }

    /// By path, so that the order in which a loader creates them makes no difference. Names have
    /// no character below `/`, so each instance is directly followed by those under it.
    fn in_order(&self) -> Vec<&'static StandIn> {
        let mut all: Vec<_> = lock(&self.by_handle).values().copied().collect();
        all.retain(|stand_in| !stand_in.is_destroyed.load(Ordering::Relaxed));
        all.sort_unstable_by_key(|stand_in| &stand_in.path);
        all
    }

    /// Also gives their paths.
    pub fn send_instances(&self) -> Result<Vec<&'static str>, Fault> {
        let all = self.in_order();
        for stand_in in &all {
            self.sender.send(&Record::Instance(self.describe(stand_in)?));
        }
        Ok(all.into_iter().map(|stand_in| stand_in.path.as_str()).collect())
    }

    fn describe(&self, stand_in: &StandIn) -> Result<Instance, Fault> {
        let mut instance = Instance {
            path: stand_in.path.clone(),
            type_name: stand_in.blueprint.type_name.clone(),
            calls: std::mem::take(&mut lock(&stand_in.calls)),
            ..Instance::default()
        };
        let own_name = Value::text(stand_in.path.rsplit('/').next().unwrap_or_default());
        let containers = stand_in.parent.iter().flat_map(|it| it.members_of(SMPC_MEMBER_CONTAINER));
        for (name, container) in containers {
            let arguments = [Value::Object(container), own_name.clone()];
            if call(&self.simulator, "GetComponent", &arguments)?.is_handle() {
                instance.container = Some(name.to_owned());
                break;
            }
        }
        for (name, reference) in stand_in.members_of(SMPC_MEMBER_REFERENCE) {
            let held = call(&self.simulator, "GetComponents", &[Value::Object(reference)])?;
            let Value::List(held) = held else { continue };
            let paths = held.iter().map(|component| self.path_of(component));
            let mut paths = paths.collect::<Result<Vec<_>, _>>()?;
            paths.sort();
            if !paths.is_empty() {
                instance.references.insert(name.to_owned(), paths);
            }
        }
        Ok(instance)
    }

    /// What is no stand-in is one of the simulator's services.
    fn path_of(&self, component: &Value) -> Result<String, Fault> {
        if let Some(stand_in) = self.find(required(component)?) {
            return Ok(stand_in.path.clone());
        }
        Ok(match call(&self.simulator, "GetName", std::slice::from_ref(component))? {
            Value::Text(name) => format!("/{name}"),
            other => other.to_string(),
        })
    }

    pub fn send_values(&self) {
        let all = self.in_order();
        for stand_in in &all {
            for (field, memory) in stand_in.blueprint.fields.iter().zip(&stand_in.memory) {
                let path = format!("{}/{}", stand_in.path, field.name);
                self.sender.send(&Record::Field(path, field.form.json(&memory.read())));
            }
        }
        for stand_in in &all {
            let kept = lock(&stand_in.kept);
            for (property, value) in stand_in.blueprint.properties.iter().zip(kept.iter()) {
                let value =
                    property.attached.map_or(value.clone(), |at| stand_in.memory[at].read());
                let path = format!("{}/{}", stand_in.path, property.name);
                self.sender.send(&Record::Property(path, property.form.json(&value)));
            }
        }
    }
}
