//! One stand-in: a probe that keeps its values and tells the timeline of each call.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, OnceLock};

use serde_json::Value as Json;
use smp_conform_abi::*;

use super::StandIns;
use super::blueprint::{Blueprint, Operation};
use super::types::raw_uuid;
use crate::simulate::link::call;
use crate::simulate::lock;
use crate::simulate::record::{Call, json_of};
use crate::simulate::timeline::Observed;
use crate::target::{
    Fault, FieldMemory, FieldShape, PUBLISH_OPERATION, PUBLISH_PARAMETER, PUBLISH_PROPERTY,
    ProbeCall, ProbeReply,
};
use crate::value::{Handle, Value};

pub(super) struct StandIn {
    pub all: &'static StandIns,
    pub blueprint: &'static Blueprint,
    pub path: String,
    pub parent: Option<&'static StandIn>,
    /// One for each of the blueprint's members.
    pub members: OnceLock<Vec<Handle>>,
    /// One for each of its fields.
    pub memory: Vec<&'static FieldMemory>,
    /// One for each of its properties.
    pub kept: Mutex<Vec<Value>>,
    pub calls: Mutex<Vec<Call>>,
    pub is_destroyed: AtomicBool,
}

impl StandIn {
    pub fn new(
        all: &'static StandIns,
        blueprint: &'static Blueprint,
        parent: Option<&'static Self>,
        name: &str,
    ) -> Result<&'static Self, Fault> {
        let mut memory = Vec::with_capacity(blueprint.fields.len());
        for field in &blueprint.fields {
            let place = FieldMemory::new(field.form.layout.clone())?;
            place.write(&field.initial)?;
            memory.push(place);
        }
        let kept = blueprint.properties.iter().map(|property| property.form.initial.clone());
        Ok(Box::leak(Box::new(Self {
            all,
            blueprint,
            path: format!("{}/{name}", parent.map_or("", |parent| &parent.path)),
            parent,
            members: OnceLock::new(),
            memory,
            kept: Mutex::new(kept.collect()),
            calls: Mutex::default(),
            is_destroyed: false.into(),
        })))
    }

    /// Its members of one kind, with their names.
    pub fn members_of(&self, kind: SmpcMemberKind) -> impl Iterator<Item = (&str, Handle)> {
        let members = self.blueprint.members.iter().zip(self.members.get().into_iter().flatten());
        members.filter(move |(it, _)| it.shape.kind == kind).map(|(it, at)| (&*it.name, *at))
    }

    pub fn receive(&self, received: &ProbeCall) -> ProbeReply {
        let exception = match (received.method, received.arguments.first()) {
            ("Publish", Some(Value::Receiver(receiver))) => self.publish(*receiver).map(|()| None),
            ("Invoke", Some(request)) => self.invoke(request),
            ("Execute", _) => {
                let mut entry_points = self.members_of(SMPC_MEMBER_ENTRY_POINT);
                if let Some((name, _)) = entry_points.find(|(_, it)| Some(*it) == received.member) {
                    self.observe(name, Observed::Executed);
                }
                Ok(None)
            }
            ("Destroy", _) => {
                self.is_destroyed.store(true, Ordering::Relaxed);
                Ok(None)
            }
            _ => Ok(None),
        };
        let exception = exception.unwrap_or_else(|fault| {
            self.all.give_up(&format!("{} of the stand-in {}", received.method, self.path), &fault)
        });
        ProbeReply { result: None, exception }
    }

    fn observe(&self, member: &str, what: Observed) -> Option<Observed> {
        self.all.timeline.observe(format!("{}/{member}", self.path), what)
    }

    fn publish(&self, receiver: Handle) -> Result<(), Fault> {
        let simulator = &self.all.simulator;
        for (field, memory) in self.blueprint.fields.iter().zip(&self.memory) {
            let shape = FieldShape::Typed(raw_uuid(field.form.uuid));
            simulator.publish_field(receiver, &field.name, shape, Some(memory), &field.options)?;
        }
        let (owner, view) = (|| Value::Receiver(receiver), || Value::symbol("VK_All"));
        let (blank, number) = (|| Value::text(""), |number: i32| Value::Integer(number.into()));
        for property in &self.blueprint.properties {
            let (name, of) = (Value::text(&property.name), property.form.uuid_text());
            let arguments = [owner(), name, blank(), of, number(property.access), view()];
            PUBLISH_PROPERTY.invoke(simulator, &arguments)?;
        }
        for operation in &self.blueprint.operations {
            let arguments = [owner(), Value::text(&operation.name), blank(), view()];
            let published = PUBLISH_OPERATION.invoke(simulator, &arguments)?;
            for (name, form, direction) in &operation.parameters {
                let (name, of) = (Value::text(name), form.uuid_text());
                let arguments = [published.clone(), name, blank(), of, number(*direction)];
                PUBLISH_PARAMETER.invoke(simulator, &arguments)?;
            }
        }
        Ok(())
    }

    fn ask(&self, method: &str, request: &Value, rest: &[Value]) -> Result<Value, Fault> {
        call(&self.all.simulator, method, &[std::slice::from_ref(request), rest].concat())
    }

    /// Gives the exception that the stand-in throws, if any.
    fn invoke(&self, request: &Value) -> Result<Option<&'static std::ffi::CStr>, Fault> {
        let Value::Text(name) = self.ask("GetOperationName", request, &[])? else {
            return Ok(Some(c"InvalidOperationName"));
        };
        let Blueprint { operations, properties, .. } = self.blueprint;
        let property = |prefix| {
            let name = name.strip_prefix(prefix)?;
            properties.iter().position(|property| property.name == name)
        };
        if let Some(operation) = operations.iter().find(|operation| operation.name == name) {
            self.operate(operation, request)?;
        } else if let Some(place) = property("get_") {
            let value = match properties[place].attached {
                Some(field) => self.memory[field].read(),
                None => lock(&self.kept)[place].clone(),
            };
            self.ask("SetReturnValue", request, &[value])?;
        } else if let Some(place) = property("set_") {
            let value = self.ask("GetParameterValue", request, &[Value::Integer(0)])?;
            match properties[place].attached.map(|field| self.memory[field].write(&value)) {
                Some(Err(_)) => return Ok(Some(c"InvalidParameterType")),
                Some(Ok(())) => {}
                None => lock(&self.kept)[place] = value.clone(),
            }
            self.observe(&properties[place].name, Observed::Set(json_of(&value)));
        } else {
            return Ok(Some(c"InvalidOperationName"));
        }
        Ok(None)
    }

    /// What it returns is the initial value of the type.
    fn operate(&self, operation: &Operation, request: &Value) -> Result<(), Fault> {
        let mut arguments = serde_json::Map::new();
        for (name, form, direction) in &operation.parameters {
            if form.primitive.is_none() || *direction == SMPC_DIRECTION_OUT {
                continue;
            }
            if *direction == SMPC_DIRECTION_RETURN {
                self.ask("SetReturnValue", request, std::slice::from_ref(&form.initial))?;
                continue;
            }
            let index = self.ask("GetParameterIndex", request, &[Value::text(name)])?;
            let value = self.ask("GetParameterValue", request, &[index])?;
            arguments.insert(name.clone(), json_of(&value));
        }
        let called = Observed::Called(Json::Object(arguments));
        if let Some(Observed::Called(arguments)) = self.observe(&operation.name, called) {
            lock(&self.calls).push(Call { operation: operation.name.clone(), arguments });
        }
        Ok(())
    }
}
