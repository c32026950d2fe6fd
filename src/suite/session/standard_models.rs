//! Three types of probe with one of everything that a Level 2 file can name.

use std::sync::Arc;

use smp_conform_abi::*;

use super::builtins::{Builtin, builtin_table};
use super::{Session, Trigger, uuid_of_label};
use crate::suite::language::{Statement, parse};
use crate::suite::stop::{StepResult, Stop};
use crate::target::{MemberShape, simple_value};
use crate::value::Value;

pub(super) const BUILTINS: &[Builtin] = builtin_table! {
    Arguments() |session| Ok(Value::List(session.received_values()?));
};

const PART: &str = "demo::Part";
/// All of its members but its containers appear during its `Configure`.
const LATE: &str = "demo::Late";

/// The name, the kind, the type of an event's argument, and whether it takes only a `PART`.
const MEMBERS: [(&str, SmpcMemberKind, SmpcPrimitiveKind, bool); 13] = [
    ("units", SMPC_MEMBER_CONTAINER, SMPC_PRIMITIVE_NONE, false),
    ("spares", SMPC_MEMBER_CONTAINER, SMPC_PRIMITIVE_NONE, false),
    ("parts", SMPC_MEMBER_CONTAINER, SMPC_PRIMITIVE_NONE, true),
    ("peers", SMPC_MEMBER_REFERENCE, SMPC_PRIMITIVE_NONE, false),
    ("owners", SMPC_MEMBER_REFERENCE, SMPC_PRIMITIVE_NONE, false),
    ("usedParts", SMPC_MEMBER_REFERENCE, SMPC_PRIMITIVE_NONE, true),
    ("fired", SMPC_MEMBER_EVENT_SOURCE, SMPC_PRIMITIVE_NONE, false),
    ("counted", SMPC_MEMBER_EVENT_SOURCE, SMPC_PRIMITIVE_INT32, false),
    ("onFired", SMPC_MEMBER_EVENT_SINK, SMPC_PRIMITIVE_NONE, false),
    ("onCounted", SMPC_MEMBER_EVENT_SINK, SMPC_PRIMITIVE_INT32, false),
    ("start", SMPC_MEMBER_ENTRY_POINT, SMPC_PRIMITIVE_NONE, false),
    ("step", SMPC_MEMBER_ENTRY_POINT, SMPC_PRIMITIVE_NONE, false),
    ("stop", SMPC_MEMBER_ENTRY_POINT, SMPC_PRIMITIVE_NONE, false),
];

const PUBLICATIONS: [&str; 15] = [
    r#"PublishField(self, "count", PTK_Int32)"#,
    r#"PublishField(self, "mass", PTK_Float64)"#,
    r#"PublishField(self, "output", PTK_Int32, ["output"])"#,
    r#"PublishField(self, "input", PTK_Int32, ["input"])"#,
    r#"PublishField(self, "realInput", PTK_Float64, ["input"])"#,
    r#"PublishProperty(self, "level", PTK_Int32)"#,
    r#"PublishProperty(self, "serial", PTK_Int32, AK_ReadOnly)"#,
    r#"PublishProperty(self, "key", PTK_Int32, AK_WriteOnly)"#,
    r#"PublishOperation(self, "reset")"#,
    r#"PublishOperation(self, "move")"#,
    r#"PublishParameter(self + ".move", "speed", PTK_Int32)"#,
    r#"PublishParameter(self + ".move", "turns", PTK_Int32)"#,
    r#"PublishOperation(self, "twice")"#,
    r#"PublishParameter(self + ".twice", "number", PTK_Int32)"#,
    r#"PublishParameter(self + ".twice", "result", PTK_Int32, PDK_Return)"#,
];

fn members() -> impl Iterator<Item = (&'static str, MemberShape)> {
    MEMBERS.into_iter().map(|(name, kind, primitive, only_parts)| {
        let item_uuid = if only_parts { uuid_of_label(PART).into_bytes() } else { [0; 16] };
        (name, MemberShape { kind, primitive, bounds: None, item_uuid })
    })
}

fn is_late(factory: &str, shape: MemberShape) -> bool {
    factory == LATE && shape.kind != SMPC_MEMBER_CONTAINER
}

impl Session {
    pub fn provide_standard_models(&'static self) -> StepResult {
        for label in ["demo::Unit", PART, LATE] {
            let factory = self.create_factory(label, uuid_of_label(label), SMPC_PROBE_DYNAMIC)?;
            self.lean_on("RegisterFactory", &[Value::Object(factory)])?;
            for (name, shape) in members().filter(|(_, shape)| !is_late(label, *shape)) {
                self.give_member(label, name, shape)?;
            }
            let moment = if label == LATE { "Configure" } else { "Publish" };
            let complete = Arc::new(move |session: &'static Self| session.complete_model(label));
            self.attach(&format!("{label}.{moment}"), Trigger::EveryRunIfAny, complete)?;
            let answer = Arc::new(Self::answer_request);
            self.attach(&format!("{label}.Invoke"), Trigger::EveryRunIfAny, answer)?;
        }
        Ok(())
    }

    fn complete_model(&'static self, factory: &str) -> StepResult {
        let probe = self.current_probe().unwrap_or_default();
        for (name, shape) in members().filter(|(_, shape)| is_late(factory, *shape)) {
            self.add_shaped_member(&probe, name, shape)?;
        }
        PUBLICATIONS.iter().try_for_each(|text| {
            let statement: Statement = parse(text).map_err(Stop::faulty_scenario)?;
            self.execute(&statement).map(drop).map_err(Stop::in_passing)
        })
    }

    /// Records the request under its operation's name, as `Sat.move` or `Sat.set_level`.
    fn answer_request(&'static self) -> StepResult {
        let request = self.current_arguments();
        let Value::Text(operation) = self.lean_on("GetOperationName", &request)? else {
            return Err(Stop::blocked("a request has no operation name"));
        };
        let returned = match (operation.as_str(), &self.received_values()?[..]) {
            ("twice", [Value::Simple(_, number)]) => number.whole_number().map(|it| it * 2),
            ("get_level" | "get_serial", _) => Some(0),
            _ => None,
        };
        if let Some(Ok(value)) = returned.map(|it| simple_value("Int32", &Value::Integer(it))) {
            self.lean_on("SetReturnValue", &[request[0].clone(), value])?;
        }
        // A loader is free to read a property.
        if operation.starts_with("get_") {
            return Ok(());
        }
        let label = format!("{}.{operation}", self.current_probe().unwrap_or_default());
        self.record(&label)?;
        self.react(&label)
    }

    /// The parameters of the request, or the argument of the event, that this callback received.
    fn received_values(&'static self) -> StepResult<Vec<Value>> {
        match &self.current_arguments()[..] {
            [request @ Value::Request(_)] => {
                let count = self.lean_on("GetParameterCount", std::slice::from_ref(request))?;
                let value = |index| {
                    self.lean_on("GetParameterValue", &[request.clone(), Value::Integer(index)])
                };
                (0..count.whole_number().unwrap_or(0)).map(value).collect()
            }
            [_, value @ Value::Simple(kind, _)] if *kind != "None" => Ok(vec![value.clone()]),
            _ => Ok(Vec::new()),
        }
    }
}
