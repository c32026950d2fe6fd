//! The entry points of a probe's operations.

use smp_artefacts::ecoa::{Operation, OperationKind};

use super::indent;
use super::types::{CTypes, Parameter};

const PUT_ID: &str = "probe_put_number(&fields, \"id\", id);";

pub(super) fn entry_point(operation: &Operation, types: &mut CTypes) -> Option<String> {
    let name = &operation.name.text;
    let plain = |function, entry, subject| {
        format!("PROBE_PLAIN_ENTRY({function}({name}), \"{entry}\", \"{subject}\")\n")
    };
    let mut entry = Entry { operation: name, ..Entry::default() };
    Some(match operation.kind {
        OperationKind::EventReceived if name == "wake" => plain("SHIM_EVENT_RECEIVED", "Wake", ""),
        OperationKind::DataRead | OperationKind::DataWritten if operation.is_notifying => {
            plain("SHIM_UPDATED", "Updated", name)
        }
        OperationKind::EventReceived => {
            entry.inputs(&types.parameters("in", &operation.inputs));
            entry.define("SHIM_EVENT_RECEIVED", "Event_Received")
        }
        OperationKind::RequestReceived => {
            if operation.is_immediate {
                entry.add(" PROBE_IMMEDIATE_ID", "PROBE_PUT_IMMEDIATE_ID(&fields);");
            } else {
                entry.add(", SHIM_BASIC(uint32) id", PUT_ID);
            }
            entry.inputs(&types.parameters("in", &operation.inputs));
            if operation.is_immediate {
                entry.outputs(&types.parameters("out", &operation.outputs));
            }
            entry.define("SHIM_REQUEST_RECEIVED", "Request_Received")
        }
        OperationKind::RequestSent if !operation.is_synchronous => {
            entry.add(", SHIM_BASIC(uint32) id", PUT_ID);
            entry.add(" PROBE_RESPONSE_STATUS", "PROBE_PUT_RESPONSE_STATUS(&fields);");
            entry.inputs(&types.parameters("out", &operation.outputs));
            let response = entry.define("PROBE_RESPONSE", "Response_Received");
            format!("{response}PROBE_NO_RESPONSE_ENTRY({name})\n")
        }
        _ => return None,
    })
}

#[derive(Default)]
struct Entry<'a> {
    operation: &'a str,
    /// What follows the context.
    parameters: String,
    statements: Vec<String>,
    has_outputs: bool,
}

impl Entry<'_> {
    fn add(&mut self, parameter: &str, statement: &str) {
        self.parameters += parameter;
        self.statements.push(statement.to_owned());
    }

    fn inputs(&mut self, inputs: &[Parameter]) {
        for input in inputs {
            self.add(&format!(",\n    {}", input.as_input()), &input.put_input());
        }
    }

    fn outputs(&mut self, outputs: &[Parameter]) {
        self.has_outputs = true;
        self.statements.push("const ProbeOutput outputs[] = {".to_owned());
        for Parameter { name, variable, ty } in outputs {
            let output = format!("  {{\"{name}\", &{}, {variable}}},", ty.description);
            self.add(&format!(",\n    {} *{variable}", ty.name), &output);
        }
        self.statements.push("  {NULL, NULL, NULL},\n};".to_owned());
    }

    fn define(self, function: &str, entry: &str) -> String {
        let Self { operation, parameters, statements, has_outputs } = self;
        let outputs = if has_outputs { "outputs" } else { "NULL" };
        format!(
            "void {function}({operation})(SHIM_CONTEXT *context{parameters}) {{
  WireText fields = {{NULL, 0, 0}};
{}  probe_visit(context, \"{entry}\", \"{operation}\", &fields, {outputs});
}}
",
            indent(&statements)
        )
    }
}
