//! The parts of `probe_operate`, each of which makes the container calls on one subject.

use std::collections::BTreeSet;

use smp_artefacts::ecoa::application::Application;
use smp_artefacts::ecoa::{ComponentType, Operation, OperationKind};

use super::indent;
use super::types::{CTypes, Parameter};

pub(super) fn of_probe(component: &ComponentType, types: &mut CTypes) -> Vec<String> {
    let operations = component.operations.iter();
    let mut parts: Vec<_> = operations.filter_map(|each| of_operation(each, types)).collect();
    for (kind, fields) in [("PROPERTY", &component.properties), ("VARIABLE", &component.variables)]
    {
        for Parameter { name, ty, .. } in types.parameters("", fields) {
            parts.push(format!("PROBE_{kind}({name}, {}, {})", ty.name, ty.description));
        }
    }
    for trigger in &component.triggers {
        parts.push(format!("PROBE_TRIGGER({})", trigger.name.text));
    }
    for pinfo in &component.pinfos {
        let kind = if pinfo.is_writable { "WRITABLE_PINFO" } else { "PINFO" };
        parts.push(format!("PROBE_{kind}({})", pinfo.name.text));
    }
    parts
}

/// Also gives the implementations whose external interface the driver calls.
pub(super) fn of_driver(
    driver: &ComponentType,
    application: &Application,
    types: &mut CTypes,
) -> (Vec<String>, BTreeSet<String>) {
    let mut parts = Vec::new();
    for name in driver.operations.iter().map(|operation| &operation.name.text) {
        if let Some(probe) = name.strip_prefix("wake_") {
            let send = format!("return SHIM_EVENT_SEND({name}, call->context);");
            parts.push(branch("Wake", probe, &[send]));
        }
    }
    let mut receivers = BTreeSet::new();
    let operations = application.interface.iter().flat_map(|interface| &interface.operations);
    for (index, operation) in operations.enumerate() {
        let links = application.links.iter().filter(|link| link.extern_sources.contains(&index));
        let Some(end) = links.flat_map(|link| &link.targets).next() else { continue };
        let receiver = super::component::c_name(&application.instances[end.instance]);
        let (name, inputs) = (&operation.name.text, types.parameters("in", &operation.inputs));
        let arguments: Vec<_> = inputs.iter().map(Parameter::as_argument).collect();
        let post = format!("SHIM_EXTERNAL_EVENT({receiver}, {name}, ({}))", arguments.join(", "));
        let mut statements: Vec<_> = inputs.iter().map(Parameter::take).collect();
        statements.push(format!("return PROBE_MAKE(call, {post});"));
        parts.push(branch("External_Event", name, &statements));
        receivers.insert(receiver.to_owned());
    }
    (parts, receivers)
}

fn of_operation(operation: &Operation, types: &mut CTypes) -> Option<String> {
    let name = &operation.name.text;
    let mut call = Call { operation: name, ..Call::default() };
    Some(match operation.kind {
        OperationKind::EventSent => {
            call.inputs(&types.parameters("in", &operation.inputs));
            call.make("Event_Send")
        }
        OperationKind::RequestSent if operation.is_synchronous => {
            call.inputs(&types.parameters("in", &operation.inputs));
            call.outputs(&types.parameters("out", &operation.outputs));
            call.make("Request_Sync")
        }
        OperationKind::RequestSent => {
            call.before.push("SHIM_BASIC(uint32) id = PROBE_SPOILT_UINT32;".to_owned());
            call.arguments += ", &id";
            call.after.push("probe_put_number(&call->reply, \"id\", id);".to_owned());
            call.inputs(&types.parameters("in", &operation.inputs));
            call.make("Request_Async")
        }
        OperationKind::RequestReceived if !operation.is_immediate => {
            call.before.push("uint32_t id = probe_take_uint32(call, \"id\");".to_owned());
            call.arguments += ", id";
            call.inputs(&types.parameters("out", &operation.outputs));
            format!("{}\nPROBE_REQUEST_CANCEL({name})", call.make("Response_Send"))
        }
        OperationKind::DataRead | OperationKind::DataWritten => {
            let kind = if operation.kind.is_source() { "WRITTEN" } else { "READ" };
            let ty = types.of(operation.data_type.as_ref()?);
            format!("PROBE_DATA_{kind}({name}, {}, {})", ty.name, ty.description)
        }
        OperationKind::EventReceived | OperationKind::RequestReceived => return None,
    })
}

#[derive(Default)]
struct Call<'a> {
    operation: &'a str,
    before: Vec<String>,
    /// What follows the context.
    arguments: String,
    after: Vec<String>,
}

impl Call<'_> {
    fn inputs(&mut self, inputs: &[Parameter]) {
        for input in inputs {
            self.before.push(input.take());
            self.arguments += &format!(", {}", input.as_argument());
        }
    }

    fn outputs(&mut self, outputs: &[Parameter]) {
        for Parameter { name, variable, ty } in outputs {
            let clear = format!("memset(&{variable}, 0, sizeof {variable});");
            self.before.push(format!("{} {variable};\n{clear}", ty.name));
            self.arguments += &format!(", &{variable}");
            let description = &ty.description;
            self.after
                .push(format!("probe_put(&call->reply, \"{name}\", &{description}, &{variable});"));
        }
    }

    fn make(self, name: &str) -> String {
        let Self { operation, before: mut statements, arguments, after } = self;
        let function = format!("SHIM_{}", name.to_uppercase());
        let call = format!("PROBE_MAKE(call, {function}({operation}, call->context{arguments}))");
        if after.is_empty() {
            statements.push(format!("return {call};"));
        } else {
            statements.push(format!("ProbeOutcome outcome =\n    {call};"));
            statements.extend(after);
            statements.push("return outcome;".to_owned());
        }
        branch(name, operation, &statements)
    }
}

fn branch(name: &str, subject: &str, statements: &[String]) -> String {
    format!("if (probe_is(call, \"{name}\", \"{subject}\")) {{\n{}}}", indent(statements))
}
